import { expect } from 'chai';
import { axeViolations } from '../../../test/support/axe.js';
import { nativeInput } from '../../../test/support/controls.js';
import { showForm, textOf, until } from '../../../test/support/person.js';

const towns = ['Saint-Étienne', 'Étretat', ...Array.from({ length: 5000 }, (_, index) => `Town ${index}`)];
const options = (form) => form.all('[role=option]').map(textOf);

async function show(data = {}) {
  const form = await showForm({ schema: { properties: { town: { enum: towns } } }, data });
  await form.click(form.control('/town'));
  return form;
}

describe('a long select', () => {
  it('draws a page of options, and more on scrolling', async () => {
    const form = await show();
    expect(options(form)).to.have.length(100);
    form.all('[role=listbox]')[0].scrollTop = 1e6;
    await until(() => options(form).length === 200);
  });

  it('narrows to what is typed, without regard to accents, and chooses by keys', async () => {
    const form = await show();
    await form.keys('et');
    expect(options(form)).to.deep.equal(['Étretat', 'Saint-Étienne']);
    expect(await axeViolations(form.element)).to.deep.equal([]);
    await form.press('ArrowDown');
    await form.press('Enter');
    expect([form.element.data, form.heard('submit')]).to.deep.equal([{ town: 'Saint-Étienne' }, []]);
  });

  it('gives up text that names no option, and takes text that does', async () => {
    const form = await show({ town: 'Étretat' });
    await form.keys('zz');
    expect(options(form)).to.deep.equal(['No matches']);
    await form.leave();
    expect([form.control('/town').value, form.heard('data')]).to.deep.equal(['Étretat', []]);
    await form.type('/town', 'town 7');
    expect(form.element.data).to.deep.equal({ town: 'Town 7' });
  });

  it('keeps a far choice when it is opened and confirmed', async () => {
    const form = await show({ town: 'Town 4000' });
    await form.press('Enter');
    expect(form.element.data).to.deep.equal({ town: 'Town 4000' });
  });
});

describe('suggestions', () => {
  it("proposes a schema's examples, and takes any other text", async () => {
    const form = await showForm({ schema: { properties: { a: { type: 'string', examples: ['x', 'y'] } } } });
    expect([...nativeInput(form.control('/a')).list.options].map(({ value }) => value)).to.eql(['x', 'y']);
    await form.type('/a', 'z');
    expect(form.element.data).to.deep.equal({ a: 'z' });
  });
});
