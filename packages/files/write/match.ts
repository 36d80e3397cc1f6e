import { cached, fingerprint, isContainer, keysOf, own, type JsonObject } from '../../core/json/value.js';
import type { Member } from '../read/tree.js';
import type { Origins } from './origins.js';

/** A member of the new collection, and the index of the written one whose text it takes over. */
export interface Row {
  readonly key: string;
  readonly value: unknown;
  readonly old?: number;
  /** The written member that this is a copy of. It takes that one's text, but not the comments around it. */
  readonly copyOf?: number;
}

/** Comparing each changed item with each other is only worth it for this many pairs. */
const MOST_PAIRS = 40_000;

/** A value as it comes back from the page: JSON has `null` for infinity, and no negative zero. */
export const asSent = (value: unknown): unknown =>
  value === undefined ? undefined : JSON.parse(JSON.stringify(value));

const printOf = ({ node }: Member): string => fingerprint(asSent(node.value));

const partsOf = (value: unknown): string[] =>
  isContainer(value) ? Object.entries(value).map(([key, part]) => `${key}:${fingerprint(part)}`) : [];

/** Finds each item again after rows were moved, removed, added or edited. */
export function matchItems(members: readonly Member[], items: readonly unknown[], origins?: Origins): Row[] {
  const before = members.map(printOf);
  const after = items.map((item) => fingerprint(item));
  const found: (number | undefined)[] = [];
  const free = new Set(members.keys());
  const take = (index: number, old: number | undefined): void => {
    if (old !== undefined && isOpen(index) && free.delete(old)) found[index] = old;
  };
  const copies = new Map<number, number | undefined>();
  const isOpen = (index: number): boolean => found[index] === undefined && !copies.has(index);
  const open = (): number[] => [...items.keys()].filter(isOpen);

  for (const index of origins ? items.keys() : []) {
    const { from, isCopy } = origins?.get(String(index)) ?? {};
    if (from === null || isCopy) copies.set(index, from ? Number(from) : undefined);
    else if (from) take(index, Number(from));
  }

  // What has not moved goes first, or an equal item elsewhere would take its comments.
  const shift = before.length - after.length;
  for (let at = 0; at < after.length && (!shift || before[at] === after[at]); at++)
    if (before[at] === after[at]) take(at, at);
  for (
    let at = after.length - 1;
    at >= 0 && found[at] === undefined && before[at + shift] === after[at];
    at--
  )
    take(at, at + shift);

  const byPrint = new Map<string | undefined, number[]>();
  for (const old of [...free].reverse()) cached(byPrint, before[old], () => []).push(old);
  for (const index of open()) take(index, byPrint.get(after[index])?.pop());

  if (open().length * free.size <= MOST_PAIRS) {
    const oldParts = [...free].map((old) => ({ old, parts: new Set(partsOf(members[old]?.node.value)) }));
    const pairs = open().flatMap((index) => {
      const own = partsOf(items[index]);
      return oldParts.map(({ old, parts }) => ({
        index,
        old,
        shared: own.filter((p) => parts.has(p)).length,
      }));
    });
    for (const { index, old, shared } of pairs.sort((a, b) => b.shared - a.shared))
      if (shared && found[index] === undefined) take(index, old);
  }
  // What is left was edited beyond recognition, if it still follows the same neighbour.
  for (const index of open()) take(index, index ? (found[index - 1] ?? -2) + 1 : 0);
  return items.map((value, index) => ({
    key: String(index),
    value,
    old: found[index],
    copyOf: copies.get(index),
  }));
}

/** Keeps the written order, which JavaScript loses for keys such as `404`. New keys go last. */
export function matchProperties(members: readonly Member[], object: JsonObject, origins?: Origins): Row[] {
  const written = new Set(members.flatMap(({ key, isMerge }) => (isMerge ? [] : key)));
  const keys = keysOf(object);
  const originOf = (key: string): string | null | undefined => origins?.get(key)?.from;
  const renamed = new Map(
    keys.flatMap((key) => (typeof originOf(key) === 'string' ? [[originOf(key), key] as const] : [])),
  );
  const added = new Set(keys.filter((key) => !written.has(key) || originOf(key) !== undefined));
  const byPrint = new Map<string, string[]>();
  for (const key of [...added].reverse())
    if (originOf(key) === undefined) cached(byPrint, fingerprint(object[key]), () => []).push(key);

  /** The form keeps a renamed entry in its row, so it has its old value or its old neighbour. */
  function newName(member: Member, index: number): string | undefined {
    const inRow = keys[index];
    const isInRow = inRow !== undefined && added.has(inRow) && originOf(inRow) === undefined;
    if (isInRow && isContainer(object[inRow]) && isContainer(member.node.value)) return inRow;
    return added.size ? byPrint.get(printOf(member))?.findLast((key) => added.has(key)) : undefined;
  }

  const rows = members.flatMap((member, old): Row[] => {
    if (member.isMerge) return [{ key: member.key, value: member.node.value, old }];
    const stays = own(object, member.key) !== undefined && originOf(member.key) === undefined;
    const key = renamed.get(member.key) ?? (stays ? member.key : newName(member, old));
    if (key === undefined) return [];
    added.delete(key);
    return [{ key, value: object[key], old }];
  });
  return [...rows, ...[...added].map((key) => ({ key, value: object[key] }))];
}
