import { expect } from 'chai';
import { showForm, textOf } from '../../../test/support/person.js';

async function described(description: string, enableMarkdownInDescription = true) {
  const form = await showForm({
    schema: { properties: { a: { type: 'string', description } } },
    uiSchema: { a: { 'ui:options': { enableMarkdownInDescription } } },
  });
  return form.part('/a', 'description');
}

const inside = (element: Element, selector: string) => [...element.querySelectorAll(selector)];

describe('Markdown', () => {
  it('is drawn only where asked for', async () => {
    expect(textOf(await described('**a**', false))).to.equal('**a**');
  });

  it('has emphasis, code, links and lists', async () => {
    const text = await described('**a** _b_ `c` snake_case_name [d](https://example.com/e_(f))\n- g\n- h');
    expect(inside(text, 'strong, em, code, a, li').map(textOf).join('')).to.equal('abcdgh');
    expect(inside(text, 'a')[0].href).to.equal('https://example.com/e_(f)');
  });

  it('has no raw HTML, no images and no script URLs', async () => {
    const urls = ['javascript:void(0)', 'JaVaScRiPt:void(0)', '\u0001javascript:0', 'data:text/html,x'];
    const text = await described(`<u>x</u> ![alt](/a.png) ${urls.map((url) => `[x](${url})`).join(' ')}`);
    expect(inside(text, 'u, img')).to.deep.equal([]);
    expect(inside(text, 'a').map((link) => link.getAttribute('href'))).to.deep.equal(['/a.png']);
    expect(textOf(text)).to.contain('<u>x</u>');
  });
});
