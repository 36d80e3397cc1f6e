import { expect } from 'chai';
import { nativeInput, sliderValue } from '../../../test/support/controls.js';
import { deepElements } from '../../../test/support/hooks.js';
import { showMarkup, showTag } from '../../../test/support/stage.js';
import { byName, CONTAINERS, NAMES, VALUES, withWidgets } from './samples.suite.js';

const HELD = ['range', 'rating', 'checkbox', 'switch', 'radio', 'buttons', 'checkboxes'];

export function locks(tag: string) {
  async function showAll(more: object) {
    const form = await showTag(tag, { ...withWidgets(), data: VALUES, ...more });
    await form.element.focusField('/json');
    return form;
  }

  it('lets no disabled control take the focus, and does not submit', async () => {
    const form = await showAll({ disabled: true });
    const focused = [];
    for (const name of NAMES) if (await form.element.focusField(`/${name}`)) focused.push(name);
    expect(focused).to.deep.equal([]);
    form.element.requestSubmit();
    expect(form.events).to.deep.equal([]);
  });

  it('has no tab stop when disabled', async () => {
    const before = showMarkup('<input aria-label="Before">');
    const form = await showAll({ disabled: true });
    const after = showMarkup('<input aria-label="After">');
    before.focus();
    await form.press('Tab');
    expect([form.focused, document.activeElement === after]).to.deep.equal([undefined, true]);
  });

  it('works again when it is no longer disabled', async () => {
    const form = await showAll({ disabled: true });
    form.element.disabled = false;
    const unreachable = [];
    for (const name of NAMES) if (!(await form.element.focusField(`/${name}`))) unreachable.push(name);
    expect(unreachable).to.deep.equal([]);
  });

  it('lets no key change a read-only control', async () => {
    const form = await showAll({ readonly: true });
    for (const name of NAMES) {
      if (!(await form.element.focusField(`/${name}`))) continue;
      await form.keys('1 ');
      await form.press('ArrowUp');
      await form.press('Escape');
    }
    expect(form.heard('data')).to.deep.equal([]);
    expect(nativeInput(form.control('/text')).value).to.equal('Ines');
  });

  it('lets no click change a read-only control, and keeps its text reachable', async () => {
    const names = ['text', 'checkbox', 'switch'];
    const form = await showTag(tag, { ...withWidgets(names), data: { text: 'Ines' }, readonly: true });
    for (const name of names) await form.click(form.part(`/${name}`, 'label'));
    expect(form.heard('data')).to.deep.equal([]);
    expect(nativeInput(form.control('/checkbox')).checked).to.be.false;
    expect(await form.element.focusField('/text')).to.be.true;
  });

  async function showHeld() {
    showMarkup('<input aria-label="Before">').focus();
    const data = byName((name) => VALUES[name], HELD);
    return showTag(tag, { ...withWidgets(HELD), data, readonly: true });
  }

  it('stops at each read-only tick, choice and scale with Tab, and says that it is read-only', async () => {
    const form = await showHeld();
    const visited = new Set();
    for (let presses = 0; presses < 9; presses++) {
      await form.press('Tab');
      visited.add(form.focused);
    }
    expect([...visited]).to.deep.equal(HELD.map((name) => `/${name}`));
    const saying = () =>
      HELD.filter((name) =>
        deepElements(form.field(`/${name}`)).some((one) => one.matches('[aria-readonly=true]')),
      );
    expect(saying()).to.deep.equal(HELD);
    form.element.readonly = false;
    await form.settled();
    expect(saying()).to.deep.equal([]);
    await form.toggle('/checkbox');
    await form.pick('/radio', 'Blue');
    expect(form.element.data).to.include({ checkbox: false, radio: 'Blue' });
  });

  it('keeps what read-only ticks, choices and scales show, under keys and clicks', async () => {
    const form = await showHeld();
    const shown = () =>
      deepElements(form.element).map((one) => [one.checked, one.ariaChecked, one.ariaValueNow].join());
    const before = shown();
    for (const name of HELD) {
      await form.element.focusField(`/${name}`);
      for (const key of ['Space', 'ArrowRight', 'End']) await form.press(key);
    }
    for (const name of ['radio', 'buttons', 'checkboxes']) await form.pick(`/${name}`, 'Blue');
    for (const name of ['range', 'rating', 'checkbox', 'switch']) await form.click(form.control(`/${name}`));
    expect([form.heard('data'), sliderValue(form.control('/range'))]).to.deep.equal([[], '4']);
    expect(shown()).to.deep.equal(before);
  });

  for (const lock of ['disabled', 'readonly']) {
    it(`offers no way to add, remove, move or rename when ${lock}`, async () => {
      const form = await showTag(tag, { ...CONTAINERS, [lock]: true });
      expect(form.all('[data-action]:not([disabled])')).to.deep.equal([]);
      const key = nativeInput(form.part('/map/x', 'key'));
      expect(key.disabled || key.readOnly).to.be.true;
    });
  }
}
