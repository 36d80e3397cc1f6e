import { expect } from 'chai';
import { html, LitElement } from 'lit';
import { z } from 'zod';
import { deepFocus } from '../../../test/support/hooks.js';
import { afterTest, drive, nextFrame, showForm, showMarkup, until } from '../../../test/support/person.js';
import { JsonSchemaForm } from '../../themes/shoelace/json-schema-form.js';

const schema = {
  properties: {
    name: { type: 'string' },
    agreed: { type: 'boolean' },
    size: { enum: ['S', 'M'] },
    tags: { type: 'array', items: { type: 'string' } },
  },
};

const frozen = (value) =>
  typeof value === 'object' ? (Object.values(value).forEach(frozen), Object.freeze(value)) : value;

/** As Vue and Svelte wrap state: deeply, with one proxy for each object. */
const proxies = new WeakMap();
function reactive(value) {
  if (typeof value !== 'object') return value;
  if (!proxies.has(value)) {
    const proxy = new Proxy(value, { get: (target, key) => reactive(target[key]) });
    proxies.set(value, proxy).set(proxy, proxy);
  }
  return proxies.get(value);
}

const onData = (form, listener) =>
  form.element.addEventListener('data', (event) => listener(event.detail.data, event));

/** The focused text, with a bar at the caret. */
function typed() {
  const { value, selectionEnd } = deepFocus() as HTMLInputElement;
  return `${value.slice(0, selectionEnd)}|${value.slice(selectionEnd)}`;
}

async function enterName(form, stepsBack = 0) {
  await form.element.focusField('/name');
  await form.press('End');
  for (let step = 0; step < stepsBack; step++) await form.press('ArrowLeft');
}

/** Lets the moment pass in which data counts as the answer to an edit. */
async function later() {
  for (let step = 0; step < 3; step++) await new Promise((resolve) => setTimeout(resolve, 1));
}

/** Returns a function that fires the timers of a second or more, which otherwise never would. */
function holdLongTimers() {
  const { setTimeout: set, clearTimeout: clear } = window;
  const held = new Set<() => void>();
  Object.assign(window, {
    setTimeout: (task, delay) => (delay >= 1000 ? (held.add(task), task) : set(task, delay)),
    clearTimeout: (timer) => held.delete(timer) || clear(timer),
  });
  afterTest(() => Object.assign(window, { setTimeout: set, clearTimeout: clear }));
  return () => [...held].forEach((task) => task());
}

describe('a page that hands the data back', () => {
  const COPIES = {
    'as it is': (data) => data,
    frozen,
    'as a copy': (data) => structuredClone(data),
    'as a proxy': reactive,
  };
  for (const [how, copy] of Object.entries(COPIES)) {
    it(`${how} disturbs nothing`, async () => {
      const form = await showForm({ schema, data: copy({ name: 'Aa', tags: ['x'] }) });
      onData(form, (data) => (form.element.data = copy(data)));
      await enterName(form, 1);
      await form.keys('dd');
      expect(typed()).to.equal('Add|a');
      await form.add('/tags');
      expect(form.heard('data')).to.have.length(3);
      expect(form.element.dirty).to.be.true;
      expect((await form.submit()).detail).to.deep.equal({ data: { name: 'Adda', tags: ['x', ''] } });
    });

    it(`${how} and late loses no key`, async () => {
      holdLongTimers();
      const form = await showForm({ schema, data: { name: 'Aa' } });
      const queue = [];
      onData(form, (data) => queue.push(copy(data)));
      await enterName(form, 1);
      await form.keys('12');
      for (const key of '345') {
        // Twice, as by a parent that renders again in between.
        form.element.data = queue[0];
        form.element.data = queue.shift();
        await form.keys(key);
      }
      expect(typed()).to.equal('A12345|a');
      await form.leave();
      for (const data of queue) {
        form.element.data = data;
        await form.settled();
        expect(form.element.data).to.deep.equal({ name: 'A12345a' });
      }
      expect(form.element.dirty).to.be.true;
    });
  }

  it('has the last word when it stops at earlier data', async () => {
    const passTime = holdLongTimers();
    const form = await showForm({ schema });
    await enterName(form);
    await form.keys('abc');
    form.element.data = { name: 'ab' };
    await form.settled();
    expect(typed()).to.equal('abc|');
    passTime();
    await form.settled();
    expect(typed()).to.equal('ab|');
  });

  it('can go back to earlier data from a button of its own', async () => {
    const form = await showForm({ schema });
    const button = showMarkup('<button>Undo</button>');
    button.onclick = () => (form.element.data = form.heard('data')[0].data);
    await form.type('/name', 'ab');
    await form.click(button);
    expect(form.control('/name').value).to.equal('a');
  });

  it('can load other data while the person types', async () => {
    const form = await showForm({ schema });
    await enterName(form);
    await form.keys('ab');
    await later();
    form.element.data = { name: 'Other' };
    await form.settled();
    expect([typed(), form.element.dirty]).to.deep.equal(['Other|', false]);
  });

  it('without its defaults is told of them once', async () => {
    const form = await showForm({ schema: { properties: { size: { default: 'M' } } }, data: {} });
    for (const wait of [() => {}, later]) {
      await wait();
      form.element.data = {};
      await form.settled();
    }
    expect(form.heard('data')).to.have.length(1);
    expect(form.element.data).to.deep.equal({ size: 'M' });
  });
});

