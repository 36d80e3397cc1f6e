/** Both count from 1, as in an editor. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export type ReadErrorCode = 'encoding' | 'format' | 'syntax' | 'duplicate-key' | 'limit';

/** Why bytes or text are no JSON value. The message names the cause; `position` names the place. */
export class ReadError extends Error {
  override readonly name = 'ReadError';

  constructor(
    readonly code: ReadErrorCode,
    message: string,
    readonly position: Position = { line: 1, column: 1 },
  ) {
    super(message);
  }
}

/** Turns offsets into positions. Lines are counted on first use. */
export function positionsIn(text: string): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

export const faultAt = (text: string, offset: number, code: ReadErrorCode, message: string): ReadError =>
  new ReadError(code, message, positionsIn(text)(offset));
