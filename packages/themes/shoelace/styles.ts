import { css } from 'lit';

export const styles = css`
  form {
    /* Step 700, not Shoelace's usual 600: text on it and in it then has enough contrast. */
    --_accent: var(--jsf-accent, var(--sl-color-primary-700));
    --_on-accent: var(--sl-color-neutral-0);
    --_danger: var(--jsf-danger, var(--sl-color-danger-700));
    --_muted: var(--sl-color-neutral-600);
    --_line: var(--jsf-border, var(--sl-color-neutral-300));
    --_edge: var(--jsf-border, var(--sl-input-border-color));
    --_surface: var(--sl-input-background-color);
    --_text: var(--sl-input-color);
    --_tint: var(--sl-color-neutral-100);
    --_round: var(--jsf-radius, var(--sl-border-radius-medium));
    --_ring: var(--sl-focus-ring);
    --_height: var(--sl-input-height-medium);
    --sl-input-required-content: '';
    --sl-input-required-content-offset: 0;
    font-family: var(--sl-font-sans);
    font-size: var(--sl-font-size-medium);
  }
  @container settings (min-width: 56rem) {
    .settings-body {
      --sl-input-height-medium: 2rem;
      --_height: 2rem;
    }
  }
  .button,
  .input,
  [role='listbox'] {
    color: var(--sl-color-neutral-700);
  }
  .input:focus {
    border-color: var(--sl-input-border-color-focus);
    /* Forced colours show this in place of the shadow. */
    outline: 2px solid transparent;
    box-shadow: 0 0 0 var(--sl-focus-ring-width) var(--sl-input-focus-ring-color);
  }
  .leaf[data-invalid] > .content {
    --sl-input-border-color: var(--_danger);
    --sl-input-border-color-hover: var(--_danger);
    --sl-input-border-color-focus: var(--_danger);
    --sl-input-focus-ring-color: color-mix(in srgb, var(--_danger) 30%, transparent);
  }

  :is(sl-input, sl-textarea, sl-select, sl-range, sl-radio-group)::part(form-control) {
    display: var(--_label-display, block);
    grid-template-columns: var(--_label-grid);
    column-gap: 1rem;
    align-items: baseline;
  }
  :is(sl-input, sl-textarea, sl-select, sl-range, sl-radio-group)::part(form-control-label) {
    display: flex;
    margin: 0;
  }
  :is(sl-input, sl-textarea, sl-select, sl-range, sl-radio-group)::part(form-control-help-text) {
    grid-column: 2;
    margin-block-start: 0.25rem;
  }
  [slot='label'],
  [slot='expand-icon'] {
    display: flex;
    gap: 0.5rem;
    align-items: baseline;
  }
  [slot='expand-icon'] {
    color: var(--_muted);
  }
  .readout {
    margin-inline-end: 1.75rem;
    color: var(--_muted);
  }
  [data-readonly] {
    --sl-color-primary-500: var(--sl-color-neutral-600);
    --sl-color-primary-600: var(--sl-color-neutral-600);
  }
  sl-range {
    --track-color-active: var(--sl-color-primary-600);
  }
  sl-switch:not([checked])::part(control) {
    border-color: var(--_edge);
    background: var(--_edge);
  }
  .fitted {
    container-type: inline-size;
    inline-size: calc(var(--_stars) * 1.875rem);
    max-inline-size: 100%;
  }
  sl-rating::part(base) {
    align-items: center;
    min-block-size: 1.5rem;
  }
  sl-rating {
    display: flex;
    inline-size: fit-content;
    --symbol-size: calc(80cqi / var(--_stars));
    --symbol-spacing: 0;
    --symbol-color: transparent;
    --symbol-color-active: #d97706;
    forced-color-adjust: none;
  }
  @media (forced-colors: active) {
    sl-rating {
      --symbol-color-active: SelectedItem;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .content {
      --sl-transition-fast: 0s;
      --sl-transition-medium: 0s;
    }
  }
  sl-radio-group::part(button-group__base) {
    flex-wrap: wrap;
    row-gap: 0.25rem;
  }
  sl-radio-button::part(label) {
    align-content: center;
    line-height: 1.2;
    white-space: normal;
  }
  /* Shoelace's own colour has too little contrast, and it leaves disabled buttons unmarked. */
  sl-radio-button::part(button--checked) {
    background: var(--_accent);
    color: var(--_on-accent);
  }
  :is(sl-checkbox, sl-switch) > .label {
    margin: 0;
    font-weight: inherit;
    font-size: inherit;
  }
  .field.with-clear > .content > :is(sl-checkbox, sl-switch) {
    padding-inline-end: 1.75rem;
  }
  sl-checkbox::part(form-control-help-text) {
    padding-inline-start: calc(var(--sl-toggle-size-medium) + 0.5em);
  }
  sl-input > .extra {
    margin-inline-end: 0.25rem;
    padding: 0 !important;
  }
  sl-textarea::part(textarea) {
    min-inline-size: 0;
  }
  [data-widget='json'] sl-textarea::part(textarea) {
    direction: ltr;
    font-family: var(--sl-font-mono);
    font-size: var(--sl-font-size-small);
    line-height: 1.7;
  }
  sl-input[readonly]::part(base),
  sl-textarea[readonly]::part(base) {
    background: var(--sl-color-neutral-50);
  }
  sl-select::part(tag) {
    display: block;
    padding: 0.125rem 0.5rem;
    border-radius: var(--_round);
    background: var(--_tint);
    font-size: var(--sl-font-size-small);
  }
  sl-option::part(base) {
    --sl-color-primary-600: var(--_accent);
    min-block-size: 2.25rem;
  }

  /* The icons that Shoelace would fetch */
  :is(sl-checkbox, sl-option, sl-radio)::part(checked-icon),
  sl-checkbox::part(indeterminate-icon) {
    background: currentColor;
    forced-color-adjust: preserve-parent-color;
  }
  :is(sl-checkbox, sl-option)::part(checked-icon) {
    clip-path: polygon(18% 53%, 27% 44%, 42% 59%, 73% 26%, 82% 35%, 42% 77%);
  }
  sl-option::part(checked-icon) {
    margin-inline-end: 0.25rem;
    padding: 0;
  }
  sl-checkbox::part(indeterminate-icon) {
    clip-path: inset(44% 22%);
  }
  sl-radio::part(checked-icon) {
    clip-path: circle(20%);
  }
`;
