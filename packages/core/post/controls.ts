import { isLocked } from '../fields/base.js';
import type {
  BooleanField,
  EnumField,
  Field,
  FieldOption,
  FormNode,
  MultiChoiceField,
  TextField,
} from '../fields/types.js';
import { toPointer } from '../json/pointer.js';
import { own, textOrNothing } from '../json/value.js';
import { readJson } from '../text/json-text.js';
import { accessoryName, optionToken } from './names.js';
import { plainField } from './plain-field.js';

/** The texts of a native form's controls, by name. */
export type PostedTexts = ReadonlyMap<string, readonly string[]>;

export function postedTexts(entries: Iterable<readonly [string, unknown]>): PostedTexts {
  const texts = new Map<string, string[]>();
  for (const [name, value] of entries) {
    if (typeof value === 'string' && !texts.get(name)?.push(value)) texts.set(name, [value]);
  }
  return texts;
}

/** A text as it comes back from HTML: with line ends of one kind, and without what HTML cannot hold. */
const throughHtml = (text: string, isOneLine: boolean): string =>
  text.replace(/\r\n?|\n/g, isOneLine ? '' : '\n').replace(/[\0\p{Surrogate}]/gu, '\uFFFD');

/** A text that differs from the shown one only by its way through the browser was not edited. */
function editedText(
  { widget, text }: TextField,
  posted: string | undefined,
  shown = text,
): string | undefined {
  const isOneLine = widget !== 'textarea' && widget !== 'json';
  const comparable = (given: string): string =>
    throughHtml(/time/.test(widget) ? given.replace(/(\d\d:\d\d):00$/, '$1') : given, isOneLine);
  if (posted === undefined || comparable(posted) === comparable(shown)) return undefined;
  return posted.replace(/\r\n?/g, '\n');
}

const indexOfToken = (options: readonly FieldOption[], token: string): number =>
  options.findIndex(({ value }) => optionToken(value) === token);

/** What no option posts is taken in all the same, for validation to refuse it. */
function valueOfToken(token: string): unknown {
  const { value, problem } = readJson(token);
  return problem ? token : value;
}

function readChoice(field: EnumField | BooleanField, token: string | undefined): void {
  // An unticked box posts nothing.
  if (field.widget === 'checkbox' || field.widget === 'switch') {
    const isTicked = token !== undefined && token !== 'false';
    if (isTicked !== (field.value === true)) field.set(isTicked);
  } else if (token !== undefined && field.widget !== 'const' && field.widget !== 'none') {
    const index = indexOfToken(field.options, token);
    if (index < 0 && token) field.set(valueOfToken(token));
    else if (index !== field.selected && !field.options[index]?.disabled) field.pick(index);
  }
}

function readChoices(field: MultiChoiceField, tokens: readonly string[]): void {
  const [posted, selected] = [new Set(tokens), new Set(field.selected)];
  const picked = field.options.flatMap(({ value, disabled }, index) =>
    (disabled ? selected.has(index) : posted.has(optionToken(value))) ? index : [],
  );
  for (const { value } of field.options) posted.delete(optionToken(value));
  const strangers = [...posted].filter(Boolean).map(valueOfToken);
  if (strangers.length) field.set([...picked.map((index) => field.options[index]?.value), ...strangers]);
  else if (picked.length !== selected.size || picked.some((index) => !selected.has(index)))
    field.pick(picked);
}

function readValue(field: Field, posted: readonly string[], shown: string | undefined): void {
  if (field.kind === 'multi') return readChoices(field, posted);
  if ('options' in field) return readChoice(field, posted[0]);
  if (!('text' in field) || field.widget === 'file') return;
  const text = editedText(field, posted[0], shown);
  if (text === undefined) return;
  // These post a number in HTML's notation, whatever the language.
  if (/range|rating/.test(field.widget) && /^-?\d{1,9}(\.\d{1,9})?$/.test(text)) field.set(Number(text));
  else field.input(text);
}

/** Enters into each field what its control posted, if that is not what it showed. */
export function readValues(names: ReadonlyMap<FormNode, string>, texts: PostedTexts, shown: unknown): void {
  for (const [node, name] of names) {
    if ('show' in node) {
      const index = Number(texts.get(accessoryName('tab', name))?.[0]);
      if (node.children[index] && index !== node.active) node.show(index);
    } else if (!isLocked(node))
      readValue(plainField(node), texts.get(name) ?? [], textOrNothing(own(shown, name)));
  }
}

/** Renames entries and switches branches. Returns the last field whose branch was switched. */
export function readStructure(names: ReadonlyMap<FormNode, string>, texts: PostedTexts): Field | undefined {
  const fields = [...names].filter(
    (entry): entry is [Field, string] => entry[0].kind !== 'section' && !isLocked(entry[0]),
  );
  const renames = fields.flatMap(([{ row, path }, name]) => {
    const to = row?.key && editedText(row.key, texts.get(accessoryName('key', name))?.[0]);
    return row?.key && to !== undefined ? { key: row.key, to, path } : [];
  });
  const waiting = new Map(renames.map((rename) => [toPointer(rename.path), rename]));
  for (const first of waiting.values()) {
    // A name that another entry gives up is free only after that, so a chain is renamed from its end.
    const chain = [];
    let next: typeof first | undefined = first;
    for (; next; next = waiting.get(toPointer([...next.path.slice(0, -1), next.to]))) {
      waiting.delete(toPointer(next.path));
      chain.push(next);
    }
    for (const { key, to } of chain.reverse()) key.commit?.(to);
  }

  let switched: Field | undefined;
  for (const [field, name] of fields) {
    for (const [level, chooser] of field.choosers.entries()) {
      const index = indexOfToken(
        chooser.options,
        texts.get(accessoryName(`branch${level}`, name))?.[0] ?? '',
      );
      if (index < 0 || index === chooser.selected) continue;
      chooser.pick(index);
      switched = field;
      // The inner choosers belong to the branch that has gone.
      break;
    }
  }
  return switched;
}
