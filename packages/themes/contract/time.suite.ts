import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import { showTag } from '../../../test/support/stage.js';
import { withWidgets } from './samples.suite.js';

export function time(tag: string) {
  /** Without an offset, a time shows the same in every zone. */
  async function show(value: string) {
    const form = await showTag(tag, { ...withWidgets(['time']), data: { time: value } });
    await form.element.focusField('/time');
    return form;
  }

  it('keeps the seconds when the hour is edited', async () => {
    const form = await show('09:30:15');
    await form.press('ArrowUp');
    expect(form.heard('data')).to.have.length(1);
    expect(form.element.data.time).to.match(/^10:30:15(Z|[+-]\d\d:\d\d)$/);
  });

  it('keeps the rest while one part is empty, also once the error shows', async () => {
    const form = await show('09:30:15');
    await form.press('Backspace');
    await form.leave();
    expect(form.error('/time')).to.equal('Enter a valid time');
    await form.click(form.part('/time', 'label'));
    await form.keys('11');
    expect(form.element.data.time).to.match(/^11:30:15/);
  });

  it('keeps the rest of a date and time with seconds while one part is empty', async () => {
    const data = { datetime: '2026-03-15T12:30:15' };
    const form = await showTag(tag, { ...withWidgets(['datetime']), data });
    await form.element.focusField('/datetime');
    await form.press('Backspace');
    await form.leave();
    await form.element.focusField('/datetime');
    await form.keys('11');
    expect(form.element.data.datetime).to.match(/^2026-11-15T12:30:15/);
  });

  it('shows the loaded time again on a reset', async () => {
    const form = await show('09:30:15');
    for (const key of ['ArrowUp', 'Backspace']) {
      await form.element.focusField('/time');
      await form.press(key);
      form.element.reset();
      await form.settled();
      expect(nativeInput(form.control('/time')).value).to.equal('09:30:15');
    }
  });
}
