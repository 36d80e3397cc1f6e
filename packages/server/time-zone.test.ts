import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readSubmission, renderForm } from './index.js';

const schema = {
  type: 'object',
  properties: { at: { type: 'string', format: 'date-time' }, daily: { type: 'string', format: 'time' } },
};

const valueIn = (markup: string, name: string) =>
  [...markup.matchAll(/<input\b[^>]*>/g)]
    .find(([input]) => input.includes(`name="${name}"`))?.[0]
    .match(/\svalue="([^"]*)"/)?.[1]
    .replaceAll('&quot;', '"');

const read = async (fields: Record<string, string>, timeZone: string) =>
  (await readSubmission(schema, new URLSearchParams(fields), { timeZone })).data;

for (const [timeZone, typed, stored, shown = typed] of [
  ['Europe/Berlin', '2026-01-15T09:00', '2026-01-15T09:00:00+01:00'],
  ['Europe/Berlin', '2026-07-15T09:00:30', '2026-07-15T09:00:30+02:00'],
  ['Europe/Berlin', '2026-03-29T01:59', '2026-03-29T01:59:00+01:00'],
  ['Europe/Berlin', '2026-03-29T02:30', '2026-03-29T02:30:00+01:00', '2026-03-29T03:30'],
  ['Europe/Berlin', '2026-03-29T03:00', '2026-03-29T03:00:00+02:00'],
  ['Europe/Berlin', '2026-10-25T02:30', '2026-10-25T02:30:00+02:00'],
  ['Europe/Berlin', '2026-10-25T03:00', '2026-10-25T03:00:00+01:00'],
  ['America/New_York', '2026-03-08T03:00', '2026-03-08T03:00:00-04:00'],
  ['America/New_York', '2026-11-01T01:30', '2026-11-01T01:30:00-04:00'],
  ['America/St_Johns', '2026-01-01T00:00', '2026-01-01T00:00:00-03:30'],
  ['Australia/Lord_Howe', '2026-10-04T02:30', '2026-10-04T02:30:00+11:00'],
  ['Pacific/Kiritimati', '2026-01-01T00:00', '2026-01-01T00:00:00+14:00'],
  ['Europe/London', '2026-01-01T00:00', '2026-01-01T00:00:00Z'],
  ['UTC', '0099-01-01T00:00', '0099-01-01T00:00:00Z'],
])
  test(`${typed} in ${timeZone} is ${stored}`, async () => {
    assert.deepEqual(await read({ at: typed }, timeZone), { at: stored });
    const data = { at: new Date(stored).toISOString() };
    assert.equal(valueIn(await renderForm({ schema, data, timeZone }), 'at'), shown);
  });

test('a bare time is on the zone’s clock, and the element is told the zone', async () => {
  const markup = await renderForm({ schema, data: { daily: '22:00:00Z' }, timeZone: 'Asia/Kathmandu' });
  assert.equal(valueIn(markup, 'daily'), '03:45');
  assert.ok(markup.includes(" time-zone='Asia/Kathmandu'"));
  assert.deepEqual(await read({ daily: '08:00' }, 'Asia/Kathmandu'), { daily: '08:00:00+05:45' });
});

test('an untouched time in the repeated hour stays byte for byte', async () => {
  const data = { at: '2026-10-25T01:30:00.250Z' };
  const markup = await renderForm({ schema, data, timeZone: 'Europe/Berlin' });
  const fields = { at: valueIn(markup, 'at'), 'jsf-state': valueIn(markup, 'jsf-state') };
  assert.equal(fields.at, '2026-10-25T02:30');
  assert.deepEqual(await read(fields, 'Europe/Berlin'), data);
});

test('an unknown zone is an error that names it', async () => {
  const error = { name: 'RangeError', message: /timeZone “Mars\/Olympus”/ };
  await assert.rejects(renderForm({ schema, timeZone: 'Mars/Olympus' }), error);
  await assert.rejects(read({}, 'Mars/Olympus'), error);
});
