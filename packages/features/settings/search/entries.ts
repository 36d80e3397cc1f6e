import { sources } from '../../../core/fields/children.js';
import type { FieldSetup } from '../../../core/fields/context.js';
import { isHidden, setupOf } from '../../../core/fields/setup.js';
import { displayText } from '../../../core/internal.js';
import { appendPointer } from '../../../core/json/pointer.js';
import { annotation, optionsOf } from '../../../core/shape/options.js';
import { humanize } from '../../../core/text/humanize.js';
import type { Field, FormNode } from '../../../element/kit/index.js';
import { nameOf } from '../../folds/names.js';
import { perForm } from '../../shared/memory.js';
import { valueText } from '../../shared/values.js';
import { needOf, type Need } from './needs.js';
import { isClosed, propertySource } from './outside.js';
import { ANY, placesIn, type Place } from './places.js';

/** Something that a search can find. */
export interface Entry {
  /** For one with a need, a pattern that only tells it from the others. */
  readonly pointer: string;
  readonly key: string;
  readonly label: string;
  readonly description: string;
  readonly value: string;
  readonly options: string;
  /** The names of the groups around it. */
  readonly crumbs: readonly string[];
  /** Its field when the search began, if the tree had one. */
  readonly field?: Field;
  readonly need?: () => Need;
}

/** A place as the form stands: it has a field or could have one, or something keeps it away. */
interface Standing {
  readonly crumbs: readonly string[];
  readonly field?: Field;
  readonly setup?: FieldSetup;
  readonly need?: () => Need;
}

const setupFor = perForm((field: Field) => {
  const source = sources.get(field);
  return source && setupOf(source, field);
});

function entryOf(field: Field, crumbs: readonly string[]): Entry {
  const key = field.path.at(-1);
  // An item's label and description only repeat its list's.
  const isItem = typeof key === 'number' && !!field.row;
  const choices =
    'options' in field && field.kind !== 'boolean' ? field.options.map(({ label }) => label) : [];
  const tags = field.choosers.filter(({ isValue }) => isValue).map(valueText);
  return {
    pointer: field.pointer,
    key: typeof key === 'string' ? key : '',
    label: isItem ? '' : field.label,
    description: isItem ? '' : field.description,
    value: [valueText(field), ...tags].join(' ').trim(),
    options: isItem ? '' : [...choices, ...('suggestions' in field ? field.suggestions : [])].join(', '),
    crumbs,
    field,
  };
}

/** Lists the fields of the tree, and gives the first one at each pattern. */
function addFields(root: Field, entries: Entry[]): Map<string, Standing> {
  const standings = new Map<string, Standing>();
  function visit(node: FormNode, owner: Field | undefined, around: string, crumbs: readonly string[]): void {
    if (node.kind === 'section') {
      for (const child of node.children)
        visit(child, owner, around, node.label ? [...crumbs, node.label] : crumbs);
      return;
    }
    const keys = node.path.slice(owner?.path.length);
    const pattern = keys.reduce<string>(
      (start, key) => (typeof key === 'number' || node.row ? start + ANY : appendPointer(start, key)),
      around,
    );
    const name = (node.kind === 'object' && node.row && !node.row.key && nameOf(node)) || node.label;
    const inside = owner ? [...crumbs, name] : crumbs;
    if (owner || !('children' in node)) entries.push(entryOf(node, crumbs));
    if (!standings.has(pattern)) standings.set(pattern, { crumbs: inside, field: node });
    for (const child of 'children' in node ? node.children : []) visit(child, node, pattern, inside);
  }
  visit(root, undefined, '', []);
  return standings;
}

/** Nothing, for what the UI schema keeps out of the form. */
function standingOf(place: Place, parent: Standing): Standing | undefined {
  const { key, parts } = place;
  const label = key === undefined ? [] : [annotation(parts, 'title') ?? humanize(key)];
  if (parent.need) return { crumbs: [...parent.crumbs, ...label], need: parent.need };
  const owner = parent.field ? setupFor(parent.field) : parent.setup;
  if (!owner || owner.ui?.layout) return undefined;
  const { named, waiting } = owner.bound.shape.members;
  if (key === undefined || owner.bound.kind !== 'object' || !named.has(key) || waiting.has(key)) {
    if (key !== undefined && owner.ui?.property?.(key, false)?.options.hidden) return undefined;
    let known: Need | undefined;
    const need = (): Need =>
      (known ??= needOf(place, owner, parent.field?.label ?? parent.crumbs.at(-1) ?? ''));
    return { crumbs: [...parent.crumbs, ...label], need };
  }
  if (parent.field && !isClosed(parent.field)) return undefined;
  const setup = setupOf(propertySource(owner, key), undefined);
  const title = setup.translate('label', setup.options.title ?? label[0] ?? key);
  return isHidden(setup) ? undefined : { crumbs: [...parent.crumbs, title], setup };
}

const textsOf = perForm(({ parts }: Place) => ({
  description: annotation(parts, 'description') ?? annotation(parts, 'markdownDescription') ?? '',
  options: (optionsOf(parts) ?? []).map(({ title, value }) => title ?? displayText(value)).join(', '),
  isHidden: parts.some((part) => part.keyword('ui:widget') === 'hidden' || part.keyword('hidden') === true),
}));

/** The fields of the tree, then each place of the schema that has none. */
export const entriesIn = perForm((root: Field): readonly Entry[] => {
  const entries: Entry[] = [];
  const standings = addFields(root, entries);
  // A key that only another branch declares has a field already if the data holds it.
  const listed = new Set(entries.map(({ pointer }) => pointer));
  const model = sources.get(root)?.bound.slot.model;
  for (const place of model ? placesIn(model) : []) {
    const { key, pattern } = place;
    const parent = place.parent && standings.get(place.parent.pattern);
    if (!parent || standings.has(pattern)) continue;
    const { isHidden, ...texts } = textsOf(place);
    const standing = isHidden ? undefined : standingOf(place, parent);
    if (!standing) continue;
    standings.set(pattern, standing);
    const { crumbs, need, setup } = standing;
    const pointer = setup?.pointer ?? pattern;
    if (key !== undefined && !listed.has(pointer))
      entries.push({
        ...texts,
        pointer,
        key,
        label: crumbs.at(-1) ?? key,
        value: '',
        crumbs: parent.crumbs,
        need,
      });
  }
  return entries;
});
