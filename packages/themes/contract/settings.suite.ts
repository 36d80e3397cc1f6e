import { expect } from 'chai';
import { axeViolations } from '../../../test/support/axe.js';
import { DATA, SCHEMA } from '../../../test/support/settings-sample.js';
import { showTag } from '../../../test/support/stage.js';

export function settingsView(tag: string) {
  it('has the settings view, which works by keys and passes axe', async () => {
    const form = await showTag(tag, { view: 'settings', defaults: 'hint', schema: SCHEMA, data: DATA });
    expect(await axeViolations(form.element)).to.eql([]);
    form.all('[part~=search]')[0].focus();
    await form.keys('knob42');
    await form.press('Enter');
    await form.keys('ab');
    expect(form.element.data).to.eql({ ...DATA, tuning: { knob42: 'ab' } });
    await form.press('Tab');
    await form.press('Enter');
    expect(form.element.data).to.eql(DATA);
  });
}
