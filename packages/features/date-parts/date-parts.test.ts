import { expect } from 'chai';
import { itInChromium, setTimeZone, showForm, textOf } from '../../../test/support/person.js';

const show = (format: string, ui: object, data = {}) =>
  showForm({ schema: { properties: { a: { type: 'string', format } } }, uiSchema: { a: ui }, data });

const pieces = (form) => form.all('[part~=piece]');
const byParts = { 'ui:widget': 'alt-date', 'ui:options': { yearsRange: [2025, 2026], format: 'DMY' } };

describe('a date by parts', () => {
  it('is no value until each part is chosen', async () => {
    const form = await show('date', byParts);
    const [day, month, year] = pieces(form);
    await form.choose(year, '2026');
    expect([...year.querySelectorAll('sl-option')].map(textOf)).to.deep.equal(['2025', '2026']);
    await form.choose(day, '02');
    expect([(await form.submit()).type, form.element.data]).to.deep.equal(['invalid', {}]);
    await form.choose(month, '03');
    expect((await form.submit()).detail).to.deep.equal({ data: { a: '2026-03-02' } });
  });

  it('refuses a day that the month has not', async () => {
    const form = await show('date', byParts, { a: '2026-01-31' });
    await form.choose(pieces(form)[1], '02');
    expect([(await form.submit()).type, form.error('/a')]).to.deep.equal(['invalid', 'Enter a valid date']);
  });

  it('has Now and Clear', async () => {
    const form = await show('date-time', { 'ui:widget': 'alt-datetime' });
    const before = Math.floor(Date.now() / 1000) * 1000;
    await form.click(form.action('/a', 'now'));
    expect(Date.parse(form.element.data.a)).to.be.within(before, Date.now());
    await form.clear('/a');
    expect(form.element.data).to.deep.equal({});
  });
});

describe('a date and time', () => {
  itInChromium('is written with the local offset, and left byte for byte until edited', async () => {
    await setTimeZone('Asia/Kolkata');
    const data = { a: '2026-03-01t10:00:00.120-08:00' };
    const form = await show('date-time', {}, data);
    await form.element.focusField('/a');
    await form.press('Tab');
    expect((await form.submit()).detail).to.deep.equal({ data });
    form.element.data = {};
    await form.type('/a', '2026-07-01T14:30');
    expect(form.element.data).to.deep.equal({ a: '2026-07-01T14:30:00+05:30' });
  });
});
