import { css } from 'lit';

export const controlStyles = css`
  .icon {
    flex: none;
    inline-size: 1rem;
    block-size: 1rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .button,
  .icon-button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.375rem;
    cursor: pointer;
  }
  .icon-button {
    inline-size: var(--_size, 2rem);
    block-size: var(--_size, 2rem);
    padding: 0;
    border: 0;
    border-radius: var(--_round);
    background: none;
    color: var(--_muted);
    font: inherit;
  }
  .icon-button:hover {
    background: var(--_tint);
    color: var(--_accent);
  }
  .icon-button[data-action^='remove']:hover {
    color: var(--_danger);
  }
  /* What a browser or a CSS framework has a look of its own for */
  :where(form:not([data-unstyled])) {
    .button {
      min-block-size: 2rem;
      padding: 0 0.75rem;
      border: 1px solid var(--_line);
      border-radius: var(--_round);
      background: var(--_surface);
      color: inherit;
      font: inherit;
      font-size: 0.875rem;
      font-weight: 500;
    }
    .button:hover {
      background: var(--_tint);
      color: var(--_accent);
    }
    .button.primary {
      min-block-size: var(--_height);
      padding: 0 1.25rem;
      border-color: transparent;
      background: var(--_accent);
      color: var(--_on-accent);
    }
    .button.primary:hover {
      filter: brightness(0.92);
    }
    .input {
      block-size: var(--_height);
      padding-inline: 1rem 2.5rem;
      border: 1px solid var(--_line);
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
  :is(.button, .icon-button):is(:disabled, :has(:disabled)) {
    opacity: 0.35;
    pointer-events: none;
  }
  .swatch {
    flex: none;
    inline-size: 2.25rem;
    block-size: 1.75rem;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }

  .combobox {
    position: relative;
  }
  .combobox > .icon {
    position: absolute;
    inset-block-start: calc(var(--_height) / 2 - 0.5rem);
    inset-inline-end: 1rem;
    color: var(--_muted);
    pointer-events: none;
  }
  .input {
    inline-size: 100%;
  }
  .combobox > [role='listbox'] {
    position: absolute;
    inset-inline: 0;
    z-index: 900;
    max-block-size: 16rem;
    overflow: auto;
    padding-block: 0.5rem;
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
  }

  .choices {
    display: flex;
    flex-direction: column;
    gap: 0.375rem 1.25rem;
    align-items: flex-start;
  }
  .choices.inline {
    flex-flow: row wrap;
  }
  .pieces {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    align-items: center;
  }
  .pieces > :not(button) {
    flex: 1 1 7rem;
    min-inline-size: 0;
  }

  .file-button {
    position: relative;
  }
  .file-button input {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .file-button:has(:focus-visible) {
    outline: var(--_ring);
    outline-offset: 1px;
  }
  .file {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    margin-block-start: 0.5rem;
    font-size: 0.875rem;
  }
  .file img {
    inline-size: 3rem;
    block-size: 3rem;
    border-radius: var(--_round);
    object-fit: cover;
  }
`;
