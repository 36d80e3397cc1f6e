import { css } from 'lit';

export const tabStyles = css`
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    margin-block-end: var(--_gap);
    border-block-end: 1px solid var(--_line);
    counter-reset: step;
  }
  [part~='tab'] {
    padding: 0.625rem 1rem;
    border: 0;
    background: none;
    color: var(--_muted);
    font: inherit;
    font-size: 0.9375em;
    font-weight: 500;
    text-align: start;
    cursor: pointer;
  }
  [part~='tab']:is([aria-selected='true'], [aria-current='true']) {
    color: var(--_accent);
  }
  [role='tab'][aria-selected='true'] {
    box-shadow: 0 2px 0 currentColor;
  }
  @media (forced-colors: active) {
    [part~='tab']:is([aria-selected='true'], [aria-current='true']) {
      border-block-end: 4px solid;
    }
  }
  @media screen {
    .on-paper {
      display: none;
    }
  }
  .panel-name {
    display: block;
    margin-block: var(--_gap) 0.5rem;
    font-size: 1.0625em;
    font-weight: 600;
    break-after: avoid;
  }
  @media print {
    [role='tablist'] {
      display: none;
    }
  }
`;
