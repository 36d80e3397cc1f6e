/** A declaration, a statement, or the head of a block with what is in it. */
export interface CssRule {
  readonly text: string;
  readonly inside?: readonly CssRule[];
}

const TOKENS = /\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\\[^]|\s+|[^\s"'\\/{}();]+|[^]/g;

/** Splits a style sheet into its rules, without comments and indentation. */
export function readCss(css: string): CssRule[] {
  const top: CssRule[] = [];
  const open = [top];
  let [text, depth] = ['', 0];
  for (const [token] of css.matchAll(TOKENS)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    if (depth > 0 || !/^[{};]$/.test(token)) {
      if (!token.startsWith('/*')) text += /^\s/.test(token) ? ' ' : token;
      continue;
    }
    const inside = token === '{' ? [] : undefined;
    if (inside || text.trim()) open.at(-1)?.push({ text: text.trim(), inside });
    if (inside) open.push(inside);
    else if (token === '}' && open.length > 1) open.pop();
    text = '';
  }
  return top;
}

export const writeCss = (rules: readonly CssRule[]): string =>
  rules.map(({ text, inside }) => (inside ? `${text}{${writeCss(inside)}}` : `${text};`)).join('');
