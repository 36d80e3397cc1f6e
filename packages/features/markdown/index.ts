import { css } from 'lit';
import type { Feature } from '../../element/kit/index.js';
import { markdown } from './markdown.js';

const styles = css`
  .markdown > * {
    margin-block: 0 0.25rem;
  }
`;

const feature: Feature = { styles, hooks: { markdown } };
export default feature;
