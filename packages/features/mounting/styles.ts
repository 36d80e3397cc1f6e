import { css } from 'lit';

export const styles = css`
  .stand-in,
  .field-box {
    /* Each has a unit of its own, or none yet. */
    --_unit: initial;
  }
  .stand-in {
    block-size: calc(var(--_count) * var(--_unit, 5rem) - var(--_gap));
    grid-column: 1 / -1 !important;
    overflow: hidden;
    outline: 0 !important;
    color: var(--_muted);
    line-height: max(1.5rem, var(--_unit, 5rem));
    white-space: pre;
    content-visibility: auto;
    /* The view holds on to a field, which stays, when those above it change their height. */
    overflow-anchor: none;
  }
  .field-box {
    contain-intrinsic-block-size: auto calc(var(--_count) * var(--_unit, 5rem) - var(--_gap));
  }
  @media screen {
    .field-box[data-far]:not(:focus-within) {
      content-visibility: auto;
    }
  }
`;
