import { css } from 'lit';

export const styles = css`
  .key {
    flex: 2 1 6rem;
    min-inline-size: 0;
  }
  .row.group {
    padding: 0.5rem min(1rem, 3vw) min(1rem, 3vw);
    border: 1px solid var(--_line);
    border-radius: calc(2 * var(--_round));
  }
  .row.group > .content {
    flex-basis: 100%;
  }
  .row.group > .heading {
    flex: 1 1 4rem;
    align-self: center;
  }
  .row.group > .heading > .label {
    margin: 0;
    font-size: 0.9375em;
  }
  .row > .tools {
    position: static;
    align-items: center;
    block-size: var(--_height);
    margin-inline-start: auto;
    --_size: 2rem;
  }
`;
