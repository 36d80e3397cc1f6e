import { css } from 'lit';

export const styles = css`
  .stand-in {
    block-size: calc(var(--_count) * var(--_unit, 5rem) - var(--_gap));
    grid-column: 1 / -1 !important;
    overflow: hidden;
    outline: 0 !important;
    color: var(--_muted);
    line-height: max(1.5rem, var(--_unit, 5rem));
    white-space: pre;
  }
  .field-box {
    contain-intrinsic-block-size: auto calc(var(--_count) * 5rem);
  }
  @media screen {
    .field-box[data-far]:not(:focus-within) {
      content-visibility: auto;
    }
  }
`;
