import { css } from 'lit';

export const styles = css`
  /* A table is cards until there is room for columns. */
  .table-head {
    display: none;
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
