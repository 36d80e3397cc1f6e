import { html, nothing } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { fieldsIn, type FormNode } from '../../core/internal.js';
import type { StandIn } from './mounter.js';
import type { FormView } from '../frame/element-view.js';
import { cssProperties } from '../kit/css-properties.js';

/** How many fields are mounted together. It fills whole lines of 2, 3, 4 or 6 columns. */
const BLOCK_SIZE = 12;

const weightOf = (nodes: readonly FormNode[]): number => nodes.reduce((sum, { size }) => sum + size, 0);

const sameNodes = (a: readonly FormNode[], b: readonly FormNode[]): boolean =>
  a.length === b.length && a.every((node, index) => node === b[index]);

const isRow = (node: FormNode | undefined): boolean => !!node && 'row' in node && !!node.row;

/** What find-in-page should find before the fields exist. */
const searchableText = (nodes: readonly FormNode[]): string =>
  nodes.flatMap((node) => fieldsIn(node).map(({ label }) => label)).join('\n');

/** How a list's parent places it. In `columns` a line may span two blocks, so no box can hold a block. */
export type Arrangement = 'stack' | 'table' | 'columns';

/** A run of sibling fields, or a light stand-in for them until they are needed. */
class Block extends AsyncDirective implements StandIn {
  nodes: readonly FormNode[] = [];
  element?: Element;
  #view!: FormView;
  #isMounted = false;
  /** In a big form, fields that came late stand in a box, which the browser can pass over as one while it is far. */
  #boxedIn?: Arrangement;
  #box?: Element;

  render(
    nodes: readonly FormNode[],
    view: FormView,
    place: { isFirst: boolean; arrangement: Arrangement },
  ): unknown {
    const isNew = !this.#view;
    this.nodes = nodes;
    this.#view = view;
    // A container's first block comes with it, so that nothing on screen is an empty frame.
    if (isNew) {
      this.#isMounted = view.mounter.admits(nodes.length, place.isFirst);
      if (!this.#isMounted && place.arrangement !== 'columns' && view.mounter.isBig)
        this.#boxedIn = place.arrangement;
    }
    return this.#draw();
  }

  mount(): void {
    if (this.#isMounted) return;
    this.#isMounted = true;
    this.#view.mounter.forget(this);
    this.setValue(this.#draw());
  }

  #draw(): unknown {
    return this.#isMounted ? this.#fields() : this.#standIn();
  }

  #fields(): unknown {
    const { nodes } = this;
    const fields = repeat(
      nodes,
      ({ id }) => id,
      (node) => this.#view.field(node),
    );
    if (!this.#boxedIn) return fields;
    const ends = `${isRow(nodes[0]) ? 'from-row' : ''} ${isRow(nodes.at(-1)) ? 'to-row' : ''}`;
    return html`<div
      class="field-box ${this.#boxedIn === 'table' ? 'table' : ''} ${ends}"
      style=${cssProperties({ '--_count': weightOf(nodes) })}
      ${ref(this.#trackBox)}
    >
      ${fields}
    </div>`;
  }

  #standIn(): unknown {
    const view = this.#view;
    // prettier-ignore
    return html`<div
      class="stand-in"
      tabindex="0"
      style=${cssProperties({ '--_count': weightOf(this.nodes) })}
      ${ref(this.#track)}
      @focus=${(event: FocusEvent) => void view.commands.focus.enter(this, event.relatedTarget)}
    >${searchableText(this.nodes)}</div>`;
  }

  readonly #track = (element: Element | undefined): void => {
    this.#view.mounter.forget(this);
    this.element = element;
    if (element) this.#view.mounter.watch(this);
  };

  readonly #trackBox = (box: Element | undefined): void => {
    this.#view.mounter.replaceBox(this.#box, box);
    this.#box = box;
  };
}

const block = directive(Block);

interface Run {
  readonly key: number;
  nodes: readonly FormNode[];
}

/** Cuts a list into blocks. A field stays in its block when others come and go, and so keeps its DOM. */
class LazyBlocks extends AsyncDirective {
  #runs: Run[] = [];
  #nextKey = 0;

  render(nodes: readonly FormNode[], view: FormView, arrangement: Arrangement): unknown {
    this.#runs = this.#refill(nodes) ?? this.#regroup(nodes);
    if (!nodes.length) return nothing;
    return repeat(
      this.#runs,
      ({ key }) => key,
      (run, index) =>
        guard([run.nodes, view.revision], () => block(run.nodes, view, { isFirst: !index, arrangement })),
    );
  }

  /** The usual case: the same fields in the same order, of which a few have changed. */
  #refill(nodes: readonly FormNode[]): Run[] | undefined {
    let start = 0;
    const runs: Run[] = [];
    for (const run of this.#runs) {
      const next = nodes.slice(start, (start += run.nodes.length));
      if (sameNodes(run.nodes, next)) runs.push(run);
      else if (run.nodes.every(({ id }, index) => id === next[index]?.id))
        runs.push({ key: run.key, nodes: next });
      else return undefined;
    }
    return start === nodes.length ? runs : undefined;
  }

  /** Each old block starts again at the first of its fields that is left; new fields join the block before them. */
  #regroup(nodes: readonly FormNode[]): Run[] {
    const homes = new Map(this.#runs.flatMap((run) => run.nodes.map(({ id }) => [id, run] as const)));
    const lastSeen = new Map(nodes.map(({ id }, index) => [homes.get(id), index]));
    const reopened = new Set<Run>();
    const runs: { key: number; nodes: FormNode[]; old?: Run }[] = [];
    let weight = 0;
    nodes.forEach((node, index) => {
      let run = runs.at(-1);
      const home = homes.get(node.id);
      // A row that was moved up joins the block that it landed in, and leaves its own for the rest.
      const hasMoved =
        home && (lastSeen.get(home) ?? 0) > index && (homes.get(nodes[index + 1]?.id ?? '') ?? home) !== home;
      const old = home && !hasMoved && !reopened.has(home) ? home : undefined;
      const awaitsMore = run?.old && (lastSeen.get(run.old) ?? 0) >= index;
      if (!run || old || (weight >= BLOCK_SIZE && !awaitsMore)) {
        if (old) reopened.add(old);
        runs.push((run = { key: old?.key ?? this.#nextKey++, nodes: [], old }));
        weight = 0;
      }
      run.nodes.push(node);
      weight += node.size;
    });
    return runs.map(({ key, nodes, old }) => (old && sameNodes(old.nodes, nodes) ? old : { key, nodes }));
  }
}

export const lazyBlocks = directive(LazyBlocks);
