import { expect } from 'chai';
import { nativeInput } from '../../test/support/controls.js';
import { afterTest, isVisible, showForm, showMarkup, textOf, until } from '../../test/support/person.js';

const text = { type: 'string' };
const schema = { properties: { name: { ...text, minLength: 2 }, note: text }, required: ['name'] };

describe('events', () => {
  it('tells of each edit with the data, the place and the value', async () => {
    const form = await showForm({ schema, data: Object.freeze({ other: 1 }) });
    await form.type('/name', 'ab');
    expect(form.heard('data')).to.deep.equal([
      { data: { other: 1, name: 'a' }, pointer: '/name', value: 'a' },
      { data: { other: 1, name: 'ab' }, pointer: '/name', value: 'ab' },
    ]);
  });

  it('tells once of the defaults that it filled, and not of hints', async () => {
    const withDefault = { properties: { a: { ...text, default: 'x' } } };
    const filled = await showForm({ schema: withDefault });
    const hinted = await showForm({ schema: withDefault, defaults: 'hint' });
    expect(filled.heard('data').map(({ data }) => data)).to.deep.equal([{ a: 'x' }]);
    expect([hinted.events, hinted.element.data]).to.deep.equal([[], {}]);
    expect(nativeInput(hinted.control('/a')).placeholder).to.contain('x');
  });

  it("sends its events out of a page's shadow root", async () => {
    const outer = showMarkup('<div></div>');
    const seen = new Set();
    for (const type of ['data', 'submit', 'invalid']) outer.addEventListener(type, () => seen.add(type));
    const form = await showForm({ schema }, outer.attachShadow({ mode: 'open' }));
    await form.submit();
    await form.type('/name', 'ab');
    await form.submit();
    expect([...seen]).to.deep.equal(['invalid', 'data', 'submit']);
  });

  it('keeps the focus and the caret when handed back its data and a copy of its schema', async () => {
    const form = await showForm({ schema, data: { name: 'ad' } });
    form.element.addEventListener('data', ({ detail }) =>
      Object.assign(form.element, structuredClone({ data: detail.data, schema })),
    );
    await form.element.focusField('/name');
    nativeInput(form.control('/name')).setSelectionRange(1, 1);
    await form.keys('bc');
    expect([form.element.data, form.focused]).to.deep.equal([{ name: 'abcd' }, '/name']);
  });

  it('tells when the focus enters and leaves a field', async () => {
    const form = await showForm({ schema });
    const log = [];
    for (const type of ['field-focus', 'field-blur'])
      form.element.addEventListener(type, ({ detail }) => log.push([type, detail.pointer, detail.value]));
    await form.click(form.control('/name'));
    await form.keys('a');
    await form.press('Tab');
    expect(log).to.deep.equal([
      ['field-focus', '/name', undefined],
      ['field-blur', '/name', 'a'],
      ['field-focus', '/note', undefined],
    ]);
  });
});

describe('methods', () => {
  it('checks validity in silence, and reports it at the first field', async () => {
    const form = await showForm({ schema });
    expect(form.element.checkValidity()).to.be.false;
    await form.settled();
    expect([form.error('/name'), form.element.errors[0].pointer]).to.deep.equal(['', '/name']);
    expect(form.element.reportValidity()).to.be.false;
    await until(() => form.focused === '/name');
    expect(form.error('/name')).to.equal('This field is required');
    await form.keys('ab');
    expect([form.element.checkValidity(), form.element.reportValidity()]).to.deep.equal([true, true]);
  });

  it('answers for data that was set a moment ago', async () => {
    const form = await showForm({ schema });
    form.element.data = { name: 'ab' };
    form.element.requestSubmit();
    expect(form.heard('submit')).to.deep.equal([{ data: { name: 'ab' } }]);
  });

  it('resets to the loaded data, and hides the errors', async () => {
    const form = await showForm({ schema, data: { note: 'first' } });
    await form.type('/note', 'second');
    await form.submit();
    expect(form.element.dirty).to.be.true;
    form.element.reset();
    await form.settled();
    expect([form.element.data, form.element.dirty]).to.deep.equal([{ note: 'first' }, false]);
    expect([form.error('/name'), form.summary()]).to.deep.equal(['', '']);
  });

  it('undoes and redoes the typing in a field as one step', async () => {
    const form = await showForm({ schema });
    await form.type('/name', 'ab');
    await form.type('/note', 'cd');
    form.element.undo();
    await form.settled();
    expect([form.element.data, nativeInput(form.control('/note')).value]).to.eql([{ name: 'ab' }, '']);
    form.element.redo();
    await form.settled();
    expect(nativeInput(form.control('/note')).value).to.equal('cd');
    expect(form.heard('data').at(-1).data).to.deep.equal({ name: 'ab', note: 'cd' });
  });

  it('focuses the field that asks for it', async () => {
    const form = await showForm({ schema, uiSchema: { note: { 'ui:autofocus': true } } });
    await until(() => form.focused);
    expect(form.focused).to.equal('/note');
  });
});

