import { expect } from 'chai';
import { axeViolations, setScheme } from '../../../test/support/axe.js';
import {
  afterTest,
  isVisible,
  itInChromium,
  protocol,
  showForm,
  showMarkup,
  textOf,
  until,
} from '../../../test/support/person.js';

const text = { type: 'string' };
const schema = { properties: { a: text, b: text, c: text }, required: ['b'] };
const people = {
  schema: { properties: { list: { type: 'array', items: schema } } },
  data: { list: [{ a: 'Ann', b: 'x' }, { a: 'Bo' }] },
};

const category = (name: string) => ({
  type: 'Category',
  label: name,
  elements: [{ type: 'Control', scope: `#/properties/${name}` }],
});
const panels = (options = {}) => ({
  schema,
  uiSchema: { type: 'Categorization', elements: ['a', 'b', 'c'].map(category), options },
});

const LAYOUTS = {
  tabs: panels(),
  steps: panels({ variant: 'stepper', showNavButtons: true }),
  table: { ...people, uiSchema: { list: { 'ui:widget': 'table' } } },
  list: { ...people, uiSchema: { list: { 'ui:widget': 'list' } } },
  folded: { ...people, uiSchema: { list: { 'ui:collapsed': true } } },
  dates: { schema, uiSchema: { b: { 'ui:widget': 'alt-datetime' } } },
};

const tabs = (form) => form.all('[part~=tab]');
const box = (element: Element) => element.getBoundingClientRect();

describe('tabs', () => {
  it('switch by click and by arrow keys, and keep what was typed', async () => {
    const form = await showForm(LAYOUTS.tabs);
    await form.type('/a', 'x');
    await form.click(tabs(form)[1]);
    await form.press('ArrowRight');
    expect(['/a', '/b', '/c'].map((pointer) => form.isShown(pointer))).to.eql([false, false, true]);
    expect([textOf(form.active), form.element.data]).to.deep.equal(['c', { a: 'x' }]);
  });

  it('open at the first error of a refused submit, and mark it', async () => {
    const form = await showForm(LAYOUTS.tabs);
    await form.submit();
    await until(() => form.focused === '/b');
    expect(tabs(form).map((tab) => textOf(tab).includes('has errors'))).to.eql([false, true, false]);
  });
});

describe('printing', () => {
  const drawn = (form) => form.all('.leaf').map(({ dataset }) => dataset.pointer);
  const ofItem = (index: number) => ['a', 'b', 'c'].map((name) => `/list/${index}/${name}`);
  const cases = [
    ['tabs', '/b', ['/a', '/b', '/c']],
    ['steps', '/b', ['/a', '/b', '/c']],
    ['list', '/list/1/b', [...ofItem(0), ...ofItem(1)]],
  ] as const;

  for (const [layout, pointer, all] of cases) {
    it(`draws the closed panels of ${layout} in order, and leaves the screen as it was`, async () => {
      const form = await showForm(LAYOUTS[layout]);
      await form.element.focusField(pointer);
      const [before, { offsetHeight }] = [drawn(form), form.element];
      dispatchEvent(new Event('beforeprint'));
      expect([drawn(form), form.element.offsetHeight]).to.deep.equal([all, offsetHeight]);
      dispatchEvent(new Event('afterprint'));
      await form.element.updateComplete;
      expect([drawn(form), form.focused]).to.deep.equal([before, pointer]);
    });
  }

  itInChromium('keeps the background that shows a box as ticked', async () => {
    const form = await showForm({ schema: { properties: { a: { type: 'boolean', default: true } } } });
    afterTest(() => protocol('Emulation.setEmulatedMedia', { media: '' }));
    await protocol('Emulation.setEmulatedMedia', { media: 'print' });
    const tickBox = form.control('/a').shadowRoot.querySelector('[part~=control--checked]');
    expect(getComputedStyle(tickBox).printColorAdjust).to.equal('exact');
  });

  itInChromium('puts a heading over each panel, in place of the tabs', async () => {
    const form = await showForm(LAYOUTS.tabs);
    await form.click(tabs(form)[1]);
    afterTest(() => protocol('Emulation.setEmulatedMedia', { media: '' }));
    await protocol('Emulation.setEmulatedMedia', { media: 'print' });
    dispatchEvent(new Event('beforeprint'));
    const shown = form.all('[part~=tab], .panel-name, .leaf').filter(isVisible);
    expect(shown.map((part) => part.dataset.pointer ?? textOf(part))).to.eql([
      'a',
      '/a',
      'b',
      '/b',
      'c',
      '/c',
    ]);
  });
});

