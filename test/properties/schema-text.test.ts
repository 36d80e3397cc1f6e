// What reads the texts of a schema, a data file or the page's logic.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { namedSchema } from '../../packages/cli/edit/named-schema.js';
import { UsageError } from '../../packages/cli/report.js';
import { toPointer } from '../../packages/core/internal.js';
import { compilePattern } from '../../packages/core/schema/pattern.js';
import { overlap, segmentsOf, valueAlong } from '../../packages/features/logic/pointers.js';
import { inline } from '../../packages/features/prose/inline.js';
import { marked } from '../../packages/features/settings/search/marks.js';
import { search, termsOf } from '../../packages/features/settings/search/rank.js';
import { fuzzing } from '../support/fuzz.js';
import { object, openForm } from '../support/headless.js';
import { json, loaded, schemas } from '../support/random-forms.js';
import { textsOf } from './texts.js';

/** The same thing in a foreign dialect and in JavaScript. */
const ATOMS = [
  ['[[:alpha:]]', '[a-zA-Z]'],
  ['[^[:digit:]_]', '[^0-9_]'],
  ['[[:upper:]-]', '[A-Z\\-]'],
  ['[\\w-.]', '[\\w\\-.]'],
  ['[]a]', '[\\]a]'],
  ['\\p{Alnum}', '[a-zA-Z0-9]'],
  ['\\pL', '\\p{L}'],
  ['\\p{IsHan}', '\\p{sc=Han}'],
  ['\\h', '[\\t\\p{Zs}]'],
  ['\\x{e9}', 'é'],
  ['(?:\\Q.-]\\E)', '(?:\\.-\\])'],
  ['\\_', '_'],
  ['\\-', '-'],
  ['a(?#note)', 'a'],
  ['(?:a|1)', '(?:a|1)'],
  ['.', '.'],
];
const REPEATS = [...['', '?', '*', '{2}'].map((same) => [same, same]), ['{,2}', '{0,2}']];

test('a foreign pattern matches what its JavaScript twin does', () => {
  const pieces = fc.array(fc.tuple(fc.constantFrom(...ATOMS), fc.constantFrom(...REPEATS)), { maxLength: 3 });
  const texts = fc.array(textsOf([...'aB1_-.] \n', '.-]'], 3), { minLength: 20, maxLength: 20 });
  const property = fc.property(pieces, texts, fc.constantFrom('', 'i', 's'), (chosen, texts, flag) => {
    const [foreign, own] = [0, 1].map((side) =>
      chosen.map(([atom, times]) => atom[side] + times[side]).join(''),
    );
    const pattern = compilePattern(`${flag && `(?${flag})`}\\A${foreign}\\z`);
    for (const text of texts)
      assert.equal(pattern.test(text), RegExp(`^${own}$`, `u${flag}`).test(text), text);
  });
  fc.assert(property, fuzzing(11, 200));
});

test('no pattern throws, and one that JavaScript reads as Unicode stays as it is', () => {
  const pieces = [
    ...'[]^$(){},-\\?*+|a1:&',
    '\\Q',
    '\\E',
    '\\p',
    '\\x',
    '[:word:]',
    '(?P',
    '(?#',
    '(?i)',
    '<n>',
  ];
  const property = fc.property(textsOf(pieces), (source) => {
    const pattern = compilePattern(source);
    let native: RegExp;
    try {
      native = RegExp(source, 'u');
    } catch {
      return;
    }
    assert.deepEqual(pattern, native);
  });
  fc.assert(property, fuzzing(12, 1000));
});

const shown = (pieces) => pieces.map((piece) => piece.values?.at(-1) ?? piece).join('');

test('a description loses only its backticks, and links only to the web address that it shows', () => {
  const pieces = ['http://', 'https://', 'javascript:', 'a.b', '`', '```', ...'()[]<>".,/ '];
  const property = fc.property(textsOf(pieces, 16), (text) => {
    const drawn = inline(text) as { values?: string[] }[];
    assert.equal(shown(drawn).replaceAll('`', ''), text.replaceAll('`', ''));
    for (const [address, words] of drawn.flatMap(({ values }) => (values?.length === 2 ? [values] : []))) {
      assert.match(address, /^https?:\/\/\S+$/);
      assert.equal(words, address);
    }
  });
  fc.assert(property, fuzzing(13, 1000));
});

