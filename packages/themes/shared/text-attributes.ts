import { nothing } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';
import type { TextField } from '../../core/internal.js';
import { inputBehaviour, inputHints, isNativelyRequired } from '../../element/index.js';
import { setAttributes, type Attributes } from './attributes.js';
import type { Inside } from './inner-control.js';

/** The attributes that an input and a textarea take alike. */
function textAttributes(field: TextField): Attributes {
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

/** All that a text control needs besides its type and value. */
export function textInside(field: TextField): Inside {
  const attributes = {
    name: field.part === 'control' && String(field.path.at(-1) ?? ''),
    ...textAttributes(field),
    'aria-required': field.required && 'true',
  };
  return { field, attributes, on: inputBehaviour(field) };
}