describe('the names of JSFE', () => {
  it('calls back, renames the button and adopts style sheets', async () => {
    const calls = [];
    const form = await showForm({
      schema: { properties: { list: { type: 'array', items: text } } },
      data: { list: [''] },
      dataChangeCallback: (...args) => calls.push(args),
      submitCallback: (...args) => calls.push(args),
      submitButtonText: 'Go',
      styleSheets: ['[part=submit] { order: 7 }'],
    });
    await form.type('/list/0', 'a');
    await form.submit();
    expect(calls).to.deep.equal([
      [{ list: ['a'] }, ['list', 0], 'a', ['properties', 'list', 'items']],
      [{ list: ['a'] }, true],
    ]);
    const [button] = form.all('[part~=submit]');
    expect([textOf(button), getComputedStyle(button).order]).to.deep.equal(['Go', '7']);
    form.element.submitButton = false;
    await form.settled();
    expect(form.all('[part~=submit]')).to.deep.equal([]);
  });
});

describe('slots and styles', () => {
  it('places a header and actions, whose buttons submit and reset', async () => {
    const form = await showForm({
      schema,
      data: { name: 'ab' },
      innerHTML: `<button slot="actions" type="submit">Save</button>
        <button slot="actions" type="reset">Revert</button><h2 slot="header">Hello</h2>`,
    });
    const [save, revert, header] = form.element.children;
    const top = (element: Element) => element.getBoundingClientRect().top;
    expect(top(header)).to.be.below(top(form.field('/name')));
    expect(top(save)).to.be.above(top(form.field('/note')));
    await form.type('/note', 'x');
    await form.click(revert);
    expect((await form.verdictOn(() => form.click(save))).detail).to.deep.equal({ data: { name: 'ab' } });
  });

  it("takes the page's parts, properties and Shoelace tokens", async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`json-schema-form::part(label) { color: rgb(1, 2, 3) }
      json-schema-form { --jsf-gap: 50px } body { --sl-color-primary-700: rgb(4, 5, 6) }`);
    document.adoptedStyleSheets = [sheet];
    afterTest(() => (document.adoptedStyleSheets = []));
    const form = await showForm({ schema });
    expect(getComputedStyle(form.part('/name', 'label')).color).to.equal('rgb(1, 2, 3)');
    expect(getComputedStyle(form.field('/note')).marginTop).to.equal('50px');
    expect(getComputedStyle(form.all('[part~=submit]')[0]).backgroundColor).to.equal('rgb(4, 5, 6)');
  });
});

describe('views', () => {
  it('shows the data as text in the read mode', async () => {
    const properties = {
      name: text,
      secret: { ...text, format: 'password' },
      day: { ...text, format: 'date' },
      size: { oneOf: [{ const: 1, title: 'Small' }, { const: 2 }] },
      ok: { type: 'boolean' },
      list: { type: 'array', items: { type: 'number' } },
    };
    const data = { secret: 'abc', day: '2026-03-01', size: 1, ok: false, list: [1.5] };
    const form = await showForm({ schema: { properties }, data, mode: 'read' });
    expect(form.all('[part~=value]').map(textOf)).to.eql([
      '—',
      '••••••••',
      'March 1, 2026',
      'Small',
      'No',
      '1.5',
    ]);
    expect(form.all('[part~=control], button').filter(isVisible)).to.deep.equal([]);
  });

  it('shows the current data and errors in the debug view', async () => {
    const form = await showForm({ schema, debug: true });
    await form.type('/name', 'a');
    const { data, errors } = JSON.parse(form.all('[part~=debug] pre')[0].textContent);
    expect([data, errors[0].keyword]).to.deep.equal([{ name: 'a' }, 'minLength']);
  });
});
