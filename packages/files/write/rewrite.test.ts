import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fuzzing } from '../../../test/support/fuzz.js';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseYaml, stringify } from 'yaml';
import { readText } from '../read/index.js';
import { rewrite } from './rewrite.js';

/** The text after an edit of the data as the page gets it. */
function edited(text: string, edit: (data) => unknown, format?: 'json' | 'yaml') {
  const document = readText(text, { format });
  const data = JSON.parse(JSON.stringify(document.value));
  edit(data);
  return rewrite(document, data);
}

const JSONC = `// top
{
\t"404": 1.0, // odd
\t"200": 12345678901234567890,
\t/* text */
\t"s": "caf\\u00e9",
\t"list": [1e3, 2, 1e999],
\t"rows": [
\t\t// first
\t\t{ "id": 9007199254740993, "n": 1 },
\t\t{ "id": 2, "n": 2 } // second
\t],
\t"none": {}
}
`.replaceAll('\n', '\r\n');

const swap = (text: string, from: string, to: string) => {
  const crlf = (part: string) => (text.includes('\r') ? part.replaceAll('\n', '\r\n') : part);
  assert.ok(text.includes(crlf(from)), from);
  return text.replace(crlf(from), () => crlf(to));
};

function cases(text: string, table: [string, (data) => unknown, string, string][]) {
  for (const [name, edit, from, to] of table)
    test(name, () => assert.equal(edited(text, edit), swap(text, from, to)));
}

cases(JSONC, [
  ['JSON: a changed value is all that changes', (d) => (d.list[1] = 5), ' 2, 1e', ' 5, 1e'],
  ['JSON: a new key goes last', (d) => (d.x = [1]), '{}\n', '{},\n\t"x": [\n\t\t1\n\t]\n'],
  ['JSON: an empty object opens up', (d) => (d.none.a = 1), '{}', '{\n\t\t"a": 1\n\t}'],
  ['JSON: a list on one line stays so', (d) => d.list.push({ a: 1 }), '1e999]', '1e999, {"a": 1}]'],
  ['JSON: the first item goes', (d) => d.list.shift(), '[1e3, ', '['],
  ['JSON: the last key takes its comma', (d) => delete d.none, '],\n\t"none": {}', ']'],
  ['JSON: the comment above a removed key stays', (d) => delete d.s, '\t"s": "caf\\u00e9",\n', ''],
  ['JSON: a renamed key keeps its text', (d) => delete Object.assign(d, { t: d.s }).s, '"s"', '"t"'],
  [
    'JSON: a moved and edited row takes along its comments and digits',
    (d) => (d.rows.reverse()[1].n = 7),
    '// first\n\t\t{ "id": 9007199254740993, "n": 1 },\n\t\t{ "id": 2, "n": 2 } // second',
    '{ "id": 2, "n": 2 }, // second\n\t\t// first\n\t\t{ "id": 9007199254740993, "n": 7 }',
  ],
]);

cases('{"a":1,"b":[2,],}', [
  [
    'JSON: tight text and trailing commas stay so',
    (d) => (d.c = { d: [1, 2] }),
    '],}',
    '],"c":{"d":[1,2]},}',
  ],
]);

const YAML = `# top
---
name:   'demo'   # aligned
mode: 0o755
empty:
base: &base
    x: 1
    y: 2
use:
    <<: *base
    z: 3
steps:
# first
- run: |
      one
      two
  id: a
- id: b # second
flow: [a, "b"]   # short
`;

cases(YAML, [
  ['YAML: quotes and the comment stay', (d) => (d.name = 'x'), "'demo'", "'x'"],
  ['YAML: text that older parsers misread is quoted', (d) => (d.empty = 'no'), 'empty:', 'empty: "no"'],
  [
    'YAML: lines become a block',
    (d) => (d.name = 'a\nb'),
    "  'demo'   # aligned",
    '|-   # aligned\n    a\n    b',
  ],
  ['YAML: a list is indented like the others', (d) => (d.empty = ['a']), 'empty:', 'empty:\n- a'],
  ['YAML: a flow list stays one', (d) => d.flow.push('c, d'), '"b"]', '"b", "c, d"]'],
  ['YAML: the key after a dash goes', (d) => delete d.steps[0].run, 'run: |\n      one\n      two\n  ', ''],
  ['YAML: a merged value is overridden', (d) => (d.use.x = 5), 'z: 3', 'z: 3\n    x: 5'],
  [
    'YAML: editing an anchor leaves the values that used it',
    (d) => (d.base.y = 9),
    'y: 2\nuse:\n    <<: *base\n    z: 3',
    'y: 9\nuse:\n    <<: *base\n    z: 3\n    "y": 2',
  ],
  ['YAML: a merged key is removed', (d) => delete d.use.y, '<<: *base\n    z: 3', 'z: 3\n    x: 1'],
  [
    'YAML: rows move with their comments',
    (d) => d.steps.reverse(),
    '# first\n- run: |\n      one\n      two\n  id: a\n- id: b # second',
    '- id: b # second\n# first\n- run: |\n      one\n      two\n  id: a',
  ],
]);

test('an emptied YAML block leaves its comments, and a filled one is a block again', () => {
  assert.equal(
    edited('a:\n  # about b\n  b: 1\nc: 2\n', (d) => delete d.a.b),
    'a: {}\n  # about b\nc: 2\n',
  );
  assert.equal(
    edited('a: [] # none\n', (d) => d.a.push({ b: 1 })),
    'a: # none\n  - b: 1\n',
  );
});

test('a copied row keeps the digits of its original', () => {
  const row = '{"id":9007199254740993}';
  assert.equal(
    edited(`[${row}]`, (d) => d.push(d[0])),
    `[${row}, ${row}]`,
  );
});

