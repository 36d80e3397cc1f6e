import { actAt } from '../../core/fields/actions.js';
import { buildField } from '../../core/fields/build.js';
import { sources } from '../../core/fields/children.js';
import type { FieldSource } from '../../core/fields/context.js';
import { withFormat } from '../../core/fields/formatted.js';
import { splitTags, tagValue } from '../../core/fields/tags.js';
import { displayText, isLocked, type ArrayField, type Field, type FieldOption } from '../../core/internal.js';
import type { Path } from '../../core/json/value.js';
import { editAll } from '../../core/state/batch.js';
import { Filler, type DefaultsMode } from '../../core/state/fill.js';
import type { Action, Edit } from '../../core/state/reduce.js';
import { cellsOf, columnsOf, keyOf } from './columns.js';

const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

const optionNamed = (options: readonly FieldOption[], text: string): FieldOption | undefined =>
  options.find(({ label }) => label === text) ??
  options.find(({ value }) => displayText(value) === text) ??
  options.find(({ label, value }) => same(label, text) || same(displayText(value), text));

const BOOLEANS = new Map([
  ...['1', 'x', 'yes'].map((word) => [word, true] as const),
  ...['0', 'no'].map((word) => [word, false] as const),
]);

/** Enters a text as the person would. What the cell cannot hold goes in as it is, and shows its error. */
function enter(cell: Field, text: string): void {
  const field = withFormat(cell);
  if (!text) {
    // A box that must have a value has no third state.
    field.set(field.kind === 'boolean' && field.value !== undefined ? false : undefined);
  } else if (field.kind === 'multi') {
    const valueOf = (name: string): unknown =>
      optionNamed(field.options, name)?.value ?? tagValue(cell, name);
    field.set(splitTags(text).map(valueOf));
  } else if ('options' in field) {
    const option = optionNamed(field.options, text);
    const answer = field.kind === 'boolean' ? BOOLEANS.get(text.toLowerCase()) : undefined;
    field.set(option ? option.value : (answer ?? text));
  } else if (/date|time/.test(field.widget) && 'text' in field) {
    // Nobody can tell whether 03/04 is in March or April.
    const isLocal = /^(\d{4}-\d\d-\d\d)?([T ]?\d\d:\d\d(:\d\d)?)?$/.test(text);
    if (isLocal) field.input(text.replace(' ', 'T'));
    else field.set(text);
  } else if ('text' in field) field.input(text);
  else field.set(text);
}

/** The page's logic has not seen a new row yet, so a cell takes its lock and its options from a row that it has. */
function likeItsColumn(cell: Field, table: ArrayField, row: number): Field {
  const model = cellsOf(table.children[row]).find((other) => keyOf(other) === keyOf(cell));
  if (model?.ui.readonly) return { ...cell, readonly: true };
  return model && 'options' in model && !('options' in cell)
    ? { ...model, set: cell.set, touch: cell.touch }
    : cell;
}

/** The table with more rows, as fields whose actions are only collected. */
function rehearsal(
  source: FieldSource,
  added: number,
  defaults: DefaultsMode,
  actions: Action[],
): ArrayField {
  const { settings } = source;
  const host = {
    ...settings.host,
    dispatch: (...made: Action[]) => void actions.push(...made),
    locate: (_: unknown, path: Path) => path,
    nextId: () => '',
  };
  const adds = Array.from({ length: added }, (): Edit => ({ type: 'add', path: [] }));
  const bound = editAll(source.bound, adds, new Filler(defaults, settings.empty));
  return buildField({ ...source, settings: { ...settings, host }, bound }, undefined) as ArrayField;
}

/**
 * Writes a block of texts into the table from one cell on, as one step. Rows are added as far as that is
 * allowed. Returns how many rows it filled, and how many values fell outside the table.
 */
export function pasteRows(
  table: ArrayField,
  start: { readonly row: number; readonly column: number },
  given: readonly (readonly string[])[],
  defaults: DefaultsMode,
): { rows: number; leftOut: number } {
  const source = sources.get(table);
  if (!source) return { rows: 0, leftOut: given.flat().length };
  const labels = columnsOf(table).slice(start.column);
  const [first = []] = given;
  const hasHeadings =
    first.length > 1 && first.every((text, index) => same(text, labels[index]?.label ?? ''));
  const block = hasHeadings ? given.slice(1) : given;

  const count = table.children.length;
  const room = table.add ? (source.bound.shape.limit('maxItems') ?? Infinity) - count : 0;
  const added = Math.max(0, Math.min(room, start.row + block.length - count));
  const actions: Action[] = [];
  const rows = rehearsal(source, added, defaults, actions).children.slice(start.row);
  let leftOut = 0;
  block.forEach((texts, index) => {
    const cells = cellsOf(rows[index]).slice(start.column);
    texts.forEach((text, column) => {
      const found = cells[column];
      const cell = found && start.row + index >= count ? likeItsColumn(found, table, start.row) : found;
      if (!cell) leftOut += Number(!!text);
      if (!cell || isLocked(cell)) return;
      enter(cell, text);
      cell.touch();
    });
  });

  actAt(source, (path) => {
    const adds = Array.from({ length: added }, (): Action => ({ type: 'add', path }));
    // With a note first, the step joins no run of typing; with one last, the event names the table.
    const note: Action = { type: 'touch', path };
    return [note, ...adds, ...actions, note];
  });
  return { rows: Math.min(block.length, rows.length), leftOut };
}
