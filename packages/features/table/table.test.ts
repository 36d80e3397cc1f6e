import { expect } from 'chai';
import { paste } from '../../../test/support/clipboard.js';
import { showForm, showMarkup, textOf } from '../../../test/support/person.js';

const properties = {
  name: { type: 'string' },
  id: { type: 'string', readOnly: true },
  price: { type: 'number', 'ui:numberFormat': { style: 'currency', currency: 'EUR' } },
  count: { type: 'number', default: 1 },
  size: {
    oneOf: [
      { const: 1, title: 'Small' },
      { const: 2, title: 'Large' },
    ],
  },
  paid: { type: 'boolean' },
};
const show = (data: object[], more = {}, parent?: Element) =>
  showForm(
    {
      schema: { type: 'array', items: { type: 'object', properties }, ...more },
      uiSchema: { 'ui:widget': 'table', 'ui:totals': ['price', 'count'] },
      data,
    },
    parent,
  );
const totals = (form) => form.all('[part~=total]').map(textOf);

describe('a table', () => {
  it('adds columns up without noise, and gives no sum that lacks a cell', async () => {
    const form = await show([{ price: 1000, count: 0.1 }, { count: 0.2 }]);
    expect(totals(form)).to.eql(['€1,000.00', '0.3']);
    await form.type('/1/price', '2.5');
    await form.type('/1/count', 'some');
    expect(totals(form)).to.eql(['€1,002.50', '—']);
  });

  it('takes rows from a spreadsheet as one step, around read-only cells', async () => {
    const data = [{ name: 'old', id: 'kept', count: 1 }];
    const form = await show(data);
    await paste(form, '/0/name', 'Name\tId\tPrice\nNut\tx\t€1,200.50\t2\tlarge\tTRUE\r\n"A\tB"\ty\t3\r\n');
    expect(form.element.data).to.eql([
      { name: 'Nut', id: 'kept', price: 1200.5, count: 2, size: 2, paid: true },
      { name: 'A\tB', price: 3, count: 1 },
    ]);
    expect([form.heard('data').length, form.focused]).to.eql([1, '/0/name']);
    form.element.undo();
    expect(form.element.data).to.eql(data);
  });

  it('shows what a cell cannot hold, and counts what has no place', async () => {
    const form = await show([{}], { maxItems: 2 });
    await paste(form, '/0/count', 'many\tHuge\tno\textra\n2\n3\tSmall');
    expect([form.error('/0/count'), form.error('/0/size')]).to.eql([
      'Enter a number',
      'Choose one of the options',
    ]);
    expect(form.element.data).to.eql([{ size: 'Huge', paid: false }, { count: 2 }]);
    expect(textOf(form.all('.paste-report')[0])).to.contain('no place in the table: 3');
  });

  it('pastes around computed cells and into loaded options, in new rows too', async () => {
    const form = await show([{}]);
    form.element.logic = {
      '/*/name': { options: () => [{ value: 'n1', label: 'Nut' }] },
      '/*/price': { compute: ({ get }) => get('../count') * 2 },
    };
    await form.settled();
    await paste(form, '/0/name', 'Nut\t\tjunk\t2\nNut\t\tjunk\t3');
    expect(form.element.data).to.eql([2, 3].map((count) => ({ name: 'n1', count, price: count * 2 })));
    expect([form.element.errors, totals(form)]).to.eql([[], ['€10.00', '5']]);
    form.element.undo();
    expect(form.element.data).to.have.length(1);
  });

  it('leaves the paste of one value to its cell', async () => {
    const form = await show([{ name: 'a' }]);
    await paste(form, '/0/name', 'b', () => form.press('End'));
    expect(form.element.data[0].name).to.equal('ab');
  });

  it('puts short values side by side in a narrow card', async () => {
    const form = await show([{}], {}, showMarkup('<div style="width: 350px"></div>'));
    const [name, price, count] = ['name', 'price', 'count'].map((key) =>
      form.field(`/0/${key}`).getBoundingClientRect(),
    );
    expect(price.top).to.equal(count.top).and.be.above(name.bottom);
  });

  it('reports a total that names no column', async () => {
    const form = await show([{}], { items: { type: 'object', properties: { price: properties.price } } });
    expect(form.element.diagnostics[0].message).to.contain('"count"');
  });
});
