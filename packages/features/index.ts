import type { FeatureTable, FormNode } from '../element/kit/index.js';
import { MOST_AT_ONCE } from './mounting/budget.js';

const named =
  (...names: string[]) =>
  (node: FormNode) =>
    names.includes(node.kind === 'section' ? node.type : node.widget);

const isInColumns = (node: FormNode): unknown =>
  node.ui.columns || node.ui.span || node.ui.labelPosition || named('row')(node);

/** Every feature, and when a form needs it. This file is in every page, so it imports none of their code. */
// prettier-ignore
export const features: FeatureTable = {
  choosers: { load: () => import('./choosers/index.js'), node: (node) => node.kind !== 'section' && node.choosers.length },
  takeover: { load: () => import('./takeover/index.js'), form: ({ serverMarkup }) => serverMarkup.length, isVital: true },
  logic: { load: () => import('./logic/index.js'), form: ({ element }) => element.logic, uses: ['select'], isVital: true },
  record: { load: () => import('./record/index.js'), form: ({ element }) => element.record != null },
  settings: { load: () => import('./settings/index.js'), form: ({ element }) => element.view === 'settings' },
  folds: { load: () => import('./folds/index.js'), node: (node) => node.kind === 'object' && node.row },
  slots: { load: () => import('./slots/index.js'), form: ({ element }) => [...element.children].some(({ slot }) => slot[0] === '/') },
  'own-widgets': { load: () => import('./own-widgets/index.js'), form: ({ element }) => element.widgets ?? element.renderers, uses: ['textarea', 'switch', 'select', 'radio'] },
  read: { load: () => import('./read/index.js'), form: ({ element }) => element.mode === 'read' },
  mounting: { load: () => import('./mounting/index.js'), node: ({ size }) => size > MOST_AT_ONCE },
  columns: { load: () => import('./columns/index.js'), node: isInColumns },
  tabs: { load: () => import('./tabs/index.js'), node: named('tabs') },
  steps: { load: () => import('./steps/index.js'), node: named('steps') },
  list: { load: () => import('./list/index.js'), node: named('list') },
  table: { load: () => import('./table/index.js'), node: named('table') },
  rows: { load: () => import('./rows/index.js'), node: (node) => node.kind !== 'section' && (node.row ?? ('add' in node && node.add)) },
  drag: { load: () => import('./drag/index.js'), node: ({ kind }) => kind === 'array' },
  'number-format': { load: () => import('./number-format/index.js'), node: ({ ui }) => ui.numberFormat },
  affixes: { load: () => import('./affixes/index.js'), node: ({ ui }) => ui.prefix || ui.suffix },
  mask: { load: () => import('./mask/index.js'), node: ({ ui }) => ui.mask },
  tags: { load: () => import('./tags/index.js'), widgets: { tags: 'textarea' } },
  'input-extras': { load: () => import('./input-extras/index.js'), node: named('password', 'color', 'updown') },
  search: { load: () => import('./search/index.js'), widgets: { search: 'select' } },
  files: { load: () => import('./files/index.js'), widgets: { file: 'text', files: 'textarea' } },
  'date-parts': { load: () => import('./date-parts/index.js'), widgets: { dateparts: 'date', datetimeparts: 'datetime' }, uses: ['select'] },
  prose: { load: () => import('./prose/index.js'), node: (node) => node.kind !== 'section' && /https?:|`|^[^]{321}/.test(node.description + node.help) },
  markdown: { load: () => import('./markdown/index.js'), node: ({ ui }) => ui.enableMarkdownInDescription || ui.enableMarkdownInHelp },
};
