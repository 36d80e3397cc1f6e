import { css } from 'lit';

export const styles = css`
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
`;
