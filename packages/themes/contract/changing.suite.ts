import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import { captureConsole, showMarkup, showTag } from '../../../test/support/stage.js';

const text = { type: 'string' };

export function changing(tag: string) {
  const show = (properties: object, more = {}, required: string[] = []) =>
    showTag(tag, { schema: { type: 'object', properties, required }, ...more });

  async function paste(form, pointer: string, lines: string) {
    const source = showMarkup<HTMLTextAreaElement>('<textarea></textarea>');
    source.value = lines;
    source.focus();
    source.select();
    await form.press('Control+c');
    await form.element.focusField(pointer);
    await form.press('Control+v');
  }

  it('keeps the inner line breaks of pasted text, and the caret behind it', async () => {
    const form = await show({ key: text, code: { ...text, pattern: '^.*$' } });
    await paste(form, '/key', 'one\ntwo\n');
    await form.keys('!');
    await paste(form, '/code', 'a\nb');
    expect(form.element.data.key).to.equal('one\ntwo!');
    expect(form.element.data.code).not.to.contain('\n');
  });

  it('keeps the line breaks of a secret, and keeps it masked', async () => {
    const secret = { ...text, format: 'password' };
    const form = await show({ loaded: secret, pasted: secret }, { data: { loaded: 'a\nb' } });
    await form.element.focusField('/loaded');
    await form.press('End');
    await form.keys('c');
    await paste(form, '/pasted', 'x\ny');
    expect(form.element.data).to.eql({ loaded: 'a\nbc', pasted: 'x\ny' });
    for (const pointer of ['/loaded', '/pasted'])
      expect(nativeInput(form.control(pointer)).type).to.equal('password');
  });

  it('names a missing time zone, and adds the local one at a press', async () => {
    const form = await show({ at: { ...text, format: 'time' } }, { data: { at: '10:30:00' } });
    expect(form.error('/at')).to.equal('The time zone is missing');
    await form.click(form.action('/at', 'zone'));
    expect(form.element.data.at).to.match(/^10:30:00(Z|[+-]\d\d:\d\d)$/);
    expect([form.error('/at'), form.focused]).to.eql(['', '/at']);
  });

  it('keeps the fraction of a second while a time is retyped', async () => {
    const form = await show({ at: { ...text, format: 'time' } }, { data: { at: '10:30:15.123456Z' } });
    await form.element.focusField('/at');
    await form.press('Backspace');
    await form.keys('11');
    expect(form.element.data.at).to.match(/^11:\d\d:15\.123456/);
  });

  it('shows null as an empty input, and a branch of one value by its chooser alone', async () => {
    const price = { anyOf: [{ type: 'number' }, text, { type: 'null' }], default: null };
    const form = await show({ price, size: { oneOf: [{ type: 'integer' }, { const: 'auto' }] } });
    await form.type('/price', '1.5');
    await form.branch('/size', 1);
    expect(form.element.data).to.eql({ price: 1.5, size: 'auto' });
    expect(form.control('/size')).to.equal(null);
  });

  it('offers a way to the types that a schema does not imply', async () => {
    const form = await show({ days: { default: 7 } });
    await form.branch('/days', 3);
    await form.toggle('/days');
    expect(form.element.data).to.eql({ days: true });
  });

  it('tells groups of one type apart, in their labels and in the summary', async () => {
    const address = { title: 'Address', type: 'object', properties: { city: text }, required: ['city'] };
    const properties = { billing: { $ref: '#/$defs/address' }, shipping: { $ref: '#/$defs/address' } };
    const schema = { properties, required: ['billing', 'shipping'], $defs: { address } };
    const form = await showTag(tag, { schema });
    await form.submit();
    expect(form.summary()).to.contain('Billing › City:').and.contain('Shipping › City:');
  });

  it('shows an empty list as an empty select, and pointers only to a developer', async () => {
    captureConsole('warn');
    const form = await show({ city: { ...text, enum: [] }, broken: { $ref: '#/$defs/gone' } });
    const told = () => form.all('[part~=diagnostic]').map(({ textContent }) => textContent);
    expect(form.field('/city').dataset.widget).to.equal('select');
    expect(told()).to.have.length(1);
    expect(told()[0]).not.to.contain('#/');
    form.element.debug = true;
    await form.settled();
    expect(told()[0]).to.contain('#/properties/broken');
  });

  it('ends an optional group with a box that was ticked and unticked', async () => {
    const proxy = { type: 'object', properties: { on: { type: 'boolean' }, host: text }, required: ['host'] };
    const form = await show({ proxy });
    await form.toggle('/proxy/on');
    expect(form.element.data).to.eql({ proxy: { on: true } });
    await form.toggle('/proxy/on');
    expect([form.element.data, form.element.errors]).to.eql([{}, []]);
  });

  it('takes `empty` and `unknown-keys` as attributes', async () => {
    const form = await show({ n: { type: ['integer', 'null'] } }, { data: { n: 1, id: 7 } });
    form.element.setAttribute('empty', 'null');
    form.element.setAttribute('unknown-keys', 'hide');
    await form.type('/n', '');
    expect([form.element.data, form.isShown('/id')]).to.eql([{ n: null, id: 7 }, false]);
  });
}
