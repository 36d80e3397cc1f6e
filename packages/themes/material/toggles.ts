import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { framed, sliderOf, type Theme } from '../../element/index.js';
import { choiceGroup } from '../shared/choices.js';
import { applyStyle, inside } from '../shared/inner-control.js';
import { withReadout } from '../shared/slider.js';
import { toggleInside, toggleRow } from '../shared/toggling.js';

// The label's row is the touch target. Material's own would reach over the neighbours.
export const checkbox: Theme['checkbox'] = (field, _context, view) =>
  toggleRow(
    field,
    view,
    html`<md-checkbox
      touch-target="none"
      part="control"
      id=${field.id}
      ?disabled=${field.disabled}
      .checked=${live(field.value === true)}
      .indeterminate=${live(field.undecided)}
      ${inside(toggleInside(field))}
      @change=${() => field.set(field.value !== true)}
    ></md-checkbox>`,
  );

export const toggleSwitch: Theme['switch'] = (field, _context, view) =>
  toggleRow(
    field,
    view,
    html`<md-switch
      part="control"
      id=${field.id}
      ?disabled=${field.disabled}
      .selected=${live(field.value === true)}
      ${inside(toggleInside(field))}
      @change=${() => field.set(field.value !== true)}
    ></md-switch>`,
  );

export const radio: Theme['radio'] = (field, _context, view) =>
  choiceGroup(
    field,
    view,
    ({ checked, disabled, choose }) =>
      html`<md-radio
        touch-target="none"
        name=${field.id}
        ?disabled=${disabled}
        .checked=${live(checked)}
        @change=${choose}
      ></md-radio>`,
  );

export const checkboxes: Theme['checkboxes'] = (field, _context, view) =>
  choiceGroup(
    field,
    view,
    (choice) =>
      html`<md-checkbox
        touch-target="none"
        ?disabled=${choice.disabled}
        .checked=${live(choice.checked)}
        ${inside(choice.inside)}
        @change=${choice.choose}
      ></md-checkbox>`,
  );

export const range: Theme['range'] = (field, _context, view) => {
  const { min, max, step, position } = sliderOf(field);
  const control = html`<md-slider
    part="control"
    id=${field.id}
    min=${min}
    max=${max}
    step=${step}
    ?disabled=${field.disabled}
    .value=${live(position)}
    ${inside({ field, properties: { valueAsNumber: position }, after: (_slider, input) => applyStyle(input.parentElement) })}
    @input=${({ currentTarget }: Event) => field.set(Number((currentTarget as HTMLInputElement).value))}
  ></md-slider>`;
  return framed(field, view, withReadout(field, control));
};
