import {
  Composer,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  Parser,
  type CST,
  type Pair,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { entriesOf, isArray, isObject } from '../../core/json/value.js';
import { LIMITS } from '../../core/limits.js';
import { isExact } from '../../core/text/numbers.js';
import { faultAt } from './fault.js';
import { claimKey, tooDeep, type Member, type Parsed, type SyntaxNode } from './tree.js';

/** Values that aliases may add to those that are written out. */
const MOST_ALIASED = 1_000_000;

/** The parser's tokens. It is stopped at the nesting limit, since the composer recurses. */
function* tokensOf(text: string, mostLevels: number): Generator<CST.Token> {
  const parser = new Parser();
  // The parser does not know the line ends of classic Mac OS.
  for (const lexeme of new Lexer().lex(text.replace(/\r(?!\n)/g, '\n'))) {
    yield* parser.next(lexeme);
    if (parser.stack.length > mostLevels + 2) throw tooDeep(text, parser.offset);
  }
  yield* parser.end();
}

/** Reads one YAML document, with aliases and merge keys. Keys are text, as in JSON. */
export function parseYaml(text: string, mostLevels: number): Parsed {
  const composer = new Composer({
    keepSourceTokens: true,
    stringKeys: true,
    resolveKnownTags: false,
    // Its own check takes quadratic time.
    uniqueKeys: false,
  });
  const [document, second] = composer.compose(tokensOf(text, mostLevels), true, text.length);
  const [error] = document?.errors ?? [];
  if (error) {
    const cause = error.code === 'NON_STRING_KEY' ? 'A key must be text; quote this one' : error.message;
    throw faultAt(text, error.pos[0], 'syntax', `Invalid YAML. ${cause}.`);
  }
  if (second && !isEmpty(second.contents)) {
    const message = 'A second YAML document starts here. Give each document a file of its own.';
    throw faultAt(text, second.range[0], 'syntax', message);
  }
  const reader = new TreeReader(text, mostLevels);
  const contents = document?.contents ?? null;
  return { root: isEmpty(contents) ? undefined : reader.read(contents, 0, 0), inexact: reader.inexact };
}

const isEmpty = (node: ParsedNode | null): boolean =>
  !node || (isScalar(node) && node.range[0] === node.range[1]);

const offsetAfter = (tokens: readonly CST.SourceToken[] | undefined, type: string): number | undefined => {
  const token = tokens?.find((one) => one.type === type);
  return token && token.offset + token.source.length;
};

/** Where the line of `offset` ends, before its line break. */
export function lineEnd(text: string, offset: number): number {
  const pattern = /[\r\n]/g;
  pattern.lastIndex = offset;
  return pattern.exec(text)?.index ?? text.length;
}

interface Weight {
  values: number;
  characters: number;
}

/** Makes the values itself, to weigh each alias before anything walks what it stands for. */
class TreeReader {
  readonly inexact: SyntaxNode[] = [];
  readonly #anchors = new Map<string, (Weight & { node: SyntaxNode; levels: number }) | 'open'>();
  readonly #total: Weight = { values: 0, characters: 0 };
  #aliased = 0;
  #deepest = 0;

  constructor(
    readonly text: string,
    readonly mostLevels: number,
  ) {}

  /** `from` is just after the colon or dash before the node; 0 at the root. */
  read(source: ParsedNode | null, from: number, depth: number): SyntaxNode {
    if (!source) return { start: from, end: from, value: null };
    if (isAlias(source)) return this.#alias(source.source, source.range[0], source.range[1], depth);
    const { anchor } = source;
    const { values, characters } = this.#total;
    const deepestBefore = this.#deepest;
    this.#deepest = depth;
    this.#total.values++;
    if (anchor) this.#anchors.set(anchor, 'open');
    let node = isScalar(source) ? this.#scalar(source, from) : this.#collection(source, from, depth + 1);
    if (anchor) {
      node = { ...node, anchor, isLinked: true };
      this.#anchors.set(anchor, {
        node,
        values: this.#total.values - values,
        characters: this.#total.characters - characters,
        levels: this.#deepest - depth,
      });
    }
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return node;
  }

  #alias(name: string, start: number, end: number, depth: number): SyntaxNode {
    const anchor = this.#anchors.get(name);
    if (!anchor) throw faultAt(this.text, start, 'syntax', `The alias *${name} has no anchor before it.`);
    if (anchor === 'open') throw faultAt(this.text, start, 'limit', `The alias *${name} contains itself.`);
    this.#total.values += anchor.values;
    this.#total.characters += anchor.characters;
    this.#aliased += anchor.values;
    if (this.#aliased > MOST_ALIASED || this.#total.characters > LIMITS.size) {
      const limit = `${MOST_ALIASED.toLocaleString('en')} values or ${LIMITS.size / 1e6} MB`;
      throw faultAt(
        this.text,
        start,
        'limit',
        `YAML aliases expand past the limit of ${limit}, at *${name}.`,
      );
    }
    this.#descend(depth + anchor.levels, start);
    return { start, end, value: anchor.node.value, alias: { name, target: anchor.node }, isLinked: true };
  }

  #descend(depth: number, offset: number): void {
    if (depth > this.mostLevels) throw tooDeep(this.text, offset);
    this.#deepest = Math.max(this.#deepest, depth);
  }

  #scalar({ value, source, range: [start, end], tag, anchor }: Scalar.Parsed, from: number): SyntaxNode {
    this.#total.characters += source.length;
    if (start === end && !tag && !anchor) return { start: from, end: from, value: null };
    // A block scalar takes in its last line break.
    const lineBreak = /\r?\n$|\r$/.exec(this.text.slice(Math.max(start, end - 2), end))?.[0] ?? '';
    // Under `%YAML 1.1` there are dates and binary values, which JSON has as text.
    const isJson = value === null || /^(string|number|boolean)$/.test(typeof value);
    const node = { start, end: end - lineBreak.length, value: isJson ? value : source };
    if (typeof value === 'number') {
      const isDecimal = /^[+-]?[1-9.][\d.]*(e[+-]?\d+)?$|^[+-]?0\.\d/i.test(source);
      if (isDecimal ? !isExact(source) : !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) {
        this.inexact.push(node);
        return { ...node, exactText: source };
      }
    }
    return node;
  }

  #collection(source: YAMLMap.Parsed | YAMLSeq.Parsed, from: number, depth: number): SyntaxNode {
    const { text } = this;
    let [start, end] = source.range;
    this.#descend(depth, start);
    const members = isMap(source) ? this.#properties(source, depth) : this.#items(source, depth);
    const value = isSeq(source) ? members.map(({ node }) => node.value) : this.#objectOf(members);
    const isLinked = members.some(({ node }) => node.isLinked);
    if (source.flow) {
      // `[a: 1]` has an object without braces, which can only be rewritten as a whole.
      return source.srcToken ? { start, end, value, members, isLinked } : { start, end, value };
    }
    start = members[0]?.start ?? start;
    if (from) start = Math.min(start, from + text.slice(from, start).search(/[\r\n]|$/));
    end = lineEnd(text, members.at(-1)?.node.end ?? end);
    return { start, end, value, members, isLinked, isBlock: true };
  }

  #items(source: YAMLSeq.Parsed, depth: number): Member[] {
    const tokens: readonly CST.CollectionItem[] = source.srcToken?.items ?? [];
    const dashes = tokens.flatMap(({ start }) => offsetAfter(start, 'seq-item-ind') ?? []);
    return source.items.map((item, index) => {
      const valueFrom = dashes[index];
      const node = this.read(item, valueFrom ?? item.range[0], depth);
      const start = valueFrom ? valueFrom - 1 : (startOfMarks(tokens[index]) ?? node.start);
      return { key: String(index), start, valueFrom, node };
    });
  }

  #properties(source: YAMLMap.Parsed, depth: number): Member[] {
    const seen = new Map<string, number>();
    return source.items.map((pair: Pair<ParsedNode, ParsedNode | null>) => {
      const [keyStart, keyEnd] = pair.key.range;
      const key = (pair.key as Scalar.Parsed).source;
      const isMerge = this.text.slice(keyStart, keyEnd) === '<<';
      if (!isMerge) claimKey(seen, key, keyStart, this.text);
      this.#total.characters += key.length;
      if (pair.key.anchor) this.read(pair.key, keyStart, depth);
      const valueFrom = offsetAfter(pair.srcToken?.sep, 'map-value-ind');
      const node = this.read(pair.value, valueFrom ?? keyEnd, depth);
      const start = startOfMarks(pair.srcToken) ?? keyStart;
      return { key, start, keySpan: [keyStart, keyEnd], valueFrom, node, isMerge };
    });
  }

  #objectOf(members: readonly Member[]): object {
    const entries = new Map<string, unknown>();
    for (const { key, node, isMerge, start } of members) {
      if (!isMerge) entries.set(key, node.value);
      else {
        for (const source of isArray(node.value) ? node.value : [node.value]) {
          if (!isObject(source))
            throw faultAt(this.text, start, 'syntax', 'Only mappings can be merged by "<<".');
          for (const [name, value] of entriesOf(source)) if (!entries.has(name)) entries.set(name, value);
        }
      }
    }
    return Object.fromEntries(entries);
  }
}

/** An anchor, a tag or a `?` before a key or an item. */
const startOfMarks = (item: CST.CollectionItem | undefined): number | undefined =>
  item?.start.find(({ type }) => /^(anchor|tag|explicit-key-ind)$/.test(type))?.offset;
