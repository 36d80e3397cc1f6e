import { css } from 'lit';

export const styles = css`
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

  @media print {
    .list-detail > .list {
      display: none;
    }
    .list-detail {
      margin-block: calc(var(--_gap) / 2);
    }
  }
`;