describe('steps', () => {
  it('go on by Enter or Next only when the step is valid, and submit at the end', async () => {
    const form = await showForm(LAYOUTS.steps);
    await form.element.focusField('/a');
    await form.press('Enter');
    await until(() => form.focused === '/b');
    await form.click(form.all('[data-action=next]')[0]);
    await until(() => form.focused === '/b');
    expect([form.error('/b'), form.isShown('/c')]).to.deep.equal(['This field is required', false]);
    await form.keys('x');
    await form.press('Enter');
    await until(() => form.focused === '/c');
    expect((await form.verdictOn(() => form.press('Enter'))).detail).to.deep.equal({ data: { b: 'x' } });
  });

  it('cannot be skipped past an error', async () => {
    const form = await showForm(LAYOUTS.steps);
    await form.click(tabs(form)[2]);
    await until(() => form.focused === '/b');
    expect(form.isShown('/c')).to.be.false;
  });
});

describe('a list with detail', () => {
  it('shows one item, opens a new one, and opens the one with an error', async () => {
    const form = await showForm(LAYOUTS.list);
    expect([form.isShown('/list/0'), form.isShown('/list/1')]).to.deep.equal([true, false]);
    await form.add('/list');
    await until(() => form.focused === '/list/2/a');
    await form.click(tabs(form)[0]);
    expect(form.isShown('/list/0')).to.be.true;
    await form.submit();
    await until(() => form.focused === '/list/1/b');
  });
});

describe('what folds', () => {
  async function showIn(properties: object) {
    const holder = showMarkup('<div style="width: 700px"></div>');
    const form = await showForm(properties, holder);
    const beside = (a: Element, b: Element) => box(a).right <= box(b).left + 1;
    return { form, beside, narrow: () => (holder.style.width = '300px') };
  }

  it('a table has a line for each item, and cards when narrow', async () => {
    const { form, beside, narrow } = await showIn(LAYOUTS.table);
    const [head] = form.all('.table-head');
    const cells = ['/list/1/a', '/list/1/b'].map((pointer) => form.field(pointer));
    expect([...head.children].map(textOf)).to.deep.equal(['A', 'B *', 'C']);
    expect(box(head.children[1]).left).to.be.closeTo(box(cells[1]).left, 1);
    narrow();
    expect([beside(...cells), isVisible(head)]).to.deep.equal([false, false]);
  });

  it('columns stand under each other when narrow', async () => {
    const { form, beside, narrow } = await showIn({ schema, uiSchema: { 'ui:columns': 3 } });
    expect(beside(form.field('/b'), form.field('/c'))).to.be.true;
    narrow();
    expect(beside(form.field('/a'), form.field('/b'))).to.be.false;
  });

  it('labels at the side go on top when narrow, and a width holds', async () => {
    const uiSchema = { 'ui:labelPosition': 'side', c: { 'ui:width': '250px' } };
    const { form, beside, narrow } = await showIn({ schema, uiSchema });
    const pair = [form.part('/a', 'label'), form.control('/a').input];
    expect([beside(...pair), box(form.field('/c')).width]).to.deep.equal([true, 250]);
    narrow();
    expect(beside(...pair)).to.be.false;
  });

  it('a section opens by a click, and for an error', async () => {
    const form = await showForm(LAYOUTS.folded);
    const shown = [form.isShown('/list/0')];
    for (let clicks = 0; clicks < 2; clicks++) {
      await form.click(form.all('summary')[0]);
      shown.push(form.isShown('/list/0'));
    }
    expect(shown).to.deep.equal([false, true, false]);
    await form.submit();
    await until(() => form.focused === '/list/1/b');
  });
});

describe('axe-core', () => {
  for (const scheme of ['light', 'dark'] as const) {
    it(`finds no fault in any layout on a ${scheme} page, with errors shown`, async () => {
      setScheme(scheme);
      for (const [name, properties] of Object.entries(LAYOUTS)) {
        const form = await showForm({ ...properties, debug: name === 'tabs' });
        await form.verdictOn(() => form.element.requestSubmit());
        expect(await axeViolations(form.element), name).to.deep.equal([]);
        form.element.remove();
      }
    });
  }
});