describe('state that is mutated in place', () => {
  it('shows when it is set again', async () => {
    const data = reactive({ name: 'Ada', tags: ['x'] });
    const form = await showForm({ schema, data });
    data.tags.push('y');
    form.element.data = data;
    await form.settled();
    expect(form.control('/tags/1').value).to.equal('y');
  });

  it('is read before the next edit, and checked before a submit', async () => {
    const data = reactive({ name: 'Ada', tags: ['x'] });
    const form = await showForm({ schema, data });
    data.size = 'M';
    await form.type('/name', 'Bo');
    expect(form.element.data).to.deep.equal({ name: 'Bo', tags: ['x'], size: 'M' });
    data.tags.push(1);
    expect((await form.verdictOn(() => form.element.requestSubmit())).type).to.equal('invalid');
  });

  it('does not spoil undo or reset', async () => {
    const state = reactive({ name: 'Ada' });
    const form = await showForm({ schema, data: state });
    onData(form, (data) => (form.element.data = Object.assign(state, data)));
    await form.type('/name', 'Bo');
    await form.type('/name', 'Cy');
    form.element.undo();
    expect(state.name).to.equal('Bo');
    form.element.reset();
    expect(state.name).to.equal('Ada');
  });
});

describe('a page that answers an edit', () => {
  const REJECTIONS = {
    'cancelling the event': (_form, _accepted, event) => event.preventDefault(),
    'setting the last good data': (form, accepted) => (form.element.data = accepted),
  };
  for (const [how, reject] of Object.entries(REJECTIONS)) {
    it(`by ${how} rejects a key, and the caret stays`, async () => {
      let accepted = { name: 'Aa' };
      const form = await showForm({ schema, data: accepted });
      onData(form, (data, event) =>
        /\d/.test(data.name) ? reject(form, accepted, event) : (accepted = data),
      );
      await enterName(form, 1);
      await form.keys('1d23d');
      expect(typed()).to.equal('Add|a');
      form.element.undo();
      expect(form.element.data).to.deep.equal({ name: 'Aa' });
    });

    it(`by ${how} keeps boxes, selects and rows as they were`, async () => {
      const data = { agreed: false, size: 'S', tags: ['x', 'y'] };
      const form = await showForm({ schema, data });
      onData(form, (_, event) => reject(form, data, event));
      for (let round = 0; round < 2; round++) {
        await form.toggle('/agreed');
        expect(form.control('/agreed').checked).to.be.false;
      }
      await form.pick('/size', 'M');
      await until(() => form.control('/size').displayLabel === 'S');
      await form.remove('/tags/0');
      expect(['/tags/0', '/tags/1'].map((pointer) => form.control(pointer).value)).to.deep.equal(['x', 'y']);
      expect([form.element.data, form.element.dirty]).to.deep.equal([data, false]);
    });
  }

  const REWRITES = {
    'in a copy': (data) => ({ ...data, name: data.name.toUpperCase() }),
    'in place': (data) => Object.assign(data, { name: data.name.toUpperCase() }),
  };
  for (const [how, rewrite] of Object.entries(REWRITES)) {
    it(`rewrites it ${how}, and the caret stays`, async () => {
      const form = await showForm({ schema, data: { name: 'AA' } });
      onData(form, (data) => (form.element.data = rewrite(data)));
      await enterName(form, 1);
      await form.keys('bcd');
      expect(typed()).to.equal('ABCD|A');
      expect(form.heard('data')).to.have.length(3);
      expect(form.element.dirty).to.be.true;
    });
  }
});

