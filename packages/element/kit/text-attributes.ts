import { nothing } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import type { TextField } from '../../core/internal.js';
import { setAttributes, type Attributes } from './inner-control.js';
import { isNativelyRequired } from './states.js';
import { inputHints } from './text-input.js';

/** The attributes that an input and a textarea take alike. */
export function textAttributes(field: TextField): Attributes {
  const { inputmode, maxlength, step, spellcheck } = inputHints(field);
  return {
    placeholder: field.placeholder || undefined,
    inputmode,
    maxlength,
    step,
    autocomplete: field.ui.autocomplete,
    autocapitalize: field.ui.autocapitalize,
    spellcheck: String(spellcheck),
    required: isNativelyRequired(field),
    disabled: field.disabled,
    readonly: field.readonly,
  };
}

class TextHost extends Directive {
  render(_field: TextField): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [field]: [TextField]): unknown {
    setAttributes(element, textAttributes(field));
    return nothing;
  }
}

/** Goes on a text component that takes HTML's attributes and hands them on to its input. */
export const textHost = directive(TextHost);
