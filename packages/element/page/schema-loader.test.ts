import { expect } from 'chai';
import {
  afterTest,
  captureConsole,
  drive,
  showForm,
  showMarkup,
  textOf,
  until,
} from '../../../test/support/person.js';

const holding = (name: string) => ({ properties: { [name]: { type: 'string' } } });
const referring = ($ref: string) => ({ properties: { far: { $ref }, near: { type: 'string' } } });
const shownFaults = (form) => form.all('[part~=diagnostic]').map(textOf).join('\n');

describe('attributes', () => {
  it('makes a form of JSON attributes alone', async () => {
    const form = await drive(
      showMarkup(`<json-schema-form schema='${JSON.stringify(holding('a'))}' data='{"a":"x"}'
        ui-schema='{"a":{"ui:title":"Named"}}'></json-schema-form>`),
    );
    expect(textOf(form.part('/a', 'label'))).to.equal('Named');
    expect((await form.submit()).detail).to.deep.equal({ data: { a: 'x' } });
  });

  for (const name of ['schema', 'data', 'ui-schema']) {
    it(`names a malformed ${name} attribute, and keeps the last good form`, async () => {
      const warnings = captureConsole('warn');
      const form = await showForm({ schema: holding('a'), data: { a: 'x' } });
      form.element.setAttribute(name, '{"a":');
      await form.settled();
      expect(shownFaults(form)).to.contain(`“${name}” attribute is not valid JSON`);
      expect(form.heard('diagnostic').map(({ code }) => code)).to.deep.equal(['invalid-json']);
      expect([form.isShown('/a'), form.element.data, warnings.length]).to.eql([true, { a: 'x' }, 1]);
      form.element.setAttribute(name, '{}');
      await form.settled();
      expect(shownFaults(form)).to.equal('');
    });
  }

  it('is not blank when its only schema is malformed', async () => {
    captureConsole('warn');
    const form = await drive(showMarkup(`<json-schema-form schema="{oops"></json-schema-form>`));
    expect(shownFaults(form)).to.contain('not valid JSON');
  });
});

describe('diagnostics', () => {
  for (const $ref of ['#/nowhere', '#/properties/far', 'other.json']) {
    it(`names the place of the reference ${$ref}, and the rest works`, async () => {
      captureConsole('warn');
      const form = await showForm({ schema: referring($ref), debug: true });
      expect(textOf(form.part('/far', 'diagnostic'))).to.contain('/properties/far');
      await form.type('/near', 'ab');
      expect(form.element.data).to.deep.equal({ near: 'ab' });
      expect(form.heard('diagnostic')).to.deep.equal(form.element.diagnostics).and.have.length(1);
    });
  }

  it('tells the page, and not the person, of a fault that breaks nothing', async () => {
    const form = await showForm({ schema: { properties: { a: { type: 'string', default: 1 } } } });
    expect(form.heard('diagnostic').map(({ severity }) => severity)).to.deep.equal(['warning']);
    expect(shownFaults(form)).to.equal('');
  });
});

describe('other documents', () => {
  /** A form whose loader answers when the test says so. */
  async function showLoading() {
    const form = await showForm({});
    const calls = [];
    form.element.loadSchema = (uri, { signal }) =>
      new Promise((resolve, reject) => calls.push({ uri, signal, resolve, reject }));
    form.element.schema = referring('first.json');
    await until(() => calls.length && form.all('[part~=loading]').length);
    return { form, calls };
  }

  it('takes them from schemas', async () => {
    const form = await showForm({ schema: referring('b.json'), schemas: { 'b.json': holding('b') } });
    expect(form.isShown('/far/b')).to.be.true;
  });

  it('says that it is loading, follows further references, and then shows the form', async () => {
    const { form, calls } = await showLoading();
    expect(form.all('form')[0].ariaBusy).to.equal('true');
    calls[0].resolve({ $ref: 'second.json' });
    (await until(() => calls[1])).resolve(holding('b'));
    await form.settled();
    expect([form.isShown('/far/b'), form.all('[part~=loading]')]).to.deep.equal([true, []]);
  });

  it('says why loading failed, and the rest works', async () => {
    captureConsole('warn');
    const { form, calls } = await showLoading();
    calls[0].reject(new Error('No connection'));
    await form.settled();
    expect(shownFaults(form)).to.contain('first.json: No connection');
    expect(form.isShown('/near')).to.be.true;
  });

  it('drops an answer that comes after the schema has changed', async () => {
    const { form, calls } = await showLoading();
    form.element.schema = referring('second.json');
    (await until(() => calls[1])).resolve(holding('fresh'));
    await form.settled();
    calls[0].resolve(holding('stale'));
    await form.leave();
    expect([form.isShown('/far/fresh'), calls[0].signal.aborted]).to.deep.equal([true, true]);
  });

  it('fetches src, and keeps the data that was set meanwhile', async () => {
    const src = URL.createObjectURL(new Blob([JSON.stringify(holding('a'))]));
    afterTest(() => URL.revokeObjectURL(src));
    const form = await showForm({ src, data: { a: 'x' } });
    expect([form.isShown('/a'), form.element.data]).to.deep.equal([true, { a: 'x' }]);
  });

  it('says so when src is not there', async () => {
    captureConsole('warn');
    const form = await showForm({ src: '/unavailable' });
    expect(shownFaults(form)).to.contain('Could not load /unavailable: The server answered 503');
  });
});
