import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import { deepFocus, textOf } from '../../../test/support/hooks.js';
import {
  afterTest,
  isVisible,
  itInChromium,
  nextFrame,
  protocol,
  showForm,
  showMarkup,
  until,
} from '../../../test/support/person.js';

const text = { type: 'string' };

function flat(count: number, more = {}, field: object = text) {
  const fields = Array.from({ length: count }, (_, index) => [
    `f${index}`,
    { ...field, title: `Field ${index}.` },
  ]);
  return { schema: { properties: Object.fromEntries(fields), ...more } };
}

const rows = (count: number) => ({
  schema: { properties: { rows: { type: 'array', items: { properties: { a: text, b: text } } } } },
  data: { rows: Array.from({ length: count }, (_, index) => ({ a: `${index}` })) },
});

const mounted = (form) => form.all('[part~=control]').length;

function isInView(element: Element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return element.contains(element.getRootNode().elementFromPoint(left + width / 2, top + height / 2));
}

/** Waits until what the viewport calls for is mounted. */
async function atRest(form) {
  for (let before = -1; before !== mounted(form);) {
    before = mounted(form);
    // Longer than the wait after a fast scroll.
    await new Promise((done) => setTimeout(done, 120));
    for (let frame = 0; frame < 3; frame++) await nextFrame();
  }
}

const PLACES = {
  'the page': () => document.body,
  'a scrolling container': () => showMarkup('<div style="height: 300px; overflow: auto"></div>'),
  'a dialog': () => {
    const dialog = showMarkup<HTMLDialogElement>('<dialog style="width: 400px"></dialog>');
    dialog.showModal();
    return dialog;
  },
};

