import { Document, type ToStringOptions } from 'yaml';
import { isArray, isContainer, isString } from '../../core/json/value.js';
import type { SourceDocument } from '../read/index.js';
import type { SyntaxNode } from '../read/tree.js';
import { jsonOf, NUMBER_TAG, spelledLike } from './numbers.js';

const lineStart = (text: string, offset: number): number => {
  let at = offset;
  while (at > 0 && text[at - 1] !== '\n' && text[at - 1] !== '\r') at--;
  return at;
};

function* collections(node: SyntaxNode | undefined): Generator<SyntaxNode> {
  if (!node?.members) return;
  yield node;
  for (const member of node.members) yield* collections(member.node);
}

/** How a file is laid out, so that what is new in it looks like the rest. */
export class Style {
  readonly lineBreak: string;
  /** One level of indentation. Empty if the file is on one line. */
  readonly #unit: string;
  readonly #text: string;
  readonly #isYaml: boolean;
  readonly #indentsLists: boolean;
  readonly #isTight: boolean;
  readonly #readsOctal: boolean;

  /** `quoteAll` gives up on plain and block strings, which their surroundings can change. */
  constructor(
    { text, root, format }: SourceDocument,
    readonly quoteAll: boolean,
  ) {
    this.#text = text;
    this.#isYaml = format === 'yaml';
    this.#readsOctal = /^%YAML[ \t]+1\.1/m.test(text.slice(0, root?.start));
    this.lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const first = root?.members?.[0];
    const [mapStep, listStep] = this.#isYaml ? [this.#step(root, false), this.#step(root, true)] : [];
    this.#indentsLists = listStep !== 0;
    this.#isTight = !!first?.keySpan && first.node.start === first.keySpan[1] + 1;
    if (this.#isYaml) this.#unit = ' '.repeat(mapStep || listStep || 2);
    else if (root && first && !this.spansLines(root.start, root.end)) this.#unit = '';
    else this.#unit = /^[ \t]+(?=["[{\w-])/m.exec(text.slice(root?.start))?.[0] ?? '  ';
  }

  /** How far the first block under a key is indented. */
  #step(root: SyntaxNode | undefined, ofList: boolean): number | undefined {
    for (const { members = [] } of collections(root)) {
      for (const { keySpan, start, node } of members) {
        const inner = keySpan && node.isBlock && isArray(node.value) === ofList && node.members?.[0];
        if (inner) return this.columnAt(inner.start).length - this.columnAt(start).length;
      }
    }
    return undefined;
  }

  spansLines = (start: number, end: number): boolean => /[\r\n]/.test(this.#text.slice(start, end));

  /** Spaces up to the column of `offset`. */
  columnAt = (offset: number): string => ' '.repeat(offset - lineStart(this.#text, offset));

  /** The indentation of the line of `offset`. */
  indentAt = (offset: number): string =>
    this.#unit && (/^[ \t]*/.exec(this.#text.slice(lineStart(this.#text, offset), offset))?.[0] ?? '');

  /** What follows a comma or colon on its line. */
  get space(): string {
    return this.#isTight ? '' : ' ';
  }

  /** What goes before the first member of a bracketed collection that had none. */
  firstLead(indent: string): string {
    return this.#unit && !this.#isYaml ? this.lineBreak + indent + this.#unit : '';
  }

  /** A value between brackets, or in JSON. With no `indent` it stays on one line. `like` is the old text. */
  inline(value: unknown, indent?: string, like = ''): string {
    if (this.#isYaml) {
      const items = [spelledLike(value, like, this.#readsOctal)];
      const flow = { collectionStyle: 'flow', flowCollectionPadding: false } as const;
      const text = this.#yaml(items, like, flow);
      const quoted = { ...flow, defaultStringType: 'QUOTE_DOUBLE', defaultKeyType: null } as const;
      return (text.includes('\n') ? this.#yaml(items, '', quoted) : text).slice(1, -1);
    }
    if (indent !== undefined && this.#unit) return this.#indented(jsonOf(value, this.#unit), indent);
    if (this.#isTight || !isContainer(value)) return jsonOf(value);
    return jsonOf(value, 1).replace(/(,?)\n */g, (_, comma: string) => comma && ', ');
  }

  /** What follows the colon or dash of a YAML block at `indent`. */
  block(given: unknown, isItem: boolean, indent: string, like = ''): string {
    const value = spelledLike(given, like, this.#readsOctal);
    if (!isItem && !this.#indentsLists && isArray(value) && value.length)
      return this.#indented(`\n${this.#yaml(value, '')}`, indent);
    return this.#indented(this.#yaml(isItem ? [value] : { k: value }, like).slice(isItem ? 1 : 2), indent);
  }

  /** A whole file. */
  whole(value: unknown): string {
    return this.#isYaml ? this.#indented(this.#yaml(value, ''), '') : this.inline(value, '');
  }

  #indented(text: string, indent: string): string {
    return text.replace(/\n(?=(.?))/g, (_, next: string) => this.lineBreak + (next && indent));
  }

  #yaml(value: unknown, like: string, options: ToStringOptions = {}): string {
    // Many programs still read YAML 1.1, where `no` and `12:30` are not text.
    const document = new Document(value, {
      compat: 'yaml-1.1',
      aliasDuplicateObjects: false,
      customTags: (tags) => [NUMBER_TAG, ...tags],
    });
    const [only] = isContainer(value) ? Object.values(value) : [];
    const quote = isString(only) ? like[0] : undefined;
    const isSingle = quote === "'" && !String(only).includes('\n');
    const isFolded = quote === '>' && /\n/.test(String(only));
    return document
      .toString({
        indent: this.#unit.length,
        indentSeq: this.#indentsLists,
        lineWidth: 0,
        doubleQuotedAsJSON: true,
        defaultKeyType: 'PLAIN',
        blockQuote: isFolded ? 'folded' : 'literal',
        defaultStringType:
          this.quoteAll || quote === '"' ? 'QUOTE_DOUBLE' : isSingle ? 'QUOTE_SINGLE' : 'PLAIN',
        ...options,
      })
      .replace(/\n$/, '');
  }
}
