import { html, nothing, render, type RootPart } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { canonicalWidget, own, reasonOf, type Diagnostic, type Field } from '../../core/internal.js';
import type { FormView, Renderer, View, Widget, Widgets } from '../../element/kit/index.js';

/** The page's widget for a field: the one that it names, the best renderer, or a built-in's replacement. */
export function findPageWidget(
  field: Field,
  widgets: Widgets | undefined,
  renderers: readonly Renderer[] | undefined,
  context: unknown,
): Widget | undefined {
  const named = (name: string | undefined): Widget | undefined =>
    name ? (own(widgets, name) as Widget | undefined) : undefined;
  const asked = named(field.ui.field) ?? (field.ui.widget === 'button' ? undefined : named(field.ui.widget));
  if (asked) return asked;
  let best: Widget | undefined;
  let bestRank = 0;
  for (const renderer of renderers ?? []) {
    const verdict = renderer.tester(field, context);
    const rank = verdict === true ? (renderer.rank ?? 1) : verdict || 0;
    if (rank > 0 && rank >= bestRank) [best, bestRank] = [renderer.render, rank];
  }
  return (
    best ??
    named(
      Object.keys(widgets ?? {}).find((name) => name !== 'button' && canonicalWidget(name) === field.widget),
    )
  );
}

/** A field for the page's code: with the page's copy of the value, and the names that JSFE's widgets read. */
function forPage(field: Field, view: FormView): Field {
  const value = 'children' in field ? view.host.store()?.valueAt(field.path) : field.value;
  return Object.assign(
    { helpText: field.help || field.description, valueChangedCallback: field.set },
    field,
    { value },
  );
}

export function reportFault(view: FormView, place: string, reason: string): Diagnostic {
  const fault: Diagnostic = {
    code: 'widget-failed',
    severity: 'warning',
    schemaPointer: '',
    message: `The widget for “${place}” failed: ${reason}`,
  };
  view.host.report(`widget ${place}`, fault);
  return fault;
}

/** What each widget that answered with a promise turned out to stand for. */
const loaded = new WeakMap<Widget, Widget>();

/**
 * Runs the page's code in a render root of its own, so that whatever it throws, also while its template is
 * being applied, costs only its field. The label and notes are supplied unless the widget drew them.
 */
class PageWidget extends AsyncDirective {
  #container?: HTMLElement;
  #root?: RootPart;
  #run = 0;
  /** A widget that failed is not tried again here: each try would take the focus from the control in its place. */
  #failure?: { readonly widget: Widget; readonly cause: unknown };

  render(widget: Widget, field: Field, view: FormView, isWrapper = false): unknown {
    const run = ++this.#run;
    const drawn = new Set<string>(isWrapper ? ['label', 'notes'] : []);
    const frame = (content: unknown): unknown =>
      html`${drawn.has('label') || !field.label ? nothing : html`<label id="${field.id}-label" for=${field.id}>${view.label(field)}</label>`}
      ${content} ${drawn.has('notes') ? nothing : view.notes(field)}`;
    const fail = (cause: unknown): void => {
      const fault = reportFault(view, field.pointer || field.label, reasonOf(cause));
      this.#failure = { widget, cause };
      this.#show(html`${view.diagnostic(fault)}${view.control(field)}`);
    };
    const draw = (current: Widget): void => {
      const result = current(forPage(field, view), view.context, watched(view, field, drawn));
      if (!(result instanceof Promise)) return this.#show(frame(result));
      if (!this.#container)
        this.#show(frame(html`<div part="loading" role="status">${view.text('loading')}</div>`));
      void result
        .then((answer: unknown) => {
          const next = typeof answer === 'function' ? answer : own(answer, 'default');
          if (typeof next === 'function') loaded.set(widget, next as Widget);
          if (run !== this.#run) return;
          if (typeof next === 'function') draw(next as Widget);
          else this.#show(frame(answer));
        })
        .catch((cause: unknown) => {
          if (run !== this.#run) return;
          fail(cause);
          if (this.isConnected) this.setValue(this.#container);
        });
    };
    try {
      if (this.#failure?.widget === widget) fail(this.#failure.cause);
      else draw(loaded.get(widget) ?? widget);
    } catch (cause) {
      fail(cause);
    }
    return this.#container;
  }

  #show(template: unknown): void {
    this.#container ??= Object.assign(document.createElement('div'), { className: 'own' });
    try {
      this.#root = render(template, this.#container);
    } catch (cause) {
      // Lit's own state in this root may be half-updated.
      this.#root?.setConnected(false);
      this.#container = undefined;
      throw cause;
    }
  }

  protected override disconnected(): void {
    this.#root?.setConnected(false);
  }

  protected override reconnected(): void {
    this.#root?.setConnected(true);
  }
}

/** The view, noting whether the field's own label and notes get drawn through it. */
function watched(view: FormView, field: Field, drawn: Set<string>): View & Pick<FormView, 'need' | 'hook'> {
  const noting =
    <A extends unknown[]>(parts: readonly string[], draw: (target: Field, ...rest: A) => unknown) =>
    (target: Field, ...rest: A): unknown => {
      if (target.id === field.id) for (const part of parts) drawn.add(part);
      return draw(target, ...rest);
    };
  return {
    need: view.need,
    hook: (name, subject) => view.hook(name, subject),
    field: (node) => view.field(node),
    fieldAt(pointer) {
      if (!pointer.startsWith(`${field.pointer}/`)) view.drawsOutOfTree = true;
      return view.fieldAt(pointer);
    },
    children: (parent) => view.children(parent),
    addButton: (parent) => view.addButton(parent),
    button: (button) => view.button(button),
    text: (key, parameters) => view.text(key, parameters),
    control: noting(['label', 'notes'], (target) => view.control(target)),
    label: noting(['label'], (target) => view.label(target)),
    notes: noting(['notes'], (target, slot?: string) => view.notes(target, slot)),
  };
}

export const pageWidget = directive(PageWidget);
