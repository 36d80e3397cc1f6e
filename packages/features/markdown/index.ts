import { css } from 'lit';
import type { Feature } from '../../element/kit/index.js';
import { folded, foldedStyles } from '../prose/folded.js';
import { markdown } from './markdown.js';

const styles = css`
  .markdown > * {
    margin-block: 0 0.25rem;
  }
`;

const feature: Feature = {
  styles: [styles, foldedStyles],
  hooks: { markdown: (text, view) => folded(text, view, markdown) },
};
export default feature;
