import type { Key, Path } from '../json/value.js';
import type { Diagnostic } from '../schema/types.js';
import type { Anchor } from '../state/anchor.js';
import type { EmptyMode } from '../state/fill.js';
import type { BoundValue } from '../state/bound-value.js';
import type { Action } from '../state/reduce.js';
import type { Language } from '../text/language.js';
import type { UiNode, UiOptions } from '../ui/types.js';
import type { FormError } from '../validation/types.js';
import type { ErrorTree, FieldMakers } from './error-tree.js';
import type { Field, FormNode } from './types.js';

export type ValidateOn = 'blur' | 'input' | 'submit';

/** What all fields of a form share. When any of it changes, every field is made anew. */
export interface Settings {
  readonly language: Language;
  readonly validateOn: ValidateOn;
  /** After a refused submit. */
  readonly showAllErrors: boolean;
  readonly disabled: boolean;
  readonly readonly: boolean;
  /** The values are shown as text, where nothing is asked for. */
  readonly isReading: boolean;
  readonly empty: EmptyMode;
  readonly hidesUnknownKeys: boolean;
  /** While a post is read: whether it has a control for this value, which the form then must have too. */
  readonly wasPosted?: (path: Path) => boolean;
  readonly ui: UiNode;
  readonly context: unknown;
  /** The faults that break a field, by the pointer of their subschema. */
  readonly faults: ReadonlyMap<string, readonly Diagnostic[]>;
  /** Errors from a server, which are shown at once. */
  readonly urgent: (error: FormError) => boolean;
  readonly host: Host;
}

/** The form, as its fields see it. */
export interface Host {
  /** Several actions are one step for the page and for undo. */
  dispatch(...actions: Action[]): void;
  /** Where the value that was at `path` is now. Nothing, if it has gone. */
  locate(anchor: Anchor | undefined, path: Path): Path | undefined;
  /** Translate between the form's own data and the copies that widgets may hold. */
  handOut(value: unknown): unknown;
  takeIn(value: unknown): unknown;
  /** What makes fields in place of the core, in a state that the form is not in. */
  makersFor(root: BoundValue): FieldMakers | undefined;
  rootValue(): unknown;
  nextId(): string;
}

/** What a field takes over from those around it. */
export interface Inherited {
  readonly disabled: boolean;
  readonly readonly: boolean;
  readonly hideError: boolean;
  /** Inside an absent optional object, where `required` and defaults do not apply yet. */
  readonly dormant: boolean;
  readonly globals?: UiOptions;
  /** A layout's rule, which outranks the field's own options. */
  readonly forced?: { readonly disabled?: boolean; readonly readonly?: boolean };
}

/** Which buttons a row has. */
export interface RowRights {
  readonly index: number;
  readonly remove: boolean;
  readonly copy: boolean;
  readonly order: boolean;
  readonly up: boolean;
  readonly down: boolean;
}

/** Everything that a field is made from. With the same source, the field is the same object. */
export interface FieldSource {
  readonly settings: Settings;
  readonly bound: BoundValue;
  readonly path: Path;
  readonly anchor?: Anchor;
  readonly errors: ErrorTree;
  readonly ui?: UiNode;
  readonly inherited: Inherited;
  /** Tells the field from its siblings, whatever its index or key has become. */
  readonly identity: Key;
  /** An item's label comes from its array. */
  readonly itemLabel?: string;
  /** Its title is a sibling's too, so its key has to name it. */
  readonly sharesTitle?: boolean;
  readonly rights?: RowRights;
  readonly suggestedKeys?: readonly string[];
}

/** A source with its UI options worked out. */
export interface FieldSetup extends FieldSource {
  /** As it was given, before the branches and definitions changed its UI. */
  readonly source: FieldSource;
  readonly id: string;
  readonly pointer: string;
  readonly options: UiOptions;
  /** The UI node before the chosen branches have their say. */
  readonly outerUi?: UiNode;
  /** Only while the field is being made. */
  previous?: FormNode;
  /** The field's text under `<prefix>.<name>` in the page's translations. */
  translate<T extends string | undefined>(name: string, fallback: T): string | T;
}

/** Makes a field, or finds it among the children of the previous version of its parent. */
export type BuildField = (source: FieldSource, previous: FormNode | undefined) => Field | undefined;
