import { appendPointer } from '../json/pointer.js';
import { cached } from '../json/value.js';
import { annotation } from '../shape/options.js';
import type { Choice } from '../shape/choice.js';
import type { Alternative, Union } from '../shape/union.js';
import { pairCache } from '../ui/merge.js';
import { act } from './actions.js';
import { accessory, isLocked } from './base.js';
import { countEach, kindName, namesFor } from './branch-names.js';
import type { FieldSetup, Settings } from './context.js';
import { chosenTag } from './omitted.js';
import type { EnumField, Field, FieldOption } from './types.js';
import { fieldsIn } from './walk.js';
import { MANY, pickWidget } from './widget-names.js';

export function unionOptions(union: Union, setup: FieldSetup): FieldOption[] {
  const { language } = setup.settings;
  const candidates = namesFor(union, setup).map((names, index) =>
    [setup.outerUi?.branch?.(union.keyword, index)?.options.title, ...names].filter(
      (name): name is string => !!name,
    ),
  );
  const uses = countEach(candidates.flatMap((names) => [...new Set(names)]));
  const firsts = countEach(candidates.map(([first]) => first));
  const joined = new Set(union.together.slice(1));
  return candidates.flatMap((names, index) => {
    // The parts of one object are one option.
    if (joined.has(union.alternatives[index] as Alternative)) return [];
    const [first] = names;
    const clashes = firsts.get(first) !== 1;
    const numbered = first ? `${first} ${index + 1}` : language.text('option', { number: index + 1 });
    const label = (clashes ? names.find((name) => uses.get(name) === 1) : first) ?? numbered;
    return {
      value: index,
      label: setup.translate(label, label),
      description: annotation(union.alternatives[index]?.parts ?? [], 'description'),
    };
  });
}

/** Naming all alternatives is too slow to repeat on every key. */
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

/** Without the choices that the person makes in the field of their tag, which a chooser would only repeat. */
function notMadeByTag(choices: readonly Choice[], owner: Field): readonly Choice[] {
  if (choices.every(({ decidingTag }) => decidingTag === undefined)) return choices;
  const children = fieldsIn(owner, ({ pointer }) => pointer.lastIndexOf('/') <= owner.pointer.length);
  const open = new Set(children.flatMap((tag) => (!isLocked(tag) || isLocked(owner) ? tag.pointer : [])));
  return choices.filter(
    ({ decidingTag }) => decidingTag === undefined || !open.has(appendPointer(owner.pointer, decidingTag)),
  );
}

function offeredChoices({ bound, path }: FieldSetup, owner: Field): readonly Choice[] {
  const { choices, otherKinds, picks } = bound.resolved;
  const offered = bound.slot.model.isLiteral ? choices : notMadeByTag(choices, owner);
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
