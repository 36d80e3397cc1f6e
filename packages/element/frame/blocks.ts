import { nothing } from 'lit';
import { directive, Directive } from 'lit/directive.js';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { FormNode } from '../../core/internal.js';
import type { Arrangement, Block, FormView } from '../form-view.js';

/** How many fields are mounted together. It fills whole lines of 2, 3, 4 or 6 columns. */
const BLOCK_SIZE = 12;
/** A list of more fields than `list` has wide blocks after its first few, since even a stand-in costs in each frame. */
const WIDE = { list: 400, after: 6, size: BLOCK_SIZE ** 2 };

const sameNodes = (a: readonly FormNode[], b: readonly FormNode[]): boolean =>
  a.length === b.length && a.every((node, index) => node === b[index]);

interface Run {
  readonly key: number;
  readonly isWide: boolean;
  nodes: readonly FormNode[];
}

/** Cuts a list into blocks. A field stays in its block when others come and go, and so keeps its DOM. */
class Blocks extends Directive {
  #runs: Run[] = [];
  #nextKey = 0;
  /** The blocks that were drawn before a feature took charge of blocks. They stay so, and keep their DOM. */
  readonly #plain = new Set<number>();

  render(nodes: readonly FormNode[], view: FormView, arrangement: Arrangement): unknown {
    this.#runs = this.#refill(nodes) ?? this.#regroup(nodes);
    if (!nodes.length) return nothing;
    return repeat(
      this.#runs,
      ({ key }) => key,
      (run, index) =>
        guard([run.nodes, view.revision], () =>
          this.#draw(run.key, { nodes: run.nodes, isWide: run.isWide, isFirst: !index, arrangement }, view),
        ),
    );
  }

  #draw(key: number, block: Block, view: FormView): unknown {
    const drawn = this.#plain.has(key) ? undefined : view.hook('block', block);
    if (drawn !== undefined) return drawn;
    this.#plain.add(key);
    return repeat(
      block.nodes,
      ({ id }) => id,
      (node) => view.field(node),
    );
  }

  /** The usual case: the same fields in the same order, of which a few have changed. */
  #refill(nodes: readonly FormNode[]): Run[] | undefined {
    let start = 0;
    const runs: Run[] = [];
    for (const run of this.#runs) {
      const next = nodes.slice(start, (start += run.nodes.length));
      if (sameNodes(run.nodes, next)) runs.push(run);
      else if (run.nodes.every(({ id }, index) => id === next[index]?.id)) runs.push({ ...run, nodes: next });
      else return undefined;
    }
    return start === nodes.length ? runs : undefined;
  }

  /** Each old block starts again at the first of its fields that is left; new fields join the block before them. */
  #regroup(nodes: readonly FormNode[]): Run[] {
    const homes = new Map(this.#runs.flatMap((run) => run.nodes.map(({ id }) => [id, run] as const)));
    const lastSeen = new Map(nodes.map(({ id }, index) => [homes.get(id), index]));
    const reopened = new Set<Run>();
    const runs: (Run & { nodes: FormNode[]; old?: Run })[] = [];
    const isLong = nodes.reduce((sum, { size }) => sum + size, 0) > WIDE.list;
    let weight = 0;
    nodes.forEach((node, index) => {
      let run = runs.at(-1);
      const home = homes.get(node.id);
      // A row that was moved up joins the block that it landed in, and leaves its own for the rest.
      const hasMoved =
        home && (lastSeen.get(home) ?? 0) > index && (homes.get(nodes[index + 1]?.id ?? '') ?? home) !== home;
      const old = home && !hasMoved && !reopened.has(home) ? home : undefined;
      const awaitsMore = run?.old && (lastSeen.get(run.old) ?? 0) >= index;
      if (!run || old || (weight >= (run.isWide ? WIDE.size : BLOCK_SIZE) && !awaitsMore)) {
        if (old) reopened.add(old);
        const isWide = old?.isWide ?? (isLong && runs.length >= WIDE.after);
        runs.push((run = { key: old?.key ?? this.#nextKey++, isWide, nodes: [], old }));
        weight = 0;
      }
      run.nodes.push(node);
      weight += node.size;
    });
    return runs.map(({ old, ...run }) => (old && sameNodes(old.nodes, run.nodes) ? old : run));
  }
}

export const blocks = directive(Blocks);
