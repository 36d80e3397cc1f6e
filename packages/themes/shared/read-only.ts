// HTML has no read-only checkbox, radio button or slider, and Tab passes a disabled one by.
import { nothing } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';
import { sliderOf, type Field } from '../../element/index.js';

const EDITS = ['click', 'keydown', 'input', 'pointerdown', 'mousedown', 'touchstart'];

const held = new WeakMap<EventTarget, Field>();

/** Whether the field is read-only, and has a control that would change all the same. */
export const needsHolding = ({ readonly, widget }: Field): boolean =>
  readonly && /checkbox|switch|radio|buttons|range|rating/.test(widget);

function refuse(event: Event): void {
  const { type, key = ' ', target, currentTarget } = event as KeyboardEvent;
  if (!/^(Arrow|Page|Home|End| )/.test(key) || (target as Element).closest('.notes')) return;
  event.stopImmediatePropagation();
  // A press still gives the focus, and a touch still scrolls.
  if (/click|key/.test(type)) event.preventDefault();
  const field = held.get(currentTarget as Element);
  const origin = event.composedPath()[0] as HTMLInputElement;
  if (field?.kind === 'number' && origin.type === 'range') origin.valueAsNumber = sliderOf(field).position;
}

/** Keeps every edit from the control, or from those inside it, while the field is read-only. */
export function holdValue(control: Element, field: Field): void {
  const isHeld = needsHolding(field);
  if (isHeld) held.set(control, field);
  else if (!held.delete(control)) return;
  control.toggleAttribute('data-readonly', isHeld);
  for (const type of EDITS)
    control[isHeld ? 'addEventListener' : 'removeEventListener'](type, refuse, {
      capture: true,
      passive: type === 'touchstart',
    });
}

class ReadOnly extends Directive {
  render(_field: Field): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [field]: [Field]): unknown {
    holdValue(element, field);
    return nothing;
  }
}

export const readOnly = directive(ReadOnly);
