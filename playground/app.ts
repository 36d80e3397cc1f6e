import { EXAMPLES, exampleOf, settingsFor, workOf } from './examples/index.js';
import { paneFor, readFile, type Arrival } from './files.js';
import { isLink, readLink, writeLink } from './link.js';
import { pretty } from './pretty.js';
import { messageOf, type Mark } from './reading.js';
import { settingsFrom, type Settings } from './settings.js';
import type { Framework } from './snippets.js';
import * as storage from './storage.js';
import { tryOut } from './trial.js';
import { isOwn, newWork, PANE_NAMES, type Pane, type Work } from './work.js';
import { Workbench } from './workbench.js';

export interface Notice {
  readonly tone: 'good' | 'bad';
  readonly text: string;
  readonly undo?: () => void;
}

/** What is open on the page. None of it is stored. */
interface View {
  readonly pane: Pane;
  readonly report: string;
  /** The half that a narrow screen shows. */
  readonly side: 'form' | 'editors';
  readonly framework: Framework;
  readonly dialog?: 'code' | 'share';
  readonly link?: string;
  readonly notice?: Notice;
  readonly isDragging?: boolean;
}

const BLANK = pretty({ title: 'My form', type: 'object', properties: { name: { type: 'string' } } });

/** The page's state, and all that the person can do to it. */
export class App {
  settings = storage.storedSettings();
  view: View = { pane: 'schema', report: 'data', side: 'form', framework: 'html' };
  /** The names of the stored forms, by id: the person's own, and examples that they changed. */
  readonly names = new Map(storage.allStoredWork().map(({ id, name }) => [id, name]));
  readonly bench = new Workbench(this);
  #visit = 0;
  #openedAt = '';

  constructor(readonly draw: () => void) {}

  look(change: Partial<View>): void {
    this.view = { ...this.view, ...change };
    this.draw();
  }

  tell(tone: Notice['tone'], text: string, undo?: () => void): void {
    const notice = { tone, text, undo };
    this.look({ notice });
    if (tone === 'good' && !undo)
      setTimeout(() => this.view.notice === notice && this.look({ notice: undefined }), 5000);
  }

  set(change: Partial<Record<keyof Settings, unknown>>): void {
    this.settings = settingsFrom({ ...this.settings, ...change });
    storage.storeSettings(this.settings);
    // A reload would bring the link's own settings back.
    if (isLink(location.hash.slice(1))) this.#keep(this.bench.work);
    this.bench.show();
  }

  /** Opens what the address names: a link, a stored form or an example. */
  async follow(): Promise<void> {
    const visit = ++this.#visit;
    const fragment = location.hash.slice(1);
    this.bench.flush();
    if (isLink(fragment)) {
      try {
        const { schema, ui = '', data = '', operation, theme, lang, mode, view } = await readLink(fragment);
        const work = newWork('Shared form', { schema, ui, data }, operation);
        await tryOut(work);
        if (visit !== this.#visit) return;
        // AJV compiles a schema to code, so only the person switches it on for a stranger's schema.
        this.settings = settingsFrom({ scheme: this.settings.scheme, theme, lang, mode, view });
        return this.#open(work);
      } catch (error) {
        if (visit !== this.#visit) return;
        this.tell('bad', `${messageOf(error)} Your own work is unchanged.`);
      }
    } else if (fragment && !this.#find(fragment)) {
      this.tell('bad', 'This browser has no form at this address. To pass a form on, use Share.');
    }
    // A form that could not be stored exists only here.
    if (isLink(fragment) && this.bench.work.id) return this.#name(this.bench.work.id);
    const work = this.#find(fragment) ?? this.#find(storage.lastOpened()) ?? workOf(EXAMPLES[0]!);
    this.#name(work.id);
    this.#open(work);
  }

  /** The first change to a shared form makes it the person's own, with the settings that it is shown in. */
  stored({ id, name }: Work): void {
    if (this.names.has(id)) return;
    this.names.set(id, name);
    storage.storeSettings(this.settings);
    // The address may already name the next form.
    if (location.hash === this.#openedAt) this.#name(id);
  }

  create(name = 'My form', schema = BLANK): void {
    this.bench.flush();
    const work = newWork(name, { schema });
    this.#visit++;
    history.pushState(null, '', `#${work.id}`);
    this.#open(work);
    this.bench.put('schema', schema);
  }

  /** Puts an example back as it came, or deletes one of the person's forms. */
  discard(): void {
    this.bench.flush();
    const { work } = this.bench;
    storage.forgetWork(work.id);
    this.names.delete(work.id);
    this.#name(isOwn(work) ? EXAMPLES[0]!.id : work.id);
    void this.follow();
    this.tell('good', isOwn(work) ? `“${work.name}” is deleted.` : 'The example is as it came.', () => {
      this.#open(work);
      this.#keep(work);
      this.look({ notice: undefined });
    });
  }

  async takeFiles(files: readonly File[], pane?: Pane): Promise<void> {
    try {
      this.take(await Promise.all(files.map(readFile)), files.length === 1 ? pane : undefined);
    } catch (error) {
      this.tell('bad', messageOf(error));
    }
  }

  /** A schema starts a new form. Data, a UI schema and whatever is aimed at an editor go into the open one. */
  take(arrivals: readonly Arrival[], aim?: Pane): void {
    const placed = arrivals.map((arrival) => ({ ...arrival, pane: aim ?? paneFor(arrival) }));
    const isNew = ({ pane }: { pane: Pane }): boolean => pane === 'schema' && !aim;
    for (const { name, text } of placed.filter(isNew)) this.create(name, text);
    for (const { pane, text } of placed.filter((one) => !isNew(one))) this.bench.put(pane, text);
    if (placed.length === 1) this.look({ pane: placed[0]!.pane });
    if (placed.length && !this.bench.isAtRisk)
      this.tell('good', placed.map(({ name, pane }) => `${PANE_NAMES[pane]}: ${name}.`).join(' '));
  }

  async share(): Promise<void> {
    this.bench.flush();
    const { theme, lang, mode, view: shown } = settingsFor(this.bench.work.id, this.settings);
    const view = shown === 'settings' ? shown : undefined;
    const operation = this.bench.reading.operation || undefined;
    try {
      const fragment = await writeLink({ ...this.bench.work.texts, operation, theme, lang, mode, view });
      this.look({ dialog: 'share', link: new URL(`#${fragment}`, location.href).href });
    } catch (error) {
      this.tell('bad', messageOf(error));
    }
  }

  goTo({ pane, position }: Mark): void {
    this.look({ pane, side: 'editors' });
    requestAnimationFrame(() => this.bench.editors[pane].focusAt(position));
  }

  focusField(pointer: string): void {
    this.look({ side: 'form' });
    requestAnimationFrame(() => void this.bench.preview.form?.focusField(pointer));
  }

  #find(id: string): Work | undefined {
    const example = exampleOf(id);
    return storage.storedWork(id) ?? (example && workOf(example));
  }

  #open(work: Work): void {
    this.bench.open(work);
    this.#openedAt = location.hash;
    this.look({ pane: 'schema', report: this.bench.reading.source ? 'output' : 'data' });
  }

  #keep(work: Work): void {
    if (storage.storeWork(work)) this.stored(work);
  }

  #name(id: string): void {
    history.replaceState(null, '', `#${id}`);
    this.#openedAt = location.hash;
    storage.storeOpened(id);
  }
}
