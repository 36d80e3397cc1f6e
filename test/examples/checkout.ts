// Goes through examples/checkout as a customer would, on a connection that is slow and sometimes lost.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';

const at = (pointer: string, inside = '[part~=control]') =>
  `json-schema-form >>> [data-pointer="${pointer}"] ${inside}`;
const button = (selector: string) => `json-schema-form >>> ${selector}`;

export async function checkOut(page: Page) {
  const lost = new Set<string>();
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    lost.delete(new URL(request.url()).pathname) ? request.abort('failed') : request.continue(),
  );
  const shows = async (selector: string, text: string) => {
    for (let shown, tries = 0; !shown?.includes(text); tries++) {
      assert.ok(tries < 400, `${selector} shows “${shown}”, not “${text}”`);
      await new Promise((resolve) => setTimeout(resolve, 50));
      shown = await page.$eval(selector, (element) => element.textContent).catch(String);
    }
  };
  const holds = (test: string) =>
    page.waitForFunction(`((form) => ${test})(document.querySelector('json-schema-form'))`);
  // Puppeteer's own wait does not notice what appears in a shadow root.
  const find = (selector: string) => page.waitForSelector(selector, { visible: true });
  const click = async (selector: string) => (await find(selector), page.locator(selector).click());
  const type = async (pointer: string, text: string) => {
    await page.$eval('json-schema-form', (form, to) => form.focusField(to), pointer);
    await page.keyboard.down('Control');
    await page.keyboard.press('a');
    await page.keyboard.up('Control');
    await page.keyboard.type(text);
  };
  const pick = async (pointer: string, label: string) => {
    await page.waitForSelector(at(pointer, '.spinner'), { hidden: true });
    await click(at(pointer));
    await click(at(pointer, `sl-option::-p-text(${label})`));
  };
  const next = () => click(button('[data-action=next]'));

  await holds('form.data');
  await find(at('/items/0/product'));
  await pick('/items/0/product', 'Oak chair');
  await type('/items/0/quantity', '2');
  await next();
  await holds('form.step === 1 && form.data.total === 240');

  await type('/email', 'ann@spam.example');
  await type('/password', 'long enough');
  await type('/username', 'admin');
  await page.keyboard.press('Enter');
  await shows(at('/username', '[part~=error]'), 'That name is taken');
  await type('/username', 'ann');
  await click(at('/business'));
  lost.add('/api/upload');
  await (await find(at('/certificate'))).uploadFile(join(import.meta.dirname, '../../LICENSE'));
  await shows(at('/certificate', '[part~=error]'), 'LICENSE could not be uploaded');
  await click(at('/certificate', '[data-action=retry]'));
  await next();
  await holds('form.step === 2');

  lost.add('/api/regions');
  await pick('/country', 'Sweden');
  await shows(at('/region', '[part~=status]'), 'could not be loaded');
  await click(at('/region', '[data-action=retry]'));
  await pick('/region', 'Uppsala');
  await type('/postcode', '75310');
  await type('/pickup', 'north');
  await click(at('/pickup', '[role=option]::-p-text(North station)'));
  await type('/notes', 'Blue door,');

  await page.reload();
  await holds('form.step === 2 && form.data.total === 245');
  const { items: _, ...draft } = await page.$eval('json-schema-form', (form) => form.data);
  assert.deepEqual(draft, {
    ...{ email: 'ann@spam.example', username: 'ann', business: true, certificate: '/files/LICENSE' },
    ...{
      country: 'SE',
      region: 'Uppsala',
      postcode: '753 10',
      pickup: 'North station',
      notes: ['Blue door'],
    },
    ...{ shipping: 5, total: 245, terms: false },
  });
  // The draft leaves the password out.
  await type('/password', 'long enough');
  await click(button('[role=tab]:last-of-type'));
  await shows(button('[part~=review]'), 'Oak chair');
  await click(at('/terms'));

  lost.add('/api/order');
  await click(button('[part~=submit]'));
  await shows(button('[part~=summary]'), 'The form could not be sent');
  await click(button('[part~=submit]'));
  await shows(at('/email', '[part~=error]'), 'We cannot write to this address');
  await type('/email', 'ann@example.com');
  await click(button('[role=tab]:last-of-type'));
  await click(button('[part~=submit]'));
  await shows('main', 'Your order is 1001, for €245');
}
