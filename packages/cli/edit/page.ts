/** Runs in the browser. It is served as it is, so it may import only types. */
import type { JsonSchema } from '../../core/schema/types.js';
import type { Meta } from '../../core/state/meta.js';
import type {} from '../../themes/shoelace/json-schema-form.js';
import type { ChangedLine } from './changed-lines.js';

export interface Opened {
  readonly view: 'form' | 'settings';
  readonly name: string;
  readonly schema: JsonSchema;
  readonly schemas: Readonly<Record<string, JsonSchema>>;
  readonly uiSchema: unknown;
  readonly data: unknown;
  readonly version: string;
  readonly warnings: readonly string[];
}

export interface Saved {
  readonly version: string;
  readonly isChanged: boolean;
}

export interface Changes {
  readonly lines: readonly ChangedLine[];
  readonly count: number;
}

const PAUSE_MS = 200;

const find = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
const form = document.querySelector('json-schema-form')!;
/** The file's version now, and when it was opened. */
let [version, base] = ['', ''];
/** The state that the file has, as `stateText` gives it. */
let inFile: string | undefined;
let saving = Promise.resolve();
let pause: ReturnType<typeof setTimeout> | undefined;

const metaOf = (): Meta => Reflect.get(form, Symbol.for('lit-schema-form.meta')) as Meta;

/** The ids of all rows that have been moved. Equal rows can change places without a change in the data. */
const movedRows = ({ rows = [], children = new Map() }: Meta): string[] => [
  ...(rows.every((id, index) => id === `0.${index}`) ? [] : rows),
  ...[...children.values()].flatMap(movedRows),
];

const stateText = (): string => JSON.stringify([form.data, movedRows(metaOf())]);
const isUnsaved = (): boolean => stateText() !== inFile;

function show(status: string, ...failure: (string | Node)[]): void {
  find('#status').textContent = status;
  find('#failure').replaceChildren(...failure);
}

async function ask<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(path, init).catch(() => {
    throw new Error('The command is no longer running.');
  });
  if (!response.ok) throw new Error(await response.text(), { cause: response.status });
  return (await response.json()) as T;
}

const link = (textContent: string, properties: Partial<HTMLAnchorElement>): HTMLAnchorElement =>
  Object.assign(document.createElement('a'), { textContent, ...properties });

/** What the form knows of its rows and keys. The data cannot say which of two equal rows was removed. */
const traceOf = ({ rows, generation, keys, children = new Map() }: Meta): object => ({
  ...{ rows, generation, keys },
  children: Object.fromEntries([...children].map(([key, child]) => [key, traceOf(child)])),
});

const request = (method: string, data: unknown, trace: object): RequestInit => ({
  method,
  headers: { 'Content-Type': 'application/json' },
  body: JSON.stringify({ version, base, data, trace }),
});

function lineElement({ sign, number, text }: ChangedLine): HTMLElement {
  const textContent = `${String(number).padStart(4)} ${sign} ${text}`;
  return Object.assign(document.createElement(sign === '+' ? 'ins' : 'del'), { textContent });
}

/** Lists the lines that a save would change, or says why there could be none. */
async function showChanges(): Promise<void> {
  const list = (title: string, lines: readonly ChangedLine[] = []): void => {
    find('#changes').hidden = !title;
    find('#changes > summary').textContent = title;
    find('#changes > pre').replaceChildren(...lines.map(lineElement));
  };
  if (!isUnsaved()) return list('');
  try {
    const { lines, count } = await ask<Changes>('changes', request('POST', form.data, traceOf(metaOf())));
    const rest = count > lines.length ? ` (the first ${lines.length} of ${count})` : '';
    list(count ? `Lines that Save will change${rest}` : '', lines);
  } catch (error) {
    list((error as Error).message);
  }
}

async function save(data: unknown, trace: object, state: string): Promise<void> {
  try {
    const saved = await ask<Saved>('file', request('PUT', data, trace));
    ({ version } = saved);
    inFile = state;
    await showChanges();
    show(isUnsaved() ? 'Unsaved changes' : saved.isChanged ? 'Saved' : 'Nothing to save');
  } catch (error) {
    const { message, cause } = error as Error;
    const copy = new Blob([JSON.stringify(data, null, 2) ?? ''], { type: 'application/json' });
    const download = link('Download them as JSON', {
      href: URL.createObjectURL(copy),
      download: 'unsaved.json',
    });
    const current = link('open the current file in a new tab', { href: './', target: '_blank' });
    const ways = cause === 409 ? [download, ' or ', current] : [download];
    show('Not saved', `${message} Your edits are still here. `, ...ways, '.');
  }
}

async function start(): Promise<void> {
  const opened = await ask<Opened>('file');
  const { name, schema, schemas, uiSchema, data, warnings, view } = opened;
  version = base = opened.version;
  document.title = find('h1').textContent = name;
  if (warnings.length)
    find('#warnings').textContent = [
      ...warnings.slice(0, 5),
      'Such a number stays as written unless you edit it.',
    ].join('\n');
  document.body.dataset.view = view;
  // The search box stays under the header, which grows with a message.
  new ResizeObserver(() =>
    form.style.setProperty('--jsf-sticky-top', `${find('header').offsetHeight}px`),
  ).observe(find('header'));
  Object.assign(form, { schema, schemas, uiSchema, data, view });
  await form.updateComplete;
  inFile = stateText();

  form.addEventListener('data', () => {
    show(isUnsaved() ? 'Unsaved changes' : '');
    clearTimeout(pause);
    pause = setTimeout(() => (saving = saving.then(showChanges)), PAUSE_MS);
  });
  form.addEventListener('invalid', () => show('Not saved: the form has errors'));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const { data } = form;
    const [trace, state] = [traceOf(metaOf()), stateText()];
    // In turn, since each save needs the version that the one before it made.
    saving = saving.then(() => save(data, trace, state));
  });
  find('#save').addEventListener('click', () => form.requestSubmit());
  addEventListener('keydown', (event) => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    // A map's key is taken when the focus leaves it.
    const active = form.shadowRoot?.activeElement;
    if (active instanceof HTMLElement && active.matches('[part~=key]')) active.blur();
    form.requestSubmit();
  });
  addEventListener('beforeunload', (event) => isUnsaved() && event.preventDefault());
}

start().catch((error: Error) => show('', error.message));
