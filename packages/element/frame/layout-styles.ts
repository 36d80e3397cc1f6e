import { css } from 'lit';

export const layoutStyles = css`
  /* Only layouts are size containers: one around the form would collapse it in a shrink-to-fit parent. */
  .measured,
  .label-side {
    container-type: inline-size;
    contain-intrinsic-inline-size: 24rem;
  }
  :is(.measured, .label-side):focus-within {
    position: relative;
    z-index: 1;
  }
  .columns,
  .spans {
    display: grid;
    gap: var(--_gap) 1rem;
    align-items: start;
  }
  :is(.columns, .spans) > * {
    margin-block-start: 0 !important;
    min-inline-size: 0;
  }
  .columns {
    grid-template-columns: repeat(
      auto-fit,
      minmax(max(min(100%, 10rem), 100% / var(--_columns) - 1rem), 1fr)
    );
  }
  .columns.wide-groups > :is(.group, .row),
  .stand-in {
    grid-column: 1 / -1 !important;
  }
  .spans {
    grid-template-columns: repeat(12, minmax(0, 1fr));
  }
  .field,
  .section {
    --_xs: initial;
    --_sm: initial;
    --_md: initial;
    --_lg: initial;
    --_xl: initial;
  }
  .spans > * {
    grid-column: span var(--_xs, 12);
  }
  @container (min-width: 26rem) {
    .spans > * {
      grid-column: span var(--_sm, var(--_xs, 12));
    }
  }
  @container (min-width: 34rem) {
    .spans > * {
      grid-column: span var(--_md, var(--_sm, var(--_xs, var(--_share))));
    }
  }
  @container (min-width: 48rem) {
    .spans > * {
      grid-column: span var(--_lg, var(--_md, var(--_sm, var(--_xs, var(--_share)))));
    }
  }
  @container (min-width: 64rem) {
    .spans > * {
      grid-column: span var(--_xl, var(--_lg, var(--_md, var(--_sm, var(--_xs, var(--_share))))));
    }
  }

  /* Labels at the side are inherited as custom properties, so that a field can go back to the top. */
  .frame {
    display: var(--_label-display, block);
    grid-template-columns: var(--_label-grid);
    column-gap: 1rem;
    align-items: baseline;
  }
  .frame > .notes {
    grid-column: 2;
  }
  @container (min-width: 28rem) {
    .label-side > * {
      --_label-display: grid;
      --_label-grid: var(--jsf-label-width, 10rem) minmax(0, 1fr);
      --_label-indent: calc(var(--jsf-label-width, 10rem) + 1rem);
    }
  }
  :is(.label-top, .row.leaf, .choosing.leaf, .table, .pieces) > *,
  .chooser,
  .key {
    --_label-display: block !important;
    --_label-indent: 0 !important;
  }
  :is([data-widget='checkbox'], [data-widget='switch']) > .content > * {
    margin-inline-start: var(--_label-indent, 0);
  }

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
  .step-buttons > [data-action='next'] {
    margin-inline-start: auto;
  }
  .badge {
    display: inline-block;
    inline-size: 0.5rem;
    block-size: 0.5rem;
    margin-inline-start: 0.4rem;
    border: 0.25rem solid var(--_danger);
    border-radius: 50%;
  }
  .section-text > .label {
    margin: 0;
  }

  .list-detail {
    display: flex;
    flex-wrap: wrap;
    gap: 1rem;
    align-items: flex-start;
  }
  .list-detail > .fields {
    flex: 3 1 16rem;
    min-inline-size: 0;
  }
  .list {
    display: grid;
    flex: 1 1 9rem;
    max-block-size: 24rem;
    overflow: auto;
    padding: 4px;
  }
  .list > [aria-current='true'] {
    border-radius: var(--_round);
    background: var(--_tint);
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
    [role='tablist'],
    .list-detail > .list {
      display: none;
    }
    .list-detail {
      margin-block: calc(var(--_gap) / 2);
    }
  }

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
