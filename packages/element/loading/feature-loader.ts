import type { CSSResultGroup } from 'lit';
import type { FormNode } from '../../core/internal.js';
import type { Feature, FeatureController, FeatureEntry, FeatureTable } from '../feature.js';
import type { FormHost } from '../form-host.js';
import { themeWidgetFor } from '../frame/built-in.js';
import type { Theme } from '../view.js';
import { outcomeOf, type Load, type Outcome } from './loads.js';

/** What a tag is given. */
export interface Equipment {
  readonly theme: Theme;
  readonly features: FeatureTable;
}

const NO_FEATURE: Feature = {};

/**
 * Loads features and a theme's components before a form that needs them is drawn. Drawing them late
 * would move the fields, and miss a print or the focus.
 */
export class FeatureLoader {
  pending?: Promise<unknown>;
  /** The features that draw now, in the table's order. It is a new list whenever all must be drawn again. */
  active: readonly Feature[] = [];
  readonly controllers: FeatureController[] = [];
  /** Each feature that this form has had. */
  readonly #attached = new Map<FeatureEntry, Feature>();
  /** The tree that was last looked at. Unchanged fields keep their identity, and are passed over. */
  #seen?: FormNode;
  readonly #asked = new Set<FeatureEntry>();
  readonly #widgets = new Set<string>();
  readonly #late = new Set<Load>();
  readonly #failed = new Set<Outcome>();
  readonly #awaited = new Set<Promise<unknown>>();

  constructor(
    readonly host: FormHost,
    readonly equipment: Equipment,
  ) {}

  get styles(): CSSResultGroup {
    return Object.values(this.equipment.features).map((entry) => this.#attached.get(entry)?.styles ?? []);
  }

  isReady(): boolean {
    if (this.pending) return false;
    const { theme, features } = this.equipment;
    const root = this.host.store()?.root;
    const askers = Object.values(features).filter((entry) => entry.node && !this.#asked.has(entry));
    if (root) this.#visit(root, this.#seen, askers);
    this.#seen = root;
    const needed = Object.entries(features).filter(([, entry]) => this.#needs(entry));
    const found = needed.map(([name, entry]) => this.#featureOf(name, entry));
    for (const load of [theme.load, ...this.#late]) this.#outcome('theme', load);
    for (const name of this.#widgets) this.#outcome(name, loadOf(theme, name));
    if (this.#awaited.size) this.#wait();
    if (this.pending || !found.every((feature) => feature !== undefined)) return false;

    needed.forEach(([, entry], index) => this.#attach(entry, found[index] as Feature));
    // A feature may have changed the fields, and with them what else is needed.
    if (this.host.store()?.root !== root) return this.isReady();
    if (found.length !== this.active.length || found.some((feature, index) => feature !== this.active[index]))
      this.active = found;
    return true;
  }

  /** For what only shows while drawing: a load, or the name of a widget that no field had. */
  readonly need = (wanted: Load | string): void => {
    const known: Set<unknown> = typeof wanted === 'string' ? this.#widgets : this.#late;
    if (known.size < known.add(wanted).size) queueMicrotask(() => this.host.element.requestUpdate());
  };

  #visit(node: FormNode, before: FormNode | undefined, askers: readonly FeatureEntry[]): void {
    if (node === before) return;
    for (const entry of askers) if (entry.node?.(node)) this.#asked.add(entry);
    const earlier = before && 'children' in before ? before.children : undefined;
    if ('children' in node)
      node.children.forEach((child, index) => this.#visit(child, earlier?.[index], askers));
    if (node.kind === 'section') return;
    node.choosers.forEach((chooser) => this.#visit(chooser, undefined, askers));
    this.#widgets.add(node.widget);
  }

  #needs(entry: FeatureEntry): unknown {
    const { widgets = {}, form } = entry;
    return (
      this.#asked.has(entry) ||
      Object.keys(widgets).some((name) => this.#widgets.has(name)) ||
      form?.(this.host)
    );
  }

  /** Nothing while it loads, nor ever if a vital one failed. */
  #featureOf(name: string, entry: FeatureEntry): Feature | undefined {
    for (const widget of entry.uses ?? []) this.#widgets.add(widget);
    const outcome = this.#outcome(name, entry.load);
    if (outcome?.failure === undefined) return (outcome?.value as { default: Feature } | undefined)?.default;
    for (const widget of Object.values(entry.widgets ?? {})) this.#widgets.add(widget);
    return entry.isVital ? undefined : NO_FEATURE;
  }

  #outcome(name: string, load?: Load): Outcome | undefined {
    const outcome = load && outcomeOf(load);
    if (outcome instanceof Promise) return void this.#awaited.add(outcome);
    if (outcome?.failure !== undefined && this.#failed.size < this.#failed.add(outcome).size)
      this.host.report(`load ${this.#failed.size}`, {
        code: 'code-not-loaded',
        severity: 'warning',
        schemaPointer: '',
        message: `The code for “${name}” did not load, so the form does without it: ${outcome.failure}`,
      });
    return outcome;
  }

  #wait(): void {
    this.pending = Promise.all(this.#awaited).then(() => {
      this.pending = undefined;
      this.active = [...this.active];
      this.host.element.requestUpdate();
    });
    this.#awaited.clear();
  }

  #attach(entry: FeatureEntry, feature: Feature): void {
    if (this.#attached.has(entry)) return;
    this.#attached.set(entry, feature);
    const controller = feature.attach?.(this.host);
    if (!controller) return;
    this.controllers.push(controller);
    this.host.element.addController(controller);
  }
}

function loadOf(theme: Theme, widget: string): Load | undefined {
  const drawer = theme[themeWidgetFor(widget, theme)] as { load?: Load } | undefined;
  return theme.onDemand?.[widget as keyof Theme['onDemand']] ?? drawer?.load;
}
