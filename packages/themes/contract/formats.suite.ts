import { expect } from 'chai';
import { axeViolations } from '../../../test/support/axe.js';
import { paste } from '../../../test/support/clipboard.js';
import { nativeInput } from '../../../test/support/controls.js';
import { accessibilityTree, itInChromium, protocol } from '../../../test/support/protocol.js';
import { showTag } from '../../../test/support/stage.js';

const code = { type: 'string', 'ui:mask': '999-999' };
const price = { type: 'number', 'ui:numberFormat': { style: 'currency', currency: 'EUR' } };

/** Tags, masks, number formats and affixes, as far as a theme's controls have a part in them. */
export function formats(tag: string) {
  const show = (properties: object, more = {}) =>
    showTag(tag, { schema: { type: 'object', properties }, ...more });

  it('keeps the caret in a mask through edits in the middle and a paste', async () => {
    const form = await show({ code });
    const input = nativeInput(form.control('/code'));
    const state = () => [form.element.data.code, input.value, input.selectionStart];
    await form.element.focusField('/code');
    await form.keys('12x45');
    input.setSelectionRange(2, 2);
    await form.keys('3');
    expect(state()).to.eql(['123-45', '123-45', 4]);
    input.setSelectionRange(1, 1);
    await form.press('Backspace');
    expect(state()).to.eql(['234-5', '234-5', 0]);
    await form.press('Control+z');
    expect(state().slice(0, 2)).to.eql(['123-45', '123-45']);
    await paste(form, '/code', '98 7\n654', () => input.select());
    expect(state()).to.eql(['987-654', '987-654', 7]);
  });

  itInChromium('lets an IME finish before the mask applies', async () => {
    const form = await show({ code }, { data: { code: '12' } });
    const input = nativeInput(form.control('/code'));
    await form.element.focusField('/code');
    await form.press('End');
    for (const text of ['３', '３４']) {
      await protocol('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      await form.settled();
    }
    expect(input.value).to.equal('12３４');
    await protocol('Input.insertText', { text: '３４' });
    await form.keys('5');
    expect([form.element.data.code, input.value]).to.eql(['123-45', '123-45']);
  });

  it('formats a number when it is left, and aligns it in a table', async () => {
    const lines = { type: 'array', items: { type: 'object', properties: { price } }, 'ui:widget': 'table' };
    const form = await show({ lines }, { data: { lines: [{}] }, lang: 'de' });
    await form.type('/lines/0/price', '1234,5');
    const input = nativeInput(form.control('/lines/0/price'));
    expect([form.element.data.lines, input.value]).to.eql([[{ price: 1234.5 }], '1.234,50\u00a0€']);
    expect(getComputedStyle(input).textAlign).to.equal('right');
  });

  itInChromium('tells a screen reader of affixes and tags', async () => {
    const form = await show(
      {
        site: { type: 'string', 'ui:prefix': 'www.', 'ui:suffix': '.org' },
        tags: { type: 'array', items: { type: 'string', maxLength: 2 }, 'ui:widget': 'tags' },
      },
      { data: { tags: ['a', 'long'] } },
    );
    await form.type('/site', 'x');
    await form.submit();
    expect(form.element.data.site).to.equal('x');
    const nodes = (await accessibilityTree()).filter(({ role }) => /textbox|combobox/.test(role));
    expect(nodes.map(({ description }) => description)).to.eql([
      'www. … .org',
      'a, long long: Enter at most 2 characters',
    ]);
    expect(await axeViolations(form.element)).to.eql([]);
  });

  it('changes between a textarea and a password', async () => {
    const form = await show({ key: { type: 'string' } }, { data: { key: 'a' } });
    for (const [index, widget] of ['textarea', 'password', 'textarea'].entries()) {
      form.element.uiSchema = { key: { 'ui:widget': widget } };
      await form.settled();
      await form.type('/key', `b${index}`);
      expect([nativeInput(form.control('/key')).type, form.element.data.key]).to.eql([widget, `b${index}`]);
    }
  });
}
