import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import { showForm, textOf } from '../../../test/support/person.js';

const percent = { type: 'number', maximum: 1, 'ui:numberFormat': { style: 'percent' } };
const show = (a: object, value?: unknown, more = {}) =>
  showForm({
    schema: { type: 'object', properties: { a } },
    data: value === undefined ? {} : { a: value },
    ...more,
  });
const shown = (form) => nativeInput(form.control('/a')).value;

describe('a number format', () => {
  it('shows, steps and limits a percentage as one', async () => {
    const form = await show(percent, 0.06);
    await form.element.focusField('/a');
    await form.press('ArrowUp');
    expect([shown(form), form.element.data.a]).to.eql(['7%', 0.07]);
    await form.type('/a', '110');
    expect([form.element.data.a, form.error('/a')]).to.eql([1.1, 'Enter 100% or less']);
    await form.type('/a', 'much');
    expect([shown(form), (await form.submit()).type]).to.eql(['much', 'invalid']);
  });

  it('is an option of JSON Forms too, and reads Arabic digits', async () => {
    const options = { numberFormat: { style: 'percent' }, suffix: 'net' };
    const uiSchema = { type: 'Control', scope: '#/properties/a', options };
    const form = await show({ type: 'number' }, undefined, { uiSchema, lang: 'ar-EG' });
    await form.type('/a', '٧٫٥');
    expect([form.element.data.a, shown(form)]).to.eql([0.075, '٧٫٥٪\u061c']);
    Object.assign(form.element, { mode: 'read', lang: 'en' });
    await form.settled();
    expect(textOf(form.part('/a', 'value'))).to.equal('8% net');
  });

  it('is reported and left out if Intl refuses it', async () => {
    const form = await show({ type: 'number', 'ui:numberFormat': { style: 'currency' } }, 5);
    expect([shown(form), form.element.diagnostics[0].schemaPointer]).to.eql([
      '5',
      '/properties/a/ui:numberFormat',
    ]);
  });
});

describe('a mask', () => {
  it('cuts nothing from a loaded text that does not fit', async () => {
    const form = await show({ type: 'string', 'ui:mask': '999-999' }, 'ask Jo');
    await form.element.focusField('/a');
    await form.press('End');
    await form.keys('e');
    expect(form.element.data.a).to.equal('ask Joe');
    await form.type('/a', '1234567');
    expect(form.element.data.a).to.equal('123-456');
  });
});
