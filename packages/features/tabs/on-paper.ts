import { html, nothing } from 'lit';
import type { FormView } from '../../element/kit/index.js';

/** What only paper shows. It is drawn for each print, and gone again after it. */
export const onPaper = (view: FormView, draw: () => unknown): unknown =>
  view.isPrinting ? html`<div class="on-paper">${draw()}</div>` : nothing;
