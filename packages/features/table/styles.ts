import { css } from 'lit';

export const styles = css`
  /* A table is cards until there is room for columns. */
  .table-head {
    display: none;
  }
  .table [data-widget='number'] {
    --_align: right;
    font-variant-numeric: tabular-nums;
    :is(.native, .filled),
    [part]::part(input) {
      text-align: right;
    }
  }
  .table-foot {
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .paste-report {
    margin-block-start: 0.5rem;
    color: var(--_danger);
  }
  @container (width < 34rem) {
    .table.table > .row {
      row-gap: 0.25rem;
      padding-block-start: 0.25rem;
    }
    .table.table > .table-head + .row {
      margin-block-start: 0;
    }
    .table > .row > .tools {
      block-size: 2rem;
    }
    /* Short values share a line, and a text has its own. */
    .table .fields {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
      > * {
        flex: 1 1 100%;
        margin: 0;
      }
      > :is([data-widget='number'], [data-widget='checkbox'], [data-widget='switch']):not(.row) {
        flex-basis: 8.5rem;
      }
      > :is([data-widget='updown'], [data-widget='select'], [data-widget='date'], [data-widget='time']):not(
          .row
        ) {
        flex-basis: 9.5rem;
      }
      > :is([data-widget='checkbox'], [data-widget='switch']) {
        align-self: end;
        padding-block: 0.5rem;
      }
    }
    .table > .table-foot {
      margin-block-start: 0.75rem;
      padding-inline: min(1rem, 3vw);
    }
    .total {
      display: flex;
      gap: 1rem;
      justify-content: space-between;
    }
    .no-total:not(:first-child) {
      display: none;
    }
    .total-label {
      color: var(--_muted);
      font-weight: 400;
    }
  }
  @container (min-width: 34rem) {
    .table {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto;
      column-gap: 0.5rem;
    }
    .table.table > .row {
      display: grid;
      grid-column: 1 / -1;
      grid-template-columns: subgrid;
      margin-block-start: 0.5rem;
      padding: 0;
      border: 0;
    }
    /* A box of rows is a table of its own, which shares the columns while containment does not forbid that. */
    .table.table > .field-box {
      grid-column: 1 / -1;
      margin: 0;
    }
    .table > .field-box:not([data-far]) {
      grid-template-columns: subgrid;
    }
    .table > .row > .content {
      grid-area: 1 / 1;
    }
    .table > .row > .tools {
      grid-area: 1 / 2;
    }
    .table-head,
    .table-foot,
    .table .fields {
      display: grid;
      grid-auto-columns: minmax(0, 1fr);
      grid-auto-flow: column;
      gap: 0.5rem;
    }
    .table-head {
      font-size: 0.875rem;
      font-weight: 500;
    }
    .table > .table-foot {
      grid-column: 1;
      margin-block-start: 0.5rem;
      padding-block-start: 0.5rem;
      border-block-start: 1px solid var(--_line);
    }
    .numeric,
    .total,
    .table [data-widget='number'] .value {
      text-align: right;
    }
    /* In line with the digits in the inputs */
    .table:not(.reading) > * > :is(.numeric, .total) {
      padding-right: 1rem;
    }
    .table .fields > * {
      margin: 0;
    }
    .table .fields > .row {
      grid-column: 1 / -1;
      grid-row: 2;
    }
    .table :is([data-widget='checkbox'], [data-widget='switch']) {
      padding-block-start: 0.5rem;
    }
    .table .leaf:not(.row) > .tools {
      inset-block-start: 0.5rem;
      inset-inline-end: 2rem;
    }
    .total-label,
    .table > .row > .heading,
    .table :is(.label, [part~='description'], [part~='help']) {
      position: absolute;
      inline-size: 1px;
      block-size: 1px;
      padding: 0 !important;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
`;
