import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import { showForm, showMarkup, until } from '../../../test/support/person.js';

const schema = { properties: { city: { type: 'string' } }, required: ['city'] };

async function showInForm(properties = {}) {
  const page = showMarkup<HTMLFormElement>('<form><fieldset></fieldset><button>Send</button></form>');
  const sent = [];
  page.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(new FormData(page).get('address'));
  });
  const [fieldset, button] = page.children;
  const form = await showForm({ schema, name: 'address', ...properties }, fieldset);
  return { form, page, fieldset, button, sent };
}

describe("in a page's form", () => {
  it('has the data as its value, and no button of its own', async () => {
    const { form, button, sent } = await showInForm();
    await form.type('/city', 'Lyon');
    await form.click(button);
    expect([sent, form.all('[part~=submit]')]).to.deep.equal([['{"city":"Lyon"}'], []]);
  });

  it('submits that form once on Enter', async () => {
    const { form, sent } = await showInForm({ data: { city: 'Lyon' } });
    await form.element.focusField('/city');
    await form.press('Enter');
    expect(sent).to.deep.equal(['{"city":"Lyon"}']);
  });

  it('blocks that form while invalid, and shows and focuses the error', async () => {
    const { form, page, button, sent } = await showInForm();
    expect(page.checkValidity()).to.be.false;
    await form.settled();
    expect(form.error('/city')).to.equal('');
    await form.click(button);
    await until(() => form.focused === '/city');
    expect([form.error('/city'), sent]).to.deep.equal(['This field is required', []]);
    await form.keys('a');
    expect(page.checkValidity()).to.be.true;
  });

  it('is reset with that form', async () => {
    const { form, page } = await showInForm({ data: { city: 'Lyon' } });
    await form.type('/city', 'Nice');
    page.reset();
    expect(new FormData(page).get('address')).to.equal('{"city":"Lyon"}');
  });

  it('is disabled by a fieldset, and then neither sent nor checked', async () => {
    const { form, page, fieldset } = await showInForm();
    const input = nativeInput(form.control('/city'));
    fieldset.disabled = true;
    await until(() => input.disabled);
    expect([page.checkValidity(), new FormData(page).has('address')]).to.deep.equal([true, false]);
    fieldset.disabled = false;
    await until(() => !input.disabled);
  });

  it('stays a form of its own without a name', async () => {
    const { form, page } = await showInForm({ name: undefined });
    expect([page.checkValidity(), (await form.submit()).type]).to.deep.equal([true, 'invalid']);
  });
});
