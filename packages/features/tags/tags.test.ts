import { expect } from 'chai';
import { paste } from '../../../test/support/clipboard.js';
import { showForm, textOf, until } from '../../../test/support/person.js';

const list = (more = {}) => ({ type: 'array', items: { type: 'string' }, ...more });
const chips = (form) => form.all('[part~=tag]').map(textOf);
const offers = (form) => form.all('[role=option]').map(textOf);

async function show(tags: object, value?: unknown[], ui = {}) {
  const form = await showForm({
    schema: { type: 'object', properties: { tags } },
    uiSchema: { tags: { 'ui:widget': 'tags', ...ui } },
    data: value ? { tags: value } : {},
  });
  await form.element.focusField('/tags');
  return form;
}

describe('tags', () => {
  it('adds by Enter, comma and paste, and removes by keys', async () => {
    const form = await show(list());
    await form.keys('b, a');
    await form.press('Enter');
    await paste(form, '/tags', 'c,"d, e"\nf\tb\n');
    expect(form.element.data.tags).to.eql(['b', 'a', 'c', 'd, e', 'f', 'b']);
    for (const key of ['Backspace', 'ArrowLeft', 'ArrowLeft', 'Delete']) await form.press(key);
    expect([chips(form), form.active, form.heard('submit')]).to.eql([
      ['b', 'a', 'c', 'f'],
      form.control('/tags'),
      [],
    ]);
    await form.click(form.action('/tags', 'remove-tag'));
    await form.press('Enter');
    expect(form.heard('submit')).to.eql([{ data: { tags: ['a', 'c', 'f'] } }]);
  });

  it('takes the text that is left on a blur and on a submit', async () => {
    const form = await show(list());
    await form.type('/tags', 'a');
    await form.element.focusField('/tags');
    await form.keys('b');
    form.element.requestSubmit();
    await form.keys('c');
    await form.submit();
    expect(form.heard('submit').map(({ data }) => data.tags)).to.eql([
      ['a', 'b'],
      ['a', 'b', 'c'],
    ]);
  });

  it('says why a duplicate is not added, and marks a tag that is wrong', async () => {
    const form = await show(list({ uniqueItems: true, items: { type: 'string', maxLength: 3 } }), ['a']);
    await form.keys('a,');
    expect([form.heard('data'), textOf(form.part('/tags', 'hint'))]).to.eql([[], 'a is already in the list']);
    await form.keys('long,');
    expect(form.error('/tags')).to.equal('long: Enter at most 3 characters');
    expect(form.all('.tag[data-invalid]').map(textOf)).to.eql(['long']);
  });

  it('proposes examples, and keeps the type of numbers', async () => {
    const form = await show(list({ items: { type: 'string', examples: ['red', 'green', 'grey'] } }), [
      'grey',
    ]);
    await form.keys('gr');
    expect(offers(form)).to.eql(['green']);
    await form.press('ArrowDown');
    await form.press('Enter');
    expect(form.element.data.tags).to.eql(['grey', 'green']);
    const numbers = await show(list({ items: { type: 'integer' } }));
    await numbers.keys('80,');
    expect(numbers.element.data.tags).to.eql([80]);
  });

  it('takes only the options of an enum, and lets no other text slip through a submit', async () => {
    const items = {
      oneOf: [
        { const: 1, title: 'Doe, Jane' },
        { const: 2, title: 'Roe' },
      ],
    };
    const form = await show(list({ items }));
    await form.keys('doe, j');
    await form.press('Enter');
    await form.keys('nobody');
    expect((await form.submit()).type).to.equal('invalid');
    expect([form.error('/tags'), form.control('/tags').value]).to.eql([
      'Choose one of the options',
      'nobody',
    ]);
    await form.type('/tags', 'roe');
    expect(await form.submit()).to.eql({ type: 'submit', detail: { data: { tags: [1, 2] } } });
  });

  it('offers the answers of a search as they are, and labels the chips', async () => {
    const people = [
      { value: 'u1', label: 'Ann' },
      { value: 'u2', label: 'Bo' },
    ];
    const form = await showForm({
      schema: { properties: { tags: list() } },
      logic: { '/tags': { search: async ({ query }) => (query === 'team' ? people : people.slice(0, 1)) } },
    });
    await form.element.focusField('/tags');
    await form.keys('team');
    await until(() => offers(form).length === 2);
    await form.click(form.all('[role=option]')[1]);
    await form.keys('an');
    await until(() => offers(form).join() === 'Ann');
    await form.press('Enter');
    expect([form.element.data.tags, chips(form)]).to.eql([
      ['u2', 'u1'],
      ['Bo', 'Ann'],
    ]);
  });

  it('starts a required list empty, in every dialect', async () => {
    const schema = (more = {}) => ({
      properties: { tags: list({ minItems: 1, ...more }) },
      required: ['tags'],
    });
    const control = { type: 'Control', scope: '#/properties/tags', options: { widget: 'tags' } };
    for (const properties of [
      { schema: schema(), uiSchema: { tags: { 'ui:widget': 'tags' } } },
      { schema: schema(), uiSchema: { type: 'VerticalLayout', elements: [control] } },
      { schema: schema({ 'ui:widget': 'tags' }) },
    ]) {
      const form = await showForm(properties);
      expect([form.element.data, form.field('/tags').dataset.widget]).to.eql([{ tags: [] }, 'tags']);
      expect([form.element.diagnostics, (await form.submit()).type]).to.eql([[], 'invalid']);
      // The error goes as the text becomes a tag, which must not take the button from under the click.
      await form.keys('a');
      expect((await form.submit()).type).to.equal('submit');
    }
  });

  it('changes nothing when it is read-only', async () => {
    const form = await show(list(), ['a'], { 'ui:readonly': true });
    await form.press('Backspace');
    await paste(form, '/tags', 'b,c');
    expect([chips(form), form.action('/tags', 'remove-tag'), form.heard('data')]).to.eql([['a'], null, []]);
  });
});
