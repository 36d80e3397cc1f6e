import { html } from 'lit';
import { cached } from '../core/json/value.js';
import type { Feature, FormView } from '../element/index.js';
import { baseStyles } from '../element/internal.js';
import affixes from '../features/affixes/index.js';
import choosers from '../features/choosers/index.js';
import columns from '../features/columns/index.js';
import files from '../features/files/index.js';
import folds from '../features/folds/index.js';
import list from '../features/list/index.js';
import logic from '../features/logic/index.js';
import markdown from '../features/markdown/index.js';
import prose from '../features/prose/index.js';
import read from '../features/read/index.js';
import rows from '../features/rows/index.js';
import { settingsWithoutScript } from '../features/settings/without-script.js';
import steps from '../features/steps/index.js';
import table from '../features/table/index.js';

/** Dragging needs a script. Its handle keeps its room, so that nothing moves when that arrives. */
const roomForHandle: Feature = { hooks: { handle: () => html`<span class="icon-button no-handle"></span>` } };

/** The features whose templates need no script. A server has them all at hand. */
export const serverFeatures = (isReading: boolean, isSettings = false): Feature[] => [
  choosers,
  ...(isSettings ? [settingsWithoutScript] : []),
  folds,
  ...(isReading ? [read] : []),
  affixes,
  columns,
  table,
  rows,
  roomForHandle,
  prose,
  markdown,
  logic,
];

type Hook = (subject: never, view: FormView) => unknown;

/** By name, since a server has all features and each has few hooks. */
export function hooksOf(features: readonly Feature[]): ReadonlyMap<string, readonly Hook[]> {
  const byName = new Map<string, Hook[]>();
  for (const { hooks = {} } of features)
    for (const [name, hook] of Object.entries<Hook>(hooks)) cached(byName, name, () => []).push(hook);
  return byName;
}

/** Panels and files are drawn differently here, but look alike. */
const featureStyles = (isSettings: boolean): unknown[] =>
  [...serverFeatures(true, isSettings), steps, list, files].flatMap(({ styles }): unknown => styles ?? []);

/** A tag's styles with those of the features in their place: after the form's own, before the theme's. */
export const withFeatureStyles = <Style>(styles: readonly Style[], isSettings: boolean): Style[] => [
  ...new Set(styles.toSpliced(baseStyles.length, 0, ...(featureStyles(isSettings) as Style[]))),
];
