import { pretty } from '../pretty.js';
import type { Settings } from '../settings.js';
import type { Work } from '../work.js';
import { basics } from './basics.js';
import type { Example } from './example.js';
import { large } from './large.js';
import { layouts } from './layouts.js';
import { logic } from './logic.js';
import { sources } from './sources.js';
import { withCode } from './with-code.js';

export const GALLERY: Readonly<Record<string, readonly Example[]>> = {
  Basics: basics,
  Logic: logic,
  Large: large,
  Sources: sources,
  Layouts: layouts,
  'With code': withCode,
};

export const EXAMPLES = Object.values(GALLERY).flat();

export const exampleOf = (id: string): Example | undefined => EXAMPLES.find((example) => example.id === id);

/** The settings with the view that the form of this id is shown in. */
export const settingsFor = (id: string, settings: Settings): Settings =>
  settings.view === 'auto' ? { ...settings, view: exampleOf(id)?.view ?? 'auto' } : settings;

const textOf = (part: Example['schema'] | undefined): string =>
  typeof part === 'string' ? part : pretty(typeof part === 'function' ? part() : part);

export const workOf = ({ id, name, schema, ui, data }: Example): Work => ({
  id,
  name,
  texts: { schema: textOf(schema), ui: textOf(ui), data: textOf(data) },
});
