// What reads the text that a person types or pastes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { joinTags, splitTags } from '../../packages/core/fields/tags.js';
import { readDelimited } from '../../packages/core/text/delimited.js';
import { fitted, narrowed, readMask } from '../../packages/core/text/mask.js';
import { NumberFormat } from '../../packages/core/text/number-format.js';
import { pasteRows } from '../../packages/features/table/paste.js';
import { fuzzing } from '../support/fuzz.js';
import { arrayOf, boolean, number, object, openForm, string } from '../support/headless.js';
import { textsOf } from './texts.js';

const masks = textsOf(['9', '9', 'a', '*', '-', ' ', '(', '+', '1', '\\9', '\\'], 8).map(readMask);

test('a mask keeps every typed character in order, and leaves its own result alone', () => {
  const property = fc.property(masks, textsOf(['1', '2', '9', 'x', '-', ' ', '('], 4), (mask, typed) => {
    const result = fitted(typed, mask);
    if (result === undefined) return;
    let at = 0;
    for (const unit of narrowed(typed).split('')) assert.ok((at = narrowed(result).indexOf(unit, at) + 1));
    assert.equal(fitted(result, mask), result);
  });
  fc.assert(property, fuzzing(1, 1000));
});

test('a mask takes a text that has a character for each of its places', () => {
  const property = fc.property(masks, (mask) => {
    const whole = mask.map((slot) => (typeof slot === 'string' ? slot : slot.test('4') ? '4' : 'é')).join('');
    assert.equal(fitted(whole, mask), whole);
  });
  fc.assert(property, fuzzing(2, 500));
});

const LANGUAGES = 'en de de-CH fr es pt ar ar-EG fa he hi bn ja zh ko ru sv tr pl nl th my'.split(' ');
const STYLES = fc.oneof(
  fc.constantFrom({}, { style: 'percent' }, { notation: 'compact' }, { notation: 'scientific' }),
  fc.record({
    style: fc.constant('currency'),
    currency: fc.constantFrom('USD', 'EUR', 'JPY', 'CHF', 'KWD', 'INR'),
    currencyDisplay: fc.constantFrom('symbol', 'code', 'name'),
    currencySign: fc.constantFrom('standard', 'accounting'),
  }),
  fc.record({
    style: fc.constant('unit'),
    unit: fc.constantFrom('meter', 'celsius', 'kilometer-per-hour', 'liter', 'day', 'megabyte'),
    unitDisplay: fc.constantFrom('short', 'long', 'narrow'),
  }),
);
const formats = fc.tuple(fc.constantFrom(...LANGUAGES), STYLES);
const formatOf = ([tag, options]) => new NumberFormat(tag, options);

test('a formatted number reads back as itself', () => {
  const numbers = fc
    .tuple(fc.oneof(fc.integer({ min: -3, max: 12 }), fc.integer()), fc.nat(5))
    .map(([digits, places]) => Number(`${digits}e-${places}`));
  const property = fc.property(formats, numbers, (options, value) => {
    const format = formatOf(options);
    assert.equal(format.read(format.write(value)).value, value, format.write(value));
  });
  fc.assert(property, fuzzing(3, 300));
});

test('any text in a formatted field is a finite number or a problem, unless it is blank', () => {
  const typed = textsOf([...'0159.,-+e%$€() ', "'", 'm', '999', 'Infinity'], 8);
  const property = fc.property(formats, typed, (options, text) => {
    const { value, problem } = formatOf(options).read(text);
    assert.equal(Number.isFinite(value) || !!problem, !!text.trim());
  });
  fc.assert(property, fuzzing(4, 200));
});

const cells = textsOf(['a', 'b', '1', ' ', '"', ',', '\t', '\n', '、'], 5);

test('tags that are joined split into the same tags', () => {
  const property = fc.property(fc.array(cells.filter(Boolean)), (tags) =>
    assert.deepEqual(splitTags(joinTags(tags)), tags),
  );
  fc.assert(property, fuzzing(5, 500));
});

test('a block that a spreadsheet copies is read cell for cell, and no text loses a letter', () => {
  const quoted = (cell: string) => (/["\t\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const letters = (text: string) => text.replace(/[\s"]/g, '');
  const blocks = fc.array(fc.array(cells, { minLength: 1 }), { minLength: 1 });
  const property = fc.property(blocks, fc.constantFrom('\n', '\r\n'), (rows, lineEnd) => {
    assert.deepEqual(readDelimited(rows.map((row) => row.map(quoted).join('\t')).join(lineEnd), '\t'), rows);
    const raw = rows.flat().join('');
    assert.equal(letters(readDelimited(raw, '\t').flat().join('')), letters(raw));
  });
  fc.assert(property, fuzzing(6, 300));
});

test('a paste into a table puts each text in its cell or counts it as left out, and is one step to undo', () => {
  const row = object({ name: string, price: number, paid: boolean, note: string });
  const schema = object({ rows: arrayOf(row, { maxItems: 4 }) });
  const texts = textsOf(['z', '1', '.', '-', 'yes', '0'], 3);
  const blocks = fc.array(fc.array(texts, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 5 });
  const property = fc.property(blocks, fc.nat(1), fc.nat(3), (block, top, left) => {
    const data = { rows: [{ name: 'first' }, { name: 'second', price: 2 }] };
    const form = openForm(schema, { data, uiSchema: { rows: { 'ui:widget': 'table' } } });
    const { leftOut } = pasteRows(form.field('/rows'), { row: top, column: left }, block, 'fill');
    let outside = 0;
    block.forEach((line, y) =>
      line.forEach((text, x) => {
        const key = Object.keys(row.properties)[left + x];
        if (!key || top + y >= 4) return void (outside += Number(!!text));
        const cell = form.field(`/rows/${top + y}/${key}`);
        if (cell.kind === 'string') assert.equal(cell.value ?? '', text);
        else if (text.trim()) assert.ok(cell.value !== undefined || cell.errors.length, `"${text}" is lost`);
      }),
    );
    assert.equal(leftOut, outside);
    form.store.travel('undo');
    assert.deepEqual(form.data, data);
  });
  fc.assert(property, fuzzing(7, 100));
});
