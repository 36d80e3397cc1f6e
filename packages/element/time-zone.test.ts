import { expect } from 'chai';
import { nativeInput } from '../../test/support/controls.js';
import { captureConsole, showForm } from '../../test/support/person.js';

const schema = { properties: { at: { type: 'string', format: 'date-time' } } };
const data = { at: '2026-07-01T12:00:00Z' };

describe('timeZone', () => {
  it('shows and writes times on the zone’s clock, and follows a new zone', async () => {
    const form = await showForm({ schema, data, timeZone: 'Asia/Tokyo' });
    const shown = () => nativeInput(form.control('/at')).value;
    expect([shown(), form.heard('data')]).to.deep.equal(['2026-07-01T21:00', []]);
    await form.type('/at', '2026-07-02T08:15');
    expect(form.element.data).to.deep.equal({ at: '2026-07-02T08:15:00+09:00' });
    form.element.setAttribute('time-zone', 'America/New_York');
    await form.settled();
    expect([shown(), form.element.data.at]).to.deep.equal(['2026-07-01T19:15', '2026-07-02T08:15:00+09:00']);
  });

  it('holds in the read mode', async () => {
    const form = await showForm({ schema, data, timeZone: 'Asia/Tokyo', mode: 'read' });
    expect(form.part('/at', 'value').textContent).to.match(/July 1, 2026.*9:00\sPM/);
  });

  it('holds for a save format with an offset', async () => {
    const form = await showForm({
      schema: { properties: { at: { type: 'string' } } },
      uiSchema: {
        type: 'Control',
        scope: '#/properties/at',
        options: { format: 'date-time', dateTimeSaveFormat: 'YYYY/MM/DD HH:mm Z' },
      },
      data: { at: '2026/07/01 12:00 +00:00' },
      timeZone: 'Asia/Tokyo',
    });
    expect(nativeInput(form.control('/at')).value).to.equal('2026-07-01T21:00');
    await form.type('/at', '2026-07-02T08:15');
    expect(form.element.data).to.deep.equal({ at: '2026/07/02 08:15 +09:00' });
  });

  it('reports an unknown zone until it is mended, and keeps working', async () => {
    captureConsole('warn');
    const form = await showForm({ schema, data, timeZone: 'Mars/Olympus' });
    expect(form.element.diagnostics.map(({ code }) => code)).to.deep.equal(['unknown-time-zone']);
    expect(new Date(nativeInput(form.control('/at')).value)).to.deep.equal(new Date(data.at));
    form.element.timeZone = 'UTC';
    expect(form.element.diagnostics).to.deep.equal([]);
  });
});
