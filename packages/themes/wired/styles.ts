import { css } from 'lit';

export const styles = css`
  @supports (color: light-dark(red, red)) {
    form {
      --_accent: var(--jsf-accent, light-dark(#2f4bb8, #a5b8ff));
      --_line: var(--jsf-border, light-dark(#71717a, #8e8e99));
    }
  }
  form {
    --_edge: var(--_line);
    --_on-accent: Canvas;
    --_text: CanvasText;
    --_surface: Canvas;
    --_tint: color-mix(in srgb, CanvasText 6%, Canvas);
    --_round: var(--jsf-radius, 2px);
    --_ring: 2px dashed var(--_accent);
    --_height: 2.625rem;
    --_wobble: 255px 5px 225px 4px / 4px 225px 6px 255px;
    --_other-wobble: 6px 225px 4px 255px / 225px 5px 255px 4px;
  }
  :host {
    font-family:
      'Gloria Hallelujah', 'Segoe Print', 'Chalkboard SE', 'Comic Sans MS', 'Comic Neue', sans-serif;
  }

  wired-input,
  wired-textarea {
    display: block;
    inline-size: 100%;
    font-family: inherit;
  }
  wired-input:not(:last-child) {
    --_extras: 2rem;
  }
  [data-widget='updown'] wired-input:not(:last-child) {
    --_extras: 4rem;
  }
  [data-widget='json'] wired-textarea {
    direction: ltr;
    font:
      0.875rem / 1.7 ui-monospace,
      monospace;
  }
  :is(wired-input, wired-textarea)[readonly] {
    background: var(--_tint);
  }
  .leaf[data-invalid] > .content :is(wired-input, wired-textarea, wired-checkbox, wired-radio, wired-toggle) {
    color: var(--_danger);
  }
  wired-slider {
    flex: 1;
    inline-size: auto;
    min-inline-size: 0;
    --wired-slider-knob-color: var(--_accent);
    --wired-slider-bar-color: currentColor;
    --wired-slider-knob-outline-color: currentColor;
  }
  .option {
    gap: 0.75rem;
  }
  .option > :is(wired-checkbox, wired-radio, wired-toggle) {
    flex: none;
  }
  .option > wired-toggle {
    zoom: 0.75;
  }
  .option > wired-toggle:focus-within {
    outline: var(--_ring);
    outline-offset: 2px;
  }
  .option[data-locked] {
    cursor: default;
    > span {
      opacity: 0.6;
    }
  }
  .toggle > .notes {
    padding-inline-start: 2.25rem;
  }
  [data-widget='switch'] .toggle > .notes {
    padding-inline-start: 4.5rem;
  }

  /* Plain controls, as if drawn with two strokes of a pen */
  .native,
  .input,
  .button,
  .button.primary,
  .row.group,
  .segments > .option,
  .combobox > [role='listbox'],
  [part~='summary'] {
    border: 1px solid;
    border-radius: var(--_wobble);
  }
  .native,
  .input {
    padding-inline-start: 0.8rem;
    border-color: currentColor;
    background-color: transparent;
  }
  select.native:not([multiple]) {
    background-color: Canvas;
  }
  :is(.native, .input)[aria-invalid='true'],
  [part~='summary'] {
    border-color: var(--_danger);
  }
  .tag {
    --_tag-round: var(--_other-wobble);
  }
  .input:focus-visible {
    outline: var(--_ring);
  }
  .button,
  .segments > .option {
    position: relative;
  }
  :is(.combobox, .button, .segments > .option, :not(.table) > .row.group)::before {
    content: '';
    position: absolute;
    inset: -1px 0;
    border: 1px solid;
    border-radius: var(--_other-wobble);
    opacity: 0.55;
    pointer-events: none;
  }
  .choices:not(.stars) {
    margin-block-start: 0.25rem;
    row-gap: 0.5rem;
  }
  .field > .tools > .button::before {
    content: none;
  }
  .tools > .button {
    border-color: transparent;
  }
  .row.group {
    border-color: var(--_line);
  }
  .button {
    background: none;
    letter-spacing: 0.05em;
  }
  .button.primary,
  .segments > .option:has(:checked) {
    background: repeating-linear-gradient(
      -41deg,
      color-mix(in srgb, var(--_accent) 22%, transparent) 0 2px,
      transparent 2px 5px
    );
    color: inherit;
    font-weight: 600;
  }
  .button.primary {
    box-shadow:
      2px 2px 0 -1px Canvas,
      3px 3px 0 -1px;
  }
  .choices.segments {
    gap: 0.5rem;
  }
  .stars:not(.halves) > :nth-child(odd) {
    rotate: -7deg;
  }
`;
