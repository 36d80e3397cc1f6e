import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { isShownInvalid, type Theme } from '../../element/index.js';
import { choiceGroup } from '../shared/choices.js';
import { inside } from '../shared/inner-control.js';
import { toggleInside, toggleRow } from '../shared/toggling.js';

/** The form draws the label and the notes, so Carbon's places for them take no room. */
const styles = css`
  .cds--checkbox-label-text,
  .cds--checkbox__validation-msg,
  .cds--radio-button__label-text,
  .cds--toggle__text {
    display: none !important;
  }
  .cds--radio-button__appearance {
    margin: 1px !important;
  }
  .cds--toggle__appearance {
    display: grid !important;
    column-gap: 0 !important;
  }
`;

export const checkbox: Theme['checkbox'] = (field, _context, view) =>
  toggleRow(
    field,
    view,
    html`<cds-checkbox
      part="control"
      id=${field.id}
      ?disabled=${field.disabled}
      ?invalid=${isShownInvalid(field)}
      .checked=${live(field.value === true)}
      .indeterminate=${live(field.undecided)}
      ${inside({ ...toggleInside(field), styles })}
      @cds-checkbox-changed=${() => field.set(field.value !== true)}
    ></cds-checkbox>`,
  );

export const toggleSwitch: Theme['switch'] = (field, _context, view) =>
  toggleRow(
    field,
    view,
    html`<cds-toggle
      part="control"
      id=${field.id}
      ?disabled=${field.disabled}
      .toggled=${live(field.value === true)}
      ${inside({ ...toggleInside(field), selector: 'button', styles })}
      @cds-toggle-changed=${() => field.set(field.value !== true)}
    ></cds-toggle>`,
  );

/** Carbon reports one click as up to four changes. */
const reachedInput = (event: Event): boolean => event.composedPath()[0] instanceof HTMLInputElement;

/** The buttons have no `name`: that keeps Carbon's own group, which has half of the arrow keys, out of it. */
export const radio: Theme['radio'] = (field, _context, view) =>
  choiceGroup(
    field,
    view,
    (choice) =>
      html`<cds-radio-button
        ?disabled=${choice.disabled}
        .invalid=${isShownInvalid(field)}
        .checked=${live(choice.checked)}
        ${inside({ ...choice.inside, styles })}
        @click=${(event: Event) => reachedInput(event) && choice.choose()}
      ></cds-radio-button>`,
  );

export const checkboxes: Theme['checkboxes'] = (field, _context, view) =>
  choiceGroup(
    field,
    view,
    (choice) =>
      html`<cds-checkbox
        ?disabled=${choice.disabled}
        ?invalid=${isShownInvalid(field)}
        .checked=${live(choice.checked)}
        ${inside({ ...choice.inside, styles })}
        @cds-checkbox-changed=${choice.choose}
      ></cds-checkbox>`,
  );
