import { html } from 'lit';
import type { Feature } from '../../element/kit/index.js';
import { folded, foldedStyles } from './folded.js';
import { inline } from './inline.js';

const draw = (text: string): unknown => html`<span class="prose">${inline(text)}</span>`;

/** Links and code in descriptions, and a fold in long ones. */
const feature = {
  styles: foldedStyles,
  hooks: { prose: (text, view) => folded(text, view, draw) },
} satisfies Feature;
export default feature;
