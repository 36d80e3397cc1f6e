import { css } from 'lit';

export const styles = css`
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
  .columns.wide-groups > :is(.group, .row) {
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

  @container (min-width: 28rem) {
    .label-side > * {
      --_label-display: grid;
      --_label-grid: var(--jsf-label-width, 10rem) minmax(0, 1fr);
      --_label-indent: calc(var(--jsf-label-width, 10rem) + 1rem);
    }
  }
`;
