// In a real browser, on Shoelace's controls. `examples/testing` has the imitations of the DOM.
import { expect } from 'chai';
import { showForm } from '../../../test/support/person.js';
import { fill, submit } from './index.js';

const choices = { enum: ['a', 'b', 'c'] };
const many = { type: 'array', uniqueItems: true, items: choices };

describe('fill and submit', () => {
  it('work each kind of control', async () => {
    const properties = {
      ...{
        text: { type: 'string' },
        price: { type: 'number' },
        on: { type: 'boolean' },
        off: { type: 'boolean' },
      },
      ...{
        select: choices,
        radio: choices,
        boxes: many,
        multiple: many,
        when: { type: 'string', format: 'date' },
      },
      list: { type: 'array', items: { type: 'integer' } },
    };
    const uiSchema = { radio: { 'ui:widget': 'radio' }, multiple: { 'ui:widget': 'select' } };
    const { element } = await showForm({
      schema: { properties },
      uiSchema,
      lang: 'de',
      data: { list: [7, 8, 9], boxes: ['b'] },
    });
    const data = {
      text: 'Hi',
      price: 1.5,
      on: true,
      off: false,
      select: 'b',
      radio: 'c',
      boxes: ['a', 'c'],
      multiple: ['b', 'c'],
      when: '2024-02-29',
      list: [1, 2],
    };
    const worked = new Set();
    element.shadowRoot.addEventListener('sl-change', ({ target }) =>
      worked.add((target as Element).closest<HTMLElement>('[part~=field]').dataset.pointer),
    );
    await fill(element, '', data);
    expect(await submit(element)).to.eql({ valid: true, data, errors: [] });
    expect([...worked]).to.include.members(['/text', '/on', '/select', '/radio', '/boxes', '/multiple']);
    await fill(element, '', { text: undefined, select: undefined });
    expect(element.data).not.to.have.any.keys('text', 'select');
  });

  it('wait for an asynchronous check', async () => {
    const customValidate = () =>
      new Promise((resolve) => setTimeout(resolve, 100, [{ pointer: '', message: 'No' }]));
    const form = await showForm({ schema: { type: 'object' }, customValidate });
    expect((await submit(form.element)).valid).to.equal(false);
    expect(form.heard('invalid')).to.have.length(1);
  });

  it('refuse what a person could not do', async () => {
    const { element } = await showForm({
      schema: { properties: { id: { type: 'string' } } },
      disabled: true,
    });
    expect(await fill(element, '/id', 'x').catch(String)).to.match(/disabled or read-only/);
    expect(await submit(element).catch(String)).to.match(/disabled or busy/);
  });
});
