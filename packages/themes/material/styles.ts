import { css } from 'lit';

const colours = css`
  form {
    --_accent: var(--jsf-accent, var(--md-sys-color-primary));
    --_on-accent: var(--md-sys-color-on-primary);
    --_danger: var(--jsf-danger, var(--md-sys-color-error));
    --_muted: var(--md-sys-color-on-surface-variant);
    --_line: var(--jsf-border, var(--md-sys-color-outline-variant));
    --_surface: var(--md-sys-color-surface-container);
    --_fill: var(--md-sys-color-surface-container-highest);
    --_tint: color-mix(in srgb, var(--md-sys-color-on-surface) 8%, transparent);
    --_round: var(--jsf-radius, 0.375rem);
    --_ring: 3px solid var(--md-sys-color-secondary);
    --_height: 3.5rem;
    --md-ref-typeface-plain: var(--_typeface);
    color: var(--md-sys-color-on-surface);
    font-family: var(--_typeface);
  }
  :host {
    --_typeface: var(--md-ref-typeface-plain, Roboto, system-ui, sans-serif);
  }
  .notes {
    font-size: 0.75rem;
  }
  [part~='error'] {
    font-weight: inherit;
  }
  .leaf :is(legend, .frame > label) > .label {
    color: var(--_muted);
    font-size: 0.875rem;
  }
  form > .group > .content > fieldset > legend > .label,
  form > .group > .heading > .label {
    font-weight: 400;
    font-size: 1.5rem;
  }
`;

/**
 * The form's own label lies in the filled field, where Material's would: so it wraps, and `::part(label)`
 * reaches it. `--_inset` is 0 where a layout has put the label elsewhere.
 */
const filledFields = css`
  .frame {
    --_in: 0;
  }
  .frame > label:has(> .label):has(+ div > :is(.filled, .combobox)) {
    --_in: var(--_inset, 1);
    margin-block-end: calc(var(--_in) * -1.5rem);
    padding: calc(var(--_in) * 0.5rem) calc(var(--_in) * 1rem) 0;
    border-radius: 4px 4px 0 0;
    background: color-mix(in srgb, var(--_fill) calc(var(--_in) * 100%), transparent);
    + div {
      --_in: var(--_inset, 1);
    }
    > .label {
      position: relative;
      z-index: 1;
      margin: 0;
      color: var(--_muted);
      font-weight: 400;
      font-size: calc(1rem - var(--_in) * 0.25rem);
      line-height: calc(1.5rem - var(--_in) * 0.5rem);
    }
    &:has(+ div > [data-resting]:not(:focus-within)) > .label {
      translate: 0 calc(var(--_in) * 0.75rem);
      font-size: 1rem;
    }
    &:has(+ div:focus-within) > .label {
      color: var(--md-sys-color-primary);
    }
    .leaf[data-invalid] > .content & > .label {
      color: var(--_danger);
    }
    &:has(+ div > .filled[disabled]) {
      background: none;
      opacity: 0.38;
    }
  }
  @media (prefers-reduced-motion: no-preference) {
    .frame > label > .label {
      transition: 150ms;
      transition-property: translate, font-size;
    }
  }
  @container (min-width: 28rem) {
    .label-side > * {
      --_inset: 0;
    }
  }
  .label-top > * {
    --_inset: 1;
  }
  @container (min-width: 34rem) {
    .table .frame {
      --_inset: 0;
    }
  }
  .filled,
  .combobox {
    --_top: calc(1rem + var(--_in) * 0.5rem);
    --_bottom: calc(1rem - var(--_in) * 0.5rem);
  }
  .filled {
    display: flex;
    min-inline-size: 0;
    --md-filled-text-field-top-space: var(--_top);
    --md-filled-text-field-bottom-space: var(--_bottom);
  }
  md-filled-text-field[type='textarea'] {
    resize: vertical;
  }
  [data-widget='json'] md-filled-text-field {
    direction: ltr;
    --md-filled-text-field-input-text-font: ui-monospace, monospace;
    --md-filled-text-field-input-text-size: 0.875rem;
  }
  md-filled-select::part(field) {
    --md-filled-field-top-space: var(--_top);
    --md-filled-field-bottom-space: var(--_bottom);
  }
  .with-clear > .content md-filled-select::part(field) {
    --md-filled-field-content-space: 2.5rem;
  }
  md-filled-select[data-empty] {
    --md-filled-select-text-field-input-text-color: var(--_muted);
  }
  .with-clear:not(.choosing):is([data-widget='select'], [data-widget='search']) > .tools {
    inset-block-start: 1rem;
    inset-inline-end: 2.5rem;
  }
  .filled > [slot] {
    display: flex;
    align-items: center;
    justify-content: end;
    inset-inline-end: -0.25rem;
  }
  [data-widget='updown'] .filled {
    --md-filled-text-field-icon-input-space: 2.5rem;
  }
  .frame > div:has(> .filled, > .combobox) + .notes {
    padding-inline: 1rem;
  }
  .combobox > :is(.input, .native) {
    padding: var(--_top) 4rem var(--_bottom) 1rem;
    border: 0;
    border-radius: 4px 4px 0 0;
    outline: 0;
    background: var(--_fill);
    box-shadow: inset 0 -1px var(--_muted);
    &:focus {
      outline: 2px solid transparent;
      box-shadow: inset 0 -3px var(--md-sys-color-primary);
    }
    &[aria-invalid='true'] {
      box-shadow: inset 0 -2px var(--_danger);
    }
    @media (forced-colors: active) {
      border: 1px solid;
      outline: revert;
    }
  }
  .combobox > .tags {
    --_tags-padding: calc(0.875rem + var(--_in) * 0.75rem) 1rem calc(0.875rem - var(--_in) * 0.5rem);
    --_tags-indent: 0;
    --_tag-round: 0.5rem;
    &:focus-within {
      outline: 2px solid transparent;
      box-shadow: inset 0 -3px var(--md-sys-color-primary);
    }
  }
  .combobox > [role='listbox'] {
    border-color: transparent;
    box-shadow: 0 2px 6px 2px #00000026;
  }
  .combobox [role='option'] {
    padding-block: 0.8rem;
  }
  .combobox [role='option'].current {
    background: var(--md-sys-color-secondary-container);
    color: var(--md-sys-color-on-secondary-container);
  }
`;

