import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fuzzing } from '../../../test/support/fuzz.js';
import { changedLines } from './changed-lines.js';

test('only the lines that differ are listed, the old before the new', () => {
  const listed = changedLines('a\r\nb\r\nc\r\nd\r\n', 'a\r\nB\r\nc\r\nd\r\ne\r\n').map((line) =>
    Object.values(line).join(' '),
  );
  assert.deepEqual(listed, ['- 2 b', '+ 2 B', '+ 5 e']);
});

function assertLeadsThere(a: string[], b: string[]) {
  const changes = changedLines(a.join('\n'), b.join('\n'));
  const kept = (lines, sign) => {
    const listed = new Set(changes.filter((line) => line.sign === sign).map(({ number }) => number - 1));
    return lines.filter((_, index) => !listed.has(index));
  };
  assert.deepEqual(kept(a, '-'), kept(b, '+'));
}

test('the lines that are not listed are the same in both texts', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c', ''), { minLength: 1 });
  fc.assert(fc.property(lines, lines, assertLeadsThere), fuzzing(1, 100));
  const many = (word) => ['first', ...Array.from({ length: 1100 }, (_, index) => word + index), 'last'];
  assertLeadsThere(many('old'), many('new'));
});
