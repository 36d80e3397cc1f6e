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
  :is(.label-top, .row.leaf, .choosing.leaf, .table, .pieces) > *,
  .chooser,
  .key {
    --_label-display: block !important;
    --_label-indent: 0 !important;
  }
  :is([data-widget='checkbox'], [data-widget='switch']) > .content > * {
    margin-inline-start: var(--_label-indent, 0);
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
`;
