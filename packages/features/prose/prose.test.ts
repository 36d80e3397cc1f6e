import { expect } from 'chai';
import { isVisible, showForm, textOf } from '../../../test/support/person.js';

const show = (texts) => showForm({ schema: { properties: { a: { type: 'string', ...texts } } } });
const links = (form) => form.all('[part~=description] a').map((link) => link.getAttribute('href'));

describe('a description', () => {
  it('links addresses and draws code, and nothing else is markup', async () => {
    const description =
      'See https://a.example/x_(y). Or (http://b.example/?q=1), not javascript:go() or `https://c.example <i>` <img src=x>';
    const form = await show({ description });
    expect(links(form)).to.eql(['https://a.example/x_(y)', 'http://b.example/?q=1']);
    expect(form.all('[part~=description] :is(code, i, img)').map(textOf)).to.eql(['https://c.example <i>']);
    expect(textOf(form.part('/a', 'description'))).to.equal(description.replaceAll('`', ''));
  });

  it('links a bare address in Markdown, once', async () => {
    const form = await show({
      markdownDescription: '[https://a.example](https://b.example) https://c.example/a_b_c',
    });
    expect(links(form)).to.eql(['https://b.example', 'https://c.example/a_b_c']);
  });

  it('folds when it is long, and loses no word', async () => {
    const description = `${'A sentence of some length. '.repeat(15)}The \`end\`.`;
    const form = await show({ description });
    await form.element.focusField('/a');
    expect(isVisible(form.all('code')[0])).to.equal(false);
    await form.click(form.all('summary')[0]);
    expect(isVisible(form.all('code')[0])).to.equal(true);
    expect(textOf(form.part('/a', 'description'))).to.equal(description.replaceAll('`', ''));
  });
});
