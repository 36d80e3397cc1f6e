import { expect } from 'chai';
import {
  accessibilityTree,
  drive,
  isVisible,
  itInChromium,
  showMarkup,
  until,
} from '../../../test/support/person.js';

const text = { type: 'string' };
const properties = {
  nickname: { ...text, minLength: 3, description: 'What friends call you' },
  age: { type: 'number' },
  agreed: { type: 'boolean' },
  size: { enum: [1, 2, 3] },
  days: { type: 'array', uniqueItems: true, items: { enum: ['Mon', 'Tue', 'Wed'] } },
};

async function show(markup: string, more = {}) {
  const element = showMarkup(`<json-schema-form>${markup}</json-schema-form>`);
  const form = await drive(Object.assign(element, { schema: { properties }, ...more }));
  return {
    form,
    element: form.element,
    own: [...element.querySelectorAll<HTMLInputElement>('input, select')],
  };
}

const NICKNAME = '<input slot="/nickname" />';

describe('a control in a slot', () => {
  it('takes the place of the built-in one, and carries the value both ways', async () => {
    const { form, element, own } = await show(NICKNAME, { data: { nickname: 'Ada' } });
    expect([own[0].value, form.field('/nickname').querySelector('sl-input')]).to.eql(['Ada', null]);
    await form.click(form.part('/nickname', 'label'));
    await form.press('Home');
    await form.keys('My ');
    expect(element.data).to.eql({ nickname: 'My Ada' });
    element.reset();
    await form.settled();
    expect(own[0].value).to.equal('Ada');
  });

  it('shows its error on blur, submits on Enter, and gets the focus for an error', async () => {
    const { form, own } = await show(`${NICKNAME}<input slot="/age" />`);
    await form.click(own[0]);
    await form.keys('Al');
    expect(form.error('/nickname')).to.equal('');
    await form.press('Tab');
    expect([form.error('/nickname'), own[0].validationMessage]).to.eql(
      Array(2).fill('Enter at least 3 characters'),
    );
    expect(document.activeElement).to.equal(own[1]);
    await form.press('Enter');
    await until(() => document.activeElement === own[0]);
    expect(form.heard('invalid')).to.have.length(1);
  });

  itInChromium(
    'has the name, description and state of its field, and a group has them for its options',
    async () => {
      const radios = [1, 2].map(
        (size) => `<label><input type="radio" name="s" value="${size}" />${size}</label>`,
      );
      const { form } = await show(`${NICKNAME}<div slot="/size">${radios.join('')}</div>`, {
        data: { nickname: 'A' },
      });
      await form.submit();
      const tree = await accessibilityTree();
      expect(tree.find(({ role, name }) => role === 'textbox' && name === 'Nickname')).to.include({
        description: 'Enter at least 3 characters What friends call you',
        invalid: true,
      });
      expect(tree.filter(({ role, name }) => role === 'group' && name === 'Size')).to.have.length(1);
    },
  );

  it('keeps the types of numbers, booleans and options', async () => {
    const { form, element, own } = await show(
      `<input slot="/age" type="number" step="any" /><input slot="/agreed" type="checkbox" />
      <select slot="/size"><option></option><option>1</option><option>2</option></select>
      <input slot="/days" type="checkbox" value="Mon" /><input slot="/days" type="checkbox" value="Tue" />`,
      { data: { size: 1, days: ['Wed'] } },
    );
    expect(own[2].value).to.equal('1');
    await form.click(own[0]);
    await form.keys('1.05');
    await form.click(form.part('/agreed', 'label'));
    await element.focusField('/size');
    await form.press('ArrowDown');
    await form.click(own[4]);
    expect(element.data).to.eql({ age: 1.05, agreed: true, size: 2, days: ['Tue', 'Wed'] });
  });

  it('may be a custom element', async () => {
    const { form, element } = await show(
      '<sl-input slot="/nickname"></sl-input><sl-checkbox slot="/agreed"></sl-checkbox>',
      { data: { nickname: 'A' } },
    );
    await element.focusField('/nickname');
    await form.press('End');
    await form.keys('da');
    await element.focusField('/agreed');
    await form.press('Space');
    expect(element.data).to.eql({ nickname: 'Ada', agreed: true });
    expect(element.firstElementChild.shadowRoot.querySelector('input').ariaLabel).to.equal('Nickname');
  });

  it('shows no edit that the page refused, and follows readonly and disabled', async () => {
    const { form, element, own } = await show(NICKNAME);
    element.addEventListener(
      'data',
      (event) => /\d/.test(String(event.detail.value)) && event.preventDefault(),
    );
    await form.click(own[0]);
    await form.keys('a1b');
    expect(own[0].value).to.equal('ab');
    for (const locks of [
      { readonly: true, disabled: false },
      { readonly: false, disabled: true },
      { readonly: false, disabled: false },
    ]) {
      await Object.assign(element, locks).updateComplete;
      expect({ readonly: own[0].readOnly, disabled: own[0].disabled }).to.eql(locks);
    }
  });

  it('can come and go later', async () => {
    const { form, element } = await show('', { data: { nickname: 'Ada' } });
    element.innerHTML = NICKNAME;
    const own = element.firstElementChild as HTMLInputElement;
    await until(() => own.value === 'Ada' && isVisible(own));
    own.remove();
    await until(() => form.control('/nickname').localName === 'sl-input');
    expect(own.getAttributeNames()).to.eql(['slot']);
  });

  it('loses no key to data that the page hands back late', async () => {
    const { form, element, own } = await show(NICKNAME);
    await form.click(own[0]);
    await form.keys('abc');
    element.data = { nickname: 'ab' };
    await form.settled();
    expect(own[0].value).to.equal('abc');
  });
});
