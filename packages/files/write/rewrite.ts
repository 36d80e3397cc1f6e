import { deepEqual, entriesOf, isArray, isContainer, isObject, own, typeOf } from '../../core/json/value.js';
import { ReadError, readText, type SourceDocument } from '../read/index.js';
import { membersOf, type Member, type SyntaxNode } from '../read/tree.js';
import { lineEnd } from '../read/yaml.js';
import { assemble, type Piece } from './gaps.js';
import { asSent, matchItems, matchProperties, type Row } from './match.js';
import { ExactNumbers, type Origins } from './origins.js';
import { Style } from './style.js';

const isSame = (written: unknown, wanted: unknown): boolean =>
  deepEqual(written, wanted) || deepEqual(asSent(written), asSent(wanted));

/**
 * The document's text with `value` in it. Whatever did not change stays as it is written. The result is read
 * back, and `undefined` stands for a text that would not give `value`.
 */
export function rewrite(document: SourceDocument, value: unknown, origins?: Origins): string | undefined {
  if (!origins && isSame(document.value, value)) return document.text;
  for (const quoteAll of [false, true]) {
    const numbers = new ExactNumbers(document);
    const text = new Rewriter(document, new Style(document, quoteAll), numbers).whole(value, origins);
    if (numbers.isAmbiguous) break;
    try {
      if (isSame(readText(text, { format: document.format }).value, value)) return text;
    } catch (error) {
      if (!(error instanceof ReadError) || error.code === 'limit') throw error;
    }
  }
  return undefined;
}

/** Walks the document in the order of the new text, which is the order in which anchors count. */
class Rewriter {
  readonly #text: string;
  readonly #anchors = new Map<string, unknown>();
  readonly #reordered = new Set<string>();

  constructor(
    readonly document: SourceDocument,
    readonly style: Style,
    readonly numbers: ExactNumbers,
  ) {
    this.#text = document.text;
  }

  whole(value: unknown, origins?: Origins): string {
    const { root, text } = this.document;
    const { lineBreak } = this.style;
    if (!root) return `${text.trimEnd()}${text.trim() && lineBreak}${this.style.whole(value)}${lineBreak}`;
    const kept = this.#isPlaceholder(root) ? undefined : this.#keep(root, value, origins);
    const inside = kept ?? this.style.whole(value) + this.#commentsLeftBy(root);
    return text.slice(0, root.start) + inside + text.slice(root.end);
  }

