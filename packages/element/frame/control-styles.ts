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
  }
  :is(.button, .icon-button):is(:disabled, :has(:disabled)) {
    opacity: 0.35;
    pointer-events: none;
  }

  .button[aria-busy='true']::before,
  .spinner {
    content: '';
    flex: none;
    inline-size: 1em;
    block-size: 1em;
    border: 2px solid;
    border-inline-end-color: transparent;
    border-radius: 50%;
    animation: spin 1s linear infinite;
  }
  @media (prefers-reduced-motion: no-preference) {
    @keyframes spin {
      to {
        rotate: 1turn;
      }
    }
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
  .optgroup {
    padding: 0.25rem 1rem;
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 600;
  }
  .optgroup:not(:first-of-type) {
    border-block-start: 1px solid var(--_line);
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
`;
