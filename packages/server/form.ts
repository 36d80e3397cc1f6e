import { html, nothing } from 'lit';
import {
  deepEqual,
  errorId,
  fieldsIn,
  isArray,
  isLocked,
  jsonText,
  mainPanels,
  readErrors,
  toJsonSchema,
  trailTo,
  type Field,
  type FormError,
  type FormNode,
  type FormStore,
} from '../core/internal.js';
import {
  asciiJson,
  namesIn,
  NO_META,
  restore,
  STATE_NAME,
  stateOf,
  writeSnapshot,
} from '../core/post/index.js';
import { formContent, isRightToLeft } from '../element/internal.js';
import { isFileField } from '../features/files/file-rules.js';
import { Abridgement } from './abridgement.js';
import { carriedBy, type Carried } from './carried.js';
import { renderLogic } from './logic.js';
import { write, writeWithin, type Written } from './writer.js';
import { shownBy } from './native-field.js';
import { NO_CHECKS, openStore, type RenderOptions } from './options.js';
import { ServerView } from './server-view.js';

/** Where these are, a value can bring other fields with it. */
const CONDITIONS = /"(if|dependencies|dependentSchemas|rule)":/;

/** Bytes of the tag as HTML, less its styles. A browser is slow to show much more. */
const MOST_BYTES = 1_400_000;
/** A form that is lighter than this is not what makes its page heavy. */
const LEAST_ROOM = 500_000;
/** The lightest field has a little more. */
const BYTES_PER_FIELD = 250;

/** The store in the state to be shown. */
function storeFor(options: RenderOptions, carried?: Carried): FormStore {
  const { data, step } = options;
  const store = openStore(
    { ...options, ...NO_CHECKS, readonly: options.readonly || options.mode === 'read' },
    data,
  );
  // Defaults that the person has cleared must not be filled again.
  if (carried && store.root) {
    const { value, meta } = carried.tracked;
    restore(store.root, { value: deepEqual(data, value) ? value : data, meta });
  }
  if (step !== undefined && !carried) mainPanels(store.root)?.show(step);
  return store;
}

/** Shows the given errors, and returns those that the element will not find by itself. */
function withErrors(store: FormStore, { errors, schema }: RenderOptions, carried?: Carried): FormError[] {
  const due = isArray(errors)
    ? errors.filter((error) => !carried?.premature.has(error as FormError))
    : errors;
  const shown = [...new Map(readErrors(due, 'extra').map((error) => [errorId(error), error])).values()];
  if (!shown.length) return [];
  const placeOf = ({ pointer, keyword }: FormError): string => `${pointer}\n${keyword}`;
  const own = new Set(store.errors.map(placeOf));
  store.configure({ ...store.config, schema, transformErrors: () => shown });
  store.showAllErrors();
  return shown.filter((error) => !own.has(placeOf(error)));
}

/** The way to the first error, or else to where the person was at work: a new page starts at the top. */
function trailToFocus(root: Field, { showsAllErrors }: FormStore, focus: Carried['focus']): FormNode[] {
  const faulty = showsAllErrors ? fieldsIn(root).find(({ messages }) => messages.length) : undefined;
  const pointer = faulty?.pointer ?? focus?.pointer;
  let around = pointer === undefined ? undefined : trailTo(root, pointer).at(-1);
  if (around && 'children' in around && !faulty && focus?.isNewRow)
    around = around.children.findLast((child) => 'row' in child && child.row) ?? around;
  const target = around
    ? (fieldsIn(around).find((field) => !('children' in field) && !isLocked(field)) ?? around)
    : fieldsIn(root).find(({ ui }) => ui.autofocus);
  return target ? trailTo(root, target.pointer) : [];
}

function hiddenInputs({ hiddenFields = {} }: RenderOptions, names: Iterable<string>): unknown {
  const taken = new Set(names);
  return Object.entries(hiddenFields).map(([name, value]) => {
    if (taken.has(name) || name.startsWith('jsf-'))
      throw new TypeError(`The hidden field “${name}” needs another name: the form uses that one.`);
    return html`<input type="hidden" name=${name} value=${value} />`;
  });
}

