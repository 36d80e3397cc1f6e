import { css } from 'lit';

export const styles = css`
  form {
    --_accent: var(--jsf-accent, var(--wa-color-brand-on-quiet));
    --_on-accent: var(--wa-color-surface-default);
    --_danger: var(--jsf-danger, var(--wa-color-danger-on-quiet));
    --_muted: var(--wa-color-text-quiet);
    --_line: var(--jsf-border, var(--wa-color-neutral-border-normal));
    --_surface: var(--wa-form-control-background-color);
    --_text: var(--wa-form-control-value-color);
    --_tint: var(--wa-color-neutral-fill-quiet);
    --_round: var(--jsf-radius, var(--wa-form-control-border-radius));
    --_ring: var(--wa-focus-ring);
    --_height: var(--wa-form-control-height);
    /* The label has its own mark. */
    --wa-form-control-required-content: '';
    --wa-form-control-required-content-offset: 0;
    color: var(--wa-color-text-normal);
    font-family: var(--wa-font-family-body);
    font-size: var(--wa-font-size-m);
  }
  .button,
  .input:not([aria-invalid='true']) {
    border-color: var(--wa-form-control-border-color);
  }
  .button.primary,
  .combobox [role='option'].current {
    background: var(--jsf-accent, var(--wa-color-brand-fill-loud));
    color: var(--wa-color-brand-on-loud);
    font-size: inherit;
  }
  .input:focus {
    outline: var(--_ring);
    outline-offset: var(--wa-focus-ring-offset);
  }
  .leaf[data-invalid] > .content {
    --wa-form-control-border-color: var(--_danger);
  }

  .leaf > .content .label {
    margin-block-end: 0.5em;
    font-size: inherit;
    font-weight: var(--wa-form-control-label-font-weight);
    line-height: var(--wa-form-control-label-line-height);
  }
  :is(wa-input, wa-textarea, wa-select, wa-slider, wa-radio-group, wa-checkbox-group) {
    display: var(--_label-display, block);
    grid-template-columns: var(--_label-grid);
    column-gap: 1rem;
    align-items: baseline;
  }
  :is(wa-input, wa-textarea, wa-select, wa-radio-group, wa-checkbox-group)::part(form-control-label),
  wa-slider::part(label) {
    display: flex;
    margin: 0;
  }
  [part]::part(hint) {
    grid-column: 2;
    margin-block-start: 0.375em;
    line-height: inherit;
  }
  [slot='label'],
  [slot='expand-icon'] {
    display: flex;
    gap: 0.5rem;
    align-items: baseline;
  }
  .readout {
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
  }
  wa-slider {
    align-items: start;
  }
  wa-slider::part(track) {
    margin: 0 0.7em 0.5em;
  }
  .fitted {
    container-type: inline-size;
    inline-size: calc(var(--_stars) * 1.625em);
    max-inline-size: 100%;
  }
  wa-rating {
    display: flex;
    align-items: center;
    min-block-size: 1.5rem;
    font-size: calc(100cqi / 1.625 / var(--_stars));
    inline-size: fit-content;
  }
  wa-radio-group::part(form-control-input) {
    row-gap: 0.125em;
  }
  .leaf > .content :is(wa-checkbox, wa-switch) > .label {
    margin: 0;
    font-weight: inherit;
  }
  .field.with-clear > .content > :is(wa-checkbox, wa-switch) {
    padding-inline-end: 1.75rem;
  }
  wa-checkbox::part(hint) {
    padding-inline-start: calc(var(--wa-form-control-toggle-size) + 0.85em);
  }
  wa-input > .extra {
    margin-inline-end: 0.25rem;
  }
  /* Empty, it would still set the baseline for a label at the side. */
  wa-input:not(:has(> .prefix))::part(start) {
    display: none;
  }
  wa-textarea::part(textarea) {
    min-inline-size: 0;
  }
  [data-widget='json'] wa-textarea::part(textarea) {
    direction: ltr;
    font-family: var(--wa-font-family-code);
    font-size: var(--wa-font-size-s);
    line-height: 1.5;
  }
  :is(wa-input, wa-textarea)[readonly]::part(base) {
    background: var(--_tint);
  }

  wa-color-picker::part(trigger) {
    inline-size: 1.75rem;
    block-size: 1.75rem;
  }
  wa-color-picker::part(form-control-label) {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  /* Its icon would be fetched, and its name comes from that icon. */
  wa-color-picker::part(eyedropper-button) {
    display: none;
  }

  /* The icons that Web Awesome would fetch */
  wa-checkbox::part(icon),
  wa-option::part(checked-icon) {
    flex: none;
    inline-size: 1.25em;
    block-size: 1.25em;
    scale: none;
    background: currentColor;
    forced-color-adjust: preserve-parent-color;
    clip-path: polygon(18% 53%, 27% 44%, 42% 59%, 73% 26%, 82% 35%, 42% 77%);
  }
  wa-option::part(checked-icon) {
    margin-inline: 0.375em;
  }
  wa-checkbox::part(indeterminate-icon) {
    clip-path: inset(44% 22%);
  }
`;
