import { toPointer } from '../json/pointer.js';
import { isObject, isString, own, type JsonObject, type Path } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { eachSubschema } from '../schema/subschemas.js';
import { capitalize } from '../text/humanize.js';
import type { Reader } from './context.js';
import { TRANSFORMS } from './key-text.js';
import { BREAKPOINTS, prefixed, readOptions } from './options.js';
import type { UiOptions } from './types.js';

const KEYWORD = /^(ui:|(widget|t|tt|ttEnum|hidden|view|markdownDescription|deprecationMessage)$)/;

/** UI-Schema's widgets. Its `Select` is a name of ours already. */
const WIDGETS = {
  Text: 'textarea',
  TextIcon: 'textarea',
  StringIcon: 'text',
  NumberIcon: 'number',
  NumberSlider: 'range',
  SelectMulti: 'multiselect',
  OptionsRadio: 'radio',
  OptionsCheck: 'checkboxes',
  SimpleList: 'array',
  GenericList: 'array',
  Accordions: 'object',
  Card: 'object',
  LabelBox: 'object',
  FormGroup: 'object',
};

const SPELLINGS = { markdownDescription: 'description', deprecationMessage: 'help' };

/** The faults are reported once, by `checkOptionsInSchema`. */
const SILENT: Reader = { widgetNames: [], report: () => undefined };

function speaksOfLook(raw: unknown): boolean {
  if (typeof raw === 'object') for (const key in raw) if (KEYWORD.test(key)) return true;
  return false;
}

function read(raw: JsonObject, languageTag: string, at: string, reader: Reader): UiOptions {
  const { widget, hidden, view, t, markdownDescription, deprecationMessage } = raw;
  const texts = own(t, languageTag) ?? own(t, languageTag.replace(/-.*/, '')) ?? t;
  const names = own(texts, 'enum');
  const sizes = BREAKPOINTS.map((from) => [from, own(view, `size${capitalize(from)}`)]).filter(
    ([, size]) => size,
  );
  const written = {
    widget: (isString(widget) && own(WIDGETS, widget)) || widget,
    collapsible: widget === 'Accordions' || undefined,
    hidden,
    title: own(texts, 'title'),
    enumNames: isObject(names) ? { true: names.yes, false: names.no, ...names } : undefined,
    span: sizes.length ? Object.fromEntries(sizes) : undefined,
    rows: own(view, 'rows'),
    markdownDescription,
    enableMarkdownInDescription: isString(markdownDescription) || undefined,
    deprecationMessage,
    ...prefixed(raw),
  };
  const [keyText, optionText] = [raw.tt, raw.ttEnum].map((name) => TRANSFORMS.get(name));
  return {
    ...readOptions(written, at, reader, SPELLINGS),
    ...(keyText && { keyText }),
    ...(optionText && { optionText }),
  };
}

/** What the subschemas of one field say about its look, the strongest part first. */
export function optionsInSchema(parts: readonly SchemaNode[], languageTag: string): UiOptions | undefined {
  let options: UiOptions | undefined;
  let isDescribed = false;
  for (const part of parts) {
    if (speaksOfLook(part.raw)) {
      const raw = part.raw as JsonObject;
      // A description beside a `$ref` is nearer than the Markdown behind it.
      const nearest = isDescribed ? { ...raw, markdownDescription: undefined } : raw;
      options = { ...read(nearest, languageTag, '', SILENT), ...options };
    }
    isDescribed ||= isString(part.keyword('description'));
  }
  return options;
}

/** Reports the unknown widgets and ill-typed options that are written in a schema document. */
export function checkOptionsInSchema(schema: unknown, reader: Reader): void {
  const seen = new Set<unknown>();
  const trail: Path[] = [];
  function visit(raw: unknown, path: Path): void {
    if (!isObject(raw) || seen.has(raw)) return;
    seen.add(raw);
    trail.push(path);
    if (speaksOfLook(raw)) read(raw, '', toPointer(trail.flat()), reader);
    eachSubschema(raw, visit);
    trail.pop();
  }
  visit(schema, []);
}
