import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import { deepFocus, textOf } from '../../../test/support/hooks.js';
import { showMarkup, showTag } from '../../../test/support/stage.js';
import { until } from '../../../test/support/wait.js';

const one = { type: 'string', format: 'data-url' };
const many = { type: 'array', items: one };
const stored = (name: string) => `data:text/plain;name=${name};base64,aGk=`;
const note = (name: string, type = 'text/plain') => new File(['hi'], name, { type });
const names = (form) => form.all('[part~=file]').map(textOf);

/** The system's file dialog is out of a driver's reach, so this does what it would do. */
async function choose(form, ...chosen: File[]) {
  const transfer = new DataTransfer();
  for (const file of chosen) transfer.items.add(file);
  const before = textOf(form.field('/a'));
  const input = Object.assign(nativeInput(form.control('/a')), { files: transfer.files });
  input.dispatchEvent(new Event('change', { bubbles: true }));
  await until(() => textOf(form.field('/a')) !== before);
  await form.settled();
}

export function files(tag: string) {
  const show = (a: object, more = {}) => showTag(tag, { schema: { properties: { a } }, ...more });

  it('is one tab stop, and opens the dialog once for Enter, Space or a click', async () => {
    showMarkup('<input aria-label="Before">').focus();
    const form = await show(one);
    const input = nativeInput(form.control('/a'));
    let opened = 0;
    input.addEventListener('click', (event) => {
      event.preventDefault();
      opened++;
    });
    await form.press('Tab');
    expect(deepFocus() === input).to.be.true;
    for (const key of ['Enter', 'Space']) await form.press(key);
    await form.click(form.control('/a'));
    expect([opened, form.events]).to.deep.equal([3, []]);
    await form.press('Tab');
    expect(form.active.matches('[part~=submit]')).to.be.true;
  });

  it('replaces a single file, and removes it by a click', async () => {
    const form = await show(one, { data: { a: stored('old.txt') } });
    await choose(form, note('new.txt'));
    expect([names(form), form.element.data]).to.deep.equal([['new.txt'], { a: stored('new.txt') }]);
    await form.click(form.action('/a', 'remove-file'));
    expect([names(form), form.element.data]).to.deep.equal([[], {}]);
  });

  it('adds to many files, removes one by keys, and keeps the focus in the field', async () => {
    const form = await show(many, { data: { a: [stored('a.txt')] } });
    expect(nativeInput(form.control('/a')).multiple).to.be.true;
    await choose(form, note('b.txt'), note('c.txt'));
    await form.element.focusField('/a');
    for (const key of ['Tab', 'Tab', 'Enter']) await form.press(key);
    expect(form.element.data).to.deep.equal({ a: [stored('a.txt'), stored('c.txt')] });
    await until(() => form.active === form.control('/a'));
  });

  it('takes a file that matches a wildcard, and says why it refuses another', async () => {
    const form = await show(many, { uiSchema: { a: { 'ui:options': { accept: 'text/*' } } } });
    const input = nativeInput(form.control('/a'));
    await choose(form, note('a.txt'), note('b.pdf', 'application/pdf'));
    expect([names(form), input.accept, input.ariaInvalid]).to.deep.equal([['a.txt'], 'text/*', 'true']);
    expect(form.error('/a')).to.equal('b.pdf is not of an accepted type (text/*)');
  });

  it('lists read-only files, with no way to change them', async () => {
    const form = await show(many, { data: { a: [stored('a.txt')] }, readonly: true });
    expect([names(form), form.action('/a', 'remove-file')]).to.deep.equal([['a.txt'], null]);
    expect(nativeInput(form.control('/a')).disabled).to.be.true;
  });
}
