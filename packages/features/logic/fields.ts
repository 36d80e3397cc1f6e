import {
  allErrors,
  baseOf,
  canBeEmptied,
  enumField,
  multiChoiceField,
  stringField,
  type FieldMaker,
  type FieldSetup,
} from '../../core/extension.js';
import {
  canonicalWidget,
  deepEqual,
  displayText,
  type Field,
  type LogicOption,
} from '../../core/internal.js';
import type { Site } from './site.js';

/** The site of each field that has logic. */
export const siteOf = new WeakMap<object, Site>();

type Ordinary = (setup: FieldSetup) => Field;

/** While a new list is awaited the old one is out of date, but still knows what the chosen values are called. */
function choicesOf(site: Site): { offered: readonly LogicOption[]; kept: readonly LogicOption[] } {
  const { search, options, rules, chosen, listed } = site;
  const offered =
    (rules.search
      ? search.state === 'failed'
        ? []
        : (search.result as LogicOption[] | undefined)
      : listed) ?? [];
  const isFor = (value: unknown) => (option: LogicOption) => deepEqual(option.value, value);
  const kept = chosen
    .filter((value) => !offered.some(isFor(value)))
    .map(
      (value) =>
        (options.result as LogicOption[] | undefined)?.find(isFor(value)) ?? {
          value,
          label: site.labelOf(value),
        },
    );
  return { offered, kept };
}

function choiceField(site: Site, given: FieldSetup, ordinary: Ordinary): Field {
  const { offered, kept } = choicesOf(site);
  const all = [...offered, ...kept];
  const search = site.rules.search && {
    count: offered.length,
    ask(query: string) {
      // A failure stays when the person leaves the input, or its Retry could not be reached.
      if (query === site.query || (!query && site.search.state === 'failed')) return;
      site.updateSearch(query);
      site.form.changed();
    },
  };
  const isList = given.bound.kind === 'array';
  if (isList && (search || canonicalWidget(given.options.widget ?? '') === 'tags')) {
    const options = all.map(({ label, ...rest }) => ({
      ...rest,
      label: String(label ?? displayText(rest.value)),
    }));
    const tags = ordinary({ ...given, options: { ...given.options, widget: 'tags' } });
    return Object.assign(tags, { options, search, isClosed: true });
  }

  const groups = new Map<string, unknown[]>();
  for (const { group, value } of search ? [] : all)
    if (group) groups.set(group, [...(groups.get(group) ?? []), value]);
  const setup = {
    ...given,
    options: {
      ...given.options,
      ...(groups.size ? { optgroups: Object.fromEntries(groups) } : {}),
      ...(search ? { widget: 'search' } : {}),
      enumDisabled: [
        ...(given.options.enumDisabled ?? []),
        ...all.flatMap(({ disabled, value }) => (disabled ? [value] : [])),
      ],
    },
  };
  const list = all.map(({ value, label, description }) => ({
    value,
    title: label == null ? undefined : String(label),
    description,
  }));
  return isList ? multiChoiceField(setup, list) : Object.assign(enumField(setup, list), { search });
}

function uploadField(setup: FieldSetup, upload: Field['upload']): Field {
  if (setup.bound.kind !== 'array') return Object.assign(stringField(setup), { widget: 'file', upload });
  const base = baseOf(setup, allErrors(setup.errors), true);
  return { ...base, kind: 'files', widget: 'files', clearable: canBeEmptied(setup), upload };
}

/** Makes the field as the site is now. `early` are messages that do not wait for the person to leave it. */
export const makerFor = (site: Site, early: readonly string[], upload: Field['upload']): FieldMaker =>
  ((given: FieldSetup, ordinary: Ordinary): Field => {
    const { compute, options, search } = site.rules;
    const setup = compute
      ? { ...given, options: { ...given.options, readonly: true, hideRequiredMark: true } }
      : given;
    const hasChoices = options ?? (search && site.form.canSearch);
    const field = hasChoices
      ? choiceField(site, setup, ordinary)
      : site.rules.upload
        ? uploadField(setup, upload)
        : ordinary(setup);
    const added = early.filter((message) => !field.messages.includes(message));
    siteOf.set(field, site);
    if (!added.length) return field;
    return Object.assign(field, {
      messages: [...field.messages, ...added],
      shownErrorCount: field.shownErrorCount + added.length,
    });
  }) as FieldMaker;
