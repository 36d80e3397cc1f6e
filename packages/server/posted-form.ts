import {
  fieldsIn,
  LIMITS,
  toPointer,
  type DefaultsMode,
  type Field,
  type FormError,
  type FormNode,
  type Language,
} from '../core/internal.js';
import {
  BUTTON_NAME,
  namesIn,
  readStructure,
  readValues,
  DryRun,
  type TrackedValue,
  type PostedTexts,
  type Snapshot,
} from '../core/post/index.js';
import { isLocked } from '../element/kit/states.js';
import { filesOf, isFileField, readFiles, withFiles } from '../features/files/file-rules.js';
import type { Entry } from './body.js';
import type { Carried } from './carried.js';
import { Refusal } from './refusal.js';

/** Groups have no control, so a form has more fields than it posts. */
const MOST_FIELDS = 2 * LIMITS.postFields;

/** Does what a button says, if the field has that button. */
function press(field: Field, action: string): void {
  if (
    (action === 'clear' || (action === 'add' && field.widget === 'none')) &&
    field.clearable &&
    !isLocked(field)
  )
    field.set(undefined);
  else if (action === 'zone' && field.kind === 'string') field.addZone?.();
  else if (action === 'remove' || action === 'copy' || action === 'up' || action === 'down')
    field.row?.[action]?.();
}

/** Where the person will want to go on after an action. */
function focusAfter({ pointer, path, row }: Field, action: string): Carried['focus'] {
  const step = { up: -1, down: 1, copy: 1, remove: row?.index ? -1 : 0 }[action];
  const index = path.at(-1);
  if (typeof step !== 'number' || typeof index !== 'number') return { pointer, isNewRow: action === 'add' };
  return { pointer: toPointer([...path.slice(0, -1), index + step]) };
}

/** The form as it was rendered, into which a post is entered as a person would enter it. */
export class PostedForm {
  readonly names: ReadonlyMap<FormNode, string>;
  readonly #dryRun: DryRun;
  readonly #button?: { readonly action: string; readonly name?: string; readonly field?: Field };

  constructor(
    root: Field,
    readonly snapshot: Snapshot,
    readonly texts: PostedTexts,
  ) {
    let count = 0;
    this.#dryRun = new DryRun(root, snapshot, texts, () => {
      if (++count > MOST_FIELDS) throw new Refusal('limit', 'The posted form has too many fields.');
    });
    const shown = this.#dryRun.root;
    this.names = shown ? namesIn(shown) : new Map();
    const [action, name] = texts.get(BUTTON_NAME)?.[0]?.split(' ') ?? [];
    const field = shown && fieldsIn(shown).find((candidate) => this.names.get(candidate) === name);
    this.#button = action === undefined ? undefined : { action, name, field };
  }

  /** Enters the uploads, and returns an error for each file that its field refuses. */
  async enterFiles(entries: readonly Entry[], language: Language): Promise<FormError[]> {
    const uploads = new Map<string, File[]>();
    // A file input that was left alone posts a file without a name.
    for (const [name, file] of entries)
      if (typeof file !== 'string' && file.name && !uploads.get(name)?.push(file)) uploads.set(name, [file]);
    const errors: FormError[] = [];
    for (const [field, name] of this.names) {
      if (field.kind === 'section' || !isFileField(field) || isLocked(field)) continue;
      const { urls, refusals } = await readFiles(field, uploads.get(name) ?? [], (key, values) =>
        language.text(key, values),
      );
      const removed = this.#button?.field === field ? this.#button.action : undefined;
      const kept = filesOf(field).filter((_, index) => removed !== `remove-file:${index}`);
      if (urls.length || kept.length < filesOf(field).length) field.set(withFiles(field, urls, kept));
      errors.push(
        ...refusals.map((message) => ({
          pointer: field.pointer,
          keyword: 'input',
          message,
          schemaPointer: '',
        })),
      );
    }
    return errors;
  }

  /** Enters the rest. Values come first, since they belong to the rows and branches as they were shown. */
  finish(defaults: DefaultsMode): { tracked: TrackedValue; focus: Carried['focus']; isEdit: boolean } {
    const { action = '', field } = this.#button ?? {};
    readValues(this.names, this.texts, this.snapshot.shown);
    const [, panel] = /^show:(\d+)$/.exec(action) ?? [];
    for (const [node, name] of panel ? this.names : [])
      if (node.kind === 'section' && name === this.#button?.name) node.show(Number(panel));
    if (field) press(field, action);
    const switched = readStructure(this.names, this.texts);
    if (action === 'add' && field && 'children' in field && switched !== field) field.add?.();
    return {
      tracked: this.#dryRun.appliedTo(this.snapshot.tracked, defaults),
      focus:
        field && (field.pointer || action !== 'apply')
          ? focusAfter(field, action)
          : switched && { pointer: switched.pointer },
      isEdit: !!this.#button || !!switched,
    };
  }
}
