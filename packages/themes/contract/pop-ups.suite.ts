import { expect } from 'chai';
import { clickTarget } from '../../../test/support/controls.js';
import { deepElements, isVisible, textOf } from '../../../test/support/hooks.js';
import { afterTest, showMarkup, showTag } from '../../../test/support/stage.js';
import { until } from '../../../test/support/wait.js';

const WORDS = ['Ash', 'Aspen', 'Acacia', 'Alder'];
const choice = { enum: WORDS };
const many = { type: 'array', uniqueItems: true, items: choice };

const LISTS: Record<string, [schema: object, widget?: string, logic?: object]> = {
  select: [choice, 'select'],
  multiselect: [many, 'multiselect'],
  search: [choice, 'search'],
  tags: [many, 'tags'],
  'search of logic': [{ type: 'string' }, undefined, { '/value': { search: () => WORDS } }],
};

const SMALL = 'box-sizing: border-box; width: 20rem; height: 6rem; overflow: auto;';
const PLACES = {
  'a dialog': `<dialog style="${SMALL}"></dialog>`,
  'a panel at the foot of the window': `<div style="${SMALL} position: fixed; bottom: 0"></div>`,
  'a panel with a transform': `<div style="${SMALL} transform: translate(3rem, 2rem) scale(0.9)"></div>`,
};

const OPTION = '[role=option], sl-option, wa-option, md-select-option, cds-multi-select-item';

/** Whether a click in the middle of the element would reach it. */
function isInReach(element: Element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const root = element.getRootNode() as ShadowRoot;
  return height > 0 && element.contains(root.elementFromPoint(left + width / 2, top + height / 2));
}

export function popUps(tag: string) {
  async function show(place: string, schema: object, widget?: string, logic?: object) {
    const around = showMarkup<HTMLDialogElement>(place);
    around.showModal?.();
    const properties = {
      schema: { properties: { value: schema } },
      uiSchema: { value: { 'ui:widget': widget } },
    };
    return showTag(tag, { ...properties, logic, submitButton: false }, around);
  }

  async function chooseLast(place: string, name: string) {
    const form = await show(place, ...LISTS[name]);
    const control = form.control('/value');
    // The browser draws the list of a native select, and chips have none.
    if (control.matches('select, cds-select, .chips')) return;
    await form.click(clickTarget(control));
    if (LISTS[name][2]) await form.keys('a');
    const options = () => [...form.field('/value').querySelectorAll(OPTION)].filter(isInReach);
    await until(() => options().length === WORDS.length, `all options of the ${name} to show`);
    const isNear = (option: Element) => {
      const [box, own] = [control, option].map((one) => one.getBoundingClientRect());
      return Math.abs(box.left - own.left) < 30 && Math.abs(box.top - own.top) < 300;
    };
    expect(options().every(isNear), `the ${name} has its list beside it`).to.be.true;
    await form.click(options().find((option) => textOf(option) === 'Alder'));
    await until(() => String(form.element.data.value) === 'Alder');
    if (name !== 'multiselect') return;
    await form.press('Escape');
    await until(() => !options().length, 'the list to close');
    expect(form.element.closest('dialog:not([open])')).to.equal(null);
  }

  for (const [where, place] of Object.entries(PLACES))
    for (const name of Object.keys(LISTS))
      it(`shows the whole ${name} in ${where}`, () => chooseLast(place, name));

  it('shows the colour picker beyond a panel with a transform', async () => {
    const form = await show(PLACES['a panel with a transform'], { type: 'string' }, 'color');
    const [picker] = form.all('wa-color-picker');
    // The browser's own picker is a window of the system.
    if (!picker) return expect(form.all('input[type=color]')).to.have.length(1);
    await form.click(picker);
    const input = deepElements(picker).find((one) => one.matches('wa-input'));
    await until(() => isVisible(input) && isInReach(input));
  });

  for (const [where, place] of Object.entries({
    'a dialog': PLACES['a dialog'],
    'a transform': '<div style="width: 20rem; transform: translate(3rem, 2rem) scale(0.9)"></div>',
  }))
    it(`shows the whole searchable list in ${where}, in a browser without a top layer`, async () => {
      const { showPopover } = HTMLElement.prototype;
      afterTest(() => Object.assign(HTMLElement.prototype, { showPopover }));
      Object.assign(HTMLElement.prototype, { showPopover: undefined });
      await chooseLast(place, 'search');
    });

  it('keeps an open list at its input when the page moves, and closes only the list on Escape', async () => {
    const form = await show(PLACES['a dialog'], ...LISTS.search);
    await form.click(form.control('/value'));
    const dialog = form.element.parentElement as HTMLDialogElement;
    dialog.style.marginTop = '1rem';
    const [input, list] = [form.control('/value'), form.all('[role=listbox]')[0]];
    await until(() => Math.abs(list.getBoundingClientRect().top - input.getBoundingClientRect().bottom) < 4);
    await form.press('Escape');
    expect([isVisible(list), dialog.open]).to.deep.equal([false, true]);
  });
}
