// Only features and the server import this, so that a plain page does not carry it.
import { displayText, isArray } from '../json/value.js';
import { readDelimited } from '../text/delimited.js';
import { readNumber } from '../text/numbers.js';
import { sources } from './children.js';
import type { Field, MultiChoiceField, StringField } from './types.js';

/** Latin, Arabic and East Asian commas, and the tab between the cells of a spreadsheet. */
export const TAG_SEPARATORS = ',\u060c\u3001\uff0c\t';

export const isTags = (field: Field): field is MultiChoiceField =>
  field.kind === 'multi' && field.widget === 'tags';

export const tagsOf = ({ value }: Field): readonly unknown[] => (isArray(value) ? value : []);

export const splitTags = (text: string): string[] =>
  readDelimited(text, TAG_SEPARATORS).flat().filter(Boolean);

const NEEDS_QUOTES = new RegExp(`[${TAG_SEPARATORS}"\\n\\r]|^\\s|\\s$`);

export const joinTags = (texts: readonly string[]): string =>
  texts.map((text) => (NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text)).join(', ');

/** What a typed text stands for in an open list: a number where the items are numbers, and else itself. */
export function tagValue(field: Field, text: string): unknown {
  const kind = sources.get(field)?.bound.child(tagsOf(field).length).kind;
  return (kind === 'number' || kind === 'integer' ? readNumber(text, '.').value : undefined) ?? text;
}

/** Without a script, a closed list is a multi-choice, and any other is one line with commas. */
export function plainTags(field: MultiChoiceField): MultiChoiceField | StringField {
  if (field.isClosed && !field.search) return { ...field, widget: 'checkboxes' };
  const tags = tagsOf(field);
  function input(line: string): void {
    // A one-line input drops line breaks, and a tag that was only passed through must keep them and its type.
    const known = new Map(tags.map((tag) => [displayText(tag).replace(/[\n\r]/g, ''), tag]));
    const values = splitTags(line).map((text) => (known.has(text) ? known.get(text) : tagValue(field, text)));
    field.set(field.schema.uniqueItems ? [...new Set(values)] : values);
  }
  const text = joinTags(tags.map(displayText));
  const { options: _options, ...rest } = field;
  return { ...rest, kind: 'string', widget: 'text', text, constraints: {}, suggestions: [], input };
}
