import { css } from 'lit';

export const styles = css`
  .file-button {
    position: relative;
  }
  .file-button input {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .file-button:has(:focus-visible) {
    outline: var(--_ring);
    outline-offset: 1px;
  }
  .file {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    margin-block-start: 0.5rem;
    font-size: 0.875rem;
  }
  .file img {
    inline-size: 3rem;
    block-size: 3rem;
    border-radius: var(--_round);
    object-fit: cover;
  }
`;
