// Only what the package's entries export is used here: `/element`, `/system`, `/shoelace` and `/webawesome`.
import { expect } from 'chai';
import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { showTag } from '../../../test/support/stage.js';
import {
  framed,
  inputBehaviour,
  inputHints,
  JsonSchemaFormElement,
  type Theme,
} from '../../element/index.js';
import { JsfShoelace } from '../shoelace/index.js';
import { JsfSystem } from '../system/index.js';
import '../webawesome/index.js';
import { CONTAINERS, withWidgets } from './samples.suite.js';

const input: Theme['input'] = (field, _context, view) => {
  const on = inputBehaviour(field);
  return framed(
    field,
    view,
    html`<input
      class="own-input"
      part=${field.part}
      id=${field.id}
      type=${inputHints(field).type}
      .value=${field.part === 'key' ? field.text : live(field.text)}
      @input=${on.input}
      @change=${on.change}
      @keydown=${on.keydown}
    />`,
  );
};

const ownStyles = css`
  .own-input {
    color: rgb(1, 2, 3);
  }
`;

class Extended extends JsfShoelace {
  static override theme = { ...JsfShoelace.theme, input, styles: [JsfShoelace.theme.styles, ownStyles] };
}
customElements.define('extended-form', Extended);

class Written extends JsonSchemaFormElement {
  static override theme = { ...JsfSystem.theme, input, styles: ownStyles };
}
customElements.define('written-form', Written);

describe('a theme of your own', () => {
  it('replaces one control of a theme, and leaves that theme as it was', async () => {
    const [own, original] = [
      await showTag('extended-form', withWidgets(['text', 'select'])),
      await showTag('jsf-shoelace', withWidgets(['text'])),
    ];
    await own.type('/text', 'a');
    await own.pick('/select', 'Blue');
    expect(own.element.data).to.deep.equal({ text: 'a', select: 'Blue' });
    expect(getComputedStyle(own.control('/text')).color).to.equal('rgb(1, 2, 3)');
    expect([own.control('/select').localName, original.control('/text').localName]).to.deep.equal([
      'sl-select',
      'sl-input',
    ]);
  });

  it('gets rows, keys, errors and their colours from the element', async () => {
    const form = await showTag('written-form', CONTAINERS);
    await form.rename('/map', 0, 'y');
    await form.add('/list');
    expect((await form.submit()).type).to.equal('invalid');
    expect(form.element.data).to.deep.equal({ ...CONTAINERS.data, list: ['a', 'b', ''], map: { y: 1 } });
    expect(form.control('/list/2').className).to.equal('own-input');
    expect(getComputedStyle(form.part('/list/2', 'error')).color).to.equal('rgb(185, 28, 28)');
  });
});

it('several themes work on one page, each with its own controls and data', async () => {
  const selects = { 'jsf-shoelace': 'sl-select', 'jsf-system': 'select', 'jsf-webawesome': 'wa-select' };
  const forms = [];
  for (const tag of Object.keys(selects)) forms.push(await showTag(tag, withWidgets(['select', 'radio'])));
  const picks = ['Red', 'Dark green', 'Blue'];
  for (const [index, form] of forms.entries())
    for (const name of ['select', 'radio']) await form.pick(`/${name}`, picks[index]);
  expect(forms.map((form) => form.control('/select').localName)).to.deep.equal(Object.values(selects));
  expect(forms.map(({ element }) => element.data)).to.deep.equal(
    picks.map((pick) => ({ select: pick, radio: pick })),
  );
});
