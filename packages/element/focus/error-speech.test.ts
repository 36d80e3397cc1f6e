// What `npm run test:screen-reader` found, held by what the live regions contain.
import { expect } from 'chai';
import { showForm, textOf, until } from '../../../test/support/person.js';

const name = { type: 'string', title: 'Name', minLength: 3 };
const city = { type: 'string', title: 'City' };
const schema = { required: ['name', 'city'], properties: { name, city } };
const steps = (...fields: string[][]) => ({
  'ui:steps': [...fields, ['*']].map((fields, index) => ({ title: `Part ${'AB'[index]}`, fields })),
});

const spoken = (form) => form.all('[aria-live] > *, [role=alert], [role=status] > div').map(textOf);
/** All that is said, once the form has had the time to say more. */
async function allSpoken(form) {
  await new Promise((resolve) => setTimeout(resolve, 200));
  return spoken(form);
}

describe('what a screen reader is told of errors', () => {
  it('names the field that was left, once, in a region that was there before', async () => {
    const form = await showForm({ schema });
    const [region] = form.all('[aria-live]');
    await form.type('/name', 'a');
    expect(await allSpoken(form)).to.eql(['Name: Enter at least 3 characters']);
    expect(textOf(region)).to.equal('Name: Enter at least 3 characters');
    await until(() => !spoken(form).length);
  });

  it('counts the errors of a refused submit, in an alert that no focusable box is around', async () => {
    const form = await showForm({ schema });
    await form.submit();
    expect(await allSpoken(form)).to.eql(['There are 2 problems']);
    expect(form.all('[tabindex] [role=alert]')).to.eql([]);
  });

  it('does not call the form invalid for an empty required input', async () => {
    const form = await showForm({ schema });
    expect(form.all('form')[0].ariaInvalid).to.equal('false');
  });

  it('is silent about what the form loads with', async () => {
    const form = await showForm({ schema, data: { name: 5 } });
    expect(form.error('/name')).not.to.equal('');
    expect(await allSpoken(form)).to.eql([]);
  });

  it('leaves an error to the control that gets the focus, but not to a group', async () => {
    const properties = { name, size: { title: 'Size', enum: ['S', 'L'] }, city };
    for (const [field, words] of [
      ['name', []],
      ['size', ['Size: This field is required']],
    ] as const) {
      const uiSchema = { ...steps([field]), size: { 'ui:widget': 'radio' } };
      const form = await showForm({ schema: { properties, required: [field] }, uiSchema });
      await form.click(form.all('[data-action=next]')[0]);
      expect([await allSpoken(form), form.focused]).to.eql([words, `/${field}`]);
    }
  });

  it('counts several errors that stop a step', async () => {
    const properties = { name, city, more: city };
    const form = await showForm({ schema: { ...schema, properties }, uiSchema: steps(['name', 'city']) });
    await form.click(form.all('[data-action=next]')[0]);
    expect(await allSpoken(form)).to.eql(['There are 2 problems']);
  });
});

describe('what a screen reader is told when the focused element goes', () => {
  it('is the step that opens', async () => {
    const form = await showForm({ schema, uiSchema: steps(['name']), data: { name: 'Ada' } });
    await form.click(form.all('[data-action=next]')[0]);
    expect(await allSpoken(form)).to.eql(['Step 2 of 2: Part B']);
  });

  it('is the value that was reset or cleared', async () => {
    const properties = { city, home: { type: 'object', title: 'Home', properties: { city } } };
    const data = { city: 'Oslo', home: { city: 'Rome' } };
    const form = await showForm({ schema: { properties }, data, view: 'settings' });
    await form.click(form.action('/city', 'reset'));
    expect(spoken(form)).to.eql(['City reset']);
    await form.clear('/home');
    expect(spoken(form)).to.eql(['Home removed']);
  });
});

describe('words that the next key would cut short', () => {
  async function waitForPause(form, selector: string, words: string) {
    const hiddenAtFirst = [];
    const note = () => hiddenAtFirst.push(form.all(selector)[0]?.ariaHidden);
    const observer = new MutationObserver(note);
    observer.observe(form.element.shadowRoot, { childList: true, subtree: true });
    await form.keys('ci');
    await until(() => form.all(selector)[0]?.ariaHidden === null);
    observer.disconnect();
    expect([hiddenAtFirst.find(Boolean), ...form.all(selector).map(textOf)]).to.eql(['true', words]);
  }

  it('wait for a pause: the count of a search', async () => {
    const form = await showForm({ schema: { properties: { city } }, view: 'settings' });
    await form.click(form.all('[part~=search]')[0]);
    await waitForPause(form, '.settings [role=status] > *', '1 setting found');
  });

  it('wait for a pause: a pending check', async () => {
    const logic = { '/city': { check: () => new Promise(() => {}) } };
    const form = await showForm({ schema: { properties: { city } }, logic });
    await form.element.focusField('/city');
    await waitForPause(form, '[part~=status] > div', 'Checking…');
  });
});