describe('a big form', () => {
  for (const [place, make] of Object.entries(PLACES)) {
    it(`in ${place}, mounts what is scrolled to, and goes to a far error`, async () => {
      const holder = make();
      const form = await showForm(flat(2000, { required: ['f1200'] }), holder);
      await atRest(form);
      expect(mounted(form)).to.be.within(4, 100);
      (holder === document.body ? document.scrollingElement : holder).scrollTop = 1e7;
      await until(() => form.field('/f1999'));
      await form.submit();
      await until(() => form.focused === '/f1200');
      await atRest(form);
      expect(isInView(form.control('/f1200'))).to.be.true;
      expect([form.error('/f1200'), mounted(form) < 300]).to.deep.equal(['This field is required', true]);
    });

    it(`in ${place}, does not clip an open list`, async () => {
      const form = await showForm(flat(500, {}, { enum: [1, 2, 3, 4, 5] }), make());
      await form.pick('/f255', '5');
      expect(form.element.data).to.deep.equal({ f255: 5 });
    });
  }

  it('is walked in order by Tab and Shift+Tab, even faster than it is mounted', async () => {
    // Far from the viewport and fixed there, nothing but the focus mounts a field.
    const holder = showMarkup('<div style="position: fixed; top: 5000px; width: 400px"></div>');
    const form = await showForm(flat(1000), holder);
    await form.element.focusField('/f500');
    const visited = [];
    for (const [key, times] of [
      ['Tab', 14],
      ['Shift+Tab', 21],
    ] as const) {
      for (let presses = 0; presses < times; presses++) {
        await form.press(key);
        visited.push(Number(form.focused.slice(2)));
      }
    }
    expect(visited).to.deep.equal(Array.from({ length: 35 }, (_, index) => 514 - Math.abs(index - 13)));
    form.all('[part~=submit]')[0].focus();
    await form.press('Shift+Tab');
    expect([form.focused, deepFocus().localName]).to.deep.equal(['/f999', 'input']);
  });

  it('has few stand-ins for 2,000 fields, and Tab goes through the wide ones too', async () => {
    const holder = showMarkup('<div style="position: fixed; top: 5000px; width: 400px"></div>');
    const form = await showForm(flat(2000), holder);
    expect(form.all('.stand-in').length).to.be.below(25);
    // The last field before the first wide block, and the first one after it.
    await form.element.focusField('/f71');
    await form.press('Tab');
    expect(form.focused).to.equal('/f72');
    await form.element.focusField('/f360');
    await form.press('Shift+Tab');
    expect([form.focused, mounted(form) < 100]).to.deep.equal(['/f359', true]);
  });

  for (const columns of [1, 6]) {
    it(`lets find-in-page find a far label, and shows its field, in ${columns} columns`, async function () {
      // The Chromium from npm finds no text at all.
      showMarkup('<p>Plain text</p>');
      if (!window.find('Plain text')) this.skip();
      const form = await showForm({ ...flat(2000), uiSchema: columns > 1 ? { 'ui:columns': columns } : {} });
      await atRest(form);
      const label = 'Field 1500.';
      expect(window.find(label)).to.be.true;
      // The browser's own search scrolls to its match; `window.find` does not always.
      const standIn = form.all('.stand-in').find(({ textContent }) => textContent.includes(label));
      if (standIn) {
        const text = [...standIn.childNodes].find(({ data }) => data.includes(label));
        const match = new Range();
        match.setStart(text, text.data.indexOf(label));
        match.setEnd(text, match.startOffset + label.length);
        scrollBy(0, match.getBoundingClientRect().top - innerHeight / 2);
      }
      await until(() => form.field('/f1500'));
      getSelection().removeAllRanges();
    });
  }

  it('has drawn everything, with its values, when beforeprint returns', async () => {
    const choice = { enum: ['Red', 'Blue'], default: 'Blue' };
    const properties = { a: { ...text, default: 'x' }, b: choice, c: { ...choice, 'ui:widget': 'radio' } };
    const form = await showForm(flat(120, { required: ['f119'] }, { properties }));
    expect(mounted(form)).to.be.below(100);
    dispatchEvent(new Event('beforeprint'));
    expect([mounted(form), form.all('.stand-in').length]).to.deep.equal([360, 0]);
    const shown = ['/f119/a', '/f119/b'].map((pointer) => nativeInput(form.control(pointer)));
    expect(shown.filter(isVisible).map(({ value }) => value)).to.deep.equal(['x', 'Blue']);
    expect(textOf(form.control('/f119/c').querySelector('[aria-checked=true]'))).to.equal('Blue');
  });

  itInChromium('prints folded sections open', async () => {
    const form = await showForm({ ...rows(1), uiSchema: { rows: { 'ui:collapsed': true } } });
    expect(isVisible(form.control('/rows/0/a'))).to.be.false;
    afterTest(() => protocol('Emulation.setEmulatedMedia', { media: '' }));
    await protocol('Emulation.setEmulatedMedia', { media: 'print' });
    await until(() => isVisible(form.control('/rows/0/a')));
  });

  const kinds = {
    'text fields': flat(1000),
    checkboxes: flat(1000, {}, { type: 'boolean' }),
    rows: rows(300),
    'a table': { ...rows(300), uiSchema: { rows: { 'ui:widget': 'table' } } },
    columns: { ...flat(1000), uiSchema: { 'ui:columns': 3 } },
  };
  for (const [kind, properties] of Object.entries(kinds)) {
    it(`keeps the scrollbar steady as it mounts ${kind}`, async () => {
      const form = await showForm(properties);
      await atRest(form);
      const reserved = () => form.all('.stand-in').reduce((sum, { offsetHeight }) => sum + offsetHeight, 0);
      for (const selector of ['.stand-in', '.stand-in.wide']) {
        const [before, total] = [reserved(), form.element.offsetHeight];
        const count = mounted(form);
        form.all(selector)[1].scrollIntoView();
        await until(() => mounted(form) > count);
        await atRest(form);
        expect(Math.abs(form.element.offsetHeight - total)).to.be.below(0.15 * (before - reserved()));
      }
    });
  }

  it('brings late fields in a group, whose coming Chromium reports to a screen reader', async () => {
    const form = await showForm(flat(1000));
    await form.element.focusField('/f500');
    expect(form.field('/f500').parentElement.role).to.equal('group');
  });

  it('finishes a form of modest size by itself', async () => {
    const form = await showForm(flat(100));
    await until(() => !form.all('.stand-in').length);
    expect(mounted(form)).to.equal(100);
    const isPainted = () => form.control('/f99').checkVisibility({ contentVisibilityAuto: true });
    await until(() => !isPainted());
    await form.element.focusField('/f99');
    await form.keys('x');
    await until(isPainted);
    expect([isInView(form.control('/f99')), form.element.data]).to.eql([true, { f99: 'x' }]);
  });

  it('leaves what a fast scroll only passes, and mounts where it ends', async () => {
    const form = await showForm(flat(2000));
    await atRest(form);
    for (let frame = 0; frame < 40; frame++) {
      scrollBy(0, 3000);
      await nextFrame();
    }
    const isSeen = (element: Element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return bottom > 0 && top < innerHeight;
    };
    await until(() => !form.all('.stand-in').some(isSeen));
    // Each of the forty screens would have brought at least twelve.
    expect([form.all('.leaf').some(isSeen), mounted(form) < 300]).to.eql([true, true]);
  });

  it('keeps the focus on a row that is moved from one wide block to the next, and back', async () => {
    const form = await showForm(rows(300));
    // Six narrow blocks of four rows, and a wide one of 48.
    await form.element.focusField('/rows/71/a');
    for (const [direction, from, to] of [
      ['down', 71, 72],
      ['down', 72, 73],
      ['up', 73, 72],
      ['up', 72, 71],
      ['up', 71, 70],
    ] as const) {
      form.action(`/rows/${from}`, direction).focus();
      await form.press('Enter');
      await until(() => form.active === form.action(`/rows/${to}`, direction));
      expect([form.element.data.rows[to].a, form.control(`/rows/${to}/a`).value]).to.eql(['71', '71']);
    }
  });

  it('focuses an item that is added at the far end', async () => {
    const form = await showForm(rows(300));
    await form.add('/rows');
    await until(() => form.focused === '/rows/300/a');
    await atRest(form);
    expect(isInView(form.control('/rows/300/a'))).to.be.true;
  });
});

