import assert from 'node:assert/strict';
import { test } from 'node:test';
import { encode } from './encoding.js';
import { readBytes, ReadError, readText } from './index.js';

const VALUE = { name: 'Zoë 😀', list: [1, { a: null }] };
const TEXTS = {
  'a.json': '{\n  "name": "Zoë 😀",\n  "list": [1, {"a": null}]\n}\n',
  'a.jsonc': '{ // who\n  "name": "Zoë 😀", /* x */\n  "list": [1, {"a": null,},],\n}',
  'a.yml': '# who\nname: Zoë 😀\nlist:\n  - 1\n  - a:\n',
};

function refusal(input: string | Uint8Array, name = 'a.json') {
  try {
    if (typeof input === 'string') readText(input, { name });
    else readBytes(input, { name });
  } catch (error) {
    assert.ok(error instanceof ReadError, String(error));
    return `${error.code} ${error.position.line}:${error.position.column} ${error.message}`;
  }
  assert.fail('It was read');
}

test('every encoding and line end gives the value and places of a clean file', () => {
  for (const [file, text] of Object.entries(TEXTS))
    for (const name of ['utf-8', 'utf-16le', 'utf-16be'] as const)
      for (const hasMark of [true, false])
        for (const lineBreak of ['\n', '\r\n', '\r'])
          for (const given of [file, '.rc']) {
            const bytes = encode(text.replaceAll('\n', lineBreak), { name, hasMark });
            const document = readBytes(bytes, { name: given });
            assert.deepEqual(document.value, VALUE);
            assert.deepEqual(document.encoding, { name, hasMark });
            assert.deepEqual(document.locate('/name'), { line: 2, column: file === 'a.yml' ? 7 : 11 });
          }
});

test('a legacy code page, UTF-32 and cut-off UTF-16 are named with their place', () => {
  assert.match(refusal(Buffer.from('{\n "a": "café"}', 'latin1')), /^encoding 2:11 The byte 0xE9.*code page/);
  assert.match(refusal(Uint8Array.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0)), /UTF-32/);
  assert.match(refusal(Buffer.from('\ufeff[1]', 'utf16le').subarray(0, 7)), /^encoding 1:3 .*UTF-16/);
});

test('a duplicate key names both places', () => {
  assert.match(refusal('{"a": 1,\n "\\u0061": 2}'), /^duplicate-key 2:2 .*"a".*line 1, column 2/);
  assert.match(refusal('x:\n  1: a\n  "1": b', 'a.yaml'), /^duplicate-key 3:3 .*"1".*line 2, column 3/);
});

test('a syntax error names its cause and place', () => {
  assert.match(refusal('{"a": 1\n "b": 2}'), /^syntax 2:2 .*comma/);
  assert.match(refusal('{"a": [1'), /^syntax 1:9 .*closing "]"/);
  assert.match(refusal('{“a”: 1}'), /^syntax 1:2 .*straight double quotes/);
  assert.match(refusal('{"a":\u00a01}'), /U\+00A0/);
  assert.match(refusal('{"a": "C:\\dir"}'), /backslash/);
  assert.match(refusal('{}\n{}'), /^syntax 2:1 .*only one value/);
  assert.match(refusal('a:\n\tb: 1', 'a.yaml'), /^syntax 2:1 .*Tabs/);
  assert.match(refusal('a: 1\n---\nb: 2', 'a.yaml'), /^syntax 2:1 A second YAML document/);
  assert.match(refusal('a: *b', 'a.yaml'), /^syntax 1:4 .*no anchor/);
});

test('size, nesting and runaway aliases are refused', () => {
  assert.match(refusal(`"${'a'.repeat(20_000_000)}"`), /^limit .*20 MB/);
  for (const name of ['a.json', 'a.yaml']) {
    assert.match(refusal('['.repeat(1e6), name), /^limit .*200 levels/);
    assert.match(refusal('['.repeat(201) + ']'.repeat(201), name), /^limit .*200 levels/);
    assert.ok(readText('['.repeat(200) + ']'.repeat(200), { name }).value);
  }
  const laughs = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`);
  assert.match(refusal(`a0: &a0 x\n${laughs.join('\n')}`, 'a.yaml'), /^limit .*aliases expand/);
  assert.match(refusal('a: &a [*a]', 'a.yaml'), /contains itself/);
});

test('aliases and merge keys are values, found where they are written', () => {
  const document = readText('base: &b {x: 1, y: 2}\nuse:\n  y: 3\n  <<: *b\nsame: *b\n');
  assert.deepEqual(document.value, { base: { x: 1, y: 2 }, use: { y: 3, x: 1 }, same: { x: 1, y: 2 } });
  assert.deepEqual(document.locate('/use/x'), { line: 1, column: 14 });
  assert.deepEqual(document.locate('/use/missing'), { line: 2, column: 1 });
  assert.equal((readText(`- &a {x: 1}\n${'- *a\n'.repeat(5000)}`).value as []).length, 5001);
});

test('any string is a key, dates stay text, and rounding is reported', () => {
  for (const text of ['{"__proto__": {"a": 1}}', '__proto__: {a: 1}'])
    assert.equal(JSON.stringify(readText(text).value), '{"__proto__":{"a":1}}');
  assert.deepEqual(readText('on: no\n1.10: 2024-01-02').value, { on: 'no', '1.10': '2024-01-02' });
  assert.deepEqual(readText('%YAML 1.1\n---\na: no\nb: 2024-01-02').value, { a: false, b: '2024-01-02' });
  for (const text of ['[1.10, 9007199254740993]', '- 0x1F\n- 9007199254740993'])
    assert.deepEqual(
      readText(text).warnings.map(({ message }) => message),
      ['The number 9007199254740993 is read as 9007199254740992.'],
    );
  assert.equal(readText('# nothing\n').value, undefined);
});

test('a file of another format is refused, by its name or by how it starts', () => {
  for (const [name, text, message] of [
    ['Cargo.toml', 'name = "a"', /name.*TOML/],
    ['a.TOML', '[a]\nb = 1', /TOML/],
    ['.env', 'A=1', /dotenv/],
    ['a.xml', '<a/>', /XML/],
    ['a.csv', 'a,b\n1,2', /CSV/],
    ['-', '# top\ntitle = "a: b"\n', /looks like TOML/],
    ['Pipfile', '[[source]]\nurl = "x"', /looks like TOML/],
    ['app.conf', '; top\n[main]\na=1', /INI/],
    ['a.yaml', 'a = 1\nb = 2', /looks like TOML/],
    ['-', '<?xml version="1.0"?><a/>', /XML/],
    ['Dockerfile', 'FROM node\nRUN ls', /plain text/],
    ['notes.txt', 'Hello', /plain text/],
  ] as const)
    assert.throws(() => readText(text, { name }), { code: 'format', message }, name);
  for (const [name, text, value] of [
    ['app.conf', 'a: b=c', { a: 'b=c' }],
    ['.babelrc', '["a"]\n', ['a']],
    ['a.yaml', 'two\nlines', 'two lines'],
    ['-', 'word', 'word'],
    ['-', '<<: {a: 1}', { a: 1 }],
  ] as const)
    assert.deepEqual(readText(text, { name }).value, value);
});
