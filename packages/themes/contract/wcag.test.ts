// What WCAG 2.2 AA asks beyond axe-core's default rules, in the default and the plain theme.
import { expect } from 'chai';
import { axeViolations, setScheme } from '../../../test/support/axe.js';
import type { FormDriver } from '../../../test/support/form-driver.js';
import { deepElements, deepFocus, isVisible } from '../../../test/support/hooks.js';
import { contrastIn, pixelsOf } from '../../../test/support/pixels.js';
import { emulate, itInChromium, protocol } from '../../../test/support/protocol.js';
import { DATA, SCHEMA } from '../../../test/support/settings-sample.js';
import { afterTest, showMarkup, showTag } from '../../../test/support/stage.js';
import { nextFrame } from '../../../test/support/wait.js';
import '../shoelace/index.js';
import '../system/index.js';
import { byName, complaints, CONTAINERS, SAMPLES, VALUES, withWidgets } from './samples.suite.js';

const text = { type: 'string' };
const rows = { type: 'array', items: { properties: { name: text, place: text, note: text } } };
const twoRows = [{ name: 'Ash' }, { name: 'Alder' }];

const LAYOUTS = {
  schema: {
    properties: {
      ...{ table: rows, list: rows, cards: rows, last: text },
      tags: { type: 'array', items: text },
      halves: { type: 'number', maximum: 10, multipleOf: 0.5 },
      born: { ...text, format: 'date-time' },
      one: {
        properties: { first: text, second: text },
        'ui:tabs': [
          { title: 'A', fields: ['first'] },
          { title: 'B', fields: ['*'] },
        ],
      },
    },
  },
  uiSchema: {
    ...byName((name) => ({ 'ui:widget': name }), ['table', 'list', 'tags']),
    halves: { 'ui:widget': 'rating' },
    born: { 'ui:widget': 'alt-datetime' },
    'ui:steps': [
      { title: 'The first of the steps', fields: ['*'] },
      { title: 'The last', fields: ['last'] },
    ],
  },
  data: { table: twoRows, list: twoRows, cards: twoRows, tags: ['a', 'b'], halves: 2.5 },
};

const FORMS = {
  widgets: { ...withWidgets(), data: VALUES, extraErrors: complaints(['text', 'radio']) },
  containers: CONTAINERS,
  layouts: LAYOUTS,
  settings: { view: 'settings', schema: SCHEMA, data: DATA },
};

/** Whether the pointer would find the focused control, or its label, somewhere in the window. */
function isFocusSeen(form: FormDriver) {
  const { left, top, width, height } = deepFocus().getBoundingClientRect();
  const around = form.active.closest('label') ?? form.active;
  return [0.1, 0.5, 0.9].some((down) =>
    around.contains(form.element.shadowRoot.elementFromPoint(left + width / 2, top + height * down)),
  );
}

/** Presses the key until the focus leaves the form, and names the stops that could not be seen. */
async function hiddenStops(form: FormDriver, key: string) {
  const hidden = [];
  let stops = 0;
  for (await form.press(key); form.active; await form.press(key), stops++) {
    await nextFrame();
    if (!isFocusSeen(form)) hidden.push(`${form.focused} ${form.active.localName}`);
  }
  expect(stops).to.be.above(5);
  return hidden;
}

