import { own } from '../json/value.js';

/** What JavaScript's old syntax refuses, or reads as plain characters, where other dialects mean more. */
const FOREIGN = /\\[AGHhKNPpQRXZz]|\\[xu]\{|\[:\^?[a-z]+:\]|\(\?[P#imsu]|&&\[|\{,\d+\}|\[\^?\][^[]*\]/;

const TOKEN =
  /\\Q([^]*?)(?:\\E|$)|\\([pP])(?:\{(?:Is)?([\w=]*)\}|(\w))|\[:(\^?\w+):\]|\(\?#[^)]*\)?|\(\?P(?:=\w+\))?|\\[xu]\{\w+\}|\{(?:\d+(?:,\d*)?|,\d+)\}|\\?[^]/gu;

/** POSIX's classes, which Java writes as `\p{Alnum}`. */
const CLASSES = {
  alpha: 'a-zA-Z',
  alnum: 'a-zA-Z\\d',
  upper: 'A-Z',
  lower: 'a-z',
  digit: '\\d',
  xdigit: '\\da-fA-F',
  word: '\\w',
  space: '\\s',
  blank: ' \\t',
  punct: '!-/:-@[-`{-~',
  graph: '!-~',
  print: ' -~',
};

/** Outside a class. The flag `m` changes `^` and `$`, and V8 lets a lookaround alone match inside an emoji. */
const SPELLINGS = {
  '\\A': '^(?<![^])',
  '\\z': '$(?![^])',
  '\\Z': '(?=\\n?$(?![^]))',
  '(?P': '(?',
};

export function regExpOf(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

const literal = (text: string): string =>
  text.replace(/[$(-/?[-^{-}]/g, (mark) => `\\x${mark.charCodeAt(0).toString(16)}`);

/**
 * A pattern of PCRE, Java or Python as JavaScript's source and flags; nothing if it shows no sign of these.
 * What has no counterpart, such as a possessive quantifier, is left in, so that the result does not compile.
 */
export function translatePattern(written: string): [source: string, flags: string] | undefined {
  if (!FOREIGN.test(written.replace(/\\\W/g, '_'))) return undefined;
  const [head = '', caret = '', flags = ''] = /^(\^?)\(\?([imsu]+)\)/.exec(written) ?? [];
  const pattern = caret + written.slice(head.length);
  let source = '';
  /** Where the members of the open class begin; 0 outside one. */
  let start = 0;
  let wasSet = false;
  for (const { 0: token, 1: quoted, 2: p, 3: long, 4: short, 5: posix, index } of pattern.matchAll(TOKEN)) {
    const name = long ?? short ?? posix ?? '';
    const members = token === '\\h' ? '\\t\\p{Zs}' : own(CLASSES, name.toLowerCase());
    const ahead = pattern.slice(index, index + 3);
    let text = token;
    if (p && regExpOf(`\\p{${name}}`, 'u')) text = `\\${p}{${name}}`;
    else if (members && p !== 'P') text = start ? `${members}` : `[${members}]`;
    else if (p) text = `\\${p}{sc=${name}}`;
    else if (quoted !== undefined) text = literal(quoted);
    else if (/^\\x\{/.test(token)) text = token.replace('x', 'u');
    else if (/^\\[\W_]/.test(token)) text = literal(token.slice(1));
    // An unknown class, or Java's intersection.
    else if (posix || (start && ahead.startsWith('&&'))) text = '\\K';
    else if (start) {
      if (token === ']' && index > start) start = 0;
      // Beside a set of characters, a dash makes no range.
      else if (token === ']' || (token === '-' && (wasSet || /^-(\\[dwshp]|\[:)/i.test(ahead))))
        text = literal(token);
    } else if (token === '[') start = index + (ahead[1] === '^' ? 2 : 1);
    else if (/^[{}\]]$/.test(token)) text = literal(token);
    else
      text = `${own(SPELLINGS, token) ?? token}`
        .replace(/^\(\?P=(\w+)\)/, '\\k<$1>')
        .replace(/^\(\?#.*\)/, '')
        .replace('{,', '{0,');
    wasSet = !!name || /^\\[dwsh]/i.test(token);
    source += text;
  }
  return [source, `u${flags.replace('u', '')}`];
}
