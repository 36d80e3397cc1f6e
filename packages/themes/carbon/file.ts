import { css, html } from 'lit';
import { isLocked, type Theme } from '../../element/index.js';
import { inside } from '../shared/inner-control.js';

/** The file input lies over the button, so that it takes clicks and dropped files. */
const buttonStyles = css`
  :host {
    position: relative;
    display: block !important;
    inline-size: fit-content;
  }
  .cds--file-browse-btn {
    display: none !important;
  }
  .cds--file-input {
    inset: 0;
    inline-size: 100% !important;
    block-size: 100% !important;
    margin: 0 !important;
    clip: auto !important;
    opacity: 0;
    font-size: 0;
  }
  .cds--file-input:enabled {
    cursor: pointer;
  }
  .cds--btn:has(~ :focus-visible) {
    outline: var(--_ring) !important;
    outline-offset: 1px;
  }
`;

const itemStyles = css`
  :host {
    display: flex !important;
  }
  .cds--file-filename {
    flex: 1;
    padding: 0.25rem 0.5rem;
    white-space: normal !important;
  }
  .cds--file__state-container,
  .cds--form-requirement {
    display: none !important;
  }
`;

/** Carbon's own button opens the dialog twice on Enter, and takes the focus while it is disabled. */
function useInput(component: HTMLElement, input: HTMLElement): void {
  component.shadowRoot?.querySelector('button')?.toggleAttribute('inert', true);
  component.focus = (options) => input.focus(options);
}

export const file: NonNullable<Theme['file']> = ({ field, accept, rows, take }, _context, view) => {
  const isMany = field.kind === 'files';
  // Given `accept`, Carbon would drop files without a word, and all of them for `image/*`.
  const attributes = { accept, tabindex: 0, required: field.required && field.value === undefined };
  // An item without a state has no button of its own, so the form's keeps its `data-action`.
  return html`<cds-file-uploader-button
      part="control"
      id=${field.id}
      size="md"
      button-kind="tertiary"
      ?multiple=${isMany}
      ?disabled=${isLocked(field)}
      ${inside({ field, attributes, styles: buttonStyles, after: useInput })}
      @cds-file-uploader-button-changed=${({ detail }: CustomEvent<{ addedFiles: File[] }>) => take(detail.addedFiles)}
      >${view.text(isMany ? 'chooseFiles' : 'chooseFile')}</cds-file-uploader-button
    >
    ${rows.map(
      (row) =>
        html`<cds-file-uploader-item state="" size="md" ${inside({ styles: itemStyles })}
          >${row}</cds-file-uploader-item
        >`,
    )}`;
};
