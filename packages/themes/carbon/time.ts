import { css, html } from 'lit';
import { framed, inputBehaviour, liveText, type Theme } from '../../element/index.js';
import { inside } from '../shared/inner-control.js';
import { textInside } from '../shared/text-attributes.js';
import { bare } from './text.js';

const styles = css`
  ${bare}
  .cds--time-picker__input-field {
    inline-size: auto !important;
  }
  .cds--time-picker__input-field[aria-invalid='true']:not(:focus) {
    outline-color: var(--cds-support-error) !important;
  }
`;

/**
 * Carbon writes the value back whenever it draws, which wipes a half-filled time. So it hears of no input, and
 * is not told `invalid`.
 */
export const time: Theme['input'] = (field, _context, view) => {
  const onInput = (event: Event): void => {
    event.stopPropagation();
    inputBehaviour(field).input(event);
  };
  const control = html`<cds-time-picker
    part=${field.part}
    id=${field.id}
    type="time"
    label-text=""
    ?disabled=${field.disabled}
    .readOnly=${field.readonly}
    .value=${liveText(field)}
    ${inside({ ...textInside(field), styles })}
    @input=${{ capture: true, handleEvent: onInput }}
  ></cds-time-picker>`;
  return framed(field, view, control);
};
