import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readDelimited } from './delimited.js';
import { fitted, readMask } from './mask.js';
import { NumberFormat } from './number-format.js';

const euro = { style: 'currency', currency: 'EUR' } as const;
const percent = { style: 'percent' } as const;
const read = (tag: string, options: object, text: string) => {
  const { value, problem } = new NumberFormat(tag, options).read(text);
  return problem ?? value;
};

test('what is written reads back as the same number', () => {
  const formats = [
    {},
    euro,
    percent,
    { ...euro, currencyDisplay: 'name' },
    { style: 'currency', currency: 'EGP', currencySign: 'accounting' },
    { style: 'unit', unit: 'kilometer-per-hour', unitDisplay: 'long' },
    { style: 'unit', unit: 'celsius' },
    { notation: 'compact' },
    { notation: 'scientific' },
    { maximumSignificantDigits: 2, signDisplay: 'always' },
  ];
  const numbers = [0, 1, 2, 0.07, -0.29, 1.005, 1.234, 1234, -1234567.891, 1e-7, 2 ** 53 - 1];
  for (const tag of 'en de de-CH de-AT fr es pt ja zh ar ar-EG ar-MA fa hi bn sv'.split(' ')) {
    for (const options of formats) {
      const format = new NumberFormat(tag, options);
      for (const value of numbers) {
        const text = format.write(value);
        assert.deepEqual(format.read(text), { value }, `${tag} ${JSON.stringify(options)} ${value} ${text}`);
      }
    }
  }
});

test('an input hides no digit and shows no noise', () => {
  const [money, share] = [new NumberFormat('en', euro), new NumberFormat('en', percent)];
  assert.deepEqual(
    [5, 1.005, 0.1 + 0.2].map((value) => money.write(value)),
    ['€5.00', '€1.005', '€0.30'],
  );
  assert.deepEqual(
    [0.07, 0.075].map((value) => share.write(value)),
    ['7%', '7.5%'],
  );
  assert.deepEqual(
    ['7', '1.1 %', '57'].map((text) => share.read(text).value),
    [0.07, 0.011, 0.57],
  );
});

test('typed text is read in the language', () => {
  const german = ['1.234,5', '1234,5 eur', '1.234', '1.5', '0.123', ',5'];
  assert.deepEqual(
    german.map((text) => read('de', euro, text)),
    [1234.5, 1234.5, 1234, 1.5, 0.123, 0.5],
  );
  assert.deepEqual(
    ['١٬٢٣٤٫٥', '12.5'].map((text) => read('ar', euro, text)),
    [1234.5, 12.5],
  );
  assert.equal(read('ar-EG', percent, '٧٪'), 0.07);
  assert.equal(read('fr', euro, '1 234.5'), 'type.number');
});

test('nothing is guessed', () => {
  for (const text of ['1,5', '$5', '5€20', '€', '1.234,50', '1 2'])
    assert.equal(read('en', euro, text), 'type.number', text);
  assert.equal(read('de', euro, '1,234.50'), 'type.number');
  assert.equal(read('en', euro, '9007199254740993'), 'input.precision');
});

test('a key in a grouped number leaves the separator a separator', () => {
  const format = new NumberFormat('de', euro);
  const before = { text: '1.234 €', value: 1234 };
  assert.deepEqual(
    ['1.23 €', '1.2345 €', '1.5'].map((text) => format.read(text, before).value),
    [123, 12345, 1.5],
  );
  assert.equal(format.read('1.55', { text: '1.5', value: 1.5 }).value, 1.55);
});

test('a whole text is fitted to a mask only if nothing is lost', () => {
  const mask = readMask('+4\\9 (99) a*');
  assert.deepEqual(
    ['30é1', '+49 (30) b', '٣٠', '', '30ab1', '3x'].map((text) => fitted(text, mask)),
    ['+49 (30) é1', '+49 (30) b', '+49 (30', '', undefined, undefined],
  );
});

test('quotes hold separators, and a stray quote is text', () => {
  assert.deepEqual(readDelimited('"a\tb"\t"c\r\n""d"""\r\n5" nail\t\t"x" y', '\t'), [
    ['a\tb', 'c\n"d"'],
    ['5" nail', '', '"x" y'],
  ]);
});