  /** In YAML, `[]` is a place to start and not a wish for brackets. */
  #isPlaceholder({ members, start, end }: SyntaxNode): boolean {
    return this.document.format === 'yaml' && members?.length === 0 && end - start === 2;
  }

  /** The comment lines between the members of a block that goes. */
  #commentsLeftBy(node: SyntaxNode): string {
    return node.isBlock ? assemble(this.#text, node, [], this.style) : '';
  }

  /** The node's text, edited inside; nothing if it has to be written anew. */
  #keep(node: SyntaxNode, value: unknown, origins?: Origins): string | undefined {
    const { alias, anchor, members } = node;
    const written = (): string => this.#text.slice(node.start, node.end);
    if (alias) {
      const holds = this.#anchors.has(alias.name) && isSame(this.#anchors.get(alias.name), value);
      // Rows that moved may be equal but for digits that JavaScript drops.
      const isReordered = (origins ?? this.#reordered.has(alias.name)) && this.document.warnings.length > 0;
      return holds && !isReordered ? written() : undefined;
    }
    let text: string | undefined;
    if (!(members && (node.isLinked || origins)) && isSame(node.value, value)) text = written();
    else if (members && isContainer(value) && isArray(value) === isArray(node.value)) {
      const pieces = this.#pieces(node, members, value, origins);
      if (pieces.length || !node.isBlock) text = assemble(this.#text, node, pieces, this.style);
    }
    if (anchor) this.#anchors.set(anchor, value);
    if (anchor && origins) this.#reordered.add(anchor);
    return text;
  }

  #pieces(node: SyntaxNode, members: readonly Member[], value: unknown, origins?: Origins): Piece[] {
    const isItem = isArray(value);
    const rows = isObject(value)
      ? matchProperties(members, value, origins)
      : matchItems(members, value as unknown[], origins);
    const inherited = new Map<string, unknown>();
    const pieces: Piece[] = [];
    for (const row of rows) {
      const member = members[row.old ?? row.copyOf ?? -1];
      const { from = row.key, inside } = origins?.get(row.key) ?? {};
      if (member?.isMerge) pieces.push(...this.#merge(node, member, row, value, inherited));
      else if (member) pieces.push({ old: row.old, ...this.#member(node, member, row, isItem, inside) });
      else if (!inherited.has(row.key) || !isSame(inherited.get(row.key), row.value)) {
        // It may have come through a `<<`.
        const merged = isItem || from === null ? undefined : membersOf(node).get(from)?.node;
        const copied = isItem && from !== null && this.#copied(node, row.value);
        pieces.push({
          text:
            copied ||
            this.#fresh(node, { ...row, value: this.numbers.restore(row.value, merged, inside) }, isItem),
        });
      }
    }
    return pieces;
  }

  /** A `<<` stays unless it would bring in a key that the object must not have. */
  #merge(parent: SyntaxNode, member: Member, row: Row, object: unknown, into: Map<string, unknown>): Piece[] {
    const now = (node: SyntaxNode): unknown => (node.alias ? this.#anchors.get(node.alias.name) : node.value);
    const { node } = member;
    const value =
      isArray(node.value) && node.members ? node.members.map((item) => now(item.node)) : now(node);
    const sources = isArray(value) ? value : [value];
    const entries = sources.flatMap(entriesOf);
    if (!sources.every(isObject) || entries.some(([key]) => own(object, key) === undefined)) return [];
    for (const [key, inherited] of entries) if (!into.has(key)) into.set(key, inherited);
    return [{ old: row.old, ...this.#member(parent, member, { ...row, value }, false) }];
  }

  #member(parent: SyntaxNode, member: Member, row: Row, isItem: boolean, origins?: Origins): Piece {
    const { node, start, keySpan, valueFrom } = member;
    const text = this.#text;
    const headTo = (end: number): string =>
      keySpan && row.key !== member.key
        ? text.slice(start, keySpan[0]) + this.#key(row.key, text[keySpan[0]]) + text.slice(keySpan[1], end)
        : text.slice(start, end);

    const kept = this.#keep(node, row.value, origins);
    const isFilled = parent.isBlock && this.#isPlaceholder(node) && !isSame(node.value, row.value);
    if (kept !== undefined && !isFilled) return { text: headTo(node.start) + kept };
    // `{a, b}` and `? a` have no colon to write after.
    if (keySpan && valueFrom === undefined && this.document.format === 'yaml')
      return { text: this.#fresh(parent, row, isItem) };

    const value = this.numbers.restore(row.value, node, origins);
    const old = text.slice(node.start, node.end);
    const from = valueFrom ?? node.start;
    const between = text.slice(from, node.start);
    const isOfType = typeOf(node.value) === typeOf(row.value) && !isContainer(row.value);
    if (!parent.isBlock) {
      const indent = this.#indentIn(parent, start);
      const head = headTo(from) + (isOfType ? between : between.replace(/!\S*\s*/, ''));
      return { text: head + (old || !keySpan ? '' : ' ') + this.style.inline(value, indent, old) };
    }

    const fresh = this.style.block(value, isItem, this.style.columnAt(start), old);
    const [, firstLine = '', rest = ''] = /^([^\r\n]*)([^]*)$/.exec(fresh) ?? [];
    if (old && isOfType && !rest && !/^[|>]/.test(old))
      return { text: headTo(node.start) + fresh.trimStart() };

    // The anchor, a tag that still fits and the comments go on the first line, before any block.
    const marks = between.replace(/(^|\s)#.*/g, '').match(isOfType ? /[&!]\S*/g : /&\S*/g) ?? [];
    const tail = node.isBlock ? '' : text.slice(node.end, lineEnd(text, node.end));
    const header = /^[|>]\S*(.*)/.exec(old)?.[1] ?? '';
    const comments = `${between}\n${header}\n${tail}`.match(/[ \t]*#.*/g)?.join('') ?? '';
    const comment = comments.replace(/^#/, ' #');
    const isCompact = isItem && isContainer(row.value) && !/^ (\[\]|\{\})$/.test(fresh);
    const body =
      isCompact && (marks.length || comment)
        ? `${comment}${this.style.lineBreak}${this.style.columnAt(start)} ${fresh}`
        : firstLine + comment + rest;
    const head = headTo(from) + marks.map((mark) => ` ${mark}`).join('');
    return { text: head + body + (rest ? '' : this.#commentsLeftBy(node)), hasTail: true };
  }

  #key(key: string, like = ''): string {
    return key === '<<' ? JSON.stringify(key) : this.style.inline(key, undefined, like);
  }

  /** The indentation of a new value between brackets; none where the brackets are on one line. */
  #indentIn(parent: SyntaxNode, offset: number | undefined): string | undefined {
    const { style } = this;
    if (offset === undefined) return style.firstLead(style.indentAt(parent.start)).replace(/[\r\n]/g, '');
    return style.spansLines(parent.start, parent.end) ? style.indentAt(offset) : undefined;
  }

  /** The text of an item with this value, where a copy would otherwise get the rounded form of a long number. */
  #copied({ members }: SyntaxNode, value: unknown): string | undefined {
    if (!this.document.warnings.length || !isContainer(value)) return undefined;
    const model = members?.find(({ node }) => !node.isLinked && deepEqual(node.value, value));
    return model && this.#text.slice(model.start, model.node.end);
  }

  #fresh(parent: SyntaxNode, { key, value }: Row, isItem: boolean): string {
    const { style } = this;
    const last = parent.members?.at(-1);
    const like = isItem && last ? this.#text.charAt(last.node.start) : '';
    const head = isItem ? '' : `${this.#key(key)}:`;
    if (parent.isBlock && last)
      return (head || '-') + style.block(value, isItem, style.columnAt(last.start), like);
    const space = this.document.format === 'yaml' ? ' ' : style.space;
    return (head && head + space) + style.inline(value, this.#indentIn(parent, last?.start), like);
  }
}