for (const tag of ['jsf-shoelace', 'jsf-system'])
  describe(`<${tag}>: WCAG`, function () {
    this.timeout(60_000);

    async function show(properties: object, parent?: Element) {
      const form = await showTag(tag, properties, parent);
      await form.element.focusField('/json');
      await form.leave();
      scrollTo(0, 0);
      return form;
    }

    for (const [name, properties] of Object.entries(FORMS)) {
      itInChromium(`fits the ${name} at 400% zoom, and shows each focus`, async () => {
        afterTest(() => protocol('Emulation.clearDeviceMetricsOverride'));
        await protocol('Emulation.setDeviceMetricsOverride', {
          width: 320,
          height: 256,
          deviceScaleFactor: 4,
          mobile: false,
        });
        const before = showMarkup('<input aria-label="Before">');
        const form = await show(properties);
        showMarkup('<input aria-label="After">');
        const { scrollWidth, clientWidth } = document.documentElement;
        expect([innerWidth, scrollWidth]).to.deep.equal([320, clientWidth]);
        before.focus();
        expect(await hiddenStops(form, 'Tab')).to.deep.equal([]);
        expect(await hiddenStops(form, 'Shift+Tab')).to.deep.equal([]);
      });

      it(`has targets that are large enough, or far enough apart, in the ${name}`, async () => {
        const form = await show(properties, showMarkup('<div style="width: 304px"></div>'));
        expect(await axeViolations(form.element, { 'target-size': { enabled: true } })).to.deep.equal([]);
        const isSmall = (one: HTMLElement) => Math.min(one.offsetWidth, one.offsetHeight) < 24;
        const small = form.all('.icon-button, .stars > *, [part~=tab]').filter(isVisible).filter(isSmall);
        expect(small.map(({ outerHTML }) => outerHTML)).to.deep.equal([]);
      });
    }

    for (const isUnfolded of [false, true])
      it(`keeps the focus clear of the settings’ search bar${isUnfolded ? ' and outline' : ''}`, async () => {
        const panel = showMarkup('<div style="width: 320px; height: 420px; overflow: auto"></div>');
        const data = {
          name: 'web',
          tuning: byName(() => 'on', Object.keys(SCHEMA.properties.tuning.properties).slice(0, 12)),
        };
        const form = await show({ ...FORMS.settings, data }, panel);
        panel.before(showMarkup('<input aria-label="Before">'));
        if (isUnfolded) await form.click(form.all('[data-action=outline]')[0]);
        form.all('[part~=submit]')[0].focus();
        expect(await hiddenStops(form, 'Shift+Tab')).to.deep.equal([]);
      });

    for (const scheme of ['light', 'dark'] as const)
      itInChromium(`outlines empty controls with a contrast of 3 to 1 on a ${scheme} page`, async () => {
        setScheme(scheme);
        const names = ['text', 'textarea', 'search', 'rating'];
        const form = await show(withWidgets(names));
        for (const name of names) {
          const control = form.control(`/${name}`);
          const box =
            control.shadowRoot?.querySelector('[part~=base]') ?? control.querySelector('.choices') ?? control;
          expect(await contrastIn(box), name).to.be.at.least(3);
        }
      });

    describe('in forced colours', () => {
      const force = () => emulate({ 'forced-colors': 'active', 'prefers-color-scheme': 'dark' });

      itInChromium('shows what is ticked, chosen and rated', async () => {
        await force();
        for (const name of ['checkbox', 'switch', 'radio', 'buttons', 'checkboxes', 'rating', 'range']) {
          const other =
            { radio: 'Red', buttons: 'Red', checkboxes: ['Red'], rating: 1, range: 9 }[name] ?? false;
          const form = await show({ ...withWidgets([name]), data: { [name]: SAMPLES[name][1] } });
          const before = await pixelsOf(form.control(`/${name}`));
          form.element.data = { [name]: other };
          await form.settled();
          expect((await pixelsOf(form.control(`/${name}`))).join() !== before.join(), name).to.be.true;
          form.element.remove();
        }
      });

      itInChromium('keeps the texts and icons of buttons legible', async () => {
        await force();
        const form = await show({ ...withWidgets(['buttons', 'search']), data: { buttons: 'Red' } });
        for (const one of form.all('[part~=submit], .segments > *, sl-radio-button, .combobox > .icon'))
          expect(await contrastIn(one, 4), one.textContent).to.be.at.least(4.5);
      });

      itInChromium('marks the open step, tab and item, and the current option', async () => {
        await force();
        const form = await show(LAYOUTS);
        const open = form.all('[part~=tab]:is([aria-selected=true], [aria-current=true])');
        expect(open.map((tab) => getComputedStyle(tab).borderBottomWidth)).to.deep.equal([
          '4px',
          '4px',
          '4px',
        ]);
        form.element.remove();
        const search = await show(withWidgets(['search']));
        await search.click(search.control('/search'));
        const [first] = search.all('[role=option]');
        const before = await pixelsOf(first);
        await search.press('ArrowDown');
        expect((await pixelsOf(first)).join() !== before.join()).to.be.true;
      });
    });

    itInChromium('moves nothing for a person who asks for less motion', async () => {
      const form = await show({ ...withWidgets(['switch', 'select']), busy: true });
      async function moves() {
        await form.toggle('/switch');
        form.control('/select').show?.();
        await form.settled();
        const all = deepElements(form.element).flatMap((one) => one.shadowRoot?.getAnimations() ?? []);
        const count = all.filter(
          ({ effect }) =>
            effect.getTiming().duration &&
            /"(rotate|translate|scale|transform)"/.test(JSON.stringify(effect.getKeyframes())),
        ).length;
        await form.control('/select').hide?.();
        return count;
      }
      await emulate({ 'prefers-reduced-motion': 'reduce' });
      expect(await moves()).to.equal(0);
      await emulate({ 'prefers-reduced-motion': 'no-preference' });
      expect(await moves()).to.be.above(0);
    });

    it('keeps borders and the focus ring in a browser without light-dark()', async () => {
      const form = await show(withWidgets(['text']));
      const root = form.element.shadowRoot;
      const texts = form.element.constructor.elementStyles.map(({ cssText }) => cssText);
      root.adoptedStyleSheets = [new CSSStyleSheet()];
      root.adoptedStyleSheets[0].replaceSync(texts.join('').replaceAll('light-dark(', 'unknown('));
      const control = form.control('/text');
      const style = getComputedStyle(control.shadowRoot?.querySelector('[part~=base]') ?? control);
      expect([style.borderTopStyle, style.borderTopWidth]).to.deep.equal(['solid', '1px']);
      await form.element.focusField('/text');
      await form.keys('a');
      expect(style.outlineStyle === 'solid' || style.boxShadow !== 'none').to.be.true;
      expect(getComputedStyle(form.all('[part~=submit]')[0]).backgroundColor).not.to.equal(
        'rgba(0, 0, 0, 0)',
      );
    });
  });
