import { toPointer } from '../json/pointer.js';
import { isString } from '../json/value.js';
import { annotation } from '../shape/options.js';
import type { Shape } from '../shape/shape.js';
import type { Language } from '../text/language.js';
import { withBranches, withDefinitions } from '../ui/applied.js';
import { optionsInSchema } from '../ui/in-schema.js';
import { mergeOptions, NO_UI, pairCache } from '../ui/merge.js';
import type { UiOptions } from '../ui/types.js';
import type { FieldSetup, FieldSource } from './context.js';
import type { FormNode } from './types.js';

const inSchema = pairCache(
  (language: Language, shape: Shape) => optionsInSchema(shape.parts, language.tag) ?? NO_UI.options,
);

/** The start of a field's translation keys, where no `i18n` gives one: its path without indexes. */
export const keyPrefix = (path: FieldSource['path']): string => path.filter(isString).join('.') || 'root';

/** Gathers a field's options: the UI schema over keywords in the schema over global options. */
export function setupOf(source: FieldSource, previous: FormNode | undefined): FieldSetup {
  const { bound, settings, inherited, path } = source;
  const { language } = settings;
  const outerUi = withDefinitions(bound.shape, settings.ui, source.ui);
  const ui = withBranches(bound.resolved, outerUi);
  const own = inSchema(language, bound.shape);
  const globals = mergeOptions(mergeOptions(inherited.globals, own.globalOptions), ui?.globals);
  const options: UiOptions = mergeOptions(mergeOptions(globals, own), ui?.options) ?? own;
  return {
    // Written out, since spreading a source was a tenth of the time that a large form takes to open.
    settings,
    bound,
    path,
    source,
    anchor: source.anchor,
    sharesTitle: source.sharesTitle,
    errors: source.errors,
    identity: source.identity,
    itemLabel: source.itemLabel,
    rights: source.rights,
    suggestedKeys: source.suggestedKeys,
    ui,
    outerUi,
    options,
    inherited: globals === inherited.globals ? inherited : { ...inherited, globals },
    previous,
    id: previous?.id ?? settings.host.nextId(),
    pointer: toPointer(path),
    translate(name, fallback) {
      if (!language.translates) return fallback;
      const prefix = options.i18n ?? annotation(bound.shape.parts, 'i18n') ?? keyPrefix(path);
      return language.translate(`${prefix}.${name}`, fallback, { path, schema: bound.slot.nodes[0]?.raw });
    },
  };
}

export function isHidden({ options, bound }: FieldSetup): boolean {
  const isRetired = options.deprecatedHandling === 'hide' && bound.shape.keyword('deprecated') === true;
  if (options.hideAbsent && bound.value === undefined) return true;
  return !!options.hidden || /^hidden(widget)?$/i.test(options.widget ?? '') || isRetired;
}
