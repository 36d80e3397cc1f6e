import assert from 'node:assert/strict';
import { test } from 'node:test';
import { saveFormatCodec } from './save-format.js';

process.env.TZ = 'Europe/Berlin';

test('what a format stores, it loads again', () => {
  for (const [format, pattern, input, stored] of [
    ['date', 'DD.MM.YYYY', '2024-03-09', '09.03.2024'],
    ['date', 'M/D/YY', '1999-03-09', '3/9/99'],
    ['date', 'YYYY-MM', '2024-03-01', '2024-03'],
    ['date', 'YYYYMMDD', '2024-03-09', '20240309'],
    ['time', 'HH:mm:ss', '07:05:09', '07:05:09'],
    ['time', 'h:mm A', '00:05', '12:05 AM'],
    ['date-time', 'YYYY/MM/DD h:mm a', '2024-03-09T12:30', '2024/03/09 12:30 pm'],
    ['date-time', '[day] YYYY-MM-DD (HH)', '2024-03-09T13:00', 'day 2024-03-09 (13)'],
    ['date-time', 'YYYY-MM-DDTHH:mm:ss.sssZ', '2024-07-09T13:00', '2024-07-09T13:00:00.000+02:00'],
    ['date-time', 'YYYY-MM-DD HH:mmZZ', '2024-01-09T13:00', '2024-01-09 13:00+0100'],
  ]) {
    const codec = saveFormatCodec(format, pattern);
    assert.deepEqual([codec.store(input), codec.load(stored)], [stored, input]);
  }
});

test('a stored offset is shown on the local clock', () => {
  assert.equal(
    saveFormatCodec('date-time', 'YYYY-MM-DD HH:mmZ').load('2024-01-09 13:00Z'),
    '2024-01-09T14:00',
  );
});

test('text of another form, or a day that does not exist, is not loaded', () => {
  const { load } = saveFormatCodec('date', 'DD.MM.YYYY');
  assert.deepEqual([load('09x03x2024'), load('31.02.2024')], [undefined, undefined]);
});

test('a format with names of months or days has no codec', () => {
  for (const pattern of ['D MMM YYYY', 'ddd DD']) assert.equal(saveFormatCodec('date', pattern), undefined);
});
