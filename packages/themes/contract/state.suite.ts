import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import { deepElements, isVisible, textOf } from '../../../test/support/hooks.js';
import { devices, showMarkup, showTag } from '../../../test/support/stage.js';
import { until } from '../../../test/support/wait.js';
import { SAMPLES, VALUES, withWidgets } from './samples.suite.js';

/** What a control shows, and what it writes, stay true to the data. */
export function state(tag: string) {
  const show = (names: string[], more = {}) => showTag(tag, { ...withWidgets(names), ...more });
  const showOne = (schema: object, widget: string, a?: unknown, parent?: Element) =>
    showTag(
      tag,
      { schema: { properties: { a: schema } }, uiSchema: { a: { 'ui:widget': widget } }, data: { a } },
      parent,
    );

  it('keeps a space that is typed into an email or a URL in its place', async () => {
    const form = await show(['email', 'url']);
    for (const name of ['email', 'url']) await form.type(`/${name}`, 'a b');
    expect(form.element.data).to.deep.equal({ email: 'a b', url: 'a b' });
  });

  it('keeps a number or an address in order on a right-to-left page, at the right edge', async () => {
    const names = ['number', 'updown', 'email', 'url', 'color'];
    const form = await showTag(tag, withWidgets([...names, 'text']), showMarkup('<div dir="rtl"></div>'));
    await form.settled();
    const isKept = (name: string) => {
      const { unicodeBidi, textAlign } = getComputedStyle(nativeInput(form.control(`/${name}`)));
      return unicodeBidi === 'plaintext' && textAlign === 'right';
    };
    expect([...names, 'text'].filter(isKept)).to.deep.equal(names);
  });

  it('empties a half-filled date on a reset', async () => {
    const form = await show(['date']);
    const { validity } = nativeInput(form.control('/date'));
    await form.element.focusField('/date');
    await form.keys('11');
    await form.leave();
    expect(validity.badInput).to.be.true;
    form.element.reset();
    await form.settled();
    expect(validity.badInput).to.be.false;
  });

  it('shows text that is no date when the page sets it, and a date after that', async () => {
    const form = await show(['date'], { data: { date: VALUES.date } });
    for (const date of ['soon', '2020-01-02']) {
      form.element.data = { date };
      await form.settled();
      expect(nativeInput(form.control('/date')).value).to.equal(date);
    }
  });

  it('takes the minimum of an empty slider from a key', async () => {
    const form = await show(['range']);
    await form.element.focusField('/range');
    await form.press('Home');
    expect(form.heard('data').map(({ value }) => value)).to.deep.equal([0]);
  });

  it('takes the minimum of an empty slider from a click on its thumb, and none from its label', async () => {
    const form = await show(['range']);
    await form.click(form.part('/range', 'label'));
    expect(form.heard('data')).to.deep.equal([]);
    const thumb = deepElements(form.control('/range')).find((element) => element.matches('input, #thumb'));
    const { left, top, height } = thumb.getBoundingClientRect();
    await devices.click(Math.round(left + 8), Math.round(top + height / 2));
    await until(() => form.element.data.range === 0);
  });

  it('moves a slider by a page, and by a tiny step', async () => {
    const form = await showOne({ type: 'number', minimum: 0, maximum: 1e-5, multipleOf: 1e-7 }, 'range', 0);
    await form.element.focusField('/a');
    for (const key of ['PageUp', 'ArrowRight']) await form.press(key);
    expect(form.heard('data').map(({ value }) => value)).to.deep.equal([1e-6, 1.1e-6]);
  });

  it('does not show a rating between two stars as none', async () => {
    const form = await showOne({ type: 'number', maximum: 5 }, 'rating', 3.7);
    const control = form.control('/a');
    const texts = deepElements(control).map((element) => element.ariaValueText);
    expect([textOf(control), ...texts].join()).to.contain('3.7');
  });

  it('marks the chosen one of read-only buttons', async () => {
    const form = await show(['buttons'], { data: { buttons: 'Blue' }, readonly: true });
    const fill = (label: string) =>
      deepElements(form.all('sl-radio-button, wa-radio, .option').find((option) => textOf(option) === label))
        .filter(isVisible)
        .map((element) => getComputedStyle(element).background)
        .join();
    await until(() => fill('Blue') !== fill('Red'));
  });

  it('fits long options on a phone', async () => {
    const phone = showMarkup('<div style="width: 300px"></div>');
    const choice = { enum: ['An option with so many words that it cannot stand on one line', 'Short'] };
    for (const name of ['select', 'radio', 'buttons']) await showOne(choice, name, choice.enum[0], phone);
    for (const name of ['checkboxes', 'multiselect'])
      await showOne({ ...SAMPLES[name][0], items: choice }, name, choice.enum, phone);
    expect(phone.scrollWidth).to.equal(300);
  });
}
