import type {
  ContainerField,
  Diagnostic,
  Field,
  FormNode,
  Language,
  Section,
  TextField,
} from '../core/internal.js';
import type { FormHost } from './form-host.js';
import type { Button, Theme, View } from './view.js';

/** How a list's parent places it. In `columns` a line may span two blocks, so no box can hold a block. */
export type Arrangement = 'stack' | 'table' | 'columns';

/** A run of sibling fields that get their DOM together. */
export interface Block {
  readonly nodes: readonly FormNode[];
  readonly arrangement: Arrangement;
  readonly isFirst: boolean;
  /** It stands for many blocks of a long list, and is drawn as a list of its own. */
  readonly isWide?: boolean;
}

/** The places where a feature may draw, each with what is drawn there. */
export interface Hooks {
  /** All the fields, given their root. */
  form: Field;
  /** What goes in a field's wrapper. */
  content: Field;
  /** The first and the last thing in a field's wrapper. */
  before: Field;
  after: Field;
  /** The control of a field that has no children. */
  control: Field;
  /** What follows the control: how its server is doing. */
  status: Field;
  /** What stands in place of the submit button, which is given. */
  actions: { readonly root: Field; readonly submit: unknown };
  children: ContainerField | Section;
  block: Block;
  button: Button;
  addButton: { readonly field: ContainerField; readonly button: Button };
  rowButtons: Field;
  /** What stands at the end of a one-line control, in the control's slot of this name if it has one. */
  extras: { readonly field: TextField; readonly slot?: string };
  /** The grip of a row that can be moved. */
  handle: Field;
  markdown: string;
  /** A description or help that is not Markdown. */
  prose: string;
}

/** What the form's own templates and features get. The element and the server each have an implementation. */
export interface FormView extends View {
  /** For event handlers and directives only: a server has none. */
  readonly host: FormHost;
  readonly theme: Theme;
  readonly language: Language;
  readonly context: unknown;
  readonly isReading: boolean;
  readonly isPrinting: boolean;
  /** Counts the changes that make every field draw again. Add one for a change in a feature's own state. */
  revision: number;
  /** Set it on placing a field outside its parent, since an unchanged field may then hold one that changed. */
  drawsOutOfTree: boolean;
  children(parent: ContainerField | Section): unknown;
  /** Draws siblings, mounting far ones on demand. */
  list(nodes: readonly FormNode[], arrangement?: Arrangement): unknown;
  /** The dot that says that there are errors on show inside. */
  badge(node: FormNode): unknown;
  diagnostic(fault: Diagnostic): unknown;
  /** What the first feature that answers draws there, if any does. */
  hook<Name extends keyof Hooks>(name: Name, subject: Hooks[Name]): unknown;
  /** What a feature's layout of this section's type or this container's widget draws, if there is one. */
  layout(parent: ContainerField | Section): unknown;
  /** Runs a load, or loads what the widget of this name needs, and then draws the form again. */
  need(wanted: (() => Promise<unknown>) | string): void;
}
