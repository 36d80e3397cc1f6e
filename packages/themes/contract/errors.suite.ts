import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import { showTag } from '../../../test/support/stage.js';
import { until } from '../../../test/support/wait.js';
import { byName, complaints, CONTAINERS, NAMES, VALUES, withWidgets } from './samples.suite.js';

export function errors(tag: string) {
  const schema = {
    properties: { free: { type: 'string' }, code: { type: 'string', minLength: 3 }, size: { enum: [1, 2] } },
    required: ['code', 'size'],
  };

  it('shows an error on leaving the field, then live', async () => {
    const form = await showTag(tag, { schema });
    await form.element.focusField('/code');
    await form.keys('a');
    expect(form.error('/code')).to.equal('');
    await form.press('Tab');
    expect(form.error('/code')).to.equal('Enter at least 3 characters');
    await form.press('Shift+Tab');
    await form.press('End');
    await form.keys('bc');
    expect([form.error('/code'), form.focused]).to.deep.equal(['', '/code']);
  });

  it('shows each error of a refused submit, and focuses the first', async () => {
    const form = await showTag(tag, { schema });
    expect((await form.submit()).type).to.equal('invalid');
    await until(() => form.focused === '/code');
    expect(['/free', '/code', '/size'].map((pointer) => form.error(pointer))).to.deep.equal([
      '',
      'This field is required',
      'This field is required',
    ]);
    await form.keys('abc');
    await form.submit();
    await until(() => form.focused === '/size');
  });

  it('has a place for an error in every widget, and can focus each', async () => {
    const form = await showTag(tag, { ...withWidgets(), data: VALUES, extraErrors: complaints() });
    const found = {};
    for (const name of NAMES) {
      await form.element.focusField(`/${name}`);
      found[name] = [form.focused, form.error(`/${name}`)];
    }
    expect(found).to.deep.equal(byName((name) => [`/${name}`, 'Not this.']));
  });

  it("gives the control JSON Schema's verdict as its native validity", async () => {
    const properties = { a: { type: 'string', pattern: 'b' }, b: { type: 'string' }, c: { type: 'boolean' } };
    const form = await showTag(tag, {
      schema: { properties, required: ['b', 'c'] },
      data: { a: 'x', b: '' },
    });
    const message = (pointer: string) => nativeInput(form.control(pointer)).validationMessage;
    expect(['/a', '/b', '/c'].map(message)).to.deep.equal(['Match the pattern b', '', '']);
    await form.type('/a', 'abc');
    expect(message('/a')).to.equal('');
  });

  it('refuses a name that a map has already', async () => {
    const form = await showTag(tag, { ...CONTAINERS, data: { map: { x: 1, y: 2 } } });
    await form.rename('/map', 1, 'x');
    expect(form.error('/map/y')).to.contain('already in use');
    expect(form.element.data.map).to.deep.equal({ x: 1, y: 2 });
  });
}
