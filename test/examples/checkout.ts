// Goes through examples/checkout as a customer would, on a connection that is slow and sometimes lost.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { eventually } from './drive.js';
import { lossyLine } from './lossy-line.js';
import type { Window } from './window.js';

const FORM = "document.querySelector('json-schema-form')";

/** An expression for the first element of the form that matches, and has this text. */
const button = (selector: string, text = '') =>
  `[...${FORM}.shadowRoot.querySelectorAll('${selector}')].find((one) => one.textContent.includes('${text}'))`;
const at = (pointer: string, inside = '[part~=control]', text = '') =>
  button(`[data-pointer="${pointer}"] ${inside}`, text);

/** Runs in the page. Where a click reaches the element; nothing while it is covered or out of view. */
function pointOn(element: Element) {
  const target = element.shadowRoot?.querySelector('[part~=control], [part~=combobox]') ?? element;
  const { left, top, width, height } = target.getBoundingClientRect();
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  const root = element.getRootNode() as ShadowRoot;
  if (element.contains(root.elementFromPoint(x, y)) && !element.matches('[disabled]')) return [x, y];
  element.scrollIntoView({ block: 'center' });
  return null;
}

export async function checkOut(page: Window, address: string) {
  const line = await lossyLine(address);
  await shop(page, line).finally(line.close);
}

async function shop(page: Window, { origin, lost }: { origin: string; lost: Set<string> }) {
  const holds = (test: string) =>
    eventually(async () => assert.ok(await page.evaluate(`((form) => !!(${test}))(${FORM})`), test));
  const shows = (element: string, text: string) =>
    eventually(async () => {
      const shown = String(await page.evaluate(`${element}.textContent`));
      assert.ok(shown.includes(text), `${element} shows “${shown}”, not “${text}”`);
    });
  const click = async (element: string) => {
    let point;
    await eventually(async () => {
      const before = point;
      point = await page.evaluate(`(${pointOn})(${element})`);
      assert.ok(point && String(point) === String(before), `${element} is at rest and in reach`);
    });
    await page.click(point[0], point[1]);
  };
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.down(key);
    for (const key of keys.reverse()) await page.up(key);
  };
  const type = async (pointer: string, text: string) => {
    await page.evaluate(`${FORM}.focusField('${pointer}')`);
    await press('Control', 'a');
    await page.type(text);
  };
  const pick = async (pointer: string, label: string) => {
    await holds(`!${at(pointer, '.spinner')}`);
    await click(at(pointer));
    await click(at(pointer, 'sl-option', label));
    await holds(`${at(pointer)}.listbox.hidden`);
  };
  const next = () => click(button('[data-action=next]'));

  await page.open(origin);
  await holds('form.data');
  await holds(at('/items/0/product'));
  await pick('/items/0/product', 'Oak chair');
  await type('/items/0/quantity', '2');
  await next();
  await holds('form.step === 1 && form.data.total === 240');

  await type('/email', 'ann@spam.example');
  await type('/password', 'long enough');
  await type('/username', 'admin');
  await press('Enter');
  await shows(at('/username', '[part~=error]'), 'That name is taken');
  await type('/username', 'ann');
  await click(at('/business'));
  lost.add('/api/upload');
  await holds(at('/certificate'));
  await page.upload(at('/certificate'), join(import.meta.dirname, '../../LICENSE'));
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
  await click(at('/pickup', '[role=option]', 'North station'));
  await type('/notes', 'Blue door,');

  await page.open(origin);
  await holds('form.step === 2 && form.data.total === 245');
  const { items: _, ...draft } = await page.evaluate(`${FORM}.data`);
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
  await shows("document.querySelector('main')", ', for €245');
}
