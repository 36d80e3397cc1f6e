// Drives the examples whose form is more than the sign-up that the others share.
import assert from 'node:assert/strict';
import type { Page } from 'puppeteer-core';
import { eventually, shows, type Drive } from '../examples/drive.js';

const SUBMIT = 'pierce/[part~=submit]';
const styleOf = (page: Page, selector: string, name: string) =>
  page.$eval(selector, (element, property) => getComputedStyle(element)[property], name);

/** The sign-up, with a component for the name. The sample changes the data in place. */
export const signUpInOwnInput: Drive = async (page) => {
  const name = 'json-schema-form input[aria-label=Name]';
  await page.locator('#sample').click();
  await shows(page, name, 'Ada');
  await page.locator(name).click();
  await page.keyboard.press('End');
  await page.keyboard.type(' King');
  await shows(page, '#state', '"name":"Ada King"');
  await page.keyboard.press('Enter');
  await shows(page, 'output', 'Welcome, Ada King!');
};

export const tailwindAndDark: Drive = async (page) => {
  await page.locator('json-schema-form label').click();
  await shows(page, '#state', '"frequency":"Weekly"');
  assert.ok(await page.$('::-p-aria(How often[role="group"])'));
  assert.equal(await styleOf(page, 'input[aria-label=Name]', 'borderRadius'), '8px');
  assert.equal(await styleOf(page, SUBMIT, 'color'), 'rgb(255, 255, 255)');
  await page.click('#dark');
  assert.equal(await styleOf(page, SUBMIT, 'color'), 'rgb(24, 24, 27)');
};

export const bookWithMui: Drive = async (page) => {
  await page.locator('::-p-aria([role="combobox"])').wait();
  assert.deepEqual(
    await page.$$('pierce/sl-input, sl-select, sl-checkbox, sl-textarea, sl-radio-group, sl-range'),
    [],
  );
  const labels = await page.$$eval(
    'pierce/.leaf [part~=label]',
    (all) => all.filter((one) => one.checkVisibility()).length,
  );
  assert.equal(labels, 0);
  await page.locator(SUBMIT).click();
  await shows(page, '.MuiFormHelperText-root.Mui-error', 'required');
  await eventually(async () => assert.equal(await page.evaluate('document.activeElement.ariaLabel'), 'Name'));
  await page.keyboard.type('Ada');
  await page.locator('::-p-aria([role="combobox"])').click();
  await page.locator('::-p-aria(Hall[role="option"])').click();
  await page.waitForSelector('[role=listbox]', { hidden: true });
  await page.click('pierce/[data-pointer="/diets"] [part~=control]');
  await page.locator('::-p-aria(Vegan[role="option"])').click();
  await page.keyboard.press('Escape');
  await page.waitForSelector('[role=listbox]', { hidden: true });
  await page.click('::-p-aria(Lunch[role="radio"])');
  await page.click('::-p-aria(Remind me the day before[role="checkbox"])');
  // The theme comes through React's context.
  assert.equal(await styleOf(page, '.MuiCheckbox-root', 'color'), 'rgb(106, 27, 154)');
  await page.focus('::-p-aria(Seats[role="slider"])');
  await page.keyboard.press('ArrowRight');
  await page.locator('pierce/[data-action=add]').click();
  await page.waitForSelector('input[aria-label^=Guest]:focus');
  await page.keyboard.type('Mary');
  await page.keyboard.press('Enter');
  await shows(page, 'output', 'Ada');
  const booking = {
    name: 'Ada',
    room: 'Hall',
    meal: 'Lunch',
    seats: 3,
    diets: ['Vegan'],
    guests: ['Mary'],
    remind: true,
  };
  assert.deepEqual(JSON.parse(await page.$eval('output', ({ value }) => value)), booking);
};

export const angularStatus: Drive = async (page) => {
  await shows(page, '#status', 'INVALID, untouched');
  await page.locator('pierce/input[name=name]').click();
  await page.keyboard.type('Ada');
  await page.keyboard.press('Tab');
  await eventually(async () =>
    assert.equal(await page.$eval('#status', (one) => one.textContent), 'VALID, touched'),
  );
  await page.click('#lock');
  await page.waitForSelector('pierce/input[name=name]:disabled');
};

export const reviewWithStars: Drive = async (page) => {
  await page.locator('pierce/input[name=title]').click();
  await page.keyboard.type('Good');
  await page.keyboard.press('Enter');
  await page.waitForSelector('[role=group][aria-label=Stars][aria-invalid=true] button:focus');
  await page.locator('::-p-aria(3 of 4)').click();
  await page.locator(SUBMIT).click();
  await shows(page, 'output', '{"title":"Good","stars":3}');
};

const field = (pointer: string) => `json-schema-form >>> [data-pointer="${pointer}"] >>> input`;

async function retype(page: Page, pointer: string, text: string) {
  await page.click(field(pointer), { count: 3 });
  await page.keyboard.type(text);
}

/** The same errand with and without a script. `post` wraps each action that goes to the server without one. */
async function signUpInNext(page: Page, post: (action: Promise<unknown>) => Promise<unknown>) {
  await retype(page, '/name', 'admin');
  await retype(page, '/age', 'ten');
  await post(page.click('pierce/[data-action=add]'));
  await page.waitForSelector(field('/topics/0'));
  await shows(page, field('/age'), 'ten');
  await retype(page, '/topics/0', 'Engines');
  await retype(page, '/age', '36');
  await post(page.keyboard.press('Enter'));
  await shows(page, 'pierce/[data-pointer="/name"] [part~=error]', 'This name is taken');
  await retype(page, '/name', 'Ada');
  await post(page.keyboard.press('Enter'));
  await shows(page, 'output', 'Welcome, Ada!');
  const saved = await page.$eval('output', ({ value }) => JSON.parse(/\{.*\}/.exec(value)[0]));
  assert.deepEqual(saved, { name: 'Ada', age: 36, topics: ['Engines'] });
}

const navigating = (page: Page) => (action: Promise<unknown>) =>
  Promise.all([page.waitForNavigation(), action]);

export const nextDrives: Drive[] = [
  async (page) => {
    await page.waitForSelector('pierce/sl-input');
    await page.evaluate('window.isSamePage = true');
    await signUpInNext(page, (action) => action);
    assert.equal(await page.evaluate('window.isSamePage'), true);
  },
  async (page) => {
    await page.setJavaScriptEnabled(false);
    await page.reload();
    await signUpInNext(page, navigating(page));
  },
  // The scripts come only after a post, and after more was typed.
  async (page) => {
    const held: (() => unknown)[] = [];
    await page.setCacheEnabled(false);
    await page.setJavaScriptEnabled(false);
    await page.reload();
    await retype(page, '/name', 'admin');
    await page.setRequestInterception(true);
    let isHolding = true;
    page.on('request', (request) =>
      isHolding && request.resourceType() === 'script'
        ? held.push(() => request.continue())
        : request.continue(),
    );
    await page.setJavaScriptEnabled(true);
    await page.keyboard.press('Enter');
    await shows(page, 'pierce/[data-pointer="/name"] [part~=error]', 'This name is taken');
    await retype(page, '/age', '3');
    isHolding = false;
    for (const release of held) release();
    await page.waitForSelector('pierce/sl-input:focus-within');
    await page.keyboard.type('6');
    await shows(page, 'pierce/[data-pointer="/name"] [part~=error]', 'This name is taken');
    assert.deepEqual(await page.$eval('json-schema-form', (form) => form.data), { name: 'admin', age: 36 });
  },
];
