import { css, html } from 'lit';
import type { FormView } from '../../element/kit/index.js';
import { wordsOf } from '../shared/words.js';
import { WORDS } from './words.js';

const say = wordsOf(WORDS);

/** In characters: a text longer than `whole` is cut between `least` and `most`. */
const LENGTH = { whole: 320, least: 40, most: 240 };
/** The better place first. */
const BREAKS = [/\n\s*\n/g, /(?<!\b\w\.\w)[.!?:]\s+|[。！？]|\n/g, /\s/g];
const UNBROKEN = /```[^]*?(```|$)|`[^`]*`|\[[^\][]*\]\([^)]*\)|\*\*[^*]*\*\*/g;

function cutOf(text: string): number | undefined {
  if (text.length <= LENGTH.whole) return undefined;
  const start = text
    .slice(0, 2 * LENGTH.whole)
    .replace(UNBROKEN, ({ length }) => 'x'.repeat(length))
    .slice(0, LENGTH.most);
  return BREAKS.map((pattern) =>
    [...start.matchAll(pattern)].map(({ 0: gap, index }) => index + gap.length).at(-1),
  ).find((cut = 0) => cut >= LENGTH.least);
}

/** The start of a long text, and the rest in a native `details`: it needs no script, and find-in-page opens it. */
export function folded(text: string, view: FormView, draw: (text: string) => unknown): unknown {
  const cut = cutOf(text);
  if (!cut) return draw(text);
  const [more, less] = [say(view.language, 'prose.more'), say(view.language, 'prose.less')];
  // prettier-ignore
  return html`${draw(text.slice(0, cut).trimEnd())} <details class="rest"><summary data-more=${more} data-less=${less} aria-label=${more}></summary>${draw(text.slice(cut))}</details>`;
}

export const foldedStyles = css`
  .notes code {
    padding-inline: 0.2em;
    border-radius: 0.2em;
    background: color-mix(in srgb, currentColor 9%, transparent);
  }
  .rest,
  .markdown > p:has(+ .rest) {
    display: inline;
  }
  .rest > summary {
    display: inline-block;
    color: var(--_accent);
    text-decoration-line: underline;
    text-decoration-style: dotted;
  }
  .rest > summary::after {
    content: attr(data-more);
  }
  .rest[open] > summary::after {
    content: attr(data-less);
  }
  .rest > p {
    margin-block: 0.25rem;
  }
  @media print {
    .rest > summary {
      display: none;
    }
  }
`;
