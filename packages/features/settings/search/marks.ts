import { html } from 'lit';
import { plain } from './rank.js';

const AROUND = { before: 30, after: 90 };

/** The text, with each of the words in a `mark`. */
export function marked(text: string, words: readonly string[]): unknown[] {
  const searched = plain(text);
  const pieces: unknown[] = [];
  for (let end = 0; ;) {
    const [next] = words
      .map((word) => ({ word, at: searched.indexOf(word, end) }))
      .filter(({ at }) => at >= 0)
      .sort((a, b) => a.at - b.at);
    if (!next) return [...pieces, text.slice(end)];
    pieces.push(text.slice(end, next.at));
    end = next.at + next.word.length;
    pieces.push(html`<mark>${text.slice(next.at, end)}</mark>`);
  }
}

/** The part of a text around a word, if it has the word. */
export function excerpt(text: string, word: string): string | undefined {
  const at = plain(text).indexOf(word);
  if (at < 0) return undefined;
  const [start, end] = [Math.max(0, at - AROUND.before), at + word.length + AROUND.after];
  return `${start ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}
