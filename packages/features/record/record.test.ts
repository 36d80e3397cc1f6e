import { expect } from 'chai';
import { showForm, until } from '../../../test/support/person.js';

const text = { type: 'string' };
const rows = { type: 'array', items: { type: 'object', properties: { a: text, b: text } } };
const schema = { properties: { name: { ...text, minLength: 3 }, zip: text, fee: { type: 'number' }, rows } };
const uiSchema = {
  'ui:steps': [
    { title: 'One', fields: ['name'] },
    { title: 'Two', fields: ['*'] },
  ],
};

describe('new data for the same record', () => {
  it('keeps the step, the focus, undo, and the keys typed since the page read the data', async () => {
    const form = await showForm({ schema, uiSchema, record: 1, step: 1, data: {} });
    await form.element.focusField('/zip');
    await form.keys('1');
    const stale = form.element.data;
    await form.keys('01');
    form.element.data = { ...stale, fee: 5 };
    await form.keys('15');
    expect([form.element.data, form.element.step, form.focused]).to.eql([
      { zip: '10115', fee: 5 },
      1,
      '/zip',
    ]);
    form.element.undo();
    expect([form.element.data, form.element.dirty]).to.eql([{ fee: 5 }, false]);
  });

  it('keeps shown errors, and lets the page change and remove what it has seen', async () => {
    const form = await showForm({ schema, record: 'a', data: { fee: 1 } });
    await form.type('/name', 'x');
    await form.type('/zip', 'ab');
    form.element.data = { name: 'x', zip: 'AB' };
    await form.settled();
    expect([form.element.data, form.error('/name')]).to.eql([
      { name: 'x', zip: 'AB' },
      'Enter at least 3 characters',
    ]);
  });

  it('finds rows that the person has moved, removed or added meanwhile', async () => {
    const form = await showForm({ schema, record: 1, data: { rows: [{ a: '1' }, { a: '2' }, { a: '3' }] } });
    const stale = form.element.data;
    await form.remove('/rows/0');
    await form.up('/rows/1');
    await form.add('/rows');
    form.element.data = { rows: stale.rows.map((row) => ({ ...row, b: row.a })) };
    expect(form.element.data.rows).to.eql([{ a: '3', b: '3' }, { a: '2', b: '2' }, {}]);
  });

  it('loads another record afresh, in whichever order the two are set', async () => {
    const form = await showForm({ schema, uiSchema, record: 1, step: 1, data: {} });
    await form.type('/zip', '1');
    Object.assign(form.element, { data: { name: 'Bea' }, record: 2 });
    await form.settled();
    expect([form.element.data, form.element.step, form.element.dirty]).to.eql([{ name: 'Bea' }, 0, false]);
  });
});

describe('without a record', () => {
  it('new data loads afresh, and keeps the step and the caret while the focus is in the form', async () => {
    const form = await showForm({ schema, uiSchema, step: 1, data: { zip: '15' } });
    await form.element.focusField('/zip');
    await form.press('Home');
    form.element.data = { zip: '15', fee: 5 };
    await form.settled();
    await form.keys('0');
    expect([form.element.data, form.element.step]).to.eql([{ zip: '015', fee: 5 }, 1]);
  });

  it('setValue is one event and one undo step, and refuses what is no pointer', async () => {
    const form = await showForm({ schema, data: { rows: [{}] } });
    form.element.setValue('/rows/0/a', 'x');
    form.element.setValue('/rows/0/a', 'x');
    expect(form.heard('data')).to.eql([{ data: { rows: [{ a: 'x' }] }, pointer: '/rows/0/a', value: 'x' }]);
    form.element.undo();
    expect(form.element.data).to.eql({ rows: [{}] });
    expect(() => form.element.setValue('zip', '1')).to.throw('must start with “/”');
  });
});

describe('a function that causes a render, in which it is written anew', () => {
  for (const name of ['customValidate', 'transformErrors', 'validator']) {
    it(`comes to rest as ${name}, and the newest decides a submit`, async () => {
      const form = await showForm({ schema });
      let [renders, due, message] = [0, 0, undefined];
      function render() {
        const known = message;
        const run = () => {
          if (++renders < 50) setTimeout(() => (due--, render()), 0 * due++);
          return known ? [{ message: known }] : [];
        };
        form.element[name] =
          name === 'validator' ? { '~standard': { validate: () => ({ issues: run() }) } } : run;
        void form.element.errors;
      }
      render();
      await until(() => !due);
      expect(renders).to.be.below(6);
      message = 'No';
      render();
      expect((await form.submit()).type).to.equal('invalid');
    });
  }
});
