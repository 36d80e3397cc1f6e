import assert from 'node:assert/strict';
import { test } from 'node:test';
import { object, openForm, string } from '../../../test/support/headless.js';
import { diagnose, validate } from '../index.js';

const raw = String.raw;
const accepts = (schema, value) => validate(schema, value).valid;

test('patterns of PCRE, Java and Python mean what they mean there', () => {
  for (const [pattern, good, bad] of [
    [raw`^[\p{L}\' ]+$`, "Zoë O'Hara", 'p{L}'],
    [raw`^[\pL\_\-]+\@\PL$`, 'é_-@1', 'é@é'],
    [raw`^[\w-\p{L}.]+$`, 'a-é.', 'a b'],
    [raw`^[\p{L}-.]+$`, 'a-é.', '1'],
    [raw`^[[:digit:]]{2}$`, '12', 'd]]'],
    [raw`^[^[:space:][:punct:]]+$`, 'aé1', 'a[b'],
    [raw`^[[:upper:]][[:alnum:]_-]*$`, 'Ab_-1', 'ab'],
    [raw`\A\d+\z`, '12', 'A12z'],
    [raw`\A\d+\Z`, '12\n', '12\n3'],
    [raw`\A[a-z]{2,3}}\z`, 'ab}', 'a}'],
    [raw`(?i)^yes$`, 'YES', 'no'],
    [raw`(?m)\Aa$`, 'a\nb', 'b\na'],
    [raw`^(?P<q>['"]).*(?P=q)$`, '"a"', `"a'`],
    [raw`^\Qa.b\E(?# dot)\h\x{e9}$`, 'a.b é', 'axb é'],
    [raw`^\p{Alnum}\p{IsLatin}\p{Greek}\p{XDigit}$`, '1éλf', '1λλf'],
    [raw`^a{,2}$`, 'aa', 'aaa'],
    [raw`^[]a]+$`, ']a', 'b'],
    [raw`^\\A\-$`, '\\A-', '-'],
    [raw`^[\w-.]\_$`, '-_', ' _'],
  ]) {
    const schema = { ...string, pattern };
    assert.deepEqual(
      [accepts(schema, good), accepts(schema, bad), diagnose(schema)],
      [true, false, []],
      pattern,
    );
  }
  assert.ok(!accepts({ patternProperties: { '\\A[[:digit:]]+\\z': string } }, { 1: 1 }));
});

test('a pattern with no counterpart has a diagnostic, and refuses nothing wherever it stands', () => {
  for (const pattern of [
    raw`^a++$`,
    raw`^(?>a)$`,
    raw`\Ga`,
    raw`^[a-z&&[^b]]$`,
    raw`^[[:nope:]]$`,
    raw`^\p{InGreek}$`,
    '(?x) a',
  ]) {
    assert.deepEqual(
      diagnose({ pattern }).map(({ code }) => code),
      ['invalid-pattern'],
      pattern,
    );
    for (const schema of [
      { pattern },
      { not: { allOf: [{ pattern }] } },
      { oneOf: [{ pattern }, string] },
      { if: { pattern }, then: false, else: false },
    ])
      assert.ok(accepts(schema, 'text'), JSON.stringify(schema));
    assert.ok(accepts({ patternProperties: { [pattern]: string }, additionalProperties: false }, { a: '' }));
  }
});

test('the format "regex" asks for JavaScript’s syntax', () => {
  assert.ok(!validate({ format: 'regex' }, '(?P<a>b)', { formats: true }).valid);
});

test('a keyword with AJV’s $data is left to AJV, and its field is the plain one', () => {
  const other = { $data: '1/password' };
  for (const rule of [{ const: other }, { enum: other }, { not: { const: other } }]) {
    const form = openForm(object({ password: string, again: { ...string, ...rule } }, ['again']));
    const { kind, widget, readonly } = form.field('/again');
    assert.deepEqual([kind, widget, readonly, form.data], ['string', 'text', false, {}]);
    form.type('/again', 'secret');
    assert.deepEqual(form.errorsAt, []);
    assert.match(
      form.store.diagnostics.map(({ message }) => message).join(),
      /ajvValidator\(\{ \$data: true/,
    );
  }
  assert.equal(openForm(object({ again: { const: other } })).field('/again').widget, 'text');
});
