import { expect } from 'chai';
import { html, render } from 'lit';
import { showMarkup } from '../../../test/support/stage.js';
import './bundle.js';
import './buttons.js';
import { INSIDE } from './private-parts.js';
import './range.js';
import './rating.js';
import { fallbackTokens } from './tokens.js';

async function show(markup: string) {
  const component = showMarkup<HTMLElement & Record<string, never>>(markup);
  await component.updateComplete;
  return component;
}

describe('the private parts of Shoelace', () => {
  for (const [tag, exposed] of Object.entries({
    'sl-input': 'input',
    'sl-textarea': 'textarea',
    'sl-checkbox': '[type=checkbox]',
    'sl-switch': '[role=switch]',
    'sl-select': '[role=combobox]',
    'sl-radio-group': '[role=radiogroup]',
    'sl-range': '[type=range]',
    'sl-rating': '[role=slider]',
  })) {
    it(`${tag} shows assistive technology its ${exposed}`, async () => {
      const { shadowRoot } = await show(`<${tag}></${tag}>`);
      expect(shadowRoot.querySelector(INSIDE.exposed).matches(exposed)).to.equal(true);
    });
  }

  for (const tag of ['sl-checkbox', 'sl-option', 'sl-radio']) {
    it(`${tag} draws its mark as a named icon`, async () => {
      const component = Object.assign(await show(`<${tag}></${tag}>`), { checked: true });
      await component.updateComplete;
      expect(component.shadowRoot.querySelector(INSIDE.icon).name).to.match(/^(check|radio)$/);
    });
  }

  it('a radio button follows its own checked state', async () => {
    const button = Object.assign(await show('<sl-radio-button></sl-radio-button>'), { checked: true });
    await button.updateComplete;
    expect(button.shadowRoot.querySelector('[part~=button--checked]')).not.to.equal(null);
  });

  it('a radio group has a live region for its error', async () => {
    const { shadowRoot } = await show('<sl-radio-group></sl-radio-group>');
    expect(shadowRoot.querySelector(INSIDE.error).getAttribute('aria-live')).to.equal('assertive');
  });

  it('a select can be made to read its options before it first draws', () => {
    const holder = showMarkup('<div></div>');
    render(html`<sl-select value="0"><sl-option value="0">Red</sl-option></sl-select>`, holder);
    const select = holder.querySelector('sl-select');
    select.handleDefaultSlotChange();
    expect(select.displayLabel).to.equal('Red');
  });

  it('an open select can be made to stop listening to the document', async () => {
    const select = await show('<sl-select><sl-option value="0">Red</sl-option></sl-select>');
    await select.show();
    select.removeOpenListeners();
    document.body.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
    expect(select.open).to.equal(true);
  });

  it("the light theme's text gives the tokens, with a dark side to each colour", () => {
    expect(fallbackTokens['input-height-medium']).to.equal('2.5rem');
    expect(fallbackTokens['color-gray-50']).to.deep.equal(['hsl(0 0% 97.5%)', 'hsl(240 7.3% 8%)']);
  });
});
