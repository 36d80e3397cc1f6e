import { css } from 'lit';
import type { Feature } from '../../element/kit/index.js';
import { reading } from './reading.js';

const styles = css`
  .term {
    color: var(--_muted);
  }
  .term > .label {
    margin: 0;
  }
`;

const feature: Feature = { styles, hooks: { control: reading } };
export default feature;
