import { css } from 'lit';

export const styles = css`
  [data-action='drag'] {
    cursor: grab !important;
    touch-action: none;
  }
  [data-lifted] {
    opacity: 0.5;
  }
  [data-drop]::after {
    content: '';
    position: absolute;
    inset: auto 0 -0.4rem;
    border-block-start: 3px solid var(--_accent);
  }
  [data-drop='before']::after {
    inset: -0.4rem 0 auto;
  }
`;
