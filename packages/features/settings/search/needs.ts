import { unionOptions } from '../../../core/fields/choosers.js';
import type { FieldSetup } from '../../../core/fields/context.js';
import { displayText } from '../../../core/internal.js';
import { appendPointer } from '../../../core/json/pointer.js';
import { flatten } from '../../../core/schema/rules.js';
import { testedBy } from '../../../core/shape/conditions.js';
import { annotation, optionsOf } from '../../../core/shape/options.js';
import { humanize } from '../../../core/text/humanize.js';
import { say } from '../words.js';
import type { Guard, Place } from './places.js';

/** What would bring a field, and where the person can do that. */
export interface Need {
  readonly text: string;
  readonly pointer: string;
}

function ofGuard({ node, union, test, isElse, trigger }: Guard, owner: FieldSetup, ownerLabel: string): Need {
  const { bound, pointer, settings } = owner;
  const { language } = settings;
  const labelOf = (key: string): string => annotation(bound.shape.child(key).fixed, 'title') ?? humanize(key);
  if (union) {
    const index = union.alternatives.findIndex((alternative) => alternative.node === node);
    const value = unionOptions(union, owner).find((option) => option.value === index)?.label ?? '';
    const tag = union.decisiveTags.find((name) =>
      bound.shape.outer.some(({ rules }) => rules.properties?.has(name)),
    );
    const values = union.alternatives[index]?.tags.get(tag ?? '')?.map((option) => displayText(option.value));
    if (tag !== undefined && values)
      return {
        text: say(language, 'settings.when', { label: labelOf(tag), value: values.join(' / ') }),
        pointer: appendPointer(pointer, tag),
      };
    const label = language.text('branchLabel', { label: ownerLabel });
    return { text: say(language, value ? 'settings.when' : 'settings.depends', { label, value }), pointer };
  }
  if (trigger !== undefined)
    return {
      text: say(language, 'settings.whenSet', { label: labelOf(trigger) }),
      pointer: appendPointer(pointer, trigger),
    };
  const keys = [...new Set(test ? testedBy(test).flatMap(([key]) => key ?? []) : [])];
  const [key] = keys;
  if (key === undefined) return { text: say(language, 'settings.depends', { label: ownerLabel }), pointer };
  const asked = keys.length === 1 && !isElse ? test?.rules.properties?.get(key) : undefined;
  const value = optionsOf(flatten(asked ? [asked] : []))
    ?.map((option) =>
      typeof option.value === 'boolean'
        ? language.text(option.value ? 'yes' : 'no')
        : displayText(option.value),
    )
    .join(' / ');
  const label = keys.map(labelOf).join(', ');
  return {
    text: say(language, value ? 'settings.when' : 'settings.depends', { label, value: value ?? '' }),
    pointer: appendPointer(pointer, key),
  };
}

/** Why a place has no field in `owner` now. */
export function needOf({ guards, key }: Place, owner: FieldSetup, ownerLabel: string): Need {
  const { bound, pointer, settings } = owner;
  const { language } = settings;
  const label = ownerLabel || language.text('value');
  const unmet = guards.find(({ node }) => !bound.shape.parts.includes(node));
  if (unmet) return ofGuard(unmet, owner, label);
  const takesRows = key === undefined && (bound.kind === 'array' || bound.kind === 'object');
  const text = takesRows
    ? say(language, 'settings.inItem', { label })
    : say(language, 'settings.depends', { label: language.text('branchLabel', { label }) });
  return { text, pointer };
}
