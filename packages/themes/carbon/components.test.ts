import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import { showMarkup, showTag } from '../../../test/support/stage.js';
import { componentChecks } from '../contract/components.suite.js';
import { withWidgets } from '../contract/samples.suite.js';
import './index.js';

componentChecks('jsf-carbon', {
  text: 'cds-text-input',
  textarea: 'cds-textarea',
  range: 'cds-slider',
  checkbox: 'cds-checkbox',
  switch: 'cds-toggle',
  select: 'cds-select',
  radio: 'cds-radio-button',
  checkboxes: 'cds-checkbox',
  multiselect: 'cds-multi-select',
  password: 'cds-password-input',
  time: 'cds-time-picker',
  file: 'cds-file-uploader-button',
});

describe('<jsf-carbon>', () => {
  it('chooses several options by keys alone, and keeps them on Escape', async () => {
    const form = await showTag('jsf-carbon', withWidgets(['multiselect']));
    await form.element.focusField('/multiselect');
    for (const key of ['ArrowDown', 'Space', 'ArrowDown', 'Enter', 'Escape', 'Escape']) await form.press(key);
    expect(form.element.data).to.deep.equal({ multiselect: ['Red', 'Dark green'] });
    expect([form.focused, form.heard('submit')]).to.deep.equal(['/multiselect', []]);
  });

  it("takes the page's tokens, and its own for the page's colour scheme where there are none", async () => {
    const page = showMarkup('<div style="color-scheme: dark; --cds-field-01: rgb(1, 2, 3)"></div>');
    const form = await showTag('jsf-carbon', withWidgets(['text']), page);
    const { backgroundColor, color } = getComputedStyle(nativeInput(form.control('/text')));
    expect([backgroundColor, color]).to.deep.equal(['rgb(1, 2, 3)', 'rgb(244, 244, 244)']);
  });

  it('draws the file button in white on a dark page', async () => {
    const page = showMarkup('<div style="color-scheme: dark"></div>');
    const form = await showTag('jsf-carbon', withWidgets(['file']), page);
    const button = form.control('/file').shadowRoot.querySelector('button');
    expect(getComputedStyle(button).color).to.equal('rgb(255, 255, 255)');
  });
});
