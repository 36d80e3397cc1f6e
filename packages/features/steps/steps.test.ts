import { expect } from 'chai';
import { showForm, textOf, until } from '../../../test/support/person.js';

const text = { type: 'string' };
const schema = {
  properties: { city: text, name: text, word: { ...text, format: 'password' }, gift: { type: 'boolean' } },
  required: ['name'],
  if: { properties: { gift: { const: true } } },
  then: { properties: { card: text } },
};
const list = [
  { title: 'Account', fields: ['name', 'word', 'gift'] },
  { title: 'Gift', fields: ['card'] },
  { title: 'Address', fields: ['*'] },
  { title: 'Review', review: true },
];
const show = (more = {}) =>
  showForm({ schema, uiSchema: { 'ui:steps': list }, data: { name: 'Ann' }, ...more });
const one = (form, selector) => form.all(selector)[0];
const tabs = (form) => form.all('[role=tab]').map(textOf);

describe('ui:steps', () => {
  it('leaves out a step that has no field yet, and shows Submit on the last only', async () => {
    const form = await show();
    expect([tabs(form), form.all('[part~=submit]')]).to.eql([['Account', 'Address', 'Review'], []]);
    await form.toggle('/gift');
    expect(tabs(form)).to.include('Gift');
    await form.element.focusField('/name');
    await form.press('Enter');
    await until(() => form.focused === '/card');
    expect([form.heard('step'), form.all('[data-done]').map(textOf)]).to.eql([[{ index: 1 }], ['Account']]);
    form.element.step = 9;
    await form.settled();
    expect([form.element.step, form.all('[data-action=next]')]).to.eql([3, []]);
    expect((await form.submit()).type).to.equal('submit');
  });

  it('reviews the answers, hides a password, and leads back', async () => {
    const form = await show({ data: { name: 'Ann', word: 'secret', city: 'Oslo' }, step: 2 });
    expect(textOf(one(form, '[part~=review]')))
      .to.contain('Ann')
      .and.contain('Oslo')
      .and.not.contain('secret');
    await form.click(form.all('[data-action=edit]')[1]);
    await until(() => form.focused === '/city');
  });

  it('waits for customValidate at Next', async () => {
    let answer;
    const form = await show({ customValidate: () => new Promise((resolve) => (answer = resolve)) });
    await form.click(one(form, '[data-action=next]'));
    expect([form.element.step, one(form, '[data-action=next]').ariaBusy]).to.eql([0, 'true']);
    answer([{ pointer: '/name', message: 'Taken' }]);
    await until(() => form.error('/name') === 'Taken');
    expect(form.element.step).to.equal(0);
  });

  it('warns of a field that the schema lacks, and shows no required mark for reading', async () => {
    const form = await show({ uiSchema: { 'ui:tabs': [{ title: 'A', fields: ['nmae'] }] }, mode: 'read' });
    expect(form.element.diagnostics.map(({ schemaPointer }) => schemaPointer)).to.eql([
      'ui#/ui:tabs/0/fields/0',
    ]);
    expect([form.isShown('/name'), form.all('.mark')]).to.eql([true, []]);
  });
});

describe('waitUntil', () => {
  async function submitted() {
    const form = await show({ step: 2 });
    const answer = {};
    form.element.addEventListener('submit', (event) =>
      event.waitUntil(new Promise((resolve, reject) => Object.assign(answer, { resolve, reject }))),
    );
    await form.submit();
    return { form, answer };
  }

  it("keeps the form busy, ignores a second submit, and opens the step of the server's error", async () => {
    const { form, answer } = await submitted();
    await form.press('Enter');
    expect([form.element.busy, form.active.ariaBusy, form.heard('submit').length]).to.eql([true, 'true', 1]);
    answer.resolve([{ pointer: '/name', message: 'Taken' }]);
    await until(() => form.focused === '/name');
    expect([form.element.busy, form.element.step, form.error('/name')]).to.eql([false, 0, 'Taken']);
  });

  it('shows a rejection in the summary, keeps the focus, and lets the person try again', async () => {
    const { form, answer } = await submitted();
    answer.reject(new Error('Offline'));
    await until(() => form.summary().includes('The form could not be sent: Offline'));
    expect(form.active.matches('[part~=submit]')).to.equal(true);
    expect((await form.submit()).type).to.equal('submit');
  });
});
