import { fromPointer } from '../../core/json/pointer.js';
import { cached } from '../../core/json/value.js';
import { LIMITS } from '../../core/limits.js';
import { faultAt, positionsIn, type ReadError } from './fault.js';

/** A value and where it is written. JSON and YAML share this tree. */
export interface SyntaxNode {
  readonly start: number;
  readonly end: number;
  readonly value: unknown;
  readonly members?: readonly Member[];
  /** A YAML collection laid out by indentation. It spans whole lines, with their comments. */
  readonly isBlock?: boolean;
  /** The text of a number that JavaScript cannot hold. */
  readonly exactText?: string;
  readonly anchor?: string;
  readonly alias?: { readonly name: string; readonly target: SyntaxNode };
  /** It is or holds an anchor or alias, so an edit elsewhere may concern it. */
  readonly isLinked?: boolean;
}

/** A property or an item. It ends where its node ends. */
export interface Member {
  readonly key: string;
  readonly start: number;
  readonly keySpan?: readonly [start: number, end: number];
  /** Just after the colon or dash, where there is one. */
  readonly valueFrom?: number;
  readonly node: SyntaxNode;
  /** YAML's `<<`. */
  readonly isMerge?: boolean;
}

export interface Parsed {
  /** Absent if the text has only comments and white space. */
  readonly root?: SyntaxNode;
  /** The numbers that JavaScript cannot hold as they are written. */
  readonly inexact: readonly SyntaxNode[];
}

export const tooDeep = (text: string, offset: number): ReadError =>
  faultAt(text, offset, 'limit', `The file is nested deeper than the limit of ${LIMITS.nesting} levels.`);

/** Notes a key of one object. Parsers disagree on which of two equal keys counts, so neither does. */
export function claimKey(seen: Map<string, number>, key: string, offset: number, text: string): void {
  const first = seen.get(key);
  if (first === undefined) return void seen.set(key, offset);
  const { line, column } = positionsIn(text)(first);
  const message = `Duplicate key ${JSON.stringify(key)}: it is also at line ${line}, column ${column}. Remove one.`;
  throw faultAt(text, offset, 'duplicate-key', message);
}

const indexes = new WeakMap<SyntaxNode, Map<string, Member>>();

export function membersOf(node: SyntaxNode): Map<string, Member> {
  if (node.alias) return membersOf(node.alias.target);
  return cached(indexes, node, () => {
    const { members = [] } = node;
    const inherited = members.flatMap(({ isMerge, node }) =>
      isMerge
        ? mergeSources(node)
            .toReversed()
            .flatMap((source) => [...membersOf(source)])
        : [],
    );
    return new Map([...inherited, ...members.map((member) => [member.key, member] as const)]);
  });
}

const mergeSources = (node: SyntaxNode): SyntaxNode[] =>
  Array.isArray(node.value) ? [...membersOf(node).values()].map((item) => item.node) : [node];

/** Where a value is written, or else the nearest one around it. A collection is found at its key. */
export function offsetOf(root: SyntaxNode, pointer: string, preferKey: boolean): number {
  let member: Member | undefined;
  let node = root;
  for (const key of fromPointer(pointer)) {
    const next = membersOf(node).get(key);
    if (!next) break;
    ({ node } = member = next);
  }
  if (member?.keySpan && (preferKey || node.members)) return member.keySpan[0];
  return (node.isBlock ? node.members?.[0]?.start : undefined) ?? node.start;
}
