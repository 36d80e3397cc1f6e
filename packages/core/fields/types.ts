import type { Path } from '../json/value.js';
import type { Diagnostic } from '../schema/types.js';
import type { SectionType, UiOptions } from '../ui/types.js';
import type { FormError } from '../validation/types.js';

interface NodeBase {
  /** Unique in the form, and kept while the field lives, through moves and renames. */
  readonly id: string;
  readonly pointer: string;
  readonly label: string;
  readonly ui: UiOptions;
  /** How many fields this one stands for, itself included. */
  readonly size: number;
  /** How many errors are here and below, and how many of them are on show. */
  readonly errorCount: number;
  readonly shownErrorCount: number;
}

/** What can be done with an array's item or a map's entry. An action that is not allowed is absent. */
export interface Row {
  readonly index: number;
  /** The name input of a map entry. */
  readonly key?: StringField;
  readonly remove?: () => void;
  readonly copy?: () => void;
  /** Whether this row has move buttons at all; the first cannot go up, nor the last down. */
  readonly orderable: boolean;
  readonly up?: () => void;
  readonly down?: () => void;
}

export interface Constraints {
  readonly minimum?: number;
  readonly maximum?: number;
  readonly step?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
}

export interface FieldBase extends NodeBase {
  readonly path: Path;
  /** The DOM hook of this control. Choosers and name inputs are drawn by the same widgets as values. */
  readonly part: 'control' | 'branch' | 'key' | 'piece';
  /** The built-in widget that suits the field. */
  readonly widget: string;
  /** The subschema as written, with its references and `allOf` parts laid under it. */
  readonly schema: Readonly<Record<string, unknown>>;
  /** `undefined` when the value is absent. */
  readonly value: unknown;
  /** False when the label is for assistive technology only. */
  readonly showLabel: boolean;
  readonly description: string;
  readonly help: string;
  readonly placeholder: string;
  /** Names a default that is not in the data, for controls without a placeholder. */
  readonly hint: string;
  readonly required: boolean;
  /** `later`: required once its optional object is started. */
  readonly mark: 'required' | 'later' | undefined;
  readonly disabled: boolean;
  readonly readonly: boolean;
  /** All current errors, and the messages that are due to be shown. */
  readonly errors: readonly FormError[];
  readonly messages: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  /** The choosers of a `oneOf`, an `anyOf` or a list of types, the outermost first. */
  readonly choosers: readonly EnumField[];
  readonly row?: Row;
  /** On a field for files: sends one, and gives what to store for it, or `null` if it stores that itself. */
  upload?(file: File): Promise<unknown>;
  /** Whether the field needs a Clear button, having no other way to be emptied. */
  readonly clearable: boolean;
  /** Sets the value; `undefined` clears it. */
  set(value: unknown): void;
  /** Says that the person has left the field. */
  touch(): void;
  /** Shows the field's errors from now on, whatever `validateOn` says. */
  demandErrors(): void;
}

export interface TextInput {
  /** What the input shows: the text as typed, or the value written out. */
  readonly text: string;
  readonly constraints: Constraints;
  /** Takes typed text. `incomplete` says that the browser holds text that it does not hand over. */
  input(text: string, options?: { incomplete?: boolean }): void;
}

export interface FieldOption {
  readonly value: unknown;
  readonly label: string;
  readonly description?: string;
  readonly disabled?: boolean;
  /** The heading that it stands under in a select. The options of one group are neighbours. */
  readonly group?: string;
}

export interface SingleChoice {
  readonly options: readonly FieldOption[];
  /** An index into `options`, or -1. */
  readonly selected: number;
  pick(index: number): void;
}

export interface StringField extends FieldBase, TextInput {
  readonly kind: 'string';
  readonly format?: string;
  readonly suggestions: readonly string[];
  /** On a name input: takes the finished text. */
  commit?(text: string): void;
  /** On a one-line input that may hold several lines: takes the text with pasted ones, if the schema allows it. */
  inputLines?(text: string): boolean;
  /** On a time that lacks its zone: adds the local one. */
  addZone?(): void;
}

export interface NumberField extends FieldBase, TextInput {
  readonly kind: 'number';
  readonly integer: boolean;
  readonly suggestions: readonly string[];
  step(direction: 1 | -1): void;
}

export interface JsonField extends FieldBase, TextInput {
  readonly kind: 'json';
}

export interface BooleanField extends FieldBase, SingleChoice {
  readonly kind: 'boolean';
  /** The value is neither yes nor no, and must not look like no. */
  readonly undecided: boolean;
}

export interface EnumField extends FieldBase, SingleChoice {
  readonly kind: 'enum';
  /** On a chooser that is seldom needed: the way to other types than the one that a schema implies. */
  readonly isMinor?: boolean;
  /** On a chooser that stands for a value which has no control: a tag, or its branch's only value. */
  readonly isValue?: boolean;
  /** Asks the page for options. The first `count` of `options` are its answer. */
  readonly search?: { readonly count: number; ask(query: string): void };
}

export interface MultiChoiceField extends FieldBase {
  readonly kind: 'multi';
  readonly options: readonly FieldOption[];
  readonly selected: readonly number[];
  pick(indexes: readonly number[]): void;
  /** On tags: only the values of `options` may be added. */
  readonly isClosed?: boolean;
  /** On tags with a live search: the first `count` options answer the last query, and the rest only label chips. */
  readonly search?: { readonly count: number; ask(query: string): void };
}

export interface FilesField extends FieldBase {
  readonly kind: 'files';
}

interface Container extends FieldBase {
  readonly children: readonly FormNode[];
  /** Adds an item or an entry, or opens an object that is absent. Absent when that is not allowed. */
  readonly add?: () => void;
}

export interface ObjectField extends Container {
  readonly kind: 'object';
}

export interface ArrayField extends Container {
  readonly kind: 'array';
  readonly children: readonly Field[];
  /** The item that a list with detail shows. */
  readonly active: number;
  show(index: number): void;
  move(from: number, to: number): void;
  /** Whether an item from another array would be at home here. */
  accepts(item: Field): boolean;
  /** Moves an item of another array to `index`, as one step. Returns its new pointer. */
  take(item: Field, index: number): string;
}

export type TextField = StringField | NumberField | JsonField;
export type ContainerField = ObjectField | ArrayField;
export type Field = TextField | BooleanField | EnumField | MultiChoiceField | FilesField | ContainerField;

/** A part of a layout. It holds no value; its pointer is that of the field that it arranges. */
export interface Section extends NodeBase {
  readonly kind: 'section';
  readonly type: SectionType;
  readonly children: readonly FormNode[];
  /** The tab or step on show. */
  readonly active: number;
  show(index: number): void;
}

export type FormNode = Field | Section;
