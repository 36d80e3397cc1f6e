/**
 * A tag (`a`), a class (`.b`), an attribute (`[c`), a word in an attribute's value (`[c=d`), or a custom property
 * that a `style` attribute reads (`--e`).
 */
export type Marks = ReadonlySet<string>;

/** The attributes that nothing but a script can add or change, as the person can `open` or `checked`. */
const STEADY = /^(part|role|slot|type|(data|aria)-[\w-]+)$/;
const WORDED = /^(part|role|type|data-(widget|action))$/;

/** What styles may ask of an attribute that a script is needed to change: its words, or only whether it is there. */
export const askedOf = (name: string): 'words' | 'name' | undefined =>
  WORDED.test(name) || name === 'class' || name === 'style'
    ? 'words'
    : STEADY.test(name)
      ? 'name'
      : undefined;

export const variablesIn = (css: string): string[] => css.match(/(?<=var\(\s*)--[\w-]+/g) ?? [];

/** What pieces of markup have for styles to ask about. */
export function marksIn(markup: string): Marks {
  const marks = new Set(variablesIn(markup));
  for (const [, tag, name = '', words = ''] of markup.matchAll(
    /<([a-z][\w-]*)| ([\w-]+)(?:="([^" ][^"]*)")?/g,
  )) {
    const asked = askedOf(name);
    if (tag ?? asked) marks.add(tag ?? `[${name}`);
    for (const word of asked === 'words' && name !== 'style' ? words.split(/\s+/) : [])
      marks.add(name === 'class' ? `.${word}` : `[${name}=${word}`);
  }
  return marks;
}

const TOKENS = /\[(?:"[^"]*"|'[^']*'|[^\]])*\]|(?:[.#]|::?)?(?:\\[^]|[\w\u0080-\uFFFF-])+\(?|[^]/g;

/** The selectors of a list, each as its tokens. */
function split(tokens: readonly string[]): string[][] {
  const list: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.endsWith('(')) depth++;
    else if (token === ')') depth--;
    if (token === ',' && !depth) list.push([]);
    else list.at(-1)?.push(token);
  }
  return list;
}

function markOf(token: string): string | undefined {
  if (/^(\.[\w-]+|[a-z][\w-]*)$/.test(token)) return token;
  // The server's form has no components, and so no parts of theirs.
  if (token === '::part(') return token;
  const [, name = '', word] = /^\[([\w-]+)(?:~?=["']?([\w-]+)["']?\])?/.exec(token) ?? [];
  if (!STEADY.test(name)) return undefined;
  return word && WORDED.test(name) ? `[${name}=${word}` : `[${name}`;
}

/** All of these must be there: each a mark, or selectors of which one is enough. */
type Needs = readonly (string | readonly Needs[])[];

function needsOf(tokens: readonly string[]): Needs {
  const needs: Needs[number][] = [];
  let [depth, start] = [0, 0];
  tokens.forEach((token, index) => {
    const mark = depth ? undefined : markOf(token);
    if (mark) needs.push(mark);
    if (token.endsWith('(') && !depth++) start = index;
    if (token === ')' && !--depth && /^:(is|where|has)\($/.test(tokens[start] ?? ''))
      needs.push(split(tokens.slice(start + 1, index)).map(needsOf));
  });
  return needs;
}

const isMet = (needs: Needs, marks: Marks): boolean =>
  needs.every((need) => (typeof need === 'string' ? marks.has(need) : need.some((one) => isMet(one, marks))));

export interface Selector {
  readonly text: string;
  /** False only where it is certain not to match, whatever the person does without a script. */
  mayMatch(marks: Marks): boolean;
}

export const selectorsIn = (list: string): Selector[] =>
  split(list.match(TOKENS) ?? []).map((tokens) => {
    const needs = needsOf(tokens);
    return { text: tokens.join('').trim(), mayMatch: (marks) => isMet(needs, marks) };
  });
