import type { TextField } from '../../core/internal.js';
import { isUnfinished } from './states.js';

const TYPES: Readonly<Record<string, string | undefined>> = {
  password: 'password',
  email: 'email',
  url: 'url',
  tel: 'tel',
  date: 'date',
  time: 'time',
  datetime: 'datetime-local',
};

/** The HTML attributes of a text control. None of them changes or cuts what is typed, unless asked to. */
export function inputHints(field: TextField): {
  type: string;
  inputmode?: string;
  maxlength?: number;
  step?: string;
  spellcheck: boolean;
  rows: number;
} {
  const { widget, constraints, ui } = field;
  const type = TYPES[widget] ?? (ui.inputType === 'search' ? 'search' : 'text');
  // A number is text: a native number input hides half-typed text. Numeric keypads have no minus key.
  const isUnsigned = field.kind === 'number' && (constraints.minimum ?? -1) >= 0;
  return {
    type,
    inputmode: isUnsigned
      ? field.integer
        ? 'numeric'
        : 'decimal'
      : ui.mask && !/[a*]/.test(ui.mask)
        ? 'numeric'
        : undefined,
    maxlength: ui.restrict ? constraints.maxLength : undefined,
    // Admits seconds, which show only if the value has them. A change of `step` would wipe a half-filled time.
    step: /time/.test(type) ? 'any' : undefined,
    spellcheck: field.kind === 'string' && field.part === 'control' && /^text/.test(widget) && !field.format,
    rows: ui.rows ?? Math.max(field.text.split('\n', 12).length, field.kind === 'json' ? 1 : 4),
  };
}

/** The handlers that every theme's text controls need. The control must have `value`. */
export function inputBehaviour(
  field: TextField,
): Record<'input' | 'change' | 'keydown' | 'keyup', (event: Event) => void> {
  const control = (event: Event): HTMLInputElement => event.currentTarget as HTMLInputElement;
  const isDate = /date|time/.test(field.widget);
  const isPartial = (event: Event): boolean =>
    isDate && (control(event).shadowRoot?.querySelector('input') ?? control(event)).validity.badInput;
  const read = (event: Event): void => {
    // Some versions of Chromium let the picker of a read-only date change it.
    if (field.readonly) control(event).value = field.text;
    else field.input(control(event).value, { incomplete: isPartial(event) });
  };
  return {
    input: read,
    change: (event) => field.kind === 'string' && field.commit?.(control(event).value),
    keydown(event) {
      if (isDate && field.readonly && (event as KeyboardEvent).key === ' ') event.preventDefault();
      const direction = ({ ArrowUp: 1, ArrowDown: -1 } as const)[(event as KeyboardEvent).key];
      if (!direction || field.kind !== 'number' || field.readonly || field.suggestions.length) return;
      event.preventDefault();
      field.step(direction);
    },
    // A date that is only partly filled in has no value, so no input event tells of it.
    keyup(event) {
      if (isDate && isPartial(event) !== isUnfinished(field)) read(event);
    },
  };
}
