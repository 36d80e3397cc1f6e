import type { Field } from '../../../element/kit/index.js';
import { perForm } from '../../shared/memory.js';
import { entriesIn, type Entry } from './entries.js';

/** Without case and accents, and as long as before, so that a match has the same place in both. */
export const plain = (text: string): string =>
  text
    .replace(/[À-ɏ]/g, (letter) => letter.normalize('NFD').charAt(0))
    .toLowerCase()
    .replaceAll('ς', 'σ');

/** A path such as `build.target` is two words. */
export const termsOf = (query: string): string[] => {
  const words = plain(query).match(/[^\s./]+/g);
  return words ?? query.match(/\S+/g) ?? [];
};

/** Each entry with its texts, the most telling first. Made once for each state of the form, not for each key. */
export const indexOf = perForm((root: Field) =>
  entriesIn(root).map((entry) => {
    const names = [entry.key, entry.label].map(plain);
    const texts = [names.join('\n'), ...[entry.value, entry.options, entry.description].map(plain)];
    return { entry, names, texts, path: plain(`${entry.pointer}\n${entry.crumbs.join('\n')}`) };
  }),
);

/** The last rank of a match in a key or title. */
const BY_NAME = 3;

type Indexed = ReturnType<typeof indexOf>[number];

/** The lower the better. Each word must be somewhere, and not all of them only in the path. */
function rankOf(
  { names, texts, path }: Indexed,
  words: readonly string[],
  phrase: string,
): number | undefined {
  let worst = -1;
  let usesPath = false;
  for (const word of words) {
    const found = texts.findIndex((text) => text.includes(word));
    if (found < 0 && !path.includes(word)) return undefined;
    // A word that is in the path need not count as one that only the description has.
    if (found < 0 || (found > 0 && worst === 0 && path.includes(word))) usesPath = true;
    else worst = Math.max(worst, found);
  }
  if (worst < 0) return undefined;
  if (worst > 0) return BY_NAME + worst;
  if (usesPath) return BY_NAME;
  return names.includes(phrase) ? 0 : names.some((name) => name.startsWith(phrase)) ? 1 : 2;
}

export interface Hit {
  readonly entry: Entry;
  /** A group with hits of its own inside is only pointed to, since no field may be drawn twice. */
  readonly holdsHits: boolean;
}

const isFlatList = ({ field }: Entry): boolean =>
  field?.kind === 'array' && field.children.every((item) => !('children' in item));

const parentOf = (pointer: string): string => pointer.slice(0, Math.max(0, pointer.lastIndexOf('/')));

/** Matches in names come first. Then what can be edited at once, the closer match, what is set, and what is nearer the root. */
export function search(root: Field, words: readonly string[]): Hit[] {
  const phrase = words.join(' ');
  const found: { entry: Entry; order: number }[] = [];
  for (const indexed of indexOf(root)) {
    const rank = rankOf(indexed, words, phrase);
    if (rank === undefined) continue;
    const { entry } = indexed;
    const order = [
      rank > BY_NAME ? rank : 0,
      +!!entry.need,
      rank,
      +(entry.field?.value === undefined),
      entry.crumbs.length,
    ];
    found.push({ entry, order: order.reduce((sum, step) => sum * 1000 + step) });
  }
  const lists = new Set(found.flatMap(({ entry }) => (isFlatList(entry) ? entry.pointer : [])));
  const entries = found
    .sort((a, b) => a.order - b.order)
    .flatMap(({ entry }) => (lists.has(parentOf(entry.pointer)) && entry.field?.row ? [] : entry));
  const around = new Set<string>();
  for (const { pointer, need } of entries)
    for (let outer = need ? '' : parentOf(pointer); outer && !around.has(outer); outer = parentOf(outer))
      around.add(outer);
  return entries.map((entry) => ({ entry, holdsHits: around.has(entry.pointer) }));
}
