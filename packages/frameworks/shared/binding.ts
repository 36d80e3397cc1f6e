import type { FormHost, Widgets } from '../../element/kit/index.js';
import { JsonSchemaForm as FormElement } from '../../themes/shoelace/json-schema-form.js';
import { hostOf } from './host.js';
import type { Outlet } from './outlet.js';
import { Outlets, type Components } from './outlets.js';
import { Signal } from './signal.js';

export type Props = Readonly<Record<string, unknown>>;

/** What every framework has a way of its own for. */
const FRAMEWORKS_OWN = /^(on|(children|className|style)$)/;
/** `record` says how to take `data`, and new `data` may change the step. */
const ORDER: Readonly<Record<string, number | undefined>> = { data: 1, step: 2 };

/** Parts a wrapper's props into the element's properties, and the rest, which the framework puts on the tag. */
export function splitProps(props: Props): { properties: Props; rest: Props } {
  const isProperty = ([name]: [string, unknown]): boolean =>
    name in FormElement.prototype && !FRAMEWORKS_OWN.test(name);
  const entries = Object.entries(props);
  return {
    properties: Object.fromEntries(entries.filter(isProperty)),
    rest: Object.fromEntries(entries.filter((entry) => !isProperty(entry))),
  };
}

const isAlike = (a: Props, b: Props): boolean =>
  Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((name) => a[name] === b[name]);

/** What the wrappers share: it keeps one element in line with a wrapper's props. */
export class Binding<Component extends object> {
  /** The components to draw. */
  readonly outlets = new Signal<readonly Outlet<Component>[]>([]);
  #source?: Outlets<Component>;
  #last: Props = {};
  /** What each property was before a prop set it. The first three change by themselves. */
  readonly #defaults = new Map<string, unknown>(
    Object.entries({ data: undefined, step: undefined, busy: false }),
  );

  /** Sets only what has changed, so a `data` or `step` that the page's state does not follow takes nothing back. */
  update(element: HTMLElement, properties: Props, components?: Components<Component>): void {
    const next: Props = components
      ? { ...properties, widgets: this.#widgets(element, properties, components) }
      : properties;
    const last = this.#last;
    this.#last = next;
    const changed = Object.keys({ ...last, ...next }).filter((name) => !Object.is(last[name], next[name]));
    for (const name of changed.sort((a, b) => (ORDER[a] ?? 0) - (ORDER[b] ?? 0)))
      this.#set(element, name, next[name]);
  }

  #set(element: HTMLElement, name: string, value: unknown): void {
    if (!this.#defaults.has(name)) this.#defaults.set(name, Reflect.get(element, name));
    const initial = this.#defaults.get(name);
    // A template's `readonly` with no value arrives as "".
    const given = value === '' && typeof initial === 'boolean' ? true : value;
    Reflect.set(element, name, given === undefined ? initial : given);
    if (value == null && name in HTMLElement.prototype) element.removeAttribute(name);
  }

  #widgets(element: HTMLElement, properties: Props, components: Components<Component>): Props {
    this.#source ??= new Outlets(hostOf(element) as FormHost, this.outlets);
    const widgets = {
      ...(properties.widgets as Widgets | undefined),
      ...this.#source.widgetsFor(components),
    };
    const last = this.#last.widgets as Props | undefined;
    return last && isAlike(last, widgets) ? last : widgets;
  }
}
