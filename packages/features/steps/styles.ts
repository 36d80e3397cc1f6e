import { css } from 'lit';

export const styles = css`
  .steps > ::before {
    counter-increment: step;
    content: counter(step);
    display: inline-block;
    inline-size: 1.5rem;
    margin-inline-end: 0.25rem;
    border: 1px solid;
    border-radius: 50%;
    font-size: 0.8125rem;
    line-height: calc(1.5rem - 2px);
    text-align: center;
  }
  .step-buttons {
    display: flex;
    gap: 0.75rem;
    margin-block-start: var(--_gap);
  }
  .steps > [data-done]::before {
    content: '✓' / '';
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
  }
  /* Where the names would wrap, only the open step shows its own. */
  @container (max-width: 34rem) {
    .steps[role='tablist'] {
      flex-wrap: nowrap;
      overflow-x: auto;
      padding-block-end: 2px;
    }
    .steps > [part~='tab'] {
      position: relative;
      flex: none;
      padding-inline: 0.5rem;
    }
    .steps > [aria-selected='false'] > .name {
      position: absolute;
      inline-size: 1px;
      block-size: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
  .step-buttons > :is([data-action='next'], [part~='submit']) {
    margin-block-start: 0;
    margin-inline-start: auto;
  }
  [part~='actions'] > .step-buttons {
    flex: 1;
    margin-block-start: calc(1.25 * var(--_gap));
  }
  [part~='actions'] [data-action='previous'] {
    padding-inline: 1.25rem;
  }
  [part~='review'] > section {
    padding-block: 0.75rem;
    border-block-end: 1px solid var(--_line);
  }
  [part~='review'] > :first-of-type {
    padding-block-start: 0;
  }
  [part~='review'] + .fields:not(:empty) {
    margin-block-start: var(--_gap);
  }
  [part~='review'] header {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  [part~='review'] :is(dl, dd) {
    margin: 0;
  }
  [part~='review'] dl > :not(.nested) {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    gap: 1rem;
    padding-block: 0.125rem;
  }
  [part~='review'] dl > :not(.nested) > dt {
    color: var(--_muted);
  }
  [part~='review'] dd {
    text-align: match-parent;
  }
  .nested > dt {
    margin-block-start: 0.25rem;
    font-weight: 500;
  }
  .nested dl > * > dt {
    padding-inline-start: 0.75rem;
  }
`;
