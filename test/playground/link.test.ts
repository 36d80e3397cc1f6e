import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { LinkError, MOST_BYTES, MOST_CHARACTERS, readLink, writeLink } from '../../playground/link.js';
import { fuzzing } from '../support/fuzz.js';
import { VERSION_1 } from './released-links.js';

const linkOf = (content: string | Uint8Array) => `v1.${deflateSync(content).toString('base64url')}`;

/** What a link holds, or nothing if it is refused as it should be. */
const outcome = (fragment: string) =>
  readLink(fragment).catch((error) => void assert.ok(error instanceof LinkError, error));

test('a link of version 1 opens', async () => {
  assert.deepEqual(await readLink(VERSION_1.fragment), VERSION_1.shared);
});

test('any texts come back as they were, from a fragment that needs no escaping', () => {
  const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
  const text = fc.string({ unit });
  const shared = fc.record({ schema: text, ui: text, data: text }, { requiredKeys: ['schema'] });
  const property = fc.asyncProperty(shared, async (given) => {
    const fragment = await writeLink(given);
    assert.match(fragment, /^v1\.[\w-]+$/);
    assert.deepEqual(await readLink(fragment), { ...given });
  });
  return fc.assert(property, fuzzing(901, 100));
});

test('a link that is cut or changed is refused, or else holds the same', () => {
  const { fragment, shared } = VERSION_1;
  const at = fc.nat(fragment.length - 1);
  const property = fc.asyncProperty(at, fc.nat(400), fc.string({ maxLength: 3 }), async (from, lost, put) => {
    const read = await outcome(fragment.slice(0, from) + put + fragment.slice(from + lost));
    if (read) assert.deepEqual(read, shared);
  });
  return fc.assert(property, fuzzing(902, 300));
});

test('whatever is packed in a link, only texts under the known keys come out', () => {
  const known = Object.keys(VERSION_1.shared);
  const key = fc.constantFrom(...known, 'src', 'validator', 'action', '__proto__');
  const record = fc.dictionary(key, fc.oneof(fc.string(), fc.string(), fc.jsonValue({ maxDepth: 2 })));
  const content = fc.oneof(
    record.map((more) => JSON.stringify({ schema: '{}', ...more })),
    fc.json(),
    fc.uint8Array(),
  );
  const property = fc.asyncProperty(content, async (packed) => {
    for (const [name, value] of Object.entries((await outcome(linkOf(packed))) ?? {}))
      assert.ok(known.includes(name) && typeof value === 'string', name);
  });
  return fc.assert(property, fuzzing(903, 300));
});

test('keys that a later release adds are ignored, and a later version is named as such', async () => {
  assert.deepEqual(await readLink(linkOf('{"schema":"{}","validator":"ajv"}')), { schema: '{}' });
  await assert.rejects(readLink('v2.abc'), /newer version/);
});

test('a link holds 5 MB, and no more', async () => {
  const ofSize = (bytes: number) => ({ schema: ' '.repeat(bytes - '{"schema":""}'.length) });
  assert.deepEqual(await readLink(await writeLink(ofSize(MOST_BYTES))), ofSize(MOST_BYTES));
  await assert.rejects(writeLink(ofSize(MOST_BYTES + 1)), /more than a link may hold/);
  await assert.rejects(readLink(linkOf(JSON.stringify(ofSize(MOST_BYTES + 1)))), /more than a link may hold/);
});

test('an address that could not be read is not written', async () => {
  const schema = randomBytes(MOST_CHARACTERS).toString('base64');
  await assert.rejects(writeLink({ schema }), /more than a link may hold/);
  await assert.rejects(readLink(`v1.${'A'.repeat(MOST_CHARACTERS)}`), /more than a link may hold/);
});

test('a decompression bomb is stopped before its end', async () => {
  // Its end is cut off, so a reader that got there would call it damaged.
  await assert.rejects(
    readLink(linkOf(new Uint8Array(100_000_000)).slice(0, -20)),
    /more than a link may hold/,
  );
});
