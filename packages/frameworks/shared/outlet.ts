import { isLocked } from '../../core/internal.js';
import type { Field, FormHost } from '../../element/kit/index.js';
import type { Slotted } from '../../features/slots/frame.js';
import { controlPropsOf, type FieldProps } from './field-props.js';
import { Signal } from './signal.js';

const EDITS = ['set', 'input', 'pick', 'step'];

export interface Drawing<Component> {
  readonly component: Component;
  readonly props: FieldProps;
  /** The form's `context`. */
  readonly context: unknown;
}

interface Owner {
  readonly host: FormHost;
  /** An outlet has come into view, or gone from it. */
  changed(): void;
  failed(): void;
}

// Shared by every copy of this package, since the ids are the page's.
const COUNT = Symbol.for('lit-schema-form.outlets');
const counter = globalThis as { [COUNT]?: number };

/** The place in the light DOM where a framework draws one field's component. It lives as long as the field shows. */
export class Outlet<Component> implements Slotted {
  readonly id = `jsf-${(counter[COUNT] = (counter[COUNT] ?? 0) + 1)}`;
  readonly name = `component/${this.id}`;
  readonly holder = Object.assign(document.createElement('div'), { slot: this.name });
  readonly holders = [this.holder];
  /** A new value means that the component must draw again. */
  readonly drawing: Signal<Drawing<Component>>;
  drawn?: Promise<unknown>;
  failure?: { readonly component: Component; readonly cause: unknown };
  /** Noted before each drawing, since a component that throws is gone by the time that we hear of it. */
  hadFocus = false;
  readonly #frames = new Set<object>();
  #field: Field;

  constructor(
    readonly owner: Owner,
    component: Component,
    field: Field,
  ) {
    this.#field = field;
    this.drawing = new Signal(this.#drawingOf(component));
    this.#awaitDrawing();
  }

  get isShown(): boolean {
    return this.#frames.size > 0;
  }

  get pointer(): string {
    return this.#field.pointer;
  }

  setShown(frame: object, isShown: boolean): void {
    if (isShown) this.#frames.add(frame);
    else this.#frames.delete(frame);
    this.owner.changed();
  }

  show(component: Component, field: Field): void {
    const now = this.drawing.value;
    if (component === now.component && field === this.#field && now.context === this.#context) return;
    this.#field = field;
    this.drawing.set(this.#drawingOf(component));
  }

  /** For the wrapper to call when the component is in the DOM. */
  onDrawn = (): void => undefined;

  /** For the wrapper to call when the component has thrown. */
  readonly fail = (cause: unknown): void => {
    this.failure = { component: this.drawing.value.component, cause };
    this.onDrawn();
    this.owner.failed();
  };

  get #context(): unknown {
    return this.owner.host.element.context;
  }

  /** A framework may put its drawing off without end, as React does inside `act`. */
  #awaitDrawing(): void {
    this.drawn = new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, 50);
      this.onDrawn = () => resolve(clearTimeout(timer));
    });
  }

  #drawingOf(component: Component): Drawing<Component> {
    this.hadFocus = this.holder.contains(
      (this.holder.getRootNode() as Partial<Document>).activeElement ?? null,
    );
    const given = this.#field;
    const value = 'children' in given ? this.owner.host.store()?.valueAt(given.path) : given.value;
    const edits = EDITS.filter((name) => name in given).map((name) => [
      name,
      (...inputs: unknown[]) => this.#edit(() => Reflect.apply(Reflect.get(given, name), given, inputs)),
    ]);
    const field = { ...given, value, ...Object.fromEntries(edits) } as Field;
    return {
      component,
      props: { field, controlProps: controlPropsOf(given, this.id) },
      context: this.#context,
    };
  }

  /**
   * Hands the result to the component within the same event. Waiting for the form's next drawing, React would
   * put the old text back for a moment, and the caret at its end.
   */
  #edit(edit: () => void): void {
    if (!isLocked(this.#field)) edit();
    const next = this.owner.host.fieldAt(this.pointer);
    if (next?.id === this.#field.id) this.#field = next;
    // Also if nothing has changed: the control may show an edit that was refused.
    this.drawing.set(this.#drawingOf(this.drawing.value.component));
  }
}
