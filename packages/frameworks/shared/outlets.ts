import type { Field, FormHost, Widget, Widgets } from '../../element/kit/index.js';
import { frameAround } from '../../features/slots/frame.js';
import { Outlet } from './outlet.js';
import type { Signal } from './signal.js';

export type Components<Component> = Readonly<Record<string, Component | undefined>>;

/** Turns a framework's components into widgets, each of which draws a slot and asks for the component in it. */
export class Outlets<Component extends object> {
  /** By the field's id, which follows a row that moves. */
  readonly #byField = new Map<string, Outlet<Component>>();
  readonly #widgets = new WeakMap<Component, Widget>();
  #isSweepQueued = false;

  constructor(
    readonly host: FormHost,
    readonly shown: Signal<readonly Outlet<Component>[]>,
  ) {
    host.element.addController({ hostConnected: () => this.changed() });
  }

  widgetsFor(components: Components<Component>): Widgets {
    const entries = Object.entries(components).flatMap(([name, component]) => {
      if (name === 'wrapper' || name === 'button')
        throw new TypeError(`“${name}” draws no field, so it belongs in \`widgets\`, not in \`components\`.`);
      return component ? [[name, this.#widgetFor(component)]] : [];
    });
    return Object.fromEntries(entries);
  }

  /** Waits for the end of the drawing, in which a row may leave one block and join another. */
  changed(): void {
    if (this.#isSweepQueued) return;
    this.#isSweepQueued = true;
    queueMicrotask(() => {
      this.#isSweepQueued = false;
      // A form that is put aside, as by Vue's `KeepAlive`, keeps its components.
      if (this.host.element.isConnected) this.#sweep();
    });
  }

  /** New `widgets` make the form draw every field again, and the failed one's widget then throws. */
  failed(): void {
    const { element, focus } = this.host;
    const focused = this.shown.value.find(({ failure, hadFocus }) => failure && hadFocus);
    element.widgets = { ...element.widgets };
    if (focused) void focus.field(focused.pointer);
  }

  #widgetFor(component: Component): Widget {
    const widget: Widget =
      this.#widgets.get(component) ??
      ((copy, _context, view) => frameAround(this.#outletFor(component, copy), copy, view));
    this.#widgets.set(component, widget);
    return widget;
  }

  #outletFor(component: Component, copy: Field): Outlet<Component> {
    // A widget gets a new copy each time, and only the field itself tells whether it has changed.
    const field = this.host.fieldAt(copy.pointer) ?? copy;
    const outlet = this.#byField.get(copy.id) ?? new Outlet(this, component, field);
    if (outlet.failure?.component === component) throw outlet.failure.cause;
    this.#byField.set(copy.id, outlet);
    if (!outlet.holder.parentNode) this.host.element.append(outlet.holder);
    outlet.show(component, field);
    return outlet;
  }

  #sweep(): void {
    for (const [id, outlet] of this.#byField) {
      if (outlet.isShown) continue;
      this.#byField.delete(id);
      outlet.holder.remove();
    }
    const [before, now] = [this.shown.value, [...this.#byField.values()]];
    if (now.length !== before.length || now.some((outlet, index) => outlet !== before[index]))
      this.shown.set(now);
  }
}
