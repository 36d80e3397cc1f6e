import { expect } from 'chai';
import { allFields, isVisible, ownHooks, textOf } from '../../../test/support/hooks.js';
import { showTag } from '../../../test/support/stage.js';
import { byName, CONTAINERS, NAMES, withWidgets } from './samples.suite.js';

export function hooks(tag: string) {
  it('gives every widget one control, one label and one description', async () => {
    const form = await showTag(tag, withWidgets());
    await form.element.focusField('/json');
    const parts = (name: string, part: string) =>
      ownHooks(form.field(`/${name}`), `[part~=${part}]`).filter(isVisible);
    const found = (name: string) => [
      ownHooks(form.field(`/${name}`), '[part~=control]').length,
      ...['label', 'description'].flatMap((part) => parts(name, part).map(textOf)),
    ];
    expect(byName(found)).to.deep.equal(byName((name) => [1, `The ${name}`, `About ${name}.`]));
    expect(allFields(form.element)).to.have.length(NAMES.length + 1);
  });

  it('wraps each value once', async () => {
    const form = await showTag(tag, CONTAINERS);
    expect(allFields(form.element).map(({ dataset }) => dataset.pointer)).to.deep.equal(
      ',/list,/list/0,/list/1,/map,/map/x,/pay,/pay/card'.split(','),
    );
  });

  it('adds, moves, copies and removes items', async () => {
    const form = await showTag(tag, CONTAINERS);
    await form.add('/list');
    await form.type('/list/2', 'c');
    await form.up('/list/2');
    await form.down('/list/0');
    await form.copy('/list/2');
    await form.remove('/list/1');
    expect(form.element.data.list).to.deep.equal(['c', 'b', 'b']);
  });

  it('renames a key when its input is left, and keeps the value', async () => {
    const form = await showTag(tag, CONTAINERS);
    await form.rename('/map', 0, 'a/b');
    expect(form.heard('data').map(({ data }) => data.map)).to.deep.equal([{ 'a/b': 1 }]);
    expect(form.isShown('/map/a~1b')).to.be.true;
  });

  it('switches the branch, and back', async () => {
    const form = await showTag(tag, CONTAINERS);
    await form.branch('/pay', 1);
    expect([form.isShown('/pay/card'), form.isShown('/pay/iban')]).to.deep.equal([false, true]);
    await form.branch('/pay', 0);
    expect(form.element.data.pay).to.deep.equal({ card: '1' });
  });
}
