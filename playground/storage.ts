// Each form has a key of its own, so opening a link, or working in a second tab, overwrites no other form.
import { isObject, isString, own } from '../packages/core/json/value.js';
import { settingsFrom, type Settings } from './settings.js';
import { PANES, type Work } from './work.js';

const PREFIX = 'lit-schema-form:';
const WORK = `${PREFIX}work:`;

/** Storage may be blocked or full, and may hold anything. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

const read = (key: string): unknown => attempt(() => JSON.parse(localStorage.getItem(key) ?? ''));

const write = (key: string, value: unknown): boolean =>
  attempt(() => (localStorage.setItem(key, JSON.stringify(value)), true)) ?? false;

const isWork = (value: unknown): value is Work =>
  isObject(value) &&
  [value.id, value.name, ...PANES.map((pane) => own(value.texts, pane))].every(isString) &&
  PANES.every((pane) => isString(own(value.lastGood, pane) ?? ''));

export function storedWork(id: string): Work | undefined {
  const work = read(WORK + id);
  return isWork(work) ? work : undefined;
}

export const allStoredWork = (): Work[] =>
  (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(WORK))
    .sort()
    .map(read)
    .filter(isWork);

/** Whether that worked. */
export const storeWork = (work: Work): boolean => write(WORK + work.id, work);

export const forgetWork = (id: string): void => attempt(() => localStorage.removeItem(WORK + id));

export const storedSettings = (): Settings => settingsFrom(Object(read(`${PREFIX}settings`)));

export const storeSettings = (settings: Settings): boolean => write(`${PREFIX}settings`, settings);

export const lastOpened = (): string => String(read(`${PREFIX}open`));

export const storeOpened = (id: string): boolean => write(`${PREFIX}open`, id);