describe('fields that were scrolled past', () => {
  const isPassedOver = (element: Element) => !element.checkVisibility({ contentVisibilityAuto: true });

  /** The caret too has to go, since the browser keeps drawing the box that has it. */
  async function leave(form, pointer: string) {
    form.all('[part~=submit]')[0].focus();
    getSelection().removeAllRanges();
    await until(() => isPassedOver(form.control(pointer)));
  }

  async function leftBehind(properties: object, pointer: string, holder?: Element) {
    const form = await showForm(properties, holder);
    await form.element.focusField(pointer);
    await atRest(form);
    await leave(form, pointer);
    return form;
  }

  for (const [place, make] of Object.entries(PLACES)) {
    it(`in ${place}, are not laid out or painted until the person comes back`, async () => {
      const form = await leftBehind(flat(1000), '/f300', make());
      form.field('/f300').scrollIntoView({ block: 'center' });
      await until(() => !form.field('/f300').closest('[data-far]'));
      await form.type('/f300', 'x');
      expect([isPassedOver(form.control('/f300')), form.element.data]).to.eql([false, { f300: 'x' }]);
    });
  }

  it('keep their height, and show an error that came meanwhile', async () => {
    const form = await showForm(flat(1000, { required: ['f300'] }, { type: 'string', description: 'Tall' }));
    await form.element.focusField('/f301');
    await atRest(form);
    const box = form.field('/f300').parentElement;
    const { offsetHeight } = box;
    await leave(form, '/f300');
    expect(box.offsetHeight).to.be.closeTo(offsetHeight, 1);
    await form.submit();
    await until(() => form.focused === '/f300');
    await atRest(form);
    expect([isInView(form.control('/f300')), form.error('/f300')]).to.eql([true, 'This field is required']);
  });

  itInChromium('are drawn on paper', async () => {
    const form = await leftBehind(flat(1000), '/f300');
    afterTest(() => protocol('Emulation.setEmulatedMedia', { media: '' }));
    await protocol('Emulation.setEmulatedMedia', { media: 'print' });
    await until(() => !isPassedOver(form.control('/f300')));
  });

  const table = { ...rows(300), uiSchema: { rows: { 'ui:widget': 'table' } } };

  it('are passed over in a table too, whose columns stay in line', async () => {
    const form = await leftBehind(table, '/rows/100/b');
    await until(() => form.field('/rows/299/b'));
    const edges = ['/rows/0/b', '/rows/299/b'].map((pointer) => {
      const { left, right } = form.field(pointer).getBoundingClientRect();
      return [left, right];
    });
    expect(edges[1]).to.deep.equal(edges[0]);
  });

  const lists = [
    ['fields', flat(400), '.leaf', 20],
    ['rows', rows(150), '.row', 10],
    ['rows of a table', table, '.row', 8],
  ] as const;
  for (const [kind, properties, selector, gap] of lists) {
    it(`leave the same gap between all ${kind}`, async () => {
      const form = await showForm(properties);
      for (let step = 0; step < 3; step++) {
        form.all('.stand-in')[0].scrollIntoView();
        await atRest(form);
      }
      const [first] = form.all('.stand-in');
      const isAbove = (field) => first.compareDocumentPosition(field) & Node.DOCUMENT_POSITION_PRECEDING;
      const boxes = form
        .all(selector)
        .filter(isAbove)
        .map((field) => field.getBoundingClientRect());
      expect(form.all('.field-box').filter(isAbove).length).to.be.above(1);
      const gaps = boxes.slice(1).map(({ top }, index) => Math.round(top - boxes[index].bottom));
      expect([...new Set(gaps)]).to.deep.equal([gap]);
    });
  }
});

describe('an edit', () => {
  async function drawnBy(properties: object, pointer: string) {
    const drawn = [];
    const renderers = [{ tester: (field) => void drawn.push(field.pointer), render: () => '' }];
    const form = await showForm({ ...properties, renderers });
    await form.element.focusField(pointer);
    await atRest(form);
    drawn.length = 0;
    await form.keys('x');
    return drawn;
  }

  it('draws only its own field and the root, of 2,000', async () => {
    expect(await drawnBy(flat(2000), '/f3')).to.deep.equal(['', '/f3']);
  });

  it('draws only its own path, of 500 rows', async () => {
    expect(await drawnBy(rows(500), '/rows/250/b')).to.eql(['', '/rows', '/rows/250', '/rows/250/b']);
  });
});
