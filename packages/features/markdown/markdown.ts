import { html } from 'lit';
import { ADDRESS, link as anchor } from '../prose/inline.js';

const MARKUP =
  /\\([^\w\s])|`([^`]+)`|\*\*(\S.{0,500}?)\*\*|\*([^\s*][^*]{0,500})\*|\b_([^\s_][^_]{0,500})_\b|!?\[([^\][]{0,500})\]\(((?:[^\s()]|\([^\s()]*\)){0,2000})[^()]{0,200}\)|<(https?:[^\s<>]{1,2000})>/gs;
const INLINE = new RegExp(`${MARKUP.source}|(${ADDRESS.source})`, 'gs');
const LIST_MARK = /^ *([-*+]|\d+[.)]) +/;

/** Only schemes that navigate. An address with none is relative. */
const isSafe = (url: string): boolean => /^(https?:|mailto:|tel:|[^:]*([/?#]|$))/i.test(url);

const link = (text: unknown, url: string): unknown => (isSafe(url) ? anchor(text, url) : text);

function inline(text: string, isInLink = false): unknown[] {
  const pieces: unknown[] = [];
  let end = 0;
  for (const match of text.matchAll(INLINE)) {
    const [whole, escaped, code, strong, starred, underscored, label, url, bracketed, address] = match;
    const bare = bracketed ?? address;
    const emphasis = starred ?? underscored;
    pieces.push(text.slice(end, match.index));
    if (code) pieces.push(html`<code>${code}</code>`);
    else if (strong) pieces.push(html`<strong>${inline(strong, isInLink)}</strong>`);
    else if (emphasis) pieces.push(html`<em>${inline(emphasis, isInLink)}</em>`);
    else if (bare && isInLink) pieces.push(bare);
    else pieces.push(escaped ?? link(bare ?? inline(label ?? '', true), bare ?? url ?? ''));
    end = match.index + whole.length;
  }
  return [...pieces, text.slice(end)];
}

function block(text: string): unknown {
  const lines = text.split('\n');
  const start = lines.findIndex((line) => LIST_MARK.test(line));
  if (start > 0) return [block(lines.slice(0, start).join('\n')), block(lines.slice(start).join('\n'))];
  if (start < 0) return html`<p>${inline(text.replace(/^#{1,6} +(.+)/gm, '**$1**'))}</p>`;
  const items = text
    .split(/\n(?= *(?:[-*+]|\d+[.)]) )/)
    .map((item) => html`<li>${inline(item.replace(LIST_MARK, ''))}</li>`);
  return /^ *\d/.test(text)
    ? html`<ol>
        ${items}
      </ol>`
    : html`<ul>
        ${items}
      </ul>`;
}

/**
 * The Markdown that descriptions use: emphasis, code, links, lists and headings. It builds templates, never
 * HTML text, so markup stays text; an image becomes a link, so nothing is loaded.
 */
export const markdown = (text: string): unknown =>
  text.split(/^ *```.*\n?/m).map((piece, index) =>
    index % 2
      ? html`<pre><code>${piece}</code></pre>`
      : piece
          .split(/\n\s*\n/)
          .filter((paragraph) => paragraph.trim())
          .map((paragraph) => block(paragraph.trim())),
  );
