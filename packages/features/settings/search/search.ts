import { fieldsIn } from '../../../core/internal.js';
import { isWithin } from '../../../core/json/pointer.js';
import type { Field, FormHost } from '../../../element/kit/index.js';
import { fieldAnywhere } from './outside.js';
import { indexOf, search, termsOf, type Hit } from './rank.js';

/** Mounting fields is most of what a key in the box costs, so hits come a screen at a time. */
const PAGE = 6;

interface FoundHit extends Hit {
  /** Nothing, where the hit is only pointed to. */
  readonly field?: Field;
}

export interface ShownHit extends FoundHit {
  /** Names its DOM. */
  readonly slot: object;
}

/** Hits of one look can take over each other's DOM: these widgets hold no state of their own. */
const lookOf = ({ field }: FoundHit): string | undefined =>
  !field
    ? ''
    : /^(text|url|number|checkbox|select)$/.test(field.widget) && !Object.keys(field.ui).length
      ? field.widget
      : undefined;

/** A hit keeps its DOM. With `reuses`, a new one takes that of one that has gone, which costs less than mounting. */
function inSlots(hits: readonly FoundHit[], before: readonly ShownHit[], reuses: boolean): ShownHit[] {
  const slots = new Map(before.map(({ entry, slot }) => [entry.pointer, slot]));
  const staying = new Set(hits.map(({ entry }) => entry.pointer));
  const free = new Set(
    before.filter((hit) => reuses && !staying.has(hit.entry.pointer) && lookOf(hit) !== undefined),
  );
  return hits.map((hit) => {
    const kept = slots.get(hit.entry.pointer);
    const old = kept ? undefined : [...free].find((other) => lookOf(other) === lookOf(hit));
    if (old) free.delete(old);
    return { ...hit, slot: kept ?? old?.slot ?? {} };
  });
}

/** One form's search. The hits stay as they are while the person edits them. */
export class Search {
  query = '';
  words: readonly string[] = [];
  hits: readonly Hit[] = [];
  shown: readonly ShownHit[] = [];
  #count = PAGE;
  #searched?: { readonly schema: unknown; readonly language: unknown };

  constructor(readonly host: FormHost) {}

  get isActive(): boolean {
    return this.words.length > 0;
  }

  /** Reads the schema before the first key. */
  prepare(): void {
    const root = this.host.store()?.root;
    if (root) indexOf(root);
  }

  ask(query: string): void {
    this.query = query;
    this.words = termsOf(query);
    this.#count = PAGE;
    this.#searched = undefined;
    this.host.element.requestUpdate();
  }

  showMore(): void {
    this.#count += 2 * PAGE;
    this.host.element.requestUpdate();
  }

  /** Whether the field is among those on show. */
  shows(pointer: string): boolean {
    return this.shown.some(({ field }) => field && isWithin(pointer, field.pointer));
  }

  /** Brings the hits on show up to date with the fields. */
  update(root: Field): void {
    const now = { schema: this.host.element.schema, language: this.host.store()?.language };
    if (!this.#searched || this.#searched.schema !== now.schema || this.#searched.language !== now.language)
      this.hits = this.isActive ? search(root, this.words) : [];
    this.#searched = now;
    const before = new Map(this.shown.map(({ entry, field }) => [entry.pointer, field]));
    const found = this.hits.slice(0, this.#count).flatMap((hit): FoundHit | [] => {
      const { entry } = hit;
      if (hit.holdsHits || entry.need) return hit;
      const previous = before.get(entry.pointer);
      let field = fieldAnywhere(root, entry.pointer, previous);
      // A row may have moved, or gone.
      const id = entry.field?.id;
      if (id && field?.id !== id)
        field = fieldsIn(root).find((other) => other.id === id) ?? (entry.field?.row ? undefined : field);
      if (!field) return [];
      // The fields of a group that is not in the tree would be made anew at the first key, and lose the focus.
      return !entry.field &&
        field.kind === 'object' &&
        field.children.some((child) => !('row' in child && child.row))
        ? hit
        : { ...hit, field };
    });
    const { widgets, renderers, logic, childElementCount } = this.host.element;
    this.shown = inSlots(found, this.shown, !(widgets || renderers || logic || childElementCount));
  }

  get hasMore(): boolean {
    return this.hits.length > this.#count;
  }
}