const placesIn = (value, path = []) => [
  { path, value },
  ...Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, inner]) =>
    placesIn(inner, [...path, key]),
  ),
];

test("logic's pointers find a value from the root, from any other value, and with a star", () => {
  const property = fc.property(json, fc.nat(), fc.nat(), fc.nat(), (data, one, other, star) => {
    const places = placesIn(data);
    const [{ path, value }, from] = [one, other].map((index) => places[index % places.length]);
    assert.equal(valueAlong(data, segmentsOf(toPointer(path), from.path)), value);
    const relative = `.${'/..'.repeat(from.path.length)}${toPointer(path)}`;
    assert.equal(valueAlong(data, segmentsOf(relative, from.path)), value);
    assert.equal(valueAlong(data, [...path, 'constructor']), undefined);
    if (!path.length) return;
    const starred = path.with(star % path.length, '*');
    assert.ok((valueAlong(data, starred) as unknown[]).includes(value));
    assert.ok(
      overlap(starred, path) && overlap(path, starred) && !overlap(starred.concat('a'), path.concat('b')),
    );
  });
  fc.assert(property, fuzzing(14, 300));
});

test('a data file names a local schema or gets advice, alike by comment and by key', () => {
  const pieces = [
    'file:',
    'https:',
    'C:',
    '/',
    '//',
    '\\',
    '..',
    'a',
    's.json',
    '%2F',
    '%',
    '#',
    'localhost',
  ];
  const outcome = (document) => {
    try {
      return namedSchema('/project/data.yaml', document);
    } catch (error) {
      assert.ok(error instanceof UsageError, error);
      return undefined;
    }
  };
  const property = fc.property(textsOf(pieces, 6), fc.constantFrom('\n', '\r\n'), (name, lineEnd) => {
    fc.pre(!/\s/.test(name));
    const path = outcome({ text: '', value: { $schema: name } });
    const text = ['a: 1', `# yaml-language-server: $schema=${name}`, 'b: 2'].join(lineEnd);
    assert.equal(outcome({ text, value: {} }), path);
    if (/^(https:|[/\\]{2})/.test(name)) assert.equal(path, undefined);
    if (path !== undefined) assert.match(path, /^\/(?!\/)/);
  });
  fc.assert(property, fuzzing(15, 500));
});

test('the settings search finds a field by any part of its title, and marks just that part', () => {
  const words = textsOf([...'abCÉ'], 3);
  const property = fc.property(words, words, words, (before, query, after) => {
    const title = `${before}${query}${after}`;
    const terms = termsOf(query);
    fc.pre(terms.length > 0);
    const form = openForm(object({ 0: { type: 'string', title }, 1: { type: 'string', title: 'zz' } }));
    assert.deepEqual(
      search(form.store.root, terms).map(({ entry }) => entry.pointer),
      ['/0'],
    );
    const pieces = marked(title, terms) as { values?: string[] }[];
    assert.equal(shown(pieces), title);
    const marks = pieces.flatMap(({ values }) => values ?? []);
    assert.ok(marks.length && marks.every((mark) => terms.includes(termsOf(mark)[0])), String(marks));
  });
  fc.assert(property, fuzzing(16, 200));
});

test('the settings search of any form lists no place twice, and changes nothing', () => {
  const queries = textsOf([...'abcx1/. ', 'long'], 2);
  const property = fc.property(schemas({ composed: true }), loaded, queries, (schema, data, query) => {
    const form = openForm(schema, { data });
    const before = form.data;
    const pointers = search(form.store.root, termsOf(query)).map(({ entry }) => entry.pointer);
    assert.deepEqual(pointers, [...new Set(pointers)]);
    assert.equal(form.data, before);
  });
  fc.assert(property, fuzzing(17, 100));
});
