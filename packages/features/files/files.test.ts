import { expect } from 'chai';
import { showForm, textOf, until } from '../../../test/support/person.js';

const file = { type: 'string', format: 'data-url' };
const many = { type: 'array', items: file };
const note = (name: string, content = 'hi') => new File([content], name, { type: 'text/plain' });
const names = (form) => form.all('[part~=file] > span').map(textOf);

const show = (a: object, options = {}, data?: object) =>
  showForm({ schema: { properties: { a } }, uiSchema: { a: { 'ui:options': options } }, data });

/** The system's file dialog is out of a driver's reach, so this does what it would do. */
async function choose(form, ...files: File[]) {
  const transfer = new DataTransfer();
  for (const chosen of files) transfer.items.add(chosen);
  const state = () => textOf(form.field('/a'));
  const before = state();
  Object.assign(form.control('/a'), { files: transfer.files }).dispatchEvent(new Event('change'));
  await until(() => state() !== before);
  await form.settled();
}

describe('files', () => {
  it('stores one as a data URL with its name, replaces it, and removes it', async () => {
    const form = await show(file);
    await choose(form, note('first.txt'));
    await choose(form, note('é; b.txt'));
    expect(form.element.data).to.deep.equal({ a: 'data:text/plain;name=%C3%A9%3B%20b.txt;base64,aGk=' });
    expect([names(form), form.element.errors]).to.deep.equal([['é; b.txt'], []]);
    await form.click(form.action('/a', 'remove-file'));
    expect(form.element.data).to.deep.equal({});
  });

  it('adds to many, and keeps the focus in the field when one is removed', async () => {
    const form = await show(many);
    await choose(form, note('a.txt'), note('b.txt'));
    await choose(form, note('c.txt'));
    await form.click(form.all('[data-action=remove-file]')[2]);
    expect([names(form), form.element.data.a.length]).to.eql([['a.txt', 'b.txt'], 2]);
    await until(() => form.focused === '/a');
  });

  it('refuses the wrong type and size with a reason, and takes the rest', async () => {
    const form = await show(many, { accept: '.txt', maxSize: 3 });
    await choose(form, note('a.pdf'), note('big.txt', 'four'), note('ok.txt'));
    expect(form.error('/a')).to.equal('a.pdf is not of an accepted type (.txt) big.txt is larger than 3 B');
    expect(names(form)).to.deep.equal(['ok.txt']);
  });

  it('forgets a refusal on reset', async () => {
    const form = await show(many, { accept: '.txt' });
    await choose(form, note('a.pdf'), note('ok.txt'));
    form.element.reset();
    await form.settled();
    expect(form.error('/a')).to.equal('');
  });

  it('previews an embedded image, and loads no other', async () => {
    const image = document.createElement('canvas').toDataURL();
    const form = await show(many, {}, { a: [image, '/photo.png'] });
    expect(form.all('img').map(({ src }) => src)).to.deep.equal([image]);
  });
});
