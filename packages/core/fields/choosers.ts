import { appendPointer, fromPointer } from '../json/pointer.js';
import { cached, displayText, own, textOrNothing } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { flatten } from '../schema/rules.js';
import { splitUri } from '../schema/uri.js';
import { annotation, optionsOf } from '../shape/options.js';
import type { Choice } from '../shape/choice.js';
import { declaredTypes, impliedType } from '../shape/types.js';
import { propertyNamesOf, unionsOf, type Alternative, type Union } from '../shape/union.js';
import { humanize } from '../text/humanize.js';
import type { Language } from '../text/language.js';
import { pairCache } from '../ui/merge.js';
import { act } from './actions.js';
import { accessory, isLocked } from './base.js';
import type { FieldSetup, Settings } from './context.js';
import { chosenTag } from './omitted.js';
import type { EnumField, Field, FieldOption } from './types.js';
import { fieldAt } from './walk.js';
import { MANY, pickWidget } from './widget-names.js';

const few = (words: readonly string[]): string =>
  words.slice(0, 3).join(', ') + (words.length > 3 ? '…' : '');

function referenceName(parts: readonly SchemaNode[]): string | undefined {
  const [address, fragment] = splitUri(parts[0]?.rules.references?.[0]?.text ?? '');
  const name = fromPointer(fragment).at(-1) ?? (fragment || /([^/.]+)[^/]*$/.exec(address)?.[1]);
  return name && !/^(\d+|items)$/.test(name) ? humanize(name) : undefined;
}

function typeName(parts: readonly SchemaNode[], language: Language, depth = 0): string {
  const inner = depth ? [] : parts.flatMap(unionsOf).flatMap(({ alternatives }) => alternatives);
  const types = declaredTypes(parts) ?? [impliedType(parts) ?? []].flat();
  const names = types.length
    ? types.map((type) => language.text(`kind.${type}`))
    : inner.map((one) => typeName(one.parts, language, 1));
  return [...new Set(names)].filter(Boolean).join(' / ');
}

/** Ways to name an alternative, the most telling first. */
function namesFor(alternative: Alternative, union: Union, setup: FieldSetup): (string | undefined)[] {
  const { language } = setup.settings;
  const { parts, tags, isNull } = alternative;
  const selector =
    setup.options.optionsSchemaSelector ??
    textOrNothing(own(setup.bound.shape.keyword('discriminator'), 'propertyName'));
  const tag = tags.get(selector ?? '') ?? [...tags.values()].find(({ length }) => length === 1);
  const values = isNull ? undefined : optionsOf(parts);
  const others = new Set(
    union.alternatives.flatMap((other) => (other === alternative ? [] : propertyNamesOf(other.parts))),
  );
  const required = parts.flatMap(({ rules }) => rules.required ?? []);
  const properties = [...new Set([...required, ...propertyNamesOf(parts)])];
  const distinct = properties.filter((name) => !others.has(name));
  const type = typeName(parts, language);
  const detail =
    annotation(parts, 'format') ??
    typeName(flatten(parts.flatMap(({ rules }) => rules.items ?? [])), language);
  const isOnlyObject = union.alternatives.filter((other) => propertyNamesOf(other.parts).length).length === 1;
  return [
    annotation(parts, 'title'),
    (tag ?? values) && few((tag ?? values ?? []).map(({ title, value }) => title ?? displayText(value))),
    referenceName(parts),
    isOnlyObject && properties.length > 3
      ? type
      : few((distinct.length ? distinct : properties).map(humanize)),
    detail ? `${type} (${detail})` : type,
    annotation(parts, 'description')?.replace(/^(.{50})[^]+/, '$1…'),
    annotation(parts, 'pattern') && `${type} (${annotation(parts, 'pattern')})`,
  ];
}

