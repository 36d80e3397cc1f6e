import { nothing } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';
import type { Field } from '../../core/internal.js';

class NativeValidity extends Directive {
  render(_field: Field): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [field]: [Field]): unknown {
    (element as HTMLInputElement).setCustomValidity(field.errors[0]?.message ?? '');
    return nothing;
  }
}

/** Hands the field's verdict to a native control. */
export const nativeValidity = directive(NativeValidity);
