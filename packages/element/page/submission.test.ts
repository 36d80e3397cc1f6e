import { expect } from 'chai';
import { showForm, showMarkup, until } from '../../../test/support/person.js';

const text = { type: 'string' };
const schema = { properties: { name: { ...text, minLength: 2 }, note: text }, required: ['name'] };

describe('when errors show', () => {
  const moments = { input: [true, true, true], blur: [false, true, true], submit: [false, false, true] };
  for (const [validateOn, expected] of Object.entries(moments)) {
    it(`validate-on="${validateOn}"`, async () => {
      const form = await showForm({ schema });
      form.element.setAttribute('validate-on', validateOn);
      await form.element.focusField('/name');
      const shown = [];
      for (const step of [() => form.keys('a'), () => form.press('Tab'), () => form.submit()]) {
        await step();
        shown.push(!!form.error('/name'));
      }
      expect(shown).to.deep.equal(expected);
    });
  }

  it('submits in spite of errors with novalidate', async () => {
    const form = await showForm({ schema, novalidate: true });
    expect(await form.submit()).to.deep.equal({ type: 'submit', detail: { data: {} } });
  });
});

describe('the summary', () => {
  it('counts the errors, links to their fields, and goes when they are mended', async () => {
    const form = await showForm({ schema: { ...schema, required: ['name', 'note'] } });
    expect((await form.submit()).detail.errors.map(({ pointer }) => pointer)).to.eql(['/name', '/note']);
    expect(form.summary()).to.contain('There are 2 problems');
    await form.click(form.all('[part~=summary] a')[1]);
    await until(() => form.focused === '/note');
    await form.keys('x');
    await form.type('/name', 'ab');
    expect([form.summary(), location.hash]).to.deep.equal(['', '']);
  });

  it('takes the focus for an error that has no field', async () => {
    const form = await showForm({ schema, uiSchema: { name: { 'ui:widget': 'hidden' } } });
    await form.submit();
    await until(() => form.active?.matches('[part~=summary]'));
    expect(form.summary()).to.contain('/name: This field is required');
  });
});

describe("the page's own errors", () => {
  it('shows those of a server at once, until the value is edited', async () => {
    const form = await showForm({ schema, data: { name: 'ab' } });
    form.element.extraErrors = [{ pointer: '/name', message: 'Taken' }, { message: 'Try later' }];
    await form.settled();
    expect(form.error('/name')).to.equal('Taken');
    expect(form.summary() + form.error('')).to.contain('Try later');
    await form.type('/name', 'cd');
    expect((await form.submit()).type).to.equal('submit');
  });

  it('rewords by errorMessage and transformErrors', async () => {
    const form = await showForm({
      schema: { properties: { a: { ...text, minLength: 2, errorMessage: 'Too short' } } },
      transformErrors: (errors) => errors.map((error) => ({ ...error, message: `${error.message}!` })),
    });
    await form.type('/a', 'x');
    expect(form.error('/a')).to.equal('Too short!');
  });

  it('waits for an async rule before it submits, and drops a late answer', async () => {
    const answers = {};
    const customValidate = ({ name }) => new Promise((resolve) => (answers[name] = resolve));
    const form = await showForm({ schema, data: { name: 'ab' }, customValidate });
    await form.element.focusField('/name');
    await form.press('End');
    await form.keys('c');
    await form.press('Enter');
    answers.ab([]);
    await form.leave();
    expect(form.events.map(({ type }) => type)).to.deep.equal(['data']);
    const refusal = await form.verdictOn(() => answers.abc([{ pointer: '/name', message: 'Taken' }]));
    expect([refusal.type, form.error('/name')]).to.deep.equal(['invalid', 'Taken']);
    await form.type('/name', 'xy');
    form.element.requestSubmit();
    expect((await form.verdictOn(() => answers.xy([]))).detail).to.deep.equal({ data: { name: 'xy' } });
  });

  it('gives a visible reason when a rule throws', async () => {
    const customValidate = () => Promise.reject(new Error('No connection'));
    const form = await showForm({ schema, data: { name: 'ab' }, customValidate });
    expect((await form.submit()).type).to.equal('invalid');
    expect(form.summary()).to.contain('No connection');
  });
});

describe('action and method', () => {
  const data = { name: 'a b', list: [1, { x: true }] };

  async function showSending(properties: object) {
    const frame = showMarkup<HTMLIFrameElement>('<iframe name="answer"></iframe>');
    const form = await showForm({ schema, action: '/echo', target: 'answer', ...properties });
    const received = async () =>
      decodeURIComponent(await until(() => frame.contentDocument.body?.textContent));
    return { form, received };
  }

  for (const method of ['GET', 'POST']) {
    it(`sends the data and the page's hidden inputs by ${method}`, async () => {
      const innerHTML = '<input type="hidden" name="token" value="t">';
      const { form, received } = await showSending({ data, method, innerHTML });
      await form.submit();
      expect(await received()).to.equal(`${method} token=t&name=a+b&list[0]=1&list[1][x]=true`);
    });
  }

  it('sends nothing after a refused or cancelled submit', async () => {
    const { form, received } = await showSending({});
    let sent = 0;
    form.element.addEventListener('formdata', () => sent++);
    await form.submit();
    await form.type('/name', 'ab');
    form.element.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    await form.submit();
    await form.submit();
    expect([await received(), sent]).to.deep.equal(['GET name=ab', 1]);
  });
});