test('no text is taken for a spelled number', () => {
  for (const text of ['\0#1', '§1', '§§1'])
    assert.equal(
      edited('[{"id":9007199254740993}]', (d) => (d[0] = { ...d[0], [text]: text })),
      `[{"id":9007199254740993, ${JSON.stringify(text)}: ${JSON.stringify(text)}}]`,
    );
});

test('an empty file is started', () => {
  assert.equal(rewrite(readText('', { name: 'a.json' }), { a: [1] }), '{\n  "a": [\n    1\n  ]\n}\n');
  assert.equal(rewrite(readText('# note\n', { name: 'a.yml' }), { a: [1] }), '# note\na:\n  - 1\n');
});

test('any series of edits is written so that the parsers read the same data', () => {
  const text = fc.oneof(
    fc.constantFrom(
      'a',
      'b',
      '',
      'no',
      '1',
      'x\ny',
      ' x\n',
      'x\n\n',
      '# c',
      'a: b',
      '<<',
      '- a',
      "it's",
      '//',
    ),
    fc.string(),
    fc.string({ unit: fc.constantFrom(...'a \t\r\n\u0085\u2028\ufeffé😀\0#"') }),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.nat(3), fc.boolean(), fc.constant(null)),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(
        text.filter((key) => key !== '__proto__'),
        tie('value'),
        { maxKeys: 3, noNullPrototype: true },
      ),
    ),
  }));
  const containers = (data) =>
    data && typeof data === 'object' ? [data, ...Object.values(data).flatMap(containers)] : [];
  const sources = fc.oneof(
    fc.constantFrom([JSONC, 'json'], [YAML, 'yaml'], [YAML.replaceAll('\n', '\r\n'), 'yaml']),
    fc.constantFrom(
      [
        'a: &x 1 # c\nb: *x\nc: !!str 2\n? d\n: - - 1\n    - 2 # e\n  -\n  - &y {k: v, m}\ne: [*y, p: q]\nf: >\n  x',
        'yaml',
      ],
      ['{ /* a */ "a" /* b */ : [ // c\n] /* d */\n, "b": {/* e */}, "c": [1 /* f */, 2 // g\n]}', 'json'],
    ),
    value.map((data) => [JSON.stringify({ data }, null, 2), 'json']),
    value.map((data) => [stringify([data], { compat: 'yaml-1.1' }), 'yaml']),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(3), text, value), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(sources, edits, ([source, format], steps) => {
      let wanted;
      const result = edited(
        source,
        (data) => {
          wanted = data;
          for (const [where, which, kind, name, shared] of steps) {
            const fresh = structuredClone(shared);
            const all = containers(data);
            const target = all[where % all.length];
            const key = Object.keys(target)[which % Object.keys(target).length];
            if (kind === 0 && key !== undefined) target[key] = fresh;
            else if (!Array.isArray(target)) {
              if (kind === 1) delete target[key];
              else if (name !== '__proto__') target[name] = fresh;
            } else if (kind === 1) target.splice(Number(key), 1);
            else if (kind === 2) target.reverse();
            else target.splice(which % (target.length + 1), 0, fresh);
          }
        },
        format,
      );
      assert.ok(result !== undefined, 'The save was refused');
      const read =
        format === 'json' ? parseJsonc(result) : parseYaml(result, { merge: true, logLevel: 'silent' });
      assert.deepEqual(JSON.parse(JSON.stringify(read)), wanted);
    }),
    fuzzing(1, 1000),
  );
});

test('numbers are written so that YAML 1.1 reads them as meant', () => {
  for (const [before, a, after] of [
    ['a: 1.0e-8', 1e-7, 'a: 1.0e-7'],
    ['a: 1', -1e21, 'a: -1.0e+21'],
    ['a: 1', 1.5e-7, 'a: 1.5e-7'],
    ['a: [1]', [1, 1e-7, 'x\ny'], 'a: [1, 1.0e-7, "x\\ny"]'],
    ['a: 1', { b: [2e-9] }, 'a:\n  b:\n    - 2.0e-9'],
    ['a: 0644 # mode', 755, 'a: 0755 # mode'],
    ['a: [0644]', [1777], 'a: [01777]'],
    ['a: {b: 0644}', { b: 44 }, 'a: {b: 0044}'],
    ['a: 0644', 800, 'a: 800'],
    ['a: 0', 7, 'a: 7'],
    ['%YAML 1.1\n---\na: 0644', 0o755, '%YAML 1.1\n---\na: 0755'],
  ] as const)
    assert.equal(rewrite(readText(before), { a }), after);
  assert.equal(parseYaml(rewrite(readText('a: 0644'), { a: 755 }), { version: '1.1' }).a, 0o755);
});

test('a long number keeps its digits where an alias or a merge is written out', () => {
  const text = 'a: &a {id: 1234567890123456781, n: 1}\nb: *a\nc:\n  <<: *a\n';
  for (const edit of [(data) => (data.b.n = 2), (data) => (data.a.n = 2), (data) => delete data.c.n])
    assert.doesNotMatch(edited(text, edit), /12345678901234568/);
});

test('a long number that moves to another list keeps its digits, or the edit is refused', () => {
  const move = (data) => data.b.push(data.a.shift());
  assert.equal(
    edited('{"a":[{"id":1234567890123456781}],"b":[]}', move),
    '{"a":[],"b":[{"id":1234567890123456781}]}',
  );
  assert.equal(edited('a: [1234567890123456781]\nb:\n- 1', move), 'a: []\nb:\n- 1\n- 1234567890123456781');
  assert.equal(edited('{"a":[1234567890123456781,1234567890123456782],"b":[]}', move), undefined);
});