function unionOptions(union: Union, setup: FieldSetup): FieldOption[] {
  const { language } = setup.settings;
  const candidates = union.alternatives.map((alternative, index) =>
    [
      setup.outerUi?.branch?.(union.keyword, index)?.options.title,
      ...namesFor(alternative, union, setup),
    ].filter((name) => !!name),
  );
  const uses = new Map<string | undefined, number>();
  for (const names of candidates)
    for (const name of new Set(names)) uses.set(name, (uses.get(name) ?? 0) + 1);
  return candidates.flatMap((names, index) => {
    // The parts of one object are one option.
    if (union.together.indexOf(union.alternatives[index] as Alternative) > 0) return [];
    const [first] = names;
    const clashes = candidates.some((other) => other !== names && other[0] === first);
    const numbered = first ? `${first} ${index + 1}` : language.text('option', { number: index + 1 });
    const label = (clashes ? names.find((name) => uses.get(name) === 1) : first) ?? numbered;
    return {
      value: index,
      label: setup.translate(label, label),
      description: annotation(union.alternatives[index]?.parts ?? [], 'description'),
    };
  });
}

/** Naming alternatives compares each with all others, which is too slow to repeat on every key. */
const named = pairCache(
  (_union: Union, _settings: Settings) => new WeakMap<object, readonly FieldOption[]>(),
);

function optionsOfChoice({ union, kinds }: Choice, setup: FieldSetup): readonly FieldOption[] {
  const { language } = setup.settings;
  if (union) return cached(named(union, setup.settings), setup.options, () => unionOptions(union, setup));
  return kinds.map((kind, value) => ({ value, label: language.find(`kind.${kind}`) ?? kind }));
}

/** Whether the person makes the choice in the field of its tag, which a chooser would only repeat. */
function isMadeByTag({ decidingTag }: Choice, owner: Field): boolean {
  const tag =
    decidingTag === undefined ? undefined : fieldAt(owner, appendPointer(owner.pointer, decidingTag));
  return !!tag && (!isLocked(tag) || isLocked(owner));
}

function offeredChoices({ bound, path }: FieldSetup, owner: Field): readonly Choice[] {
  const { choices, otherKinds, picks } = bound.resolved;
  const offered = bound.slot.model.isLiteral ? choices : choices.filter((one) => !isMadeByTag(one, owner));
  // A form, and a branch, that describe an object are about that object.
  const isEvident = owner.kind === 'object' && (!path.length || choices.length > 0 || picks.size > 0);
  return otherKinds && !isEvident && !isLocked(owner) ? [...offered, otherKinds] : offered;
}

export function choosersOf(setup: FieldSetup, owner: Field): readonly EnumField[] {
  const { bound, settings } = setup;
  const { language } = settings;
  const { choices, otherKinds } = bound.resolved;
  if ((!choices.length && !otherKinds) || bound.slot.isForbidden) return owner.choosers;
  const isLeaf = !('children' in owner);
  const label = language.text('branchLabel', { label: owner.label || language.text('value') });
  return offeredChoices(setup, owner).map((choice, index) => {
    const options = optionsOfChoice(choice, setup);
    // A branch of one value has no control that could show that the value is missing.
    const isUnanswered = owner.widget === 'none' && bound.value === undefined && choice === choices.at(-1);
    const selected = isUnanswered ? -1 : options.findIndex(({ value }) => value === choice.selected);
    const description = options[selected]?.description ?? '';
    return {
      ...accessory(owner, 'branch', `branch${index}`, label),
      kind: 'enum',
      widget: pickWidget(
        'enum',
        !isLeaf && !choice.implied && setup.outerUi?.options.widget,
        options.length > MANY.select && 'search',
      ),
      description: isLeaf || description === owner.description ? '' : description,
      value: isUnanswered ? undefined : choice.selected,
      isValue: owner.widget === 'none' || !!chosenTag(choice),
      isMinor: !!choice.implied,
      options,
      selected,
      pick: (picked) => act(setup, { type: 'choose', id: choice.id, index: Number(options[picked]?.value) }),
    };
  });
}
