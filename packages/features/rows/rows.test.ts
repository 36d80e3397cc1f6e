import { expect } from 'chai';
import { showForm, textOf, until } from '../../../test/support/person.js';

const text = { type: 'string' };
const showList = (list: unknown[], items: object = text) =>
  showForm({
    schema: { properties: { list: { title: 'Guests', type: 'array', items } } },
    uiSchema: { list: { 'ui:copyable': true } },
    data: { list },
  });
const announced = (form) => textOf(form.all('[role=status]')[0]);

describe('the focus in a list, and what is announced', () => {
  it('goes to the first field of a new item, and of a copy', async () => {
    const form = await showList([], { properties: { name: text, note: text } });
    await form.add('/list');
    await until(() => form.focused === '/list/0/name');
    expect(announced(form)).to.equal('Guests 1 added');
    await form.keys('a');
    await form.copy('/list/0');
    await until(() => form.focused === '/list/1/name');
    expect(form.element.data.list).to.deep.equal([{ name: 'a' }, { name: 'a' }]);
  });

  it('goes to the item before a removed last one, and to Add when none is left', async () => {
    const form = await showList(['a', 'b']);
    await form.remove('/list/1');
    await until(() => form.focused === '/list/0');
    expect(announced(form)).to.equal('Guests 2 removed');
    await form.remove('/list/0');
    await until(() => form.active === form.action('/list', 'add'));
  });

  it('stays with an item that is moved', async () => {
    const form = await showList(['a', 'b', 'c']);
    await form.down('/list/0');
    await until(() => form.active === form.action('/list/1', 'down'));
    await form.press('Enter');
    await until(() => form.active === form.action('/list/2', 'up'));
    expect([form.element.data.list.join(''), announced(form)]).to.eql(['bca', 'Moved to position 3 of 3']);
  });
});

describe('the focus when fields come and go', () => {
  const order = (form) => form.all('.leaf').map(({ dataset }) => dataset.pointer);

  it('stays, with the caret, while typing shows and hides conditional fields', async () => {
    const form = await showForm({
      schema: {
        properties: { country: text, city: text },
        if: { properties: { country: { const: 'US' } }, required: ['country'] },
        then: { properties: { state: text } },
      },
      uiSchema: { 'ui:order': ['state', '*'] },
    });
    await form.element.focusField('/country');
    await form.keys('US');
    expect([order(form), form.focused]).to.deep.equal([['/state', '/country', '/city'], '/country']);
    await form.keys('A');
    expect([order(form), form.element.data]).to.deep.equal([['/country', '/city'], { country: 'USA' }]);
  });

  it('stays on a chooser that turns a text into a group', async () => {
    const form = await showForm({
      schema: { properties: { a: { oneOf: [text, { type: 'object', properties: { b: text } }] } } },
    });
    await form.branch('/a', 1);
    expect([form.isShown('/a/b'), form.active === form.part('/a', 'branch')]).to.deep.equal([true, true]);
  });

  it('stays in the first field of an optional object that typing creates', async () => {
    const home = { properties: { city: text, land: { ...text, default: 'FR' } } };
    const form = await showForm({ schema: { properties: { home } } });
    await form.element.focusField('/home/city');
    await form.keys('Lyon');
    expect(form.element.data).to.deep.equal({ home: { city: 'Lyon', land: 'FR' } });
  });

  it('goes into a recursive part that Add opens', async () => {
    const form = await showForm({ schema: { properties: { name: text, parent: { $ref: '#' } } } });
    await form.add('/parent');
    await until(() => form.focused === '/parent/name');
    expect(form.isShown('/parent/parent/name')).to.be.false;
  });

  it('offers to remove a key that the schema forbids', async () => {
    const schema = { properties: { name: text }, additionalProperties: false };
    const form = await showForm({ schema, data: { old: 1 } });
    await form.submit();
    expect(form.error('/old')).to.contain('Remove it');
    await form.remove('/old');
    expect((await form.submit()).detail).to.deep.equal({ data: {} });
  });
});
