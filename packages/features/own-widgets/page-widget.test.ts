import { expect } from 'chai';
import { html } from 'lit';
import { showForm, textOf, until } from '../../../test/support/person.js';

const text = { type: 'string' };
const schema = {
  properties: { a: { ...text, minLength: 3 }, b: text, list: { type: 'array', items: text } },
};
const showOwn = (own: unknown, more = {}) =>
  showForm({ schema, uiSchema: { a: { 'ui:widget': 'own' } }, widgets: { own }, ...more });

const plain = (field, context) =>
  html`<input
    part="control"
    id=${field.id}
    placeholder=${context?.hint ?? field.ui.hint}
    .value=${field.text}
    @input=${({ target }) => field.input(target.value)}
  />`;

describe('own widgets', () => {
  it('get the field and the context, and a label and errors around them', async () => {
    const form = await showOwn(plain, { context: { hint: 'Hello' } });
    await form.type('/a', 'xy');
    const { placeholder, labels } = form.control('/a');
    expect([placeholder, textOf(labels[0]), form.element.data]).to.deep.equal(['Hello', 'A', { a: 'xy' }]);
    expect(form.error('/a')).to.equal('Enter at least 3 characters');
    await form.submit();
    await until(() => form.focused === '/a');
  });

  it('replace a built-in widget everywhere', async () => {
    const form = await showForm({ schema, widgets: { text: plain } });
    expect(['/a', '/b'].map((pointer) => form.control(pointer).localName)).to.eql(['input', 'input']);
  });

  it('keep their element and the focus when the page passes new functions on each edit', async () => {
    const form = await showOwn(plain);
    form.element.addEventListener('data', () => (form.element.widgets = { own: (...all) => plain(...all) }));
    await form.type('/a', 'xyz');
    expect(form.element.data).to.deep.equal({ a: 'xyz' });
  });

  it('are chosen by tester and rank', async () => {
    const saying = (word: string) => () => html`<output>${word}</output>`;
    const renderers = [
      { tester: ({ pointer }) => pointer === '/b', rank: 5, render: saying('high') },
      { tester: ({ kind }, context) => kind === 'string' && context, render: saying('low') },
    ];
    const form = await showForm({ schema, renderers, context: 2 });
    expect(form.all('output').map(textOf)).to.deep.equal(['low', 'high']);
  });

  it('wrap each field, and draw buttons and arrays', async () => {
    const widgets = {
      wrapper: ({ content, pointer }) => html`<section title=${pointer}>${content}</section>`,
      button: ({ action, label, press }) =>
        html`<button type="button" class="mine" data-action=${action} @click=${press}>${label}</button>`,
      array: (field, _context, view) =>
        html`<article>${view.children(field)}${view.addButton(field)}</article>`,
    };
    const form = await showForm({ schema, widgets });
    await form.add('/list');
    await until(() => form.focused === '/list/0');
    await form.keys('xy');
    expect(form.all('section').map(({ title }) => title)).to.deep.equal(['', '/a', '/b', '/list', '/list/0']);
    expect(form.all('article .mine').map(textOf)).to.include.members(['Add to List', 'Remove List 1']);
    expect(form.element.data).to.deep.equal({ list: ['xy'] });
  });

  it('lay out fields by pointer, and errors of those left out go to the summary', async () => {
    const form = await showForm({
      schema: {
        properties: { home: { properties: { city: text } }, name: text, id: text },
        required: ['id'],
      },
      uiSchema: { 'ui:field': 'page' },
      widgets: {
        page: (_field, _context, view) =>
          html`<header>${view.fieldAt('/name')}</header>
            <aside>${view.fieldAt('/home/city')}</aside>`,
      },
    });
    await form.type('/home/city', 'Lyon');
    expect(form.field('/home/city').parentElement.localName).to.equal('aside');
    expect(form.element.data).to.deep.equal({ home: { city: 'Lyon' } });
    await form.submit();
    expect(form.summary()).to.contain('This field is required');
    await until(() => form.active?.matches('[part~=summary]'));
  });

  it('stay current where a nested layout places a field from elsewhere', async () => {
    const form = await showForm({
      schema,
      uiSchema: { 'ui:field': 'page', b: { 'ui:widget': 'pair' } },
      widgets: {
        page: (_field, _context, view) => view.fieldAt('/b'),
        pair: (field, _context, view) => html`${view.control(field)}${view.fieldAt('/a')}`,
      },
    });
    form.element.data = { a: 'later' };
    await form.settled();
    expect(form.control('/a').value).to.equal('later');
  });
});

describe('a widget that loads on demand', () => {
  it('says so, loads once, and then works', async () => {
    const loads = [];
    const form = await showOwn(() => new Promise((resolve) => loads.push(resolve)));
    expect(textOf(form.part('/a', 'loading'))).to.equal('Loading…');
    loads[0]({ default: plain });
    await form.type('/a', 'xyz');
    expect([form.element.data, loads.length]).to.deep.equal([{ a: 'xyz' }, 1]);
  });
});

describe('a widget that fails', () => {
  const fail = () => {
    throw new Error('Broken');
  };
  const ways = {
    throws: fail,
    'fails to load': () => Promise.reject(new Error('Broken')),
    'throws while its template is applied': () => html`<p title=${{ toString: fail }}></p>`,
  };
  for (const [way, widget] of Object.entries(ways)) {
    it(`costs only its own look when it ${way}`, async () => {
      const form = await showOwn(widget);
      expect(textOf(await until(() => form.part('/a', 'diagnostic')))).to.contain('Broken');
      await form.type('/a', 'xyz');
      await form.type('/b', 'b');
      expect((await form.submit()).detail).to.deep.equal({ data: { a: 'xyz', b: 'b' } });
      expect(form.heard('diagnostic').map(({ code }) => code)).to.deep.equal(['widget-failed']);
    });
  }
});
