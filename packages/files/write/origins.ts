import { cached, isArray, isObject, keysOf, own } from '../../core/json/value.js';
import type { SourceDocument } from '../read/index.js';
import { membersOf, type SyntaxNode } from '../read/tree.js';
import { Spelled } from './numbers.js';

/** Which written member a member of the new value is. Equal values cannot tell: they may be spelt differently. */
export interface Origin {
  /** Its key or index in the document; `null` if it is new. Where this is not known, its value decides. */
  readonly from?: string | null;
  readonly isCopy?: boolean;
  readonly inside?: Origins;
}

/** By key or index in the new value. Absent where no member has moved, at any depth. */
export type Origins = ReadonlyMap<string, Origin>;

/** Gives the numbers that JavaScript rounded their text back, in values that are written anew. */
export class ExactNumbers {
  /** One of several long integers was moved, and it cannot be told which. */
  isAmbiguous = false;
  /** The spellings of each long integer in the document. */
  readonly #texts = new Map<unknown, Set<string>>();

  constructor({ root, warnings }: SourceDocument) {
    const nodes = root && warnings.length ? [root] : [];
    for (const { members = [], exactText, value } of nodes) {
      for (const { node } of members) nodes.push(node);
      if (exactText && /^-?\d+$/.test(exactText))
        cached(this.#texts, value, () => new Set<string>()).add(exactText);
    }
  }

  /** `written` is the node that the value was. Without one it may have come from another list. */
  restore(value: unknown, written?: SyntaxNode, origins?: Origins): unknown {
    const node = written?.alias?.target ?? written;
    // Infinity comes back from the page as `null`.
    if (node?.exactText && JSON.stringify(node.value) === JSON.stringify(value))
      return new Spelled(node.exactText);
    const [text, other] = (!node && this.#texts.get(value)) || [];
    this.isAmbiguous ||= !!other;
    if (text) return new Spelled(text);
    const member = (key: string): unknown => {
      const { from = key, inside } = origins?.get(key) ?? {};
      return this.restore(
        own(value, key),
        node && from !== null ? membersOf(node).get(from)?.node : undefined,
        inside,
      );
    };
    if (isArray(value)) return value.map((_, index) => member(String(index)));
    return isObject(value) ? Object.fromEntries(keysOf(value).map((key) => [key, member(key)])) : value;
  }
}
