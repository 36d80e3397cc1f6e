import { expect } from 'chai';
import { showForm, textOf, until } from '../../../test/support/person.js';

const properties = { size: { type: 'integer', maximum: 9 }, name: { type: 'string' } };
const ROWS = [
  { size: 1, name: 'a' },
  { size: 2, name: '<b>' },
];
const show = (rows, ui: object = { 'ui:foldRows': true }, items: object = { properties }) =>
  showForm({
    schema: { properties: { rows: { type: 'array', items } } },
    uiSchema: { rows: ui },
    data: { rows },
  });
const open = (form) => form.all('[data-action=fold]').map(({ ariaExpanded }) => ariaExpanded === 'true');
const names = (form) => form.all('.row-name').map(textOf);

describe('rows that fold', () => {
  it('start folded, unless alone, in error or new', async () => {
    expect(open(await show(ROWS.slice(1)))).to.eql([true]);
    const form = await show([...ROWS, { size: 10 }]);
    await form.add('/rows');
    expect([open(form), form.focused]).to.eql([[false, false, true, true], '/rows/3/size']);
  });

  it('open by keys, and stay as they are when they move', async () => {
    const form = await show(ROWS);
    form.action('/rows/0', 'fold').focus();
    await form.press('Enter');
    expect([form.isShown('/rows/0/name'), form.heard('data')]).to.eql([true, []]);
    await form.up('/rows/1');
    expect([names(form), open(form)]).to.eql([
      ['<b>', 'a'],
      [false, true],
    ]);
  });

  it('open for an error from a server, for focusField and for find-in-page', async () => {
    const form = await show([...ROWS, { name: 'needle' }, {}]);
    form.element.extraErrors = [{ pointer: '/rows/0/name', message: 'Taken' }];
    await form.element.focusField('/rows/1/name');
    form
      .all('[hidden=until-found]')
      .find(({ textContent }) => textContent.includes('needle'))
      .dispatchEvent(new Event('beforematch'));
    await until(() => form.isShown('/rows/2/name'));
    expect([open(form), form.error('/rows/0/name'), form.focused]).to.eql([
      [true, true, true, false],
      'Taken',
      '/rows/1/name',
    ]);
  });
});

describe('the name of a row', () => {
  it('shows where rows do not fold, and follows the typing', async () => {
    const form = await show(ROWS, {});
    await form.type('/rows/0/name', 'z');
    expect([names(form), open(form)]).to.eql([['z', '<b>'], []]);
  });

  it('is ui:itemLabel, or the tag, and never a password', async () => {
    expect(names(await show(ROWS, { 'ui:itemLabel': '{size} × {name}' }))).to.eql(['1 × a', '2 × <b>']);
    expect(names(await show(ROWS, { 'ui:itemLabel': 'size' }))).to.eql(['1', '2']);
    const oneOf = ['cat', 'dog'].map((tag) => ({
      properties: { pet: { const: tag }, [tag]: {} },
      required: ['pet'],
    }));
    expect(names(await show([{ pet: 'dog' }], {}, { oneOf }))).to.eql(['dog']);
    const form = await show([{ key: 'hush' }, { key: 'hush' }], undefined, {
      properties: { key: { type: 'string', format: 'password' } },
    });
    expect([names(form), form.element.shadowRoot.textContent.includes('hush')]).to.eql([
      ['Rows 1', 'Rows 2'],
      false,
    ]);
  });
});
