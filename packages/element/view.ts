import type { CSSResultGroup } from 'lit';
import type {
  BooleanField,
  ContainerField,
  DataOf,
  Diagnostic,
  EnumField,
  Field,
  FormError,
  FormNode,
  JsonField,
  MessageKey,
  MultiChoiceField,
  NumberField,
  Parameters,
  PartialDataOf,
  StringField,
  TextField,
} from '../core/internal.js';

/** The shared pieces that a widget builds on. */
export interface View {
  /** Draws a child of a container, wrapper and all. */
  field(node: FormNode): unknown;
  /** Draws the field at a JSON Pointer, for a layout of your own. */
  fieldAt(pointer: string): unknown;
  /** Draws all the children of a container, mounting far ones on demand. */
  children(parent: ContainerField): unknown;
  /** Draws a field with the built-in widget. */
  control(field: Field): unknown;
  /** The label's text with its required mark. */
  label(field: Field): unknown;
  /** The errors, description and help; their element has the id `${field.id}-notes`. */
  notes(field: Field, slot?: string): unknown;
  /** The Add button of an array or map, if it has one. */
  addButton(field: ContainerField): unknown;
  button(button: Button): unknown;
  text(key: MessageKey, parameters?: Parameters): string;
}

/**
 * Turns a field into a Lit template. It may instead return a promise of a template, of a widget, or of a
 * module whose default export is a widget.
 */
// A method's parameters are bivariant, so a widget for one kind of field can stand in a list of widgets.
export type Widget<F = Field> = { draw(field: F, context: unknown, view: View): unknown }['draw'];

export interface Button {
  /** Goes into `data-action`. */
  readonly action: string;
  /** The accessible name. */
  readonly label: string;
  /** The visible text; without it the button shows only its icon. */
  readonly text?: string;
  readonly disabled?: boolean;
  press(): void;
}

/** The page's own widgets, by the name used in `ui:widget` or that of the built-in widget to replace. */
// `CallableFunction` admits the two below, and still lets an inline widget infer its parameters.
export type Widgets = Readonly<Record<string, Widget | CallableFunction | undefined>> & {
  /** Goes around each field's content. */
  readonly wrapper?: Widget<Field & { readonly content: unknown }>;
  readonly button?: Widget<Button>;
};

/** Takes over the fields for which it ranks highest. */
export interface Renderer {
  /** `true`, or a rank above 0, where this renderer applies. */
  tester(field: Field, context: unknown): boolean | number | undefined;
  /** The rank where `tester` says `true`; 1 if not given. */
  readonly rank?: number;
  readonly render: Widget;
}

/** A field for files, with what a theme needs to draw it. */
interface FileChoice {
  readonly field: Field;
  /** For the file input's `accept`. */
  readonly accept?: string;
  /** Each file that the field holds, drawn with its name, preview and button. */
  readonly rows: readonly unknown[];
  /** Checks and reads the files that were chosen, and says why it refuses any. */
  take(files: readonly File[]): void;
}

type OnDemandWidget =
  Exclude<keyof Theme, 'styles' | 'load' | 'onDemand' | 'input'> | 'color' | 'files' | 'password' | 'time';

/** The controls of one design system. */
export interface Theme {
  readonly styles: CSSResultGroup;
  /** One-line text: plain, email, URL, telephone, password, colour, dates and numbers. */
  readonly input: Widget<TextField>;
  readonly textarea: Widget<StringField | JsonField>;
  readonly range: Widget<NumberField>;
  readonly rating: Widget<NumberField>;
  readonly checkbox: Widget<BooleanField>;
  readonly switch: Widget<BooleanField>;
  readonly select: Widget<EnumField | BooleanField>;
  readonly radio: Widget<EnumField | BooleanField>;
  readonly buttons: Widget<EnumField | BooleanField>;
  readonly checkboxes: Widget<MultiChoiceField>;
  readonly multiselect: Widget<MultiChoiceField>;
  /** The control for one file or many, without label and notes. If it gives nothing, the form draws its own. */
  readonly file?: Widget<FileChoice>;
  /** Loads what most forms need. The form waits for it, and draws even if it failed. */
  readonly load?: () => Promise<unknown>;
  /** Loads what a rare widget needs. The form waits for it, and calls the widget even if it failed. */
  readonly onDemand?: { readonly [Name in OnDemandWidget]?: () => Promise<unknown> };
}

/** The form's events. Given the type of a schema, their data has the type that it describes. */
export interface FormEventMap<Schema = unknown> {
  data: CustomEvent<{
    readonly data: PartialDataOf<Schema>;
    readonly pointer: string;
    readonly value: unknown;
  }>;
  submit: CustomEvent<{ readonly data: DataOf<Schema> }> & {
    /** Keeps the form busy until this settles. A list of errors that it gives is shown, and so is a rejection. */
    waitUntil(answer: PromiseLike<unknown>): void;
  };
  step: CustomEvent<{ readonly index: number }>;
  invalid: CustomEvent<{ readonly errors: readonly FormError[] }>;
  diagnostic: CustomEvent<Diagnostic>;
  'field-focus': CustomEvent<{ readonly pointer: string; readonly value: unknown }>;
  'field-blur': CustomEvent<{ readonly pointer: string; readonly value: unknown }>;
}
