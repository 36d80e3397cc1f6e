import type { Choices } from '../shape/resolve.js';
import type { MessageKey } from '../text/messages.js';

/** Text as it was typed. It stands for `value`, and lapses when something else changes that. */
export interface Draft {
  readonly text: string;
  readonly value: unknown;
  readonly problem?: MessageKey;
  /** The person has left the field since typing this. */
  readonly left?: boolean;
}

/** A value taken out of the data when its branch or condition went, kept for the way back. */
export interface Stashed {
  /** The property that it was; nothing if it was the whole value. */
  readonly key?: string;
  /** The subschema or alternative that it belonged to. */
  readonly owner: string;
  readonly cell: Cell;
}

/** What the form remembers about one value, beyond the value. These form a sparse tree beside the data. */
export interface Meta {
  readonly children?: ReadonlyMap<string, Meta>;
  readonly choices?: Choices;
  readonly stash?: readonly Stashed[];
  readonly draft?: Draft;
  /** A name that this entry could not take. */
  readonly refusedKey?: string;
  /** The person changed this value, or one inside it. */
  readonly edited?: boolean;
  /** The person has been here and left. */
  readonly touched?: boolean;
  /** Its errors stand in the way of the next step, so they show. */
  readonly demanded?: boolean;
  /** The person emptied it, so its default stays away. */
  readonly cleared?: boolean;
  /** Written only because something has to be there: a required `false` or `{}`, a new item's `""`. */
  readonly placeholder?: boolean;
  /** An object that exists only for the values in it, and goes with the last of them. */
  readonly implicit?: boolean;
  /** Every key that an object has had, in order. A key's position is its row's identity. */
  readonly keys?: readonly (string | undefined)[];
  /** The identities of an array's rows, once rows have been added, removed or moved. */
  readonly rows?: readonly string[];
  readonly generation?: number;
  /** The open tab, step or section of each layout here. */
  readonly panels?: ReadonlyMap<string, number>;
}

/** A value (`undefined` when absent) with what is remembered about it. */
export interface Cell {
  readonly value: unknown;
  readonly meta: Meta;
}

export const NO_META: Meta = {};
export const EMPTY_CELL: Cell = { value: undefined, meta: NO_META };
