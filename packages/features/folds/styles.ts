import { css } from 'lit';

export const styles = css`
  .row-name {
    max-inline-size: 100%;
    overflow: hidden;
    font-size: 0.9375em;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .row > .row-name {
    align-self: center;
  }
  .row.group > .row-name + .heading {
    min-inline-size: 0;
  }
  .row.group > .row-name + .heading > .label {
    display: block;
    overflow: hidden;
    contain: inline-size;
    text-overflow: ellipsis;
    white-space: nowrap;
    color: var(--_muted);
    font-weight: 400;
  }
  .fold {
    display: flex;
    flex: 1 1 8rem;
    gap: 0.5rem;
    align-items: center;
    min-inline-size: 0;
    min-block-size: var(--_height);
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: pointer;
  }
  .fold:hover {
    color: var(--_accent);
  }
  .fold > .badge {
    flex: none;
    margin: 0;
  }
  .row-summary {
    flex: 1;
    overflow: hidden;
    contain: inline-size;
    color: var(--_muted);
    font-size: 0.875rem;
    text-align: match-parent;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :is(.fold[aria-expanded='false'], details:not([open]) > .fold) > .icon {
    rotate: -90deg;
    &:dir(rtl) {
      rotate: 90deg;
    }
  }
  .row.group:has(> .fold[aria-expanded='false']) {
    --_height: 2rem;
    row-gap: 0;
    padding-block: 0;
    border-radius: var(--_round);
  }
  .row.group:has(> .fold[aria-expanded='false']) + .row.group:has(> .fold[aria-expanded='false']) {
    margin-block-start: -1px;
  }
  .row.group:has(> .fold[aria-expanded='true']) {
    row-gap: 0.25rem;
    padding-block: 0.25rem 0.625rem;
  }
  /* The input beside it says the name. */
  .of-entry[aria-expanded='true'] {
    flex: 0 0 1.5rem;
  }
  .of-entry[aria-expanded='true'] > :not(.icon),
  :is(.fold[aria-expanded='true'], [open] > .fold) > .row-summary,
  .fold ~ .heading,
  .fold[aria-expanded='false'] ~ :is(.key, .chooser, .other-kinds),
  :is(.table, .list-detail > .fields) > .row > .row-name {
    display: none;
  }
`;
