import { expect } from 'chai';
import { nativeInput, sliderValue } from '../../../test/support/controls.js';
import { deepElements } from '../../../test/support/hooks.js';
import { showMarkup, showTag } from '../../../test/support/stage.js';
import { byName, NAMES, SAMPLES, VALUES, withWidgets } from './samples.suite.js';

const labelled = (form, label: string) =>
  deepElements(form.element).find((element) => element.ariaLabel === label);

export function widgets(tag: string) {
  for (const [maximum, multipleOf] of [
    [10, 1],
    [20, 1],
    [10, 0.5],
  ])
    it(`fits a rating of ${maximum} in steps of ${multipleOf} on a phone`, async () => {
      const phone = showMarkup('<div style="width: 260px; overflow: hidden"></div>');
      const schema = { properties: { stars: { type: 'number', minimum: 0, maximum, multipleOf } } };
      const form = await showTag(tag, { schema, uiSchema: { stars: { 'ui:widget': 'rating' } } }, phone);
      expect(phone.scrollWidth).to.equal(phone.clientWidth);
      expect(form.control('/stars').getBoundingClientRect().width).to.be.within(200, 260);
    });

  const show = (names: string[], more = {}) => showTag(tag, { ...withWidgets(names), ...more });
  const showOne = (schema: object, widget: string, more = {}) =>
    showTag(tag, {
      schema: { properties: { a: schema } },
      uiSchema: { a: { 'ui:widget': widget } },
      ...more,
    });

  it('draws every widget, and hands loaded data back untouched', async () => {
    const form = await show(NAMES, { data: VALUES });
    await form.element.focusField('/json');
    expect(NAMES.map((name) => form.field(`/${name}`).dataset.widget)).to.deep.equal(NAMES);
    expect(await form.submit()).to.deep.equal({ type: 'submit', detail: { data: VALUES } });
    expect(form.heard('data')).to.deep.equal([]);
  });

  for (const widget of ['select', 'search']) {
    it(`groups the options of a ${widget}, and picks the right one`, async () => {
      const optgroups = { Fruit: ['pear', 'fig'], Nuts: ['pecan'], Empty: ['none'] };
      const form = await showTag(tag, {
        schema: { properties: { a: { enum: ['salt', 'fig', 'pecan', 'pear'] } } },
        uiSchema: { a: { 'ui:widget': widget, 'ui:options': { optgroups } } },
      });
      await form.pick('/a', 'fig');
      expect(form.element.data).to.deep.equal({ a: 'fig' });
      if (widget === 'search') await form.press('ArrowDown');
      const headings = deepElements(form.element).filter((one) => one.matches('optgroup, .optgroup'));
      const labels = headings.map((one) => one.getAttribute('label') ?? one.textContent).filter(Boolean);
      expect(labels).to.deep.equal(['Fruit', 'Nuts']);
      if (widget === 'search') await form.press('Escape');
      await form.pick('/a', 'salt');
      expect(form.element.data).to.deep.equal({ a: 'salt' });
    });
  }

  it('takes the UI schema as JSFE’s property ui', async () => {
    const form = await showTag(tag, {
      schema: { properties: { a: { type: 'string' } } },
      ui: { a: { 'ui:widget': 'textarea' } },
    });
    expect(form.field('/a').dataset.widget).to.equal('textarea');
    form.element.ui = '{"a":{"ui:widget":"json"}}';
    await form.settled();
    expect(form.field('/a').dataset.widget).to.equal('json');
  });

  it('invents no value for a widget that is left alone', async () => {
    const form = await show(NAMES);
    expect((await form.submit()).detail).to.deep.equal({ data: {} });
  });

  for (const name of ['text', 'textarea', 'password', 'email', 'url', 'tel', 'color', 'number', 'updown']) {
    it(`takes what is typed into ${name}, and clears it`, async () => {
      const form = await show([name]);
      await form.type(`/${name}`, String(VALUES[name]));
      expect(form.element.data).to.deep.equal({ [name]: VALUES[name] });
      await form.type(`/${name}`, '');
      expect(form.element.data).to.deep.equal({});
    });
  }

  it('gives each kind of text its input type', async () => {
    const types = { password: 'password', email: 'email', url: 'url', tel: 'tel', textarea: 'textarea' };
    const form = await show(Object.keys(types));
    expect(byName((name) => nativeInput(form.control(`/${name}`)).type, Object.keys(types))).to.eql(types);
  });

  it('names an input after its key, for autofill, and survives keys that a form has as members', async () => {
    const keys = ['name', 'email', 'setAttribute', 'querySelector', 'parentNode'];
    const form = await showTag(tag, { schema: { properties: byName(() => ({ type: 'string' }), keys) } });
    for (const key of keys) await form.type(`/${key}`, 'a');
    expect(['/name', '/email'].map((at) => nativeInput(form.control(at)).name)).to.deep.equal([
      'name',
      'email',
    ]);
    expect((await form.submit()).detail).to.deep.equal({ data: byName(() => 'a', keys) });
  });

  it('reveals a password, and keeps it revealed while it is edited', async () => {
    const form = await show(['password'], { data: { password: 'secret' } });
    const type = () => nativeInput(form.control('/password')).type;
    await form.click(labelled(form, 'Show password'));
    await form.type('/password', 'other');
    expect([type(), form.element.data]).to.deep.equal(['text', { password: 'other' }]);
    expect(labelled(form, 'Show password').ariaPressed).to.equal('true');
    await form.click(labelled(form, 'Show password'));
    expect(type()).to.equal('password');
  });

  // Web Awesome has a picker of its own, which its own tests work.
  if (tag !== 'jsf-webawesome')
    it("takes a colour from the browser's picker", async () => {
      const form = await show(['color'], { data: { color: '#369' } });
      const picker = form.all('[type=color]')[0] as HTMLInputElement;
      expect(picker.value).to.equal('#336699');
      // The picker is a window of the system, which no driver reaches.
      picker.value = '#ff0000';
      picker.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      picker.dispatchEvent(new Event('change', { bubbles: true }));
      await form.settled();
      expect(form.heard('data').map(({ data }) => data)).to.deep.equal([{ color: '#ff0000' }]);
      expect(nativeInput(form.control('/color')).value).to.equal('#ff0000');
    });

  it('steps updown with its buttons', async () => {
    const form = await show(['updown'], { data: { updown: 3 } });
    for (const action of ['increase', 'increase', 'decrease'])
      await form.click(form.action('/updown', action));
    expect(form.heard('data').map(({ value }) => value)).to.deep.equal([4, 5, 4]);
  });

  it('writes dates and times as RFC 3339', async () => {
    const form = await show(['date', 'time', 'datetime']);
    await form.type('/date', '2026-03-01');
    await form.type('/time', '14:30');
    await form.type('/datetime', '2026-03-01T14:30');
    const { date, time, datetime } = form.element.data;
    expect(date).to.equal('2026-03-01');
    expect(time).to.match(/^14:30:00(Z|[+-]\d\d:\d\d)$/);
    expect(datetime).to.match(/^2026-03-01T14:30:00(Z|[+-]\d\d:\d\d)$/);
  });

  it('keeps half-typed text, and the caret where it is', async () => {
    const form = await show(['number', 'text'], { data: { text: 'ad' } });
    await form.element.focusField('/number');
    await form.keys('-1.');
    expect(nativeInput(form.control('/number')).value).to.equal('-1.');
    await form.keys('05');
    await form.element.focusField('/text');
    nativeInput(form.control('/text')).setSelectionRange(1, 1);
    await form.keys('bc');
    expect(form.element.data).to.deep.equal({ text: 'abcd', number: -1.05 });
  });

  it('reads JSON, and refuses text that is none', async () => {
    const form = await show(['json']);
    await form.type('/json', '[1');
    expect(form.error('/json')).to.contain('JSON');
    await form.type('/json', '[1]');
    expect([form.element.data, form.error('/json')]).to.deep.equal([{ json: [1] }, '']);
  });

  for (const name of ['range', 'rating', 'updown']) {
    it(`steps ${name} with the arrow keys`, async () => {
      const form = await show([name], { data: { [name]: 3 } });
      await form.element.focusField(`/${name}`);
      await form.press(name === 'updown' ? 'ArrowUp' : 'ArrowRight');
      expect(form.element.data).to.deep.equal({ [name]: 4 });
    });
  }

  it('steps a rating by halves', async () => {
    const form = await showOne({ type: 'number', maximum: 5, multipleOf: 0.5 }, 'rating', { data: { a: 3 } });
    await form.element.focusField('/a');
    await form.press('ArrowRight');
    expect(form.element.data).to.deep.equal({ a: 3.5 });
  });

  for (const name of ['checkbox', 'switch']) {
    it(`toggles ${name} by key, and by a click on its label`, async () => {
      const form = await show([name]);
      await form.toggle(`/${name}`);
      expect(form.element.data).to.deep.equal({ [name]: true });
      await form.click(form.part(`/${name}`, 'label'));
      expect(form.element.data).to.deep.equal({ [name]: false });
    });
  }

  for (const name of ['select', 'radio', 'buttons', 'search']) {
    it(`keeps the JSON type of what is chosen in ${name}, and clears it`, async () => {
      const form = await showOne({ enum: ['two words', 0, { b: 1 }] }, name);
      await form.pick('/a', '0');
      await form.pick('/a', 'two words');
      await form.clear('/a');
      await form.pick('/a', 'two words');
      expect(form.heard('data').map(({ data }) => data)).to.deep.equal([
        { a: 0 },
        { a: 'two words' },
        {},
        { a: 'two words' },
      ]);
    });
  }

  for (const name of ['select', 'radio', 'buttons']) {
    it(`offers yes and no in ${name}`, async () => {
      const form = await showOne({ type: 'boolean' }, name);
      await form.pick('/a', 'No');
      expect(form.element.data).to.deep.equal({ a: false });
    });
  }

  for (const name of ['checkboxes', 'multiselect']) {
    it(`keeps the choices of ${name} in the enum's order`, async () => {
      const form = await showOne(SAMPLES[name][0], name, { data: { a: ['Blue'] } });
      await form.pick('/a', 'Red');
      expect(form.element.data).to.deep.equal({ a: ['Red', 'Blue'] });
      await form.pick('/a', 'Blue');
      expect(form.element.data).to.deep.equal({ a: ['Red'] });
    });
  }

  it('shows the data that the page sets later, and a reset', async () => {
    const form = await show(['text', 'number', 'checkbox', 'select', 'range'], { data: { text: 'first' } });
    const input = (name: string) => nativeInput(form.control(`/${name}`));
    const chosen = () =>
      deepElements(form.control('/select'))
        .flatMap((element) => element.selectedOptions?.[0]?.textContent ?? element.value ?? [])
        .join();
    await form.type('/text', 'edited');
    await form.toggle('/checkbox');
    form.element.reset();
    await form.settled();
    expect([input('text').value, input('checkbox').checked]).to.deep.equal(['first', false]);
    form.element.data = { number: 7, checkbox: true, select: 'Blue', range: 9 };
    await form.settled();
    expect(['text', 'number'].map((name) => input(name).value)).to.deep.equal(['', '7']);
    expect(sliderValue(form.control('/range'))).to.equal('9');
    expect(input('checkbox').checked).to.be.true;
    expect(chosen()).to.contain('Blue');
  });

  it('keeps a value outside the enum and a value of the wrong type, with their errors', async () => {
    const data = { select: 'Pink', radio: 'Pink', number: 'many', checkbox: 'yes', range: 99 };
    const form = await show(Object.keys(data), { data });
    expect((await form.submit()).type).to.equal('invalid');
    expect(Object.keys(data).filter((name) => !form.error(`/${name}`))).to.deep.equal([]);
    expect(form.element.data).to.deep.equal(data);
  });

  it('fits a phone', async () => {
    const phone = document.body.appendChild(document.createElement('div'));
    phone.style.width = '300px';
    const form = await showTag(tag, { ...withWidgets(), data: VALUES }, phone);
    await form.element.focusField('/json');
    const { scrollWidth } = phone;
    phone.remove();
    expect(scrollWidth).to.equal(300);
  });
}
