import { entriesOf, isArray, isObject, own } from '../../core/json/value.js';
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

/** For a value that is written anew, as behind an alias: the numbers that JavaScript rounded get their text back. */
export function withExactNumbers(
  value: unknown,
  written: SyntaxNode | undefined,
  origins?: Origins,
): unknown {
  const node = written?.alias?.target ?? written;
  if (!node) return value;
  // Infinity comes back from the page as `null`.
  if (node.exactText && JSON.stringify(node.value) === JSON.stringify(value))
    return new Spelled(node.exactText, node.value as number);
  const member = (key: string): unknown => {
    const { from = key, inside } = origins?.get(key) ?? {};
    return withExactNumbers(
      own(value, key),
      from === null ? undefined : membersOf(node).get(from)?.node,
      inside,
    );
  };
  if (isArray(value)) return value.map((_, index) => member(String(index)));
  return isObject(value) ? Object.fromEntries(entriesOf(value).map(([key]) => [key, member(key)])) : value;
}
