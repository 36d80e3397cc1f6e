import { css } from 'lit';

export const styles = css`
  form {
    --_accent: var(--jsf-accent, var(--cds-link-primary));
    --_on-accent: var(--cds-text-inverse);
    --_danger: var(--jsf-danger, var(--cds-text-error));
    --_muted: var(--cds-text-secondary);
    --_line: var(--jsf-border, var(--cds-border-subtle));
    --_surface: var(--cds-field);
    --_tint: var(--cds-layer-hover);
    --_round: var(--jsf-radius, 0px);
    --_ring: 2px solid var(--cds-focus);
    --_height: 2.5rem;
    --_gap: var(--jsf-gap, 1.5rem);
    color: var(--cds-text-primary);
    font-family: 'IBM Plex Sans', system-ui, sans-serif;
    font-size: 0.875rem;
    letter-spacing: 0.16px;
  }
  .leaf :is(legend, .frame > label, .heading) > .label,
  .chooser label > .label,
  .table-head,
  .notes,
  [part~='error'] {
    font-weight: 400;
    font-size: 0.75rem;
    letter-spacing: 0.32px;
  }
  .leaf :is(legend, .frame > label, .heading) > .label {
    margin-block-end: 0.5rem;
    color: var(--_muted);
  }
  form > .group > .content > fieldset > legend > .label,
  form > .group > .heading > .label {
    font-weight: 400;
    font-size: 1.75rem;
  }
  [part~='summary'] {
    --_danger: var(--cds-text-primary);
    border-inline-start: 3px solid var(--cds-support-error);
    background: color-mix(in srgb, var(--cds-support-error) 8%, transparent);
  }

  cds-text-input,
  cds-textarea,
  cds-password-input,
  cds-time-picker,
  cds-select,
  cds-multi-select {
    display: block;
  }
  cds-text-input:not(:last-child) {
    --_extras: 1.75rem;
  }
  [data-widget='updown'] cds-text-input:not(:last-child) {
    --_extras: 3.5rem;
  }
  [data-widget='json'] cds-textarea {
    direction: ltr;
    font-family: 'IBM Plex Mono', ui-monospace, monospace;
  }
  cds-slider {
    flex: 1;
    min-inline-size: 0;
  }
  .slider .readout {
    min-inline-size: 4rem;
    padding: 0.625rem 0.5rem;
    border-block-end: 1px solid var(--cds-border-strong);
    color: inherit;
    text-align: center;
  }
  .option > :is(cds-checkbox, cds-radio-button, cds-toggle) {
    flex: none;
    margin: 0;
  }
  .option[data-locked] {
    cursor: default;
    > span {
      opacity: 0.6;
    }
  }
  .toggle > .notes {
    padding-inline-start: calc(1.25rem + 7px);
  }
  [data-widget='switch'] .toggle > .notes {
    padding-inline-start: calc(3rem + 7px);
  }
  cds-file-uploader-item {
    margin-block: 0.5rem 0;
  }
  cds-file-uploader-item > .file {
    margin: 0;
    > span {
      flex: 1;
      overflow-wrap: anywhere;
    }
    > img {
      inline-size: 2rem;
      block-size: 2rem;
    }
  }

  /* Plain controls in Carbon's look */
  .native,
  .input {
    border-width: 0 0 1px;
    border-color: var(--cds-border-strong);
  }
  .native[readonly] {
    border-color: var(--_line);
    background: none;
  }
  :is(.native, .input)[aria-invalid='true'] {
    outline: 2px solid var(--cds-support-error);
    outline-offset: -2px;
  }
  .field :is(.native, .input):focus {
    outline: var(--_ring);
    outline-offset: -2px;
  }
  .combobox > .tags {
    --_tag-round: 1rem;
    outline-offset: -2px;
  }
  .combobox > [role='listbox'] {
    padding: 0;
    border-color: transparent;
    box-shadow: 0 2px 6px #0000004d;
  }
  .combobox [role='option'] {
    padding-block: 0.65rem;
  }
  .combobox [role='option'].current {
    outline: var(--_ring);
    outline-offset: -2px;
    background: var(--cds-layer-selected);
    color: inherit;
  }
  .choices.segments {
    gap: 0;
    inline-size: fit-content;
    border: 1px solid var(--cds-border-inverse);
    border-radius: 4px;
  }
  .segments > .option {
    flex: auto;
    min-block-size: calc(var(--_height) - 2px);
    border: 0;
    border-radius: 3px;
    background: none;
    color: var(--_muted);
    &:has(:checked) {
      background: var(--cds-layer-selected-inverse);
      color: var(--cds-text-inverse);
    }
  }
  :where(.stars) {
    --_star: var(--cds-interactive);
  }
  .button {
    border-color: currentColor;
    background: none;
    color: var(--_accent);
    font-weight: 400;
  }
  .button.primary {
    min-block-size: 3rem;
    padding-inline: 1rem 4rem;
    background: var(--jsf-accent, var(--cds-button-primary));
    color: var(--cds-text-on-color);
  }
  .icon-button {
    color: var(--cds-icon-primary);
  }
  [role='tab'][aria-selected='true'] {
    color: inherit;
    font-weight: 600;
    box-shadow: 0 2px 0 var(--cds-border-interactive);
  }
`;
