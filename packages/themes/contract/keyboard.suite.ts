import { expect } from 'chai';
import { showMarkup, showTag } from '../../../test/support/stage.js';
import { until } from '../../../test/support/wait.js';
import { CONTAINERS, NAMES, withWidgets } from './samples.suite.js';

export function keyboard(tag: string) {
  it('reaches every widget in order with Tab, then the submit button', async () => {
    showMarkup('<input aria-label="Before">').focus();
    const form = await showTag(tag, withWidgets());
    const visited = new Set();
    for (let presses = 0; presses < 80 && !form.active?.matches('[part~=submit]'); presses++) {
      await form.press('Tab');
      visited.add(form.focused);
    }
    expect([...visited]).to.deep.equal([...NAMES.map((name) => `/${name}`), undefined]);
    expect((await form.verdictOn(() => form.press('Enter'))).detail).to.deep.equal({ data: {} });
  });

  for (const name of ['text', 'number', 'checkbox', 'checkboxes', 'radio', 'buttons', 'range', 'rating']) {
    it(`submits once on Enter in ${name}`, async () => {
      const form = await showTag(tag, withWidgets([name]));
      await form.element.focusField(`/${name}`);
      await form.verdictOn(() => form.press('Enter'));
      await form.leave();
      expect(form.events).to.deep.equal([{ type: 'submit', detail: { data: {} } }]);
    });
  }

  it('starts a new line on Enter in a textarea', async () => {
    const form = await showTag(tag, withWidgets(['textarea']));
    await form.element.focusField('/textarea');
    await form.press('Enter');
    expect([form.element.data, form.heard('submit')]).to.deep.equal([{ textarea: '\n' }, []]);
  });

  for (const name of ['radio', 'buttons']) {
    it(`starts at the chosen option of ${name}, and moves on with an arrow key`, async () => {
      const form = await showTag(tag, { ...withWidgets([name]), data: { [name]: 'Dark green' } });
      await form.element.focusField(`/${name}`);
      await form.press('ArrowRight');
      expect([form.element.data, form.focused]).to.deep.equal([{ [name]: 'Blue' }, `/${name}`]);
    });
  }

  it('chooses in a select by keys alone', async () => {
    const form = await showTag(tag, withWidgets(['select']));
    await form.element.focusField('/select');
    await form.keys('B');
    // A native select has chosen by now; a list that the key opened waits for Enter.
    if (!form.element.data.select) await form.press('Enter');
    await until(() => form.element.data.select === 'Blue');
    expect(form.heard('submit')).to.deep.equal([]);
  });

  it('focuses a new item, and a neighbour after a removal', async () => {
    const form = await showTag(tag, CONTAINERS);
    form.action('/list', 'add').focus();
    await form.press('Enter');
    await until(() => form.focused === '/list/2');
    await form.keys('c');
    form.action('/list/0', 'remove').focus();
    await form.press('Space');
    await until(() => form.focused === '/list/0');
    expect([form.element.data.list, form.heard('submit')]).to.deep.equal([['b', 'c'], []]);
  });

  it('selects the name of a new entry, and commits it on Enter without submitting', async () => {
    const form = await showTag(tag, CONTAINERS);
    await form.add('/map');
    await until(() => form.active?.matches('[part~=key]'));
    await form.keys('y');
    await form.press('Enter');
    expect([Object.keys(form.element.data.map), form.focused]).to.deep.equal([['x', 'y'], '/map/y']);
    expect(form.events.filter(({ type }) => type !== 'data')).to.deep.equal([]);
  });
}
