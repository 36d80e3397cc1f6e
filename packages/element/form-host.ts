import type {
  ContainerField,
  Diagnostic,
  Field,
  FormNode,
  FormStore,
  MessageKey,
  Parameters,
} from '../core/internal.js';
import type { FormProperties } from './form-properties.js';
import type { FormEventMap } from './view.js';

/** Moves the focus to fields, wherever they are: unmounted, in another tab, or folded away. */
export interface FormFocus {
  /** The wrapper of the field at `pointer`, or of the nearest above it, mounted and in the open. */
  reveal(pointer: string): Promise<HTMLElement | undefined>;
  /** Focuses the field's first own match of a preferred selector, else its control, else anything in it. */
  field(pointer: string, ...preferred: string[]): Promise<boolean>;
  /** Focuses the first of the elements that takes it. */
  first(candidates: Iterable<HTMLElement>): boolean;
  /** Focuses the first field that has an error, or the summary if none can take the focus. */
  firstError(within?: FormNode): Promise<void>;
}

/** One form, as its controllers and features see it. */
export interface FormHost {
  readonly element: FormProperties;
  readonly focus: FormFocus;
  /** What a server rendered into the shadow root. Whoever removes it empties this list. */
  readonly serverMarkup: Element[];
  /** The store, up to date with the element's properties. Nothing while there is no schema. */
  store(): FormStore | undefined;
  fieldAt(pointer: string | undefined): Field | undefined;
  parentOf(field: Field): ContainerField | undefined;
  /** Fires an event, and says whether the page let it stand. */
  emit<K extends keyof FormEventMap>(type: K, detail: FormEventMap[K]['detail'], more?: object): boolean;
  /** Says a built-in text to a screen reader. */
  announce(key: MessageKey, parameters: Parameters): void;
  /** Adds to `diagnostics`, in place of what was reported under this name before. */
  report(name: string, fault?: Diagnostic): void;
}
