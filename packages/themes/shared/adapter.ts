import { nothing, type ReactiveController, type ReactiveElement } from 'lit';
import { Directive, type ElementPart } from 'lit/directive.js';
import type { Field } from '../../core/internal.js';
import { isShownInvalid } from '../../element/index.js';
import { keepReadingOrder, setAttributes, suggest } from './attributes.js';
import { holdValue, needsHolding } from './read-only.js';

/** Does inside a design system's Lit component, after each of its drawings, what its API has no way for. */
export abstract class Adapter<Control extends ReactiveElement>
  extends Directive
  implements ReactiveController
{
  protected control!: Control;
  protected field?: Field;

  render(_field?: Field): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [field]: [Field?]): unknown {
    this.field = field;
    if (field) holdValue(element, field);
    if (!this.control) (this.control = element as Control).addController(this);
    else if (this.control.hasUpdated) {
      this.hostUpdate();
      this.hostUpdated();
    }
    return nothing;
  }

  hostUpdate(): void {}

  abstract hostUpdated(): void;
}

/** Puts the field's state on the element inside a component that assistive technology sees. */
export function expose(field: Field, exposed: Element): void {
  setAttributes(exposed, {
    // An error that is not shown yet is not announced either.
    'aria-invalid': field.errors.length > 0 && String(isShownInvalid(field)),
    'aria-errormessage': false,
    'aria-readonly': needsHolding(field) && 'true',
    'aria-required': field.required && !/range|rating/.test(field.widget) && 'true',
    // Checkers do not follow a select's `aria-labelledby` to a label that is only for screen readers.
    ...(exposed.role === 'combobox' && { 'aria-label': field.label || false }),
    ...(field.kind === 'number' && field.widget === 'rating' && { 'aria-valuetext': field.text || false }),
  });
  keepReadingOrder(field, exposed as HTMLElement);
  if ('suggestions' in field && exposed.localName === 'input')
    suggest(exposed.getRootNode() as ShadowRoot, exposed, field.suggestions);
}
