import { validate } from '../core/index.js';
import {
  describeExcess,
  findExcess,
  toJsonSchema,
  type DataOf,
  type Field,
  type FormError,
  type FormStore,
  type JsonSchema,
} from '../core/internal.js';
import {
  postedTexts,
  readSnapshot,
  restore,
  STATE_NAME,
  stateOf,
  withReadOnlyOf,
  type PostedTexts,
  type Snapshot,
} from '../core/post/index.js';
import { readBody, type Body } from './body.js';
import { carry } from './carried.js';
import { deadline } from './deadline.js';
import { readLogic } from './logic.js';
import { NO_CHECKS, openStore, type ReadOptions } from './options.js';
import { PostedForm } from './posted-form.js';
import { Refusal } from './refusal.js';
import type { ServerRequest } from './request.js';

export type Submission<Data = unknown> = (
  { readonly valid: true; readonly data: Data } | { readonly valid: false; readonly data: unknown }
) & {
  readonly errors: readonly FormError[];
  /** `edit`: the person added a row or switched a branch, and is not finished. Render the form again. */
  readonly intent: 'submit' | 'edit';
  /** The posted texts that are not the form's own, such as a CSRF token. */
  readonly hiddenFields: Readonly<Record<string, string>>;
};

function snapshotIn(texts: PostedTexts): Snapshot | undefined {
  const text = texts.get(STATE_NAME)?.[0];
  if (text === undefined) return undefined;
  const snapshot = readSnapshot(text);
  if (!snapshot)
    throw new Refusal('post', `The posted field “${STATE_NAME}” is damaged. Load the form again.`);
  const excess = findExcess(snapshot.tracked.value);
  if (excess) throw new Refusal('limit', describeExcess('data', excess));
  return snapshot;
}

function othersIn(texts: PostedTexts, names: Iterable<string> = []): Record<string, string> {
  const ours = new Set(names);
  const others = [...texts].filter(([name]) => !ours.has(name) && !name.startsWith('jsf-'));
  return Object.fromEntries(others.map(([name, [text = '']]) => [name, text]));
}

/** Without the state, the form has none of the rows that the person saw, and their values would be lost. */
function unplacedErrors(others: Record<string, string>, names: Iterable<string>): FormError[] {
  const ours = new Set(names);
  const stray = Object.keys(others).find(
    (name) => name.includes('[') && (ours.has(name.split('[', 1)[0] ?? '') || name.startsWith('[')),
  );
  const message = `The post has no “${STATE_NAME}” field, and without it “${stray?.slice(0, 100)}” belongs nowhere.`;
  return stray === undefined ? [] : [new Refusal('post', message).error];
}

/** A form goes on around a broken reference. A server must not call data valid that nothing has checked. */
function uncheckedErrors(
  schema: JsonSchema,
  root: Field,
  { data }: FormStore,
  options: ReadOptions,
): FormError[] {
  if (options.validator || !stateOf(root).slot.model.evaluator.unchecked.size) return [];
  const { errors } = validate(toJsonSchema(schema).schema, data, { schemas: options.schemas, formats: true });
  return errors.filter(({ keyword }) => keyword === '$ref');
}

async function read(
  schema: JsonSchema,
  body: Body | ServerRequest,
  options: ReadOptions,
): Promise<Submission> {
  const store = openStore({ ...options, ...NO_CHECKS, schema }, options.data);
  const { entries, size } = await readBody(body);
  const texts = postedTexts(entries);
  const { root, language } = store;
  if (!root) return { ...verdict(store.data, store.errors), intent: 'submit', hiddenFields: othersIn(texts) };

  const inTime = deadline(options.timeout ?? 2000 + size / 1000);
  const defaults = options.defaults === 'hint' ? 'hint' : 'fill';
  const original = stateOf(root);
  const startLogic = readLogic(store, options.data);
  const posted = snapshotIn(texts);
  // Nothing in a locked form can be edited, so a state that differs from the stored data is forged.
  const isLocked = (options.readonly || options.disabled) && options.data !== undefined;
  const snapshot = (isLocked ? undefined : posted) ?? { tracked: original };
  const form = snapshot.isFinal ? undefined : inTime(() => new PostedForm(root, snapshot, texts));
  const refusals = (await form?.enterFiles(entries, language)) ?? [];
  const { tracked, focus, isEdit } = inTime(() => {
    const entered = form?.finish(defaults) ?? { tracked: snapshot.tracked, focus: undefined, isEdit: false };
    const tracked =
      options.data === undefined ? entered.tracked : withReadOnlyOf(original, entered.tracked, defaults);
    restore(root, tracked);
    startLogic();
    store.configure({ ...options, schema });
    return { ...entered, tracked: { value: tracked.value, meta: tracked.meta } };
  });
  for (let pending = inTime(() => store.pending); pending; pending = store.pending) await pending;

  const names = [...(form?.names.values() ?? [])];
  const hiddenFields = othersIn(texts, names);
  const own = inTime(() => [...store.errors, ...uncheckedErrors(schema, root, store, options)]);
  const errors = [...refusals, ...(posted ? [] : unplacedErrors(hiddenFields, names)), ...own];
  const { data } = store;
  // The caller's own data may serve other requests too.
  carry({ tracked, focus, premature: new Set(isEdit ? own : []) }, [
    errors,
    data !== options.data && data,
    ...errors,
  ]);
  return { ...verdict(data, errors), intent: isEdit ? 'edit' : 'submit', hiddenFields };
}

const verdict = (
  data: unknown,
  errors: readonly FormError[],
): { data: unknown; valid: boolean; errors: readonly FormError[] } => ({
  data,
  valid: !errors.length,
  errors,
});

/**
 * Reads what a form of `renderForm` posted, by the data rules of the element, and validates all of it.
 * A post that is malformed or past a limit gives an error and the original data, and never throws.
 */
export function readSubmission<const Schema extends JsonSchema>(
  schema: Schema,
  body: Body,
  options?: ReadOptions,
): Promise<Submission<DataOf<Schema>>>;
/** The same for the request of Node, Express or Fastify. It throws if a body parser has read that already. */
export function readSubmission<const Schema extends JsonSchema>(
  schema: Schema,
  request: ServerRequest,
  options?: ReadOptions,
): Promise<Submission<DataOf<Schema>>>;
export async function readSubmission<const Schema extends JsonSchema>(
  schema: Schema,
  body: Body | ServerRequest,
  options: ReadOptions = {},
): Promise<Submission<DataOf<Schema>>> {
  try {
    return (await read(schema, body, options)) as Submission<DataOf<Schema>>;
  } catch (cause) {
    if (!(cause instanceof Refusal)) throw cause;
    return { data: options.data, valid: false, errors: [cause.error], intent: 'submit', hiddenFields: {} };
  }
}
