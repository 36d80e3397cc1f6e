import { html } from 'lit';

/** An address ends before the punctuation of its sentence, and keeps brackets that it closes. */
export const ADDRESS =
  /\bhttps?:\/\/(?:[^\s<>"`()[\]\u3000-\u303f\uff00-\uffef]|\([^\s()]{0,200}\)){1,2000}(?<![.,;:!?'*])/;

const PIECES = new RegExp(`(?<fence>\`\`\`|\`)(?<code>[^\`]{1,2000})\\k<fence>|${ADDRESS.source}`, 'g');

export const link = (text: unknown, url: string): unknown =>
  html`<a href=${url} target="_blank" rel="noopener noreferrer">${text}</a>`;

/** Plain text, with its addresses as links and what stands between backticks as code. */
export function inline(text: string): unknown[] {
  const pieces: unknown[] = [];
  let end = 0;
  for (const { 0: whole, groups, index } of text.matchAll(PIECES)) {
    const code = groups?.fence === '`' ? groups.code : groups?.code?.replace(/^\w*\n|\n$/g, '');
    pieces.push(text.slice(end, index), code === undefined ? link(whole, whole) : html`<code>${code}</code>`);
    end = index + whole.length;
  }
  return [...pieces, text.slice(end)];
}
