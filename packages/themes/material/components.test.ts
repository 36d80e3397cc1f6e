import { expect } from 'chai';
import { showMarkup, showTag } from '../../../test/support/stage.js';
import { componentChecks } from '../contract/components.suite.js';
import { withWidgets } from '../contract/samples.suite.js';
import './index.js';

componentChecks('jsf-material', {
  text: 'md-filled-text-field',
  date: 'md-filled-text-field',
  textarea: 'md-filled-text-field',
  range: 'md-slider',
  checkbox: 'md-checkbox',
  switch: 'md-switch',
  select: 'md-filled-select',
  radio: 'md-radio',
  checkboxes: 'md-checkbox',
  multiselect: 'md-filter-chip',
});

describe('<jsf-material>', () => {
  it('chooses chips by keys alone', async () => {
    const form = await showTag('jsf-material', withWidgets(['multiselect']));
    await form.element.focusField('/multiselect');
    for (const key of ['ArrowLeft', 'Space', 'ArrowRight', 'Space']) await form.press(key);
    expect(form.element.data).to.deep.equal({ multiselect: ['Red', 'Blue'] });
  });

  it("takes the page's tokens, and its own for the page's colour scheme where there are none", async () => {
    const page = showMarkup('<div style="color-scheme: dark; --md-sys-color-primary: rgb(1, 2, 3)"></div>');
    const form = await showTag('jsf-material', withWidgets(['text']), page);
    const { backgroundColor, color } = getComputedStyle(form.all('[part~=submit]')[0]);
    expect([backgroundColor, color]).to.deep.equal(['rgb(1, 2, 3)', 'rgb(56, 30, 114)']);
  });
});
