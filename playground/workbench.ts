import { Editor } from './editor.js';
import { settingsFor, exampleOf } from './examples/index.js';
import { Preview } from './preview.js';
import { dataText, marksOf, messageOf, readWork, type Mark, type Reading } from './reading.js';
import type { Settings } from './settings.js';
import { storeWork } from './storage.js';
import { NO_TEXTS, PANE_NAMES, PANES, type Pane, type Work } from './work.js';

/** Milliseconds without a key before texts are read and stored. */
const PAUSE = 200;

const HINTS: Readonly<Record<Pane, string>> = {
  schema: 'A JSON Schema, an OpenAPI document, a MongoDB validator, an MCP tool or a mutator spec.',
  ui: 'Optional: a UI schema in the style of RJSF or JSON Forms.',
  data: 'Optional: data to load. Edits in the form are written here.',
};

export interface WorkbenchHost {
  readonly settings: Settings;
  readonly names: ReadonlyMap<string, string>;
  draw(): void;
  stored(work: Work): void;
  tell(tone: 'good' | 'bad', text: string): void;
}

/** The open form: keeps its editors, its preview and its stored copy in step. */
export class Workbench {
  work: Work = { id: '', name: '', texts: NO_TEXTS };
  reading: Reading = readWork(this.work);
  marks: readonly Mark[] = [];
  readonly editors = { schema: this.#editor('schema'), ui: this.#editor('ui'), data: this.#editor('data') };
  readonly preview = new Preview({
    changed: () => this.#mark(),
    edited: (data) => this.#later({ data }),
    submitted: () => this.host.tell('good', 'Valid. The submit event has the data; nothing was sent.'),
  });
  #timer?: number;
  /** What waits for the pause: the form's new data, and whether the form has to follow the texts. */
  #due?: { data?: unknown; isTyped?: boolean };
  #isUnstored = false;

  constructor(readonly host: WorkbenchHost) {}

  open(work: Work): void {
    this.flush();
    this.work = work;
    this.#isUnstored = false;
    for (const pane of PANES) this.editors[pane].open(work.texts[pane]);
    this.reading = readWork(work);
    this.marks = [];
    this.show();
  }

  /** Puts a text in an editor, where undo takes it back. */
  put(pane: Pane, text: string): void {
    this.editors[pane].replace(text);
    this.#typed(pane, text);
    this.flush();
  }

  chooseOperation(operation: string): void {
    this.flush();
    this.work = { ...this.work, operation };
    // The data of one operation means nothing to another.
    this.put('data', '');
  }

  /** Draws the form with the current texts and settings. */
  show(): void {
    const { id } = this.work;
    const input = () => (this.flush(), this.reading.input);
    this.preview
      .show(id, input, settingsFor(id, this.host.settings), exampleOf(id)?.code)
      .catch((error) => this.host.tell('bad', `The form could not be loaded. ${messageOf(error)}`));
    this.host.draw();
  }

  /** Does now what waits for a pause in the typing. */
  flush(): void {
    const due = this.#due;
    if (!due) return;
    clearTimeout(this.#timer);
    this.#due = undefined;
    if ('data' in due) {
      const text = dataText(this.reading.documents.data, due.data);
      this.editors.data.replace(text);
      this.#setText('data', text);
    }
    this.#read();
    this.#store();
    if (due.isTyped) this.show();
    else this.#mark();
  }

  /** Whether leaving would lose something. */
  get isAtRisk(): boolean {
    this.flush();
    return this.#isUnstored;
  }

  #editor(pane: Pane): Editor {
    return new Editor(PANE_NAMES[pane], HINTS[pane], (text) => this.#typed(pane, text));
  }

  #typed(pane: Pane, text: string): void {
    if (pane === 'data') delete this.#due?.data;
    this.#setText(pane, text);
    this.#later({ isTyped: true });
  }

  #setText(pane: Pane, text: string): void {
    this.work = { ...this.work, texts: { ...this.work.texts, [pane]: text } };
  }

  #later(due: { data?: unknown; isTyped?: boolean }): void {
    this.#due = { ...this.#due, ...due };
    clearTimeout(this.#timer);
    // The first change gives a shared form its own address, which a reload must already find.
    if (!this.host.names.has(this.work.id)) queueMicrotask(() => this.flush());
    else this.#timer = window.setTimeout(() => this.flush(), PAUSE);
  }

  #read(): void {
    const { documents } = this.reading;
    const goodTexts = (panes: readonly Pane[]) =>
      Object.fromEntries(panes.map((pane) => [pane, documents[pane]?.text]));
    this.reading = readWork({ ...this.work, lastGood: goodTexts(PANES) });
    this.work = { ...this.work, lastGood: goodTexts(this.reading.faults.map(({ pane }) => pane)) };
  }

  #store(): void {
    const wasUnstored = this.#isUnstored;
    this.#isUnstored = !storeWork(this.work);
    if (!this.#isUnstored) this.host.stored(this.work);
    else if (!wasUnstored)
      this.host.tell(
        'bad',
        'The browser’s storage is full or blocked, so a reload would lose these changes.',
      );
  }

  #mark(): void {
    // Until the pause, positions would be those of an older text.
    if (!this.#due) {
      this.marks = marksOf(this.reading, this.preview);
      for (const pane of PANES) this.editors[pane].mark(this.marks.filter((mark) => mark.pane === pane));
    }
    this.host.draw();
  }
}
