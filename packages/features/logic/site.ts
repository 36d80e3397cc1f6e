import { cached, liveDraft, whenReady, type BoundValue, type Path } from '../../core/extension.js';
import {
  isArray,
  isObject,
  jsonText,
  toPointer,
  type FieldLogic,
  type LogicInput,
  type LogicOption,
} from '../../core/internal.js';
import { segmentsOf, type Match } from './pointers.js';
import { Run, type Read } from './run.js';

/** Inputs that are no pointers. None of a pointer's spellings starts so. */
export const VALUE = '\0value';
const POINTER = '\0pointer';
const CONTEXT = '\0context';

const DEBOUNCE_MS = 300;

/** What a site needs of the form around it. */
export interface Surroundings {
  readonly context: unknown;
  /** Nobody is typing, so nothing is debounced. */
  readonly isPatient: boolean;
  readonly canSearch: boolean;
  valueAt(segments: Path, reader: Site): unknown;
  handOut(value: unknown): unknown;
  /** An answer has come. */
  changed(): void;
}

const contextTexts = new WeakMap<object, string>();

/** A context that is written inline is a new object on each render. */
const signatureOf = (context: unknown): unknown =>
  isObject(context) ? cached(contextTexts, context, () => jsonText(context)) : context;

function readOptions(answer: unknown): LogicOption[] {
  if (!isArray(answer)) throw new TypeError('The answer is not a list.');
  return answer.map((option) =>
    isObject(option) && 'value' in option ? (option as unknown as LogicOption) : { value: option },
  );
}

/** One value that has logic, with the runs of its functions. It follows its row. */
export class Site {
  rules: FieldLogic = {};
  bound!: BoundValue;
  path: Path = [];
  pointer = '';
  isDormant = false;
  readonly compute = this.#run();
  readonly options = this.#run();
  readonly check = this.#run();
  readonly search = this.#run();
  /** The names of values that no search has on show, by their JSON text. */
  readonly labels = new Map<string, Run>();
  query = '';
  /** The person's edit asked for the options, so a value that they lack has to go. */
  mustBeListed = false;

  constructor(readonly form: Surroundings) {}

  moveTo({ bound, path, isDormant }: Match): void {
    if (path.length !== this.path.length || path.some((key, depth) => key !== this.path[depth]))
      this.pointer = toPointer(path);
    Object.assign(this, { bound, path, isDormant });
  }

  get listed(): readonly LogicOption[] | undefined {
    return this.options.state === 'done' ? (this.options.result as LogicOption[]) : undefined;
  }

  /** The value, or a list's items. */
  get chosen(): readonly unknown[] {
    const { value, kind, meta } = this.bound;
    // What a post says of its own blanks is not believed.
    const isBlank = value === '' && !this.form.isPatient && (meta.placeholder || meta.cleared);
    if (value == null || isBlank) return [];
    return kind === 'array' && isArray(value) ? value : [value];
  }

  startCompute(): void {
    // Its own value is what it gives, and no input.
    this.compute.start((read, signal) => this.rules.compute?.(this.input(read, signal, [this.bound.value])));
  }

  updateOptions(isEdit: boolean): void {
    if (!this.rules.options || !this.options.isStale) return;
    this.mustBeListed ||= isEdit;
    this.options.start((read, signal) =>
      whenReady(this.rules.options?.(this.input(read, signal)), readOptions),
    );
  }

  updateCheck(isEdit: boolean): void {
    const { check, rules, bound } = this;
    const isWorthChecking =
      rules.check &&
      this.chosen.length + Number(isArray(bound.value)) &&
      !liveDraft(bound)?.problem &&
      bound.slot.accepts(bound.value);
    if (!isWorthChecking) return check.stop();
    if (!check.isStale) return;
    const isSlow = check.isAsync || rules.check?.constructor.name === 'AsyncFunction';
    check.start((read, signal) => this.rules.check?.(this.input(read, signal)), {
      delay: isEdit && isSlow && !this.form.isPatient ? DEBOUNCE_MS : 0,
      given: [VALUE],
    });
  }

  updateSearch(query = this.query): void {
    const isTyped = query !== this.query;
    this.query = query;
    if (!query.trim() || !this.rules.search) {
      this.search.result = undefined;
      return this.search.stop();
    }
    if (!isTyped && !this.search.isStale) return;
    const call = (read: Read, signal: AbortSignal): unknown =>
      whenReady(this.rules.search?.(Object.assign(this.input(read, signal), { query })), (answer) => {
        const found = readOptions(answer);
        for (const { value, label } of found)
          if (label !== undefined) this.#found.set(jsonText(value), label);
        return found;
      });
    this.search.start(call, { delay: isTyped ? DEBOUNCE_MS : 0 });
  }

  /** What searches have called the values that they found. */
  readonly #found = new Map<string, string>();

  labelOf(value: unknown): string | undefined {
    const text = jsonText(value);
    return this.#found.get(text) ?? (this.labels.get(text)?.result as string | undefined);
  }

  updateLabels(): void {
    const wanted = new Map(this.rules.labelOf ? this.chosen.map((value) => [jsonText(value), value]) : []);
    for (const [text, run] of this.labels) {
      if (wanted.has(text)) continue;
      run.stop();
      this.labels.delete(text);
    }
    for (const [text, value] of wanted) {
      const run = this.#found.has(text) ? undefined : cached(this.labels, text, () => this.#run());
      if (run?.isStale) run.start((read, signal) => this.rules.labelOf?.(this.input(read, signal, [value])));
    }
  }

  get runs(): Run[] {
    return [this.compute, this.options, this.check, this.search, ...this.labels.values()];
  }

  /** What a function is given. Taking a member from it counts as reading that. */
  input(read: Read, signal: AbortSignal, own?: readonly [unknown]): LogicInput {
    const { form } = this;
    const get = (pointer: string): unknown => {
      const value = read(pointer);
      // A list that `*` gathered is no value of the form's own.
      return /(^|\/)\*(\/|$)/.test(pointer) ? (value as unknown[]).map(form.handOut) : form.handOut(value);
    };
    return {
      signal,
      get: get as LogicInput['get'],
      get value() {
        return form.handOut(own ? own[0] : read(VALUE));
      },
      get pointer() {
        return read(POINTER) as string;
      },
      get context() {
        read(CONTEXT);
        return form.context;
      },
    };
  }

  readonly inputValue: Read = (input) => {
    if (input === POINTER) return this.pointer;
    if (input === CONTEXT) return signatureOf(this.form.context);
    return input === VALUE ? this.bound.value : this.form.valueAt(segmentsOf(input, this.path), this);
  };

  #run(): Run {
    return new Run(
      (input) => this.inputValue(input),
      () => this.form.changed(),
    );
  }
}
