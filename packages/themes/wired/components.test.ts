import { expect } from 'chai';
import { showMarkup, showTag } from '../../../test/support/stage.js';
import { until } from '../../../test/support/wait.js';
import { componentChecks } from '../contract/components.suite.js';
import { withWidgets } from '../contract/samples.suite.js';
import './index.js';

componentChecks('jsf-wired', {
  text: 'wired-input',
  date: 'wired-input',
  textarea: 'wired-textarea',
  range: 'wired-slider',
  checkbox: 'wired-checkbox',
  switch: 'wired-toggle',
  radio: 'wired-radio',
  checkboxes: 'wired-checkbox',
});

describe('<jsf-wired>', () => {
  it('draws the knob of a switch', async () => {
    const form = await showTag('jsf-wired', { ...withWidgets(['switch']), data: { switch: true } });
    const toggle = form.control('/switch');
    expect(getComputedStyle(toggle).opacity).to.equal('1');
    expect(toggle.shadowRoot.querySelector('.knob.checked > path')).to.exist;
  });

  it('draws again when a hidden form is shown', async () => {
    const names = ['text', 'textarea', 'range'];
    const page = showMarkup('<div hidden style="width: 300px"></div>');
    const form = await showTag('jsf-wired', withWidgets(names), page);
    const width = (name: string) => form.control(`/${name}`).shadowRoot.querySelector('svg').clientWidth;
    page.hidden = false;
    await until(() => names.every((name) => width(name) > 200));
    expect(width('textarea')).to.equal(300);
  });
});
