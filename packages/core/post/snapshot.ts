import { findExcess } from '../json/measure.js';
import { isArray, isObject, isString, own, textOrNothing } from '../json/value.js';
import { LIMITS } from '../limits.js';
import { NO_META, type TrackedValue, type Meta } from '../state/meta.js';
import { findRoundedNumber } from '../text/json-text.js';
import { asciiJson } from './names.js';

const VERSION = 1;
const FLAGS = [
  'edited',
  'cleared',
  'placeholder',
  'implicit',
  'defaulted',
  'preset',
  'undone',
  'standIn',
  'wasNull',
] as const;

/** A form's state on its way through HTML and back. */
export interface Snapshot {
  readonly tracked: TrackedValue;
  /** What a control posts when it is left alone, where that cannot be told from the data. */
  readonly shown?: unknown;
  /** The state is all there is: a script has applied the edits already. */
  readonly isFinal?: boolean;
  /** Open conditions showed neither part, and tags only once. Earlier releases drew both, and do not say this. */
  readonly awaitsAnswers?: boolean;
}

/** Half-typed text is left out: it stands in its control, and is read from there again. */
function packMeta(meta: Meta): object | undefined {
  const { choices, panels, keys, rows, generation } = meta;
  const children = [...(meta.children ?? [])]
    .map(([key, child]) => [key, packMeta(child)])
    .filter(([, child]) => child);
  const packed = {
    ...Object.fromEntries(FLAGS.map((flag) => [flag, meta[flag] || undefined])),
    ...{ keys, rows, generation, choices: choices && [...choices], panels: panels && [...panels] },
    children: children.length ? children : undefined,
    stash: meta.stash?.map(({ key, owner, tracked }) => ({ key, owner, ...packTracked(tracked) })),
  };
  return Object.values(packed).some(Boolean) ? packed : undefined;
}

const packTracked = ({ value, meta }: TrackedValue): object => ({ data: value, meta: packMeta(meta) });

export const writeSnapshot = ({ tracked, shown, isFinal }: Snapshot): string =>
  asciiJson({ version: VERSION, ...packTracked(tracked), shown, isFinal, awaitsAnswers: true });

const listOf = (value: unknown): readonly unknown[] | undefined => (isArray(value) ? value : undefined);
const count = (value: unknown): number => (Number.isSafeInteger(value) ? Math.max(0, value as number) : 0);

function mapOf<T>(pairs: unknown, read: (value: unknown) => T): Map<string, T> | undefined {
  return isArray(pairs)
    ? new Map(pairs.map((pair) => [textOrNothing(own(pair, 0)) ?? '', read(own(pair, 1))]))
    : undefined;
}

function unpackMeta(packed: unknown, depth: number): Meta {
  if (!isObject(packed) || depth > 2 * LIMITS.nesting) return NO_META;
  const seen = new Set<unknown>();
  return {
    ...Object.fromEntries(FLAGS.map((flag) => [flag, packed[flag] === true])),
    children: mapOf(packed.children, (child) => unpackMeta(child, depth + 1)),
    choices: mapOf(packed.choices, count),
    panels: mapOf(packed.panels, count),
    keys: listOf(packed.keys)?.map((key) =>
      isString(key) && seen.size < seen.add(key).size ? key : undefined,
    ),
    rows: listOf(packed.rows)?.filter(isString),
    generation: count(packed.generation),
    stash: listOf(packed.stash)?.flatMap((entry) => {
      const [key, owner = ''] = [own(entry, 'key'), own(entry, 'owner')].map(textOrNothing);
      return findExcess(own(entry, 'data')) ? [] : { key, owner, tracked: unpackTracked(entry, depth + 1) };
    }),
  };
}

const unpackTracked = (packed: unknown, depth: number): TrackedValue => ({
  value: own(packed, 'data'),
  meta: unpackMeta(own(packed, 'meta'), depth),
});

/** Reads text that anyone may have written. Nothing, if it is no snapshot. */
export function readSnapshot(text: string): Snapshot | undefined {
  let packed: unknown;
  try {
    packed = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (own(packed, 'version') !== VERSION || findRoundedNumber(text)) return undefined;
  return {
    tracked: unpackTracked(packed, 0),
    shown: own(packed, 'shown'),
    isFinal: own(packed, 'isFinal') === true,
    awaitsAnswers: own(packed, 'awaitsAnswers') === true,
  };
}
