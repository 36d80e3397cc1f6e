// A method's parameters are bivariant, so a template for one kind of node can stand in a list of them.
import type { CSSResultGroup, ReactiveController } from 'lit';
import type { ContainerField, Field, FormNode, Section } from '../core/internal.js';
import type { FormHost } from './form-host.js';
import type { FormView, Hooks } from './form-view.js';

type Template<Subject> = { draw(subject: Subject, view: FormView): unknown }['draw'];

type HookTemplates = { readonly [Name in keyof Hooks]?: Template<Hooks[Name]> };

/** A feature's part in one form. Lit's own hooks, such as `hostUpdated`, are called too. */
export interface FeatureController extends ReactiveController {
  /** The focus is about to go to `pointer`, by way of these nodes. An update that is asked for here is waited for. */
  open?(trail: readonly FormNode[], pointer: string): void;
  /** The focus is about to go to this field, whose wrapper must exist when this returns. */
  reveal?(pointer: string): void;
  /** The form is about to be printed. */
  revealAll?(): void;
  /** Enter was pressed in this field. `true` keeps that from submitting. */
  takesEnter?(pointer: string): boolean;
  /** Takes new data for the record that is being edited. `isAnswer`: it was set while the page heard of an edit. */
  patch?(data: unknown, isAnswer: boolean): void;
  /** A submit was asked for, and what a control still holds back must go into the data now. */
  beforeSubmit?(): void;
  /** What goes to `action` in place of the data. */
  dataToPost?(): object | undefined;
}

/** Something that only some forms need: the default export of a module that loads on demand. */
export interface Feature {
  /** They come after the form's own styles and before the theme's. */
  readonly styles?: CSSResultGroup;
  /** Controls, by `field.widget`. */
  readonly widgets?: Readonly<Record<string, Template<Field>>>;
  /** Arrangements of children, by a section's `type` or a container's `widget`. */
  readonly layouts?: Readonly<Record<string, Template<ContainerField | Section>>>;
  /** Templates that go before the form's own. One that returns `undefined` leaves it to the next. */
  readonly hooks?: HookTemplates;
  /** Called once for each form, before it is first drawn with this feature. */
  attach?(host: FormHost): FeatureController;
}

/** Where a feature is, and when a form needs it. */
export interface FeatureEntry {
  readonly load: () => Promise<{ readonly default: Feature }>;
  /** Needed from the first field with one of these widgets. Each names a plainer one, in case loading fails. */
  readonly widgets?: Readonly<Record<string, string>>;
  /** Needed from the first field or section for which this holds. */
  readonly node?: (node: FormNode) => unknown;
  /** Needed while this holds. Afterwards its templates rest, and its controller and styles stay. */
  readonly form?: (host: FormHost) => unknown;
  /** The theme's widgets that it draws with, which then load beside it. */
  readonly uses?: readonly string[];
  /** If it fails to load, the form is better left undrawn. */
  readonly isVital?: boolean;
}

/** Features by name. Where two have the same hook, the earlier is asked first. */
export type FeatureTable = Readonly<Record<string, FeatureEntry>>;
