import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import { deepElements } from '../../../test/support/hooks.js';
import { afterTest, setOnPage, showMarkup, showTag } from '../../../test/support/stage.js';
import { until } from '../../../test/support/wait.js';
import { byName, VALUES, withWidgets } from '../contract/samples.suite.js';
import './index.js';

const show = (properties: object) => showTag('jsf-webawesome', properties);
const showOne = (schema: object, widget: string, value?: unknown, more = {}) =>
  show({
    schema: { properties: { a: schema } },
    uiSchema: { a: { 'ui:widget': widget } },
    data: { a: value },
    ...more,
  });

// As on a page with a Web Awesome of its own.
const PagesSpinner = class extends HTMLElement {};
customElements.define('wa-spinner', PagesSpinner);

describe('<jsf-webawesome>', () => {
  it('draws with the real components, beside one that the page has defined', async () => {
    const { define } = customElements;
    const tags = {
      ...byName(() => 'wa-input', ['text', 'password', 'color', 'date', 'time', 'number', 'updown']),
      ...{ textarea: 'wa-textarea', json: 'wa-textarea', range: 'wa-slider', rating: 'wa-rating' },
      ...{ checkbox: 'wa-checkbox', switch: 'wa-switch', checkboxes: 'wa-checkbox-group' },
      ...{
        select: 'wa-select',
        multiselect: 'wa-select',
        radio: 'wa-radio-group',
        buttons: 'wa-radio-group',
      },
    };
    const form = await show(withWidgets(Object.keys(tags)));
    await form.element.focusField('/buttons');
    expect(byName((name) => form.control(`/${name}`).localName, Object.keys(tags))).to.deep.equal(tags);
    expect(customElements.get('wa-spinner')).to.equal(PagesSpinner);
    expect(customElements.define).to.equal(define);
  });

  it('fetches no icon', async () => {
    const original = fetch;
    const fetched = [];
    window.fetch = (...request) => (fetched.push(request[0]), original(...request));
    afterTest(() => (window.fetch = original));
    const form = await show({ ...withWidgets(), data: { ...VALUES, checkbox: undefined } });
    await form.toggle('/checkbox');
    await form.pick('/select', 'Blue');
    await form.pick('/multiselect', 'Blue');
    expect(fetched).to.deep.equal([]);
    expect(
      deepElements(form.element).filter((element) => element.matches('wa-icon') && element.name),
    ).to.deep.equal([]);
  });

  it("follows the page's colour scheme, and its tokens before that", async () => {
    const form = await show(withWidgets(['text']));
    const background = () =>
      getComputedStyle(nativeInput(form.control('/text')).parentElement).backgroundColor;
    expect(background()).to.equal('rgb(255, 255, 255)');
    setOnPage('style', 'color-scheme: dark');
    await until(() => background() === 'rgb(16, 18, 25)');
    setOnPage('style', '--wa-color-surface-default: rgb(1, 2, 3)');
    await until(() => background() === 'rgb(1, 2, 3)');
  });

  it('shows a loaded value whose option is disabled', async () => {
    const uiSchema = { a: { 'ui:enumDisabled': ['old'] } };
    const form = await showOne({ enum: ['old', 'new'] }, 'select', 'old', { uiSchema });
    expect(nativeInput(form.control('/a')).value).to.equal('old');
  });

  it('steps a rating by exact tenths', async () => {
    const form = await showOne({ type: 'number', maximum: 5, multipleOf: 0.1 }, 'rating', 0.2);
    await form.element.focusField('/a');
    await form.press('ArrowRight');
    expect(form.element.data).to.deep.equal({ a: 0.3 });
  });

  it('keeps one tab stop in a radio group whose row has moved', async () => {
    const form = await show({
      schema: { type: 'array', items: { enum: ['a', 'b', 'c'] } },
      uiSchema: { items: { 'ui:widget': 'radio' } },
      data: ['a', 'b'],
    });
    await form.up('/1');
    await until(() => form.all('wa-radio[tabindex="0"]').length === 2);
    expect(form.element.data).to.deep.equal(['b', 'a']);
  });

  it('puts a select and a checkbox back when the edit is refused', async () => {
    const form = await show({
      ...withWidgets(['select', 'checkbox']),
      data: { select: 'Red', checkbox: false },
    });
    form.element.addEventListener('data', (event) => event.preventDefault());
    await form.pick('/select', 'Blue');
    await form.toggle('/checkbox');
    expect([
      nativeInput(form.control('/select')).value,
      nativeInput(form.control('/checkbox')).checked,
    ]).to.deep.equal(['Red', false]);
  });
});

describe("<jsf-webawesome>'s colour picker", () => {
  const showColor = (color: string, more = {}, parent?: Element) =>
    showTag('jsf-webawesome', { ...withWidgets(['color', 'text']), data: { color }, ...more }, parent);
  const pickerOf = (form) => form.all('wa-color-picker')[0];
  const partOf = (form, name: string) => pickerOf(form).shadowRoot.querySelector(`[part~=${name}]`);

  async function openByKeys(form) {
    await form.element.focusField('/color');
    await form.press('Tab');
    await form.press('Enter');
    await until(() => partOf(form, 'grid').checkVisibility());
  }

  it('writes nothing until it is used, whatever the text', async () => {
    for (const color of ['#369', 'Tomato', '#33669980', 'no colour']) {
      const form = await showColor(color);
      await openByKeys(form);
      for (const key of ['Tab', 'Tab', 'Escape']) await form.press(key);
      await until(() => !partOf(form, 'grid').checkVisibility());
      expect([form.events, nativeInput(form.control('/color')).value]).to.deep.equal([[], color]);
    }
  });

  it('is worked by keys, also in a form inside another shadow root, and closes when it is left', async () => {
    const inner = showMarkup('<div></div>').attachShadow({ mode: 'open' });
    const form = await showColor('#ff0000', {}, inner.appendChild(document.createElement('div')));
    await openByKeys(form);
    for (const key of ['Tab', 'Tab', 'ArrowRight']) await form.press(key);
    await until(() => nativeInput(form.control('/color')).value === '#ff0400');
    for (const key of ['Tab', 'Tab', 'Enter', 'Tab']) await form.press(key);
    await until(() => !partOf(form, 'grid').checkVisibility());
    expect([form.element.data, form.focused, form.heard('submit')]).to.eql([
      { color: '#ff0400' },
      '/text',
      [],
    ]);
  });

  it('takes a click, and follows the text', async () => {
    const form = await showColor('#ff0000');
    await form.click(partOf(form, 'trigger'));
    await until(() => partOf(form, 'grid').checkVisibility());
    await form.click(partOf(form, 'grid'));
    await until(() => /^#[78].[34].[34].$/.test(form.element.data.color));
    await form.type('/color', '#00f');
    await until(() => getComputedStyle(partOf(form, 'trigger')).color === 'rgb(0, 0, 255)');
    expect(form.element.data).to.deep.equal({ color: '#00f' });
  });

  it('cannot be opened in a read-only form', async () => {
    expect(partOf(await showColor('#369', { readonly: true }), 'trigger').disabled).to.be.true;
  });
});
