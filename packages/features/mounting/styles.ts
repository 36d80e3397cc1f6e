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
  /* However little room the fields take, each label stands where its field will, since a search scrolls there. */
  .stand-in.wide {
    --_line: calc(var(--_count) * var(--_unit, 5rem) / var(--_lines));
    font-size: min(1em, var(--_line));
    line-height: var(--_line);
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
