import { css } from 'lit';
import type { Feature } from '../../element/kit/index.js';
import { extras } from './extras.js';

const styles = css`
  .swatch {
    flex: none;
    inline-size: 2.25rem;
    block-size: 1.75rem;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
`;

const feature: Feature = { styles, hooks: { extras } };
export default feature;
