import { getExamples } from '@jsonforms/examples';
import { expect } from 'chai';
import { allFields } from '../../test/support/hooks.js';
import { isVisible, showForm, textOf } from '../../test/support/person.js';

const examples = getExamples().filter(({ uischema }) => uischema);

function show(name: string) {
  const { schema, uischema, data, config, i18n } = examples.find((example) => example.name === name);
  return showForm({ schema, uiSchema: uischema, data, uiConfig: config, i18n });
}

const all = (form, selector: string): HTMLElement[] => [
  ...form.element.shadowRoot.querySelectorAll(selector),
];
const tabs = (form) => all(form, '[part~=tab]');
const tab = (form, name: string) => tabs(form).find((button) => textOf(button).startsWith(name));

describe('the examples of JSON Forms', () => {
  it('has 61 with a UI schema', () => {
    expect(examples).to.have.length(61);
  });

  for (const { name } of examples) {
    it(`shows something to fill in on each tab of "${name}", and no fault`, async () => {
      const form = await show(name);
      const check = () => {
        expect(allFields(form.element).some(isVisible)).to.be.true;
        expect(all(form, '[part~=control], [data-action=add]').some(isVisible)).to.be.true;
        expect(all(form, '[part~=diagnostic]').map(textOf)).to.deep.equal([]);
      };
      check();
      for (const other of all(form, '[role=tablist]')
        .slice(0, 1)
        .flatMap((list) => [...list.children].slice(1))) {
        await form.click(other);
        expect(other.getAttribute('aria-selected')).to.equal('true');
        check();
      }
    });
  }

  it('enables and shows controls as their rules say', async () => {
    const form = await show('rule');
    const state = () => [
      !form.control('/kindOfDead').disabled,
      form.isShown('/kindOfVegetables'),
      form.isShown('/vitaminDeficiency'),
    ];
    expect(state()).to.deep.equal([false, false, true]);
    await form.toggle('/dead');
    await form.toggle('/vegetables');
    expect(state()).to.deep.equal([true, true, false]);
    await form.pick('/kindOfDead', 'Ghoul');
    await form.toggle('/dead');
    expect(form.element.data).to.include({ dead: false, kindOfDead: 'Ghoul' });
  });

  it('follows a rule while its value is typed, and keeps the focus', async () => {
    const form = await show('object');
    await form.type('/address/state', '');
    expect(form.isShown('/user')).to.be.false;
    await form.click(form.control('/address/state'));
    await form.keys('DC');
    expect(form.isShown('/user/name')).to.be.true;
    await form.keys('X');
    expect([form.isShown('/user'), form.element.data.address.state]).to.deep.equal([false, 'DCX']);
  });

  it('adds the tab that a rule shows, and moves between tabs by click and arrow key', async () => {
    const form = await show('categorization');
    await form.toggle('/vegetarian');
    expect(tabs(form).map(textOf)).to.deep.equal(['Basic', 'Address', 'Additional']);
    await form.click(tab(form, 'Address'));
    expect([form.isShown('/firstName'), form.isShown('/address/city')]).to.deep.equal([false, true]);
    await form.press('ArrowRight');
    await form.pick('/vegetarianOptions/favoriteVegetable', 'Other');
    expect(form.isShown('/vegetarianOptions/otherFavoriteVegetable')).to.be.true;
  });

  it('opens a tab inside a tab', async () => {
    const form = await show('nestedCategorization');
    await form.click(tab(form, 'Cat3'));
    await form.click(tab(form, 'SubCat3-2'));
    await form.type('/cat3/subcat32', 'deep');
    expect(form.element.data.cat3).to.deep.equal({ subcat32: 'deep' });
  });

  it('goes to the next step only when this one is valid, and back at any time', async () => {
    const form = await show('categorization-stepper-nav-buttons');
    const press = (action: string) => form.click(all(form, `[data-action=${action}]`)[0]);
    await form.type('/firstName', 'Al');
    await press('next');
    expect([form.error('/firstName'), form.isShown('/address/city')]).to.deep.equal([
      'Enter at least 3 characters',
      false,
    ]);
    await form.type('/firstName', 'Alma');
    await press('next');
    await form.type('/address/postalCode', 'too long');
    await press('previous');
    expect(form.isShown('/firstName')).to.be.true;
  });

  it('edits the item that is chosen in a list with detail', async () => {
    const form = await show('list-with-detail-registered');
    await form.click(tab(form, 'Boardgame'));
    expect(form.isShown('/warehouseitems/0')).to.be.false;
    await form.type('/warehouseitems/1/name', 'Chess');
    expect(tabs(form).map(textOf)).to.deep.equal(['Fantasy Book', 'Chess', 'Energy Drink']);
  });
});
