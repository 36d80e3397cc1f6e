import { printParseErrorCode, visit } from 'jsonc-parser';
import { isExact } from '../../core/text/numbers.js';
import { faultAt } from './fault.js';
import { claimKey, tooDeep, type Member, type Parsed, type SyntaxNode } from './tree.js';

const CAUSES: Readonly<Record<string, string>> = {
  InvalidNumberFormat: 'This is not a JSON number.',
  PropertyNameExpected: 'Expected a property name in double quotes.',
  ValueExpected: 'Expected a value.',
  ColonExpected: 'Expected a colon after the property name.',
  CommaExpected: 'Expected a comma before this.',
  CloseBraceExpected: 'Expected a closing "}".',
  CloseBracketExpected: 'Expected a closing "]".',
  EndOfFileExpected: 'Expected the end of the file: it can hold only one value.',
  UnexpectedEndOfComment: 'This comment is never closed.',
  UnexpectedEndOfString: 'This string is not closed on its line.',
  UnexpectedEndOfNumber: 'This number is incomplete.',
  InvalidUnicode: 'This string has a \\u without four hexadecimal digits.',
  InvalidEscapeCharacter: 'This string has an unknown escape. Write a backslash as \\\\.',
  InvalidCharacter: 'This string has a tab or another control character. Write it as an escape, such as \\t.',
};

function unexpected(token: string): string {
  const code = token.codePointAt(0) ?? 0;
  if (/^[\p{Z}\p{C}]/u.test(token)) {
    return `Unexpected invisible character U+${code.toString(16).toUpperCase().padStart(4, '0')}.`;
  }
  if (/^(<<<<<<<|=======|>>>>>>>)/.test(token)) return 'A merge conflict is not resolved.';
  const advice = /^['‘’“”„\p{L}]/u.test(token) ? ' Names and text need straight double quotes (").' : '';
  return `Unexpected ${token.slice(0, 30)}.${advice}`;
}

interface Open {
  readonly start: number;
  readonly members: Member[];
  /** Absent in an array. */
  readonly keys?: Map<string, number>;
  next?: Omit<Member, 'node'>;
}

/** Reads JSON that may have comments and trailing commas. */
export function parseJson(text: string, mostLevels: number): Parsed {
  const stack: Open[] = [];
  const inexact: SyntaxNode[] = [];
  let root: SyntaxNode | undefined;

  function add(node: SyntaxNode): void {
    const parent = stack.at(-1);
    if (!parent) root = node;
    else if (parent.next) parent.members.push({ ...parent.next, node });
    else parent.members.push({ key: String(parent.members.length), start: node.start, node });
  }

  function open(start: number, keys?: Map<string, number>): void {
    // The parser recurses, so this also keeps it within the call stack.
    if (stack.push({ start, members: [], keys }) > mostLevels) throw tooDeep(text, start);
  }

  function close(offset: number): void {
    const { start, members, keys } = stack.pop() as Open;
    const value = keys
      ? Object.fromEntries(members.map(({ key, node }) => [key, node.value]))
      : members.map(({ node }) => node.value);
    add({ start, end: offset + 1, value, members });
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => open(offset, new Map()),
      onArrayBegin: (offset) => open(offset),
      // At the end of the text the parser reports the end first, and the missing bracket after it.
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(key, start, length) {
        const parent = stack.at(-1) as Required<Open>;
        claimKey(parent.keys, key, start, text);
        parent.next = { key, start, keySpan: [start, start + length] };
      },
      onLiteralValue(value: unknown, start, length) {
        const node = { start, end: start + length, value };
        const exactText = text.slice(start, node.end);
        if (typeof value !== 'number' || isExact(exactText)) return add(node);
        inexact.push(node);
        add({ ...node, exactText });
      },
      onError(code, offset, length) {
        const cause = CAUSES[printParseErrorCode(code)] ?? unexpected(text.slice(offset, offset + length));
        throw faultAt(text, offset, 'syntax', `Invalid JSON. ${cause}`);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return { root, inexact };
}