describe('a parent that makes everything anew on each render', () => {
  const SCHEMAS = {
    'JSON Schema': () => ({ properties: { name: { type: 'string' }, size: { default: 'M' } } }),
    'Zod schema': () => z.object({ name: z.string(), size: z.string().default('M') }),
  };
  for (const [index, [kind, make]] of Object.entries(SCHEMAS).entries()) {
    it(`keeps the focus and does not loop, with a ${kind}`, async () => {
      class Parent extends LitElement {
        static properties = { data: {} };
        data = { name: 'Aa' };
        render() {
          return html`<json-schema-form
            .schema=${make()}
            .uiSchema=${{ name: { 'ui:placeholder': 'Name' } }}
            .customValidate=${async () => []}
            .extraErrors=${[]}
            .data=${{ ...this.data }}
            @data=${({ detail }) => (this.data = detail.data)}
          ></json-schema-form>`;
        }
      }
      customElements.define(`parent-${index}`, Parent);
      const parent = showMarkup<Parent>(`<parent-${index}></parent-${index}>`);
      await parent.updateComplete;
      const form = await drive(parent.shadowRoot.firstElementChild);
      await enterName(form, 1);
      const before = form.heard('data').length;
      await form.keys('dd');
      expect(typed()).to.equal('Add|a');
      expect(form.heard('data')).to.have.length(before + 2);
      expect((await form.submit()).detail).to.deep.equal({ data: { name: 'Adda', size: 'M' } });
    });
  }
});

it('shows the refinements of a schema from code, and waits for async ones', async () => {
  const name = z.string().refine(async (text) => text !== 'root', 'Taken');
  const form = await showForm({ schema: z.object({ name }) });
  await form.type('/name', 'root');
  expect((await form.submit()).type).to.equal('invalid');
  expect(form.error('/name')).to.equal('Taken');
  await form.type('/name', 'ada');
  expect((await form.submit()).type).to.equal('submit');
});

describe('the element', () => {
  it('takes properties that were set before it was defined', async () => {
    const element = showMarkup('<late-form></late-form>');
    const calls = [];
    const dataChangeCallback = (data) => calls.push(data);
    Object.assign(element, { schema, data: { name: 'Ad' }, submitButtonText: 'Go', dataChangeCallback });
    customElements.define('late-form', class extends JsonSchemaForm {});
    const form = await drive(element);
    await enterName(form);
    await form.keys('a');
    expect(calls).to.deep.equal([{ name: 'Ada' }]);
    expect(form.all('[part~=submit]')[0].textContent.trim()).to.equal('Go');
  });

  it('keeps its state when it is moved, and tells of each edit once', async () => {
    const form = await showForm({ schema: { ...schema, required: ['size'] } });
    await form.type('/name', 'A');
    await form.submit();
    await form.show({}, showMarkup('<div></div>'));
    expect(form.error('/size')).not.to.equal('');
    await enterName(form);
    await form.keys('da');
    expect(form.heard('data').map(({ value }) => value)).to.deep.equal(['A', 'Ad', 'Ada']);
  });

  it('still mounts far fields after it is moved', async () => {
    const names = Array.from({ length: 600 }, (_, index) => [`f${index}`, { type: 'string' }]);
    const form = await showForm({ schema: { properties: Object.fromEntries(names) } });
    await form.show({}, showMarkup('<div></div>'));
    await nextFrame();
    expect(form.field('/f599')).not.to.exist;
    await until(() => (scrollTo(0, document.body.scrollHeight), form.field('/f599')));
  });

  it('leaves no listener on the window or the document', async () => {
    const live = new Set();
    for (const target of [window, document]) {
      const { addEventListener: add, removeEventListener: remove } = target;
      afterTest(() => Object.assign(target, { addEventListener: add, removeEventListener: remove }));
      Object.assign(target, {
        addEventListener: (...all) => (live.add(all[1]), add.apply(target, all)),
        removeEventListener: (...all) => (live.delete(all[1]), remove.apply(target, all)),
      });
    }
    const form = await showForm({ schema });
    await form.type('/name', 'A');
    await form.show({}, showMarkup('<div></div>'));
    expect(live.size).to.be.above(0);
    form.element.remove();
    expect(live.size).to.equal(0);
  });
});

describe('a page that starts over after a submit', () => {
  it('gets its first data shown at once, though the form has sent the same before', async () => {
    const form = await showForm({ schema: { properties: { name: { type: 'string', default: 'A' } } } });
    await enterName(form);
    await form.press('d');
    await form.press('Enter');
    await later();
    form.element.data = { name: 'A' };
    expect(form.element.data).to.deep.equal({ name: 'A' });
  });
});
