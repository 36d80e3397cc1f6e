import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import '../../packages/themes/system/index.js';
import { renderForm } from '../../packages/server/index.js';
import { cssOf } from '../../packages/server/styles.js';
import { galleryForm } from '../../scripts/gallery-form.js';
import { launchBrowser } from '../support/puppeteer.js';
import { DATA, SCHEMA } from '../support/settings-sample.js';
import { pageAround } from './site.js';

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

const string = { type: 'string' };
const rows = { type: 'array', items: { type: 'object', properties: { a: string, b: { type: 'number' } } } };
const small = { schema: { properties: { name: string, rows } }, data: { rows: [{ a: 'x' }, { b: 1 }] } };
const steps = [
  { title: 'A', fields: ['name'] },
  { title: 'B', fields: ['*'] },
  { title: 'C', review: true },
];

const FORMS = {
  'one field': { schema: { properties: { name: string } } },
  'many widgets': galleryForm,
  'the system theme, with errors': {
    ...galleryForm,
    tag: 'jsf-system',
    errors: [{ pointer: '', message: 'No' }],
  },
  'the read mode': { ...galleryForm, mode: 'read' },
  'steps and a table': { ...small, uiSchema: { 'ui:steps': steps, rows: { 'ui:widget': 'table' } } },
  'a list with detail': { ...small, uiSchema: { rows: { 'ui:widget': 'list' } } },
  'the settings view': { schema: SCHEMA, data: DATA, view: 'settings' },
};

/** Runs in the page: the properties that differ when the form has other styles. */
function differencesWith(css: string) {
  const { shadowRoot } = document.querySelector('main > *');
  for (const fold of shadowRoot.querySelectorAll('details')) fold.open = true;
  shadowRoot.querySelector('input[part]')?.focus();
  const read = () =>
    [...shadowRoot.querySelectorAll('form, form *')].flatMap((element) =>
      ['', '::before', '::after'].flatMap((pseudo) => {
        const style = getComputedStyle(element, pseudo);
        const names =
          pseudo && style.content === 'none' ? [] : [...style].filter((name) => !name.startsWith('--'));
        return names.map(
          (name) =>
            `${element.localName}.${element.className}${pseudo} ${name}: ${style.getPropertyValue(name)}`,
        );
      }),
    );
  const sheet = shadowRoot.querySelector('style');
  const [own, before] = [sheet.textContent, read()];
  sheet.textContent = css;
  const differences = read().filter((line, index) => line !== before[index]);
  sheet.textContent = own;
  return differences.slice(0, 5);
}

for (const [name, options] of Object.entries(FORMS)) {
  test(`with ${name}, the styles that are sent do all that the whole sheet does`, async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    await page.setContent(pageAround(await renderForm(options)));
    // The TypeScript loader wraps each named function in this.
    await page.evaluate('var __name = (named) => named');
    const whole = cssOf(customElements.get(options.tag ?? 'json-schema-form'), options.view === 'settings');
    for (const width of [360, 1100]) {
      await page.setViewport({ width, height: 800 });
      assert.deepEqual(await page.evaluate(differencesWith, whole), []);
    }
    assert.notDeepEqual(await page.evaluate(differencesWith, ''), []);
  });
}
