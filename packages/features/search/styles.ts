import { css } from 'lit';

export const styles = css`
  :where(form:not([data-unstyled])) {
    .input {
      block-size: var(--_height);
      padding-inline: 1rem 2.5rem;
      border: 1px solid var(--_edge);
      border-radius: var(--_round);
      background: var(--_surface);
      color: inherit;
      font: inherit;
    }
    .input[aria-invalid='true'] {
      border-color: var(--_danger);
    }
    .input:disabled {
      opacity: 0.5;
    }
  }
  .input {
    inline-size: 100%;
  }
  :where(.combobox > [role='listbox']) {
    color: inherit;
  }
  .combobox > [role='listbox'] {
    z-index: 900;
    overflow: auto;
    padding: 0.5rem 0;
    border: 1px solid var(--_line);
    border-radius: var(--_round);
    background: var(--_surface);
    box-shadow: 0 2px 8px #0002;
  }
  .combobox [role='option'] {
    min-block-size: 2.25rem;
    padding: 0.4rem 1rem;
    cursor: pointer;
  }
  .combobox [role='option']:hover {
    background: var(--_tint);
  }
  .combobox [aria-selected='true'] {
    font-weight: 600;
  }
  .combobox [aria-disabled='true'] {
    color: var(--_muted);
    cursor: default;
  }
  .combobox [role='option'].current {
    background: var(--_accent);
    color: var(--_on-accent);
    /* For forced colours, which drop the background */
    outline: 2px solid transparent;
    outline-offset: -2px;
  }
`;
