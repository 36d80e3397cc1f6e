import type { Choices } from '../shape/choice.js';
import type { Slot } from '../shape/model.js';
import type { MessageKey } from '../text/messages.js';

/** Text as it was typed. It stands for `value`, and lapses when something else changes that. */
export interface Draft {
  readonly text: string;
  readonly value: unknown;
  readonly problem?: MessageKey;
  /** The person has left the field since typing this. */
  readonly left?: boolean;
  /** The value that this run of typing started from. */
  readonly origin?: unknown;
}

/** A value taken out of the data when its branch or condition went, kept for the way back. */
export interface Stashed {
  /** The property that it was; nothing if it was the whole value. */
  readonly key?: string;
  /** The subschema or alternative that it belonged to. */
  readonly owner: string;
  readonly tracked: TrackedValue;
  /** What described it then. A posted form does not carry that. */
  readonly slot?: Slot;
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
  /** The schema's default, as the form wrote it. */
  readonly defaulted?: boolean;
  /** A container that began as its own default, whatever was edited in it since. */
  readonly preset?: boolean;
  /** The person gave an answer and took it back: a box ticked and unticked, a text erased to `null`. */
  readonly undone?: boolean;
  /** It took the place of a value that was stashed, and gives way when that one's part returns. */
  readonly standIn?: boolean;
  /** A container that was not loaded. It exists only for the values in it, and goes with the last of them. */
  readonly implicit?: boolean;
  /** Such a container that took the place of `null`. */
  readonly wasNull?: boolean;
  /** Every key that an object has had, in order. A key's position is its row's identity. */
  readonly keys?: readonly (string | undefined)[];
  /** The identities of an array's rows, once rows have been added, removed or moved. */
  readonly rows?: readonly string[];
  readonly generation?: number;
  /** The open tab, step or section of each layout here. */
  readonly panels?: ReadonlyMap<string, number>;
}

/** A value (`undefined` when absent) with what is remembered about it. */
export interface TrackedValue {
  readonly value: unknown;
  readonly meta: Meta;
}

export const NO_META: Meta = {};
export const ABSENT: TrackedValue = { value: undefined, meta: NO_META };

/** Whether the form wrote the value, rather than the person or whoever stored the data. */
export const isFormWritten = ({ defaulted, placeholder, edited }: Meta): boolean =>
  !!(defaulted || placeholder) && !edited;

/** What becomes of a value's authorship when the person changes something in it. */
export const BY_PERSON: Meta = { edited: true, placeholder: false, defaulted: false, standIn: false };

/** What outlives a value that is replaced as a whole. */
export const lasting = ({
  choices,
  stash,
  touched,
  demanded,
  refusedKey,
  panels,
  generation,
}: Meta): Meta => ({
  choices,
  stash: stash?.filter(({ key }) => key === undefined),
  touched,
  demanded,
  refusedKey,
  panels,
  generation,
});

/** The value that the person is retyping. The run ends when they leave the field with readable text. */
export const originOf = ({ value, meta: { draft } }: TrackedValue): unknown =>
  draft && draft.value === value && (!draft.left || draft.problem) ? draft.origin : value;
