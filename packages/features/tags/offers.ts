import { tagsOf, tagValue } from '../../core/fields/tags.js';
import { displayText } from '../../core/internal.js';
import { fingerprint } from '../../core/json/value.js';
import type { Field, FieldOption, MultiChoiceField } from '../../element/kit/index.js';

/** More would be no help to choose from, and typing narrows them. */
const MOST_OFFERS = 100;

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** The options to propose for the typed text, without those that are in the list. */
export function offersFor(field: MultiChoiceField, text: string): FieldOption[] {
  const { options, search } = field;
  const taken = new Set(tagsOf(field).map((tag) => fingerprint(tag)));
  const wanted = folded(text);
  const rank = ({ label }: FieldOption): number =>
    folded(label) === wanted ? 0 : folded(label).startsWith(wanted) ? 1 : 2;
  const matches = search
    ? options.slice(0, search.count)
    : options.filter(({ label }) => folded(label).includes(wanted)).sort((a, b) => rank(a) - rank(b));
  return matches
    .filter(({ value, disabled }) => !disabled && !taken.has(fingerprint(value)))
    .slice(0, MOST_OFFERS);
}

/** The one offer of a closed list that holds the text. Those of a search may still answer an earlier one. */
export function onlyMatch(
  field: MultiChoiceField,
  offers: readonly FieldOption[],
  text: string,
): FieldOption | undefined {
  const matches =
    field.isClosed && text.trim() ? offers.filter(({ label }) => folded(label).includes(folded(text))) : [];
  return matches.length === 1 ? matches[0] : undefined;
}

/** Whether the comma in this text may be that of an option, as in "Doe, Jane". */
export const startsAnOption = ({ options }: MultiChoiceField, text: string): boolean =>
  options.some(({ label }) => folded(label).startsWith(folded(text)));

/** The value that a text names. Nothing, if the list is closed and has no such option. */
export function valueNamed(field: MultiChoiceField, text: string, original: Field = field): unknown {
  const options = field.options.filter(({ disabled }) => !disabled);
  const exact = options.find(({ value, label }) => label === text || displayText(value) === text);
  if (exact) return exact.value;
  return field.isClosed
    ? options.find(({ label }) => folded(label) === folded(text))?.value
    : tagValue(original, text);
}

export function labelsOf(field: MultiChoiceField): (tag: unknown) => string {
  const labels = new Map(field.options.map(({ value, label }) => [fingerprint(value), label]));
  return (tag) => labels.get(fingerprint(tag)) ?? displayText(tag);
}
