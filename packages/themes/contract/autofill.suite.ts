import { expect } from 'chai';
import { deepElements } from '../../../test/support/hooks.js';
import { showTag } from '../../../test/support/stage.js';

const MONTHS = { enum: Array.from({ length: 12 }, (_, index) => index + 1) };
const CODES = {
  oneOf: Object.entries({ AT: 'Austria', DE: 'Deutschland' }).map(([code, title]) => ({
    const: code,
    title,
  })),
};

export function autofill(tag: string) {
  /** No driver can start autofill. A browser sets the value of the control with that purpose, and says so. */
  async function filled(
    schema: object,
    widget: string,
    autocomplete: string,
    text: string,
    purpose = autocomplete,
  ) {
    const form = await showTag(tag, {
      schema: { properties: { value: schema } },
      uiSchema: { value: { 'ui:widget': widget, 'ui:autocomplete': autocomplete } },
    });
    const control = deepElements(form.element).find((one) =>
      one.matches(`:is(input, select)[autocomplete="${purpose}"]`),
    ) as HTMLInputElement;
    control.value = text;
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
    await form.settled();
    expect(form.all('[aria-expanded=true]')).to.deep.equal([]);
    return { value: form.element.data.value, shown: control.value };
  }

  it('fills a select by value, which keeps its type', async () => {
    expect(await filled(MONTHS, 'select', 'cc-exp-month', '3')).to.deep.equal({ value: 3, shown: '3' });
    expect((await filled(CODES, 'select', 'shipping country', 'DE')).value).to.equal('DE');
  });

  it('fills a searchable list by value, label or the name of a country', async () => {
    for (const text of ['DE', 'deutschland', 'Germany'])
      expect(await filled(CODES, 'search', 'country', text)).to.deep.equal({
        value: 'DE',
        shown: 'Deutschland',
      });
    expect((await filled({ enum: ['France', 'Germany'] }, 'search', 'country', 'DE')).value).to.equal(
      'Germany',
    );
    expect((await filled(MONTHS, 'search', 'cc-exp-month', '03')).value).to.equal(3);
    expect(await filled(CODES, 'search', 'country', 'Peru')).to.deep.equal({ value: undefined, shown: '' });
  });

  it('names the parts of a birthday', async () => {
    const date = { type: 'string', format: 'date' };
    expect((await filled(date, 'alt-date', 'bday', '3', 'bday-month')).shown).to.equal('3');
  });
}
