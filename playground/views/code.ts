import { html } from 'lit';

/** Colouring a longer text would slow each key in the form. */
const MOST_COLOURED = 10_000;
const MOST_SHOWN = 100_000;

const TOKEN = /("(?:[^"\\\n]|\\.)*":?|'[^'\n]*'|(?<!\S)\/\/.*|(?<=[ [])(?:-?\d[\d.e+-]*|true|false|null)\b)/;

function kindOf(token: string): string {
  if (token.startsWith('//')) return 'comment';
  if (token.endsWith(':')) return 'key';
  return /^["']/.test(token) ? 'string' : 'number';
}

/** JSON or JavaScript to read, roughly coloured. */
export function code(text: string) {
  if (text.length > MOST_SHOWN) return html`<pre>${text.slice(0, MOST_SHOWN)}…</pre>`;
  if (text.length > MOST_COLOURED) return html`<pre>${text}</pre>`;
  const pieces = text
    .split(TOKEN)
    .map((piece, index) => (index % 2 ? html`<span class=${kindOf(piece)}>${piece}</span>` : piece));
  return html`<pre>${pieces}</pre>`;
}
