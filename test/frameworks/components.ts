// What must hold for own components in each framework. `components/record.js` says what the apps do.
import assert from 'node:assert/strict';
import type { Page } from 'puppeteer-core';
import { eventually, type Drive } from '../examples/drive.js';

const text = { type: 'string' };
const PERSON = {
  properties: { name: { ...text, minLength: 3, description: 'As in your passport' }, city: text, town: text },
  required: ['name'],
};
const LIST = { properties: { list: { type: 'array', items: text } } };

const input = (label: string) => `input[aria-label="${label}"]`;
const is = (page: Page, code: string, expected: unknown) =>
  eventually(async () =>
    assert.deepEqual(JSON.parse(`${await page.evaluate(`JSON.stringify(${code})`)}`), expected),
  );

async function heardAs(page: Page, selector: string) {
  const root = await page.$(selector);
  const { role, name, description, invalid, required } = await page.accessibility.snapshot({
    root,
    interestingOnly: false,
  });
  return { role, name, description, isInvalid: invalid === 'true', required };
}

type Check = (page: Page, show: (schema: object, data?: object) => Promise<unknown>) => Promise<void>;

const CHECKS: Record<string, Check> = {
  async 'get context and page CSS, and redraw only for their own field'(page, show) {
    await show(PERSON, { name: 'Ada', city: 'Rome' });
    await is(page, 'record.renders.toSorted()', ['/city', '/name', '/town']);
    assert.deepEqual(
      await page.$eval(input('City'), (own) => [own.dataset.state, getComputedStyle(own).color]),
      ['blue 0', 'rgb(0, 0, 128)'],
    );
    await page.focus(input('City'));
    await page.keyboard.press('Home');
    await page.evaluate('record.renders.length = 0');
    await page.keyboard.type('Old ');
    await is(page, 'record.data', { name: 'Ada', city: 'Old Rome' });
    await is(page, 'record.renders', ['/city', '/city', '/city', '/city']);
  },

  async 'have a name, a description and errors, and get the focus for one'(page, show) {
    await show(PERSON);
    const calm = {
      role: 'textbox',
      name: 'Name',
      description: 'As in your passport',
      isInvalid: false,
      required: true,
    };
    await page.click('pierce/[data-pointer="/name"] [part~=label]');
    await page.keyboard.type('A1l');
    await is(page, '[document.activeElement.value, record.data]', ['Al', { name: 'Al' }]);
    assert.deepEqual(await heardAs(page, input('Name')), calm);
    await page.keyboard.press('Tab');
    const description = 'Enter at least 3 characters As in your passport';
    await eventually(async () =>
      assert.deepEqual(await heardAs(page, input('Name')), { ...calm, description, isInvalid: true }),
    );
    await page.keyboard.type('wait');
    await page.keyboard.press('Enter');
    await page.keyboard.type('s');
    await is(page, 'record.data.city', 'waits');
    await page.keyboard.press('Enter');
    await is(page, 'document.activeElement.ariaLabel', 'Name');
  },

  async 'keep their state when a row moves, and unmount with it'(page, show) {
    // The move takes the row into another block.
    await show(LIST, { list: [...'abcdefghijklmn'] });
    const stateAt = (index: number) =>
      `(({ value, dataset }) => [value, dataset.state])(form.shadowRoot.querySelector('[data-pointer="/list/${index}"] slot').assignedElements()[0].firstElementChild)`;
    await is(page, 'record.mounted', 14);
    await (await page.$$('input.mine'))[12].click();
    for (const index of [12, 11]) await page.click(`pierce/[data-pointer="/list/${index}"] [data-action=up]`);
    await is(page, stateAt(10), ['m', 'blue 1']);
    await is(page, stateAt(12), ['l', 'blue 0']);
    await page.click('pierce/[data-pointer="/list/10"] [data-action=remove]');
    await is(page, '[record.mounted, form.children.length, record.data.list.join("")]', [
      13,
      13,
      'abcdefghijkln',
    ]);
    await page.click('pierce/[data-action=add]');
    await is(page, '[record.mounted, document.activeElement.value]', [14, '']);
  },

  async 'mount on demand in a large form'(page, show) {
    await show({
      properties: Object.fromEntries(
        Array.from({ length: 1000 }, (_, index) => [`f${index}`, { ...text, title: `F${index}` }]),
      ),
    });
    await is(page, 'record.mounted > 0 && record.mounted < 100', true);
    assert.equal(await page.evaluate(`form.focusField('/f900')`), true);
    await page.keyboard.type('far');
    await is(page, '[record.data, record.mounted < 200]', [{ f900: 'far' }, true]);
  },

  async 'give way to the built-in widget when they throw'(page, show) {
    await show(PERSON);
    await page.type(input('City'), 'boom');
    await is(page, 'form.diagnostics.map(({ code }) => code)', ['widget-failed']);
    await is(page, '[form.shadowRoot.activeElement?.localName, record.mounted]', ['sl-input', 2]);
    await page.keyboard.press('End');
    await page.keyboard.type('s');
    await is(page, 'record.data', { city: 'booms' });
  },
};

export const componentDrives: Drive[] = ['react', 'vue', 'svelte'].flatMap((framework) =>
  Object.entries(CHECKS).map(([title, check]): Drive => async (page) => {
    await page.waitForFunction('window.show');
    const show = (schema: object, data = {}) =>
      page.evaluate(`show('${framework}', ${JSON.stringify({ schema, data })})`);
    await check(page, show).catch((cause) => {
      throw new Error(`In ${framework}, components ${title}: ${cause.message}`, { cause });
    });
  }),
);
