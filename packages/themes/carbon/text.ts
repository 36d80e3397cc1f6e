import { css, html } from 'lit';
import { framed, inputHints, isShownInvalid, liveText, type Theme } from '../../element/index.js';
import { inside } from '../shared/inner-control.js';
import { textInside } from '../shared/text-attributes.js';
import { withExtras } from '../shared/text.js';
import { nativeControls } from '../system/controls.js';

/** The form draws the label and the notes. `--_extras` is the width of the buttons that lie over the field. */
export const bare = css`
  .cds--label,
  .cds--text-input__label-wrapper,
  .cds--text-area__label-wrapper,
  .cds--form-requirement,
  .cds--form__helper-text {
    display: none !important;
  }
  .cds--text-input {
    text-align: var(--_align, start);
    padding-inline-start: calc(1rem + var(--_prefix, 0rem)) !important;
    padding-inline-end: calc(1rem + var(--_extras, 0rem)) !important;
  }
  .cds--text-input--invalid {
    padding-inline-end: calc(2.5rem + var(--_extras, 0rem)) !important;
  }
  .cds--text-input__invalid-icon {
    inset-inline-end: calc(1rem + var(--_extras, 0rem)) !important;
  }
  .cds--text-area {
    min-inline-size: 0 !important;
    font-family: inherit !important;
  }
`;

/** Carbon writes the value back on each input. In an email or URL, that drops a space and moves the caret. */
function keepTyped(_component: HTMLElement, inner: HTMLElement): void {
  if (Object.hasOwn(inner, 'value')) return;
  const { prototype } = HTMLInputElement;
  const get = (): string => Reflect.get(prototype, 'value', inner);
  Object.defineProperty(inner, 'value', {
    configurable: true,
    get,
    set: (text: string) => text === get() || Reflect.set(prototype, 'value', text, inner),
  });
}

/** Also for numbers: Carbon's number input hides half-typed text, or rounds it. */
export const input: Theme['input'] = (field, context, view) => {
  // The form could not empty a half-filled date through `keepTyped`, and Carbon wipes one without it.
  if (/date|time/.test(field.widget)) return nativeControls.input(field, context, view);
  const control = html`<cds-text-input
    part=${field.part}
    id=${field.id}
    type=${inputHints(field).type}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    ?invalid=${isShownInvalid(field)}
    .value=${liveText(field)}
    ${inside({ ...textInside(field), styles: bare, after: keepTyped })}
  ></cds-text-input>`;
  return framed(field, view, withExtras(field, view, control));
};

export const textarea: Theme['textarea'] = (field, _context, view) =>
  framed(
    field,
    view,
    html`<cds-textarea
      part="control"
      id=${field.id}
      rows=${inputHints(field).rows}
      ?disabled=${field.disabled}
      ?readonly=${field.readonly}
      ?invalid=${isShownInvalid(field)}
      .value=${liveText(field)}
      ${inside({ ...textInside(field), styles: bare })}
    ></cds-textarea>`,
  );
