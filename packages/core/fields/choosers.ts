import { appendPointer } from '../json/pointer.js';
import { cached } from '../json/value.js';
import { annotation } from '../shape/options.js';
import type { Choice } from '../shape/choice.js';
import type { Alternative, Union } from '../shape/union.js';
import { pairCache } from '../ui/merge.js';
import { act } from './actions.js';
import { accessory, isLocked } from './base.js';
import { kindName, namesFor } from './branch-names.js';
import type { FieldSetup, Settings } from './context.js';
import { chosenTag } from './omitted.js';
import type { EnumField, Field, FieldOption } from './types.js';
import { fieldAt } from './walk.js';
import { MANY, pickWidget } from './widget-names.js';

export function unionOptions(union: Union, setup: FieldSetup): FieldOption[] {
  const { language } = setup.settings;
  const candidates = union.alternatives.map((alternative, index) =>
    [
      setup.outerUi?.branch?.(union.keyword, index)?.options.title,
      ...namesFor(alternative, union, setup),
    ].filter((name): name is string => !!name),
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

function optionsOfChoice({ union, kinds, implied }: Choice, setup: FieldSetup): readonly FieldOption[] {
  const { language } = setup.settings;
  if (union) return cached(named(union, setup.settings), setup.options, () => unionOptions(union, setup));
  // The small select for other types has no room for more than their names.
  const name = (kind: string): string =>
    implied || kinds.includes('json')
      ? (language.find(`kind.${kind}`) ?? kind)
      : kindName(kind, setup.bound.shape.parts, language);
  return kinds.map((kind, value) => ({ value, label: name(kind) }));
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