const choices = css`
  .option {
    gap: 0.75rem;
  }
  .option > :is(md-checkbox, md-radio, md-switch) {
    flex: none;
  }
  .option[data-locked] {
    opacity: 1;
    cursor: default;
    > span {
      opacity: 0.6;
    }
  }
  .choices:not(.segments, .stars) > .option {
    min-block-size: 2rem;
  }
  .toggle > .notes {
    padding-inline-start: 1.875rem;
  }
  [data-widget='switch'] .toggle > .notes {
    padding-inline-start: 4rem;
  }
  :is(.row, .choosing) > .content > .toggle {
    padding-block-start: 0.5rem;
  }
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }
  md-filter-chip {
    max-inline-size: 100%;
  }
  md-slider {
    flex: 1;
    min-inline-size: 0;
  }
  /* One outline around all, so that options which wrap are still one shape. */
  .choices.segments {
    gap: 0;
    inline-size: fit-content;
    overflow: hidden;
    border: 1px solid var(--md-sys-color-outline);
    border-radius: 1.25rem;
  }
  .choices.segments > .option {
    flex: auto;
    justify-content: center;
    min-block-size: 2.5rem;
    margin-block-start: -1px;
    margin-inline-start: -1px;
    border-width: 0;
    border-block-start-width: 1px;
    border-inline-start-width: 1px;
    border-color: var(--md-sys-color-outline);
    border-radius: 0;
    outline-offset: -4px;
    background: none;
    font-weight: 500;
    &:first-child {
      border-start-start-radius: 1.25rem;
    }
    &:last-child {
      border-end-end-radius: 1.25rem;
    }
    &:has(:checked) {
      background: var(--md-sys-color-secondary-container);
      color: var(--md-sys-color-on-secondary-container);
    }
  }
  :where(.stars) {
    --_star: var(--_accent);
  }
`;

const buttons = css`
  .button,
  .button.primary {
    min-block-size: 2.5rem;
    border-radius: var(--jsf-radius, 1.25rem);
  }
  .button {
    padding-inline: 1rem 1.25rem;
    border-color: var(--md-sys-color-outline);
    background: none;
    color: var(--_accent);
  }
  .button.primary {
    padding-inline: 1.5rem;
  }
  .icon-button {
    border-radius: 50%;
  }
  :not(.table) > .row.group > .tools {
    block-size: 2.5rem;
  }
  [role='tab'][aria-selected='true'] {
    box-shadow: inset 0 -3px currentColor;
  }
`;

export const styles = [colours, filledFields, choices, buttons];
