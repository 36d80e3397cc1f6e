import { css } from 'lit';

export const nativeStyles = css`
  /* On a right-to-left page, -5 would read 5-. */
  :is([data-widget='number'], [data-widget='updown'], [data-widget='color']) > .content .native:dir(rtl),
  .native:is([type='email'], [type='url']):dir(rtl) {
    unicode-bidi: plaintext;
    text-align: right;
  }
  .frame > label,
  .leaf legend {
    display: flex;
  }
  .native {
    display: block;
    inline-size: 100%;
  }
  [data-widget='json'] textarea.native {
    direction: ltr;
    font:
      0.875rem / 1.7 ui-monospace,
      monospace;
  }
  .entry,
  .extras {
    position: relative;
    display: flex;
    align-items: center;
  }
  .entry > .native {
    min-inline-size: 0;
  }
  /* It is a label, which no browser draws as a button. */
  :where([data-unstyled]) .file-button {
    padding: 0.25rem 0.75rem;
    border: 1px solid var(--_line);
    border-radius: var(--_round);
  }
  [data-unstyled] .combobox > .icon {
    display: none;
  }
  :where(form:not([data-unstyled])) {
    .native {
      block-size: var(--_height);
      margin: 0;
      padding: 0 1rem;
      border: 1px solid var(--_edge);
      border-radius: var(--_round);
      background: var(--_surface);
      color: var(--_text, inherit);
      font: inherit;
    }
    textarea.native,
    .native[multiple] {
      block-size: auto;
      padding-block: 0.5rem;
      resize: vertical;
    }
    select.native:not([multiple]) {
      padding-inline-end: 2.5rem;
      appearance: none;
      text-overflow: ellipsis;
    }
    .extras {
      position: absolute;
      inset-inline-end: 0.25rem;
    }
    .entry > .native:nth-last-child(2 of .native, .extras) {
      padding-inline-end: 2.75rem;
    }
    [data-widget='updown'] > .content .entry > .native {
      padding-inline-end: 4.5rem;
    }
    .native[readonly] {
      background: var(--_tint);
    }
    .native[aria-invalid='true'] {
      border-color: var(--_danger);
    }
    .native:disabled {
      opacity: 0.5;
    }
    :is(.native, .input, .option input, .slider input):focus-visible {
      outline: var(--_ring);
      outline-offset: 1px;
    }
    .option input,
    .slider input {
      margin: 0;
      accent-color: var(--_accent);
    }
    .option input {
      inline-size: 1.125rem;
      block-size: 1.125rem;
    }
    .option [role='switch'] {
      inline-size: 2.25rem;
      appearance: none;
      border: 2px solid transparent;
      border-radius: 1rem;
      background: radial-gradient(circle closest-side, var(--_surface) 90%, transparent) 0 / 0.875rem 100%
        no-repeat var(--_muted);
    }
    .option [role='switch']:checked {
      background-color: var(--_accent);
      background-position: 100%;
    }
    @media (forced-colors: active) {
      .option [role='switch'] {
        appearance: auto;
      }
    }
  }
  [data-readonly] {
    --_accent: var(--_muted);
  }
  .option:has(:disabled) {
    opacity: 0.5;
  }
  :is(.segments, .stars) > :has(:focus-visible) {
    outline: var(--_ring);
    outline-offset: 1px;
  }

  .option {
    position: relative;
    display: flex;
    gap: 0.5em;
    align-items: center;
    inline-size: fit-content;
    cursor: pointer;
  }
  .option > .label {
    margin: 0;
    font: inherit;
  }
  .option input {
    flex: none;
  }
  .toggle > .notes {
    padding-inline-start: 1.625rem;
  }

  .choices:is(.segments, .stars) {
    flex-flow: row wrap;
    gap: 0.25rem;
  }
  :is(.segments, .stars) input {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    opacity: 0;
    cursor: inherit;
  }
  .segments > .option {
    min-block-size: var(--_height);
    padding-inline: 1rem;
    border: 1px solid var(--_line);
    border-radius: var(--_round);
    background: var(--_surface);
    font-size: 0.875rem;
  }
  .segments > :has(:checked) {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
  }
  .stars span {
    flex: none;
    inline-size: 1.5rem;
    block-size: 1.5rem;
    position: relative;
    background: var(--_star, #d97706);
    clip-path: polygon(
      50% 6%,
      63% 34%,
      94% 38%,
      71% 59%,
      77% 90%,
      50% 75%,
      23% 90%,
      29% 59%,
      6% 38%,
      37% 34%
    );
    font-size: 0;
    forced-color-adjust: none;
    pointer-events: none;
  }
  /* Each half is a target of its own, and the two stay on one line. */
  .choices.stars.halves {
    display: grid;
    grid-template-columns: repeat(auto-fill, 1.5rem 1.5rem);
    column-gap: 0;
    white-space: nowrap;
  }
  .halves > .option {
    inline-size: 1.5rem;
    padding-block: 0.25rem;
    overflow: hidden;
  }
  .halves span {
    margin-inline: 0.75rem;
    scale: 1.4;
  }
  .halves > :nth-child(even) {
    flex-direction: row-reverse;
  }
  .hearts span {
    clip-path: path('M12 21L3.3 12.5a5.5 5.5 0 018.7-7 5.5 5.5 0 018.7 7z');
  }
  .stars > :not(:has(:checked), :has(~ * :checked)) span::after {
    content: '';
    position: absolute;
    inset: 0;
    background: var(--_surface);
    clip-path: inherit;
    scale: 0.7;
  }
  @media (forced-colors: active) {
    .stars {
      --_star: CanvasText;
      --_surface: Canvas;
    }
    .segments > :has(:checked) {
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
  .slider {
    display: flex;
    gap: 0.75rem;
    align-items: center;
  }
  .slider input {
    flex: 1;
    min-inline-size: 0;
  }
  .slider .readout {
    min-inline-size: 2ch;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
  }
`;
