import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import { deepElements, deepFocus } from '../../../test/support/hooks.js';
import { showMarkup, showTag } from '../../../test/support/stage.js';
import { byName, VALUES, withWidgets } from './samples.suite.js';

/**
 * For a theme whose components keep state of their own. `tags` has the component of each widget: the contract
 * alone would pass if none had loaded.
 */
export function componentChecks(tag: string, tags: Record<string, string>) {
  const show = (names: string[], more = {}) => showTag(tag, { ...withWidgets(names), ...more });
  const isOn = (element) => element.checked === true || element.selected === true;
  const shownState = (control: Element) =>
    deepElements(control)
      .filter((element) => element.matches('input, textarea, select, md-radio, md-filled-select'))
      .map((element) => [element.value, isOn(element), element.displayText]);

  describe(`<${tag}>: components`, () => {
    it("draws with the design system's own components", async () => {
      const names = Object.keys(tags);
      const form = await show(names);
      const found = (name: string) =>
        form.field(`/${name}`).querySelector(tags[name])?.shadowRoot && tags[name];
      expect(byName(found, names)).to.deep.equal(tags);
    });

    const edits = {
      text: (form) => form.keys('x'),
      textarea: (form) => form.keys('x'),
      checkbox: (form) => form.press('Space'),
      switch: (form) => form.press('Space'),
      checkboxes: (form) => form.press('Space'),
      range: (form) => form.press('ArrowRight'),
      radio: (form) => form.pick('/radio', 'Red'),
      select: (form) => form.pick('/select', 'Red'),
    };
    for (const [name, edit] of Object.entries(edits)) {
      it(`shows the old value of ${name} after an edit that the page refuses`, async () => {
        const form = await show([name], { data: { [name]: VALUES[name] } });
        form.element.addEventListener('data', (event) => event.preventDefault());
        await form.element.focusField(`/${name}`);
        const before = shownState(form.control(`/${name}`));
        await edit(form);
        await form.leave();
        expect(form.heard('data')).to.have.length(1);
        expect(shownState(form.control(`/${name}`))).to.deep.equal(before);
      });
    }

    it('keeps the caret in a textarea', async () => {
      const form = await show(['textarea'], { data: { textarea: 'ad' } });
      await form.element.focusField('/textarea');
      nativeInput(form.control('/textarea')).setSelectionRange(1, 1);
      await form.keys('bc');
      expect(form.element.data).to.deep.equal({ textarea: 'abcd' });
    });

    it('keeps the rest of a date while one part is empty, and calls it unfinished', async () => {
      const form = await show(['date'], { data: { date: '2026-03-01' } });
      await form.element.focusField('/date');
      await form.press('Backspace');
      expect(form.element.errors.map(({ keyword }) => keyword)).to.deep.equal(['input']);
      await form.keys('11');
      expect(form.element.data).to.deep.equal({ date: '2026-11-01' });
    });

    it('focuses a text control on a click on its label', async () => {
      const form = await show(['text', 'textarea']);
      for (const name of ['text', 'textarea']) {
        await form.click(form.part(`/${name}`, 'label'));
        expect(deepFocus() === nativeInput(form.control(`/${name}`)), name).to.be.true;
      }
    });

    it('makes radio buttons one tab stop, with arrow keys that go round and skip a disabled one', async () => {
      const { schema } = withWidgets(['radio']);
      const uiSchema = { radio: { 'ui:widget': 'radio', 'ui:enumDisabled': ['Dark green'] } };
      showMarkup('<input aria-label="Before">').focus();
      const form = await showTag(tag, { schema: { ...schema, required: ['radio'] }, uiSchema });
      for (const key of ['Tab', 'Space', 'ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowUp'])
        await form.press(key);
      expect(
        form
          .heard('data')
          .map(({ value }) => value)
          .join(),
      ).to.equal('Red,Blue,Red,Blue,Red');
      expect((await form.verdictOn(() => form.press('Enter'))).type).to.equal('submit');
      await form.press('Tab');
      expect(form.active.matches('[part~=submit]')).to.be.true;
    });

    it('steps a slider through fractions, and to its ends', async () => {
      const form = await showTag(tag, {
        schema: { properties: { a: { type: 'number', minimum: -1, maximum: 1, multipleOf: 0.1 } } },
        uiSchema: { a: { 'ui:widget': 'range' } },
        data: { a: 0.6 },
      });
      await form.element.focusField('/a');
      for (const key of ['ArrowRight', 'ArrowUp', 'Home', 'End']) await form.press(key);
      expect(form.heard('data').map(({ value }) => value)).to.deep.equal([0.7, 0.8, -1, 1]);
    });
  });
}
