import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FieldOption } from '../../core/internal.js';
import {
  describedBy,
  framed,
  isLocked,
  isShownInvalid,
  lazyOptions,
  type Theme,
} from '../../element/index.js';
import { autofillSelect } from '../shared/autofill.js';
import { arrowKeys, choicesOf, type Choice } from '../shared/choices.js';
import { inside } from '../shared/inner-control.js';
import { pickByValue, selectedOf } from '../shared/select.js';
import { hasRestingLabel } from './label.js';

export const select: Theme['select'] = (field, _context, view) => {
  const { options, selected } = field;
  const option = ({ label, description, disabled }: FieldOption, index: number): unknown =>
    html`<md-select-option
      value=${index}
      title=${description ?? nothing}
      ?disabled=${disabled}
      .selected=${live(index === selected)}
      .displayText=${label}
      .typeaheadText=${label}
      ><div slot="headline">${label}</div></md-select-option
    >`;
  // The select has no placeholder, and finds its own text only some time after it is drawn.
  const displayText = options[selected]?.label ?? field.placeholder;
  const control = html`<md-filled-select
    part=${field.part}
    id=${field.id}
    class="filled"
    aria-label=${field.label}
    ?data-empty=${selected < 0}
    ?data-resting=${hasRestingLabel(field, selected < 0)}
    ?disabled=${isLocked(field)}
    ?error=${isShownInvalid(field)}
    .displayText=${displayText}
    ${inside({
      field,
      selector: '#field',
      attributes: { 'aria-required': field.required && 'true' },
      after: (component) => Object.assign(component, { displayText }),
    })}
    @change=${pickByValue(field)}
    >${lazyOptions(options, selectedOf(field), option)}</md-filled-select
  >`;
  return framed(field, view, [control, autofillSelect(field)]);
};

const chip = ({ label, description, checked, disabled, isTabStop, choose }: Choice): unknown =>
  html`<md-filter-chip
    title=${description ?? nothing}
    ?disabled=${disabled}
    .selected=${live(checked)}
    ${inside({
      selector: 'button',
      attributes: {
        role: 'option',
        tabindex: isTabStop ? 0 : -1,
        'aria-selected': String(checked),
        'aria-pressed': undefined,
      },
    })}
    @click=${choose}
    >${label}</md-filter-chip
  >`;

/** Material's select takes one value; for several it has filter chips. They are announced as a list of options. */
export const multiselect: Theme['multiselect'] = (field, _context, view) => {
  const choices = choicesOf(field);
  return framed(
    field,
    view,
    html`<div
      class="chips"
      part="control"
      id=${field.id}
      role="listbox"
      aria-multiselectable="true"
      aria-orientation="horizontal"
      aria-labelledby="${field.id}-label"
      aria-describedby=${describedBy(field)}
      aria-required=${field.required || nothing}
      aria-invalid=${isShownInvalid(field)}
      @keydown=${arrowKeys(choices, 'md-filter-chip')}
    >
      ${choices.map(chip)}
    </div>`,
  );
};
