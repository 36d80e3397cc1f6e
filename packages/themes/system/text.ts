import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { TextField } from '../../core/internal.js';
import {
  describedBy,
  framed,
  inputBehaviour,
  inputHints,
  isNativelyRequired,
  isShownInvalid,
  liveText,
  nativeValidity,
  type Theme,
} from '../../element/index.js';
import { autofillName, withExtras } from '../shared/text.js';
import { posting } from './control.js';

const nameOf = (field: TextField): unknown => posting(field).name ?? autofillName(field) ?? nothing;

export const input: Theme['input'] = (field, _context, view) => {
  const hints = inputHints(field);
  const on = inputBehaviour(field);
  const { id, ui } = field;
  const suggestions = 'suggestions' in field ? field.suggestions : [];
  const control = html`<input
      part=${field.part}
      id=${id}
      class="native"
      name=${nameOf(field)}
      type=${hints.type}
      placeholder=${field.placeholder || nothing}
      inputmode=${hints.inputmode ?? nothing}
      maxlength=${hints.maxlength ?? nothing}
      step=${hints.step ?? nothing}
      autocomplete=${ui.autocomplete ?? nothing}
      autocapitalize=${ui.autocapitalize ?? nothing}
      spellcheck=${hints.spellcheck}
      list=${suggestions.length ? `${id}-list` : nothing}
      aria-describedby=${describedBy(field)}
      aria-required=${field.required || nothing}
      aria-invalid=${isShownInvalid(field)}
      ?required=${isNativelyRequired(field)}
      ?disabled=${field.disabled}
      ?readonly=${field.readonly}
      ?autofocus=${posting(field).autofocus}
      .value=${liveText(field)}
      ${nativeValidity(field)}
      @input=${on.input}
      @change=${on.change}
      @keydown=${on.keydown}
      @keyup=${on.keyup}
    />${suggestions.length ? html`<datalist id="${id}-list">${suggestions.map((word) => html`<option value=${word}></option>`)}</datalist>` : nothing}`;
  return framed(field, view, withExtras(field, view, control));
};

export function textareaElement(field: TextField): TemplateResult {
  const hints = inputHints(field);
  return html`<textarea
    part="control"
    id=${field.id}
    class="native"
    name=${nameOf(field)}
    rows=${hints.rows}
    placeholder=${field.placeholder || nothing}
    maxlength=${hints.maxlength ?? nothing}
    autocomplete=${field.ui.autocomplete ?? nothing}
    autocapitalize=${field.ui.autocapitalize ?? nothing}
    spellcheck=${hints.spellcheck}
    aria-describedby=${describedBy(field)}
    aria-required=${field.required || nothing}
    aria-invalid=${isShownInvalid(field)}
    ?required=${isNativelyRequired(field)}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .value=${live(field.text)}
    ${nativeValidity(field)}
    @input=${inputBehaviour(field).input}
  ></textarea>`;
}

export const textarea: Theme['textarea'] = (field, _context, view) =>
  framed(field, view, textareaElement(field));
