import { css, html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { FormNode } from '../../element/kit/index.js';
import { allText } from './values.js';

/** The text of fields that have no DOM. When find-in-page has a match in it, `show` is to draw them. */
export const findable = (nodes: readonly FormNode[], show: () => void): unknown =>
  html`<div class="findable" hidden="until-found" @beforematch=${show}>
    ${guard([...nodes], () => nodes.map(allText).join('\n'))}
  </div>`;

export const findableStyles = css`
  @supports (content-visibility: hidden) {
    .findable[hidden] {
      display: block !important;
      content-visibility: hidden;
    }
  }
`;
