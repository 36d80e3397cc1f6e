import { isString, own, type JsonObject } from '../../core/json/value.js';
import { compilePattern } from '../../core/schema/pattern.js';
import type { Schema } from '../source.js';

export interface Rule {
  readonly name: string;
  readonly argument: string;
  readonly message?: string;
}

const FIXED: Readonly<Record<string, Schema>> = {
  email: { format: 'email' },
  url: { format: 'uri' },
  uuid: { format: 'uuid' },
  ipv4: { format: 'ipv4' },
  ipv6: { format: 'ipv6' },
  alpha: { pattern: '^[\\p{L}\\p{M}]+$' },
  alpha_num: { pattern: '^[\\p{L}\\p{M}\\p{N}]+$' },
  alpha_dash: { pattern: '^[\\p{L}\\p{M}\\p{N}_-]+$' },
};

/** The rules of one validation. Its `type` may be Laravel's text, such as `required|min:3`. */
export function rulesOf(validation: unknown, label: string): Rule[] {
  const { type, pattern, value, message } = (
    isString(validation) ? { type: validation } : validation
  ) as JsonObject;
  if (!isString(type)) return [];
  const [, before = '', regex] = /^(.*?)(?:(?:^|\|)((?:not_)?regex:.*))?$/s.exec(type) ?? [];
  return [...before.split('|'), regex].flatMap((text) => {
    const [, name, written] = /^\s*(\w+)(?::(.*))?$/s.exec(text ?? '') ?? [];
    if (!name) return [];
    const argument = written ?? String(pattern ?? value ?? '');
    const filled = isString(message) ? message.replaceAll(':attribute', () => label) : undefined;
    return {
      name,
      argument,
      message: filled?.replace(/:(min|max|size|digits)\b/g, (mark, which) =>
        which === name ? argument : mark,
      ),
    };
  });
}

/** Spells out both cases of each letter, since a JSON Schema pattern has no flags. */
function caseless(source: string): string {
  const swap = (text: string): string =>
    text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase();
  const ESCAPE = /\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|k<\w+>|.)/su.source;
  const inClass = new RegExp(`${ESCAPE}|([a-z]-[a-z]|[A-Z]-[A-Z])|.-[^\\]]|(\\p{L})`, 'gsu');
  return source.replace(
    new RegExp(`${ESCAPE}|\\(\\?<\\w+>|(\\[(?:\\\\.|[^\\]\\\\])*\\])|(\\p{L})`, 'gsu'),
    (whole, set?: string, letter?: string) => {
      if (letter) return `[${letter}${swap(letter)}]`;
      return (
        set?.replace(inClass, (part, range?: string, one?: string) => part + swap(range ?? one ?? '')) ??
        whole
      );
    },
  );
}

/** A PHP pattern, with or without delimiters. One that JavaScript would read differently is left out. */
function patternOf(written: string): string | undefined {
  const [, , inner = written, flags = ''] = /^([/#~%@])(.*)\1([a-zA-Z]*)$/s.exec(written) ?? [];
  const source = inner.replace(/^\\A/, '^').replace(/(?<!\\)\\[zZ]$/, '$');
  if (!source || /[^iuD]/.test(flags) || /\[:\w+:\]|\\[AZzhHRKQG]|\\p[A-Z]/.test(source)) return undefined;
  const pattern = flags.includes('i') ? caseless(source) : source;
  return compilePattern(pattern) && pattern;
}

function sizeKeywords(type: unknown, least?: string, most?: string): Schema {
  const ending =
    type === 'string' ? 'Length' : type === 'array' ? 'Items' : type === 'object' ? 'Properties' : 'imum';
  const entries = Object.entries({ min: least, max: most }).filter(
    ([, text]) => text && Number.isFinite(Number(text)),
  );
  return Object.fromEntries(entries.map(([bound, text]) => [bound + ending, Number(text)]));
}

/** A rule as keywords for a value of this JSON type. None for one that only the server can check. */
export function keywordsOf({ name, argument }: Rule, type: unknown): Schema {
  const values = argument.split(',').map((text) => text.trim().replace(/^"(.*)"$/, '$1'));
  const listed = type === 'integer' || type === 'number' ? values.map(Number) : values;
  const [first, second] = values;
  switch (name) {
    case 'min':
      return sizeKeywords(type, first);
    case 'max':
      return sizeKeywords(type, undefined, first);
    case 'size':
    case 'between':
      return sizeKeywords(type, first, second ?? first);
    case 'in':
      return { enum: listed };
    case 'not_in':
      return { not: { enum: listed } };
    case 'digits':
      return type === 'string' && /^\d+$/.test(argument) ? { pattern: `^\\d{${argument}}$` } : {};
    case 'regex':
    case 'not_regex': {
      const pattern = patternOf(argument);
      return !pattern ? {} : name === 'regex' ? { pattern } : { not: { type: 'string', pattern } };
    }
    default:
      return (own(FIXED, name) as Schema | undefined) ?? {};
  }
}
