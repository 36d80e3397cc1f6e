import { css, html } from 'lit';
import { framed, isShownInvalid, liveText, type Theme } from '../../element/index.js';
import { inside } from '../shared/inner-control.js';
import { textInside } from '../shared/text-attributes.js';
import { bare } from './text.js';

/** `--_extras` leaves room for the reveal button. Its tooltip would repeat one text for both of its states. */
const styles = css`
  ${bare}
  :host {
    --_extras: 1.75rem;
  }
  cds-tooltip-content {
    display: none !important;
  }
`;

export const password: Theme['input'] = (field, _context, view) => {
  const nameButton = (component: HTMLElement, inner: HTMLElement): void => {
    const button = component.shadowRoot?.querySelector('button');
    if (!button) return;
    button.removeAttribute('aria-labelledby');
    button.ariaLabel = view.text('showPassword');
    button.ariaPressed = String(inner.getAttribute('type') === 'text');
  };
  const control = html`<cds-password-input
    part=${field.part}
    id=${field.id}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    ?invalid=${isShownInvalid(field)}
    .value=${liveText(field)}
    ${inside({ ...textInside(field), styles, after: nameButton })}
  ></cds-password-input>`;
  return framed(field, view, control);
};