function stateText(store: FormStore, names: ReadonlyMap<FormNode, string>): string {
  const shown: [string, string][] = [];
  names.forEach((name, node) => {
    const text = node.kind === 'section' ? undefined : shownBy(node);
    if (text !== undefined) shown.push([name, text]);
  });
  const tracked = store.root ? stateOf(store.root) : { value: store.data, meta: NO_META };
  return writeSnapshot({ tracked, shown: shown.length ? Object.fromEntries(shown) : undefined });
}

/** The `form` in the shadow root. The state comes last, so that the fields show before it has arrived. */
function formOf(store: FormStore, options: RenderOptions, room: number, carried?: Carried): Written {
  const { schema, uiSchema, action, method = 'post', target, autocomplete, disabled = false } = options;
  const extra = withErrors(store, options, carried);
  const { root, language, showsAllErrors, diagnostics } = store;
  const names = root ? namesIn(root) : new Map<FormNode, string>();
  const trail = root ? trailToFocus(root, store, carried?.focus) : [];
  const isReading = options.mode === 'read';
  const viewOf = (abridgement?: Abridgement): ServerView =>
    new ServerView({
      abridgement,
      language,
      names,
      trail,
      showsAllErrors,
      isReading,
      isSettings: options.view === 'settings',
      main: mainPanels(root),
    });
  const hasFiles = root && fieldsIn(root).some(isFileField);
  const isOpen = !!root && !isReading && !disabled;
  const hasConditions =
    isOpen &&
    !options.readonly &&
    (!!options.logic || CONDITIONS.test(jsonText([toJsonSchema(schema).schema, options.schemas, uiSchema])));
  const parts = {
    ...{ store, diagnostics, disabled, loading: false, debug: false },
    hasSubmitButton: options.submitButton !== false,
    submitText: options.submitButtonText,
  };
  const state = stateText(store, names);
  // Enter presses the first submit button, which must not be that of a row.
  const form = (view: ServerView): unknown =>
    html`<form
      part="base"
      novalidate
      accept-charset="utf-8"
      action=${action ?? nothing}
      method=${method}
      enctype=${options.enctype ?? (hasFiles ? 'multipart/form-data' : nothing)}
      target=${target ?? nothing}
      autocomplete=${autocomplete ?? nothing}
      dir=${isRightToLeft(options.lang) ? 'rtl' : nothing}
      data-errors=${showsAllErrors ? asciiJson(extra) : nothing}
    >
      <input
        type="submit"
        class="unseen"
        tabindex="-1"
        aria-hidden="true"
        ?disabled=${!isOpen || root.ui.submitDisabled}
      />
      ${formContent({ ...parts, moreActions: hasConditions ? view.applyButton() : nothing }, view)}
      ${hiddenInputs(options, names.values())}
      <input type="hidden" name=${STATE_NAME} value=${state} />
    </form>`;
  const atWork = root && carried?.focus ? trailTo(root, carried.focus.pointer) : [];
  // Where nothing can be pressed, nothing could be asked for.
  const abridgement = isOpen ? new Abridgement(root, atWork, trail) : undefined;
  if (!root || !abridgement?.incomplete.size) return write(form(viewOf()));
  const whole = root.size * BYTES_PER_FIELD > room ? undefined : writeWithin(room, form(viewOf()));
  return whole ?? write(form(viewOf(abridgement)));
}

/**
 * Gives the HTML to `use`: at once, unless the form's logic has answers to wait for. `bytesBeside` is what the
 * tag's attributes weigh.
 */
export function serverForm<Result>(
  options: RenderOptions,
  use: (form: Written) => Result,
  bytesBeside = 0,
): Result | Promise<Result> {
  const carried = carriedBy(options.data, options.errors);
  const store = storeFor(options, carried);
  const draw = (): Result =>
    use(formOf(store, options, Math.max(LEAST_ROOM, MOST_BYTES - bytesBeside), carried));
  return renderLogic(store)?.then(draw) ?? draw();
}
