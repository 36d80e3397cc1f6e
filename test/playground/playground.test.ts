import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { writeLink } from '../../playground/link.js';
import { VERSION_1 } from './released-links.js';
import { FORM, startSite } from './site.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

let site: Awaited<ReturnType<typeof startSite>>;
before(async () => void (site = await startSite()));
after(() => site.close());

type Person = Awaited<ReturnType<typeof site.visit>>;

/** A test with a new visitor, whose page must log no error. */
const visiting = (name: string, fragment: string, act: (person: Person) => Promise<unknown>, viewport?) =>
  test(name, async (t) => {
    const person = await site.visit(fragment, viewport);
    t.after(person.close);
    await act(person);
    assert.deepEqual(person.faults, []);
  });

async function violations({ page }: Person, selector = 'html') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  return page.evaluate(async (within) => {
    const { violations } = await axe.run(within, { resultTypes: ['violations'], preload: false });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
  }, selector);
}

const goTo = ({ page }: Person, fragment: string) => page.evaluate((to) => (location.hash = to), fragment);

const clipboard = ({ page }: Person) => page.evaluate(() => navigator.clipboard.readText());

describe('editing', () => {
  visiting('the form and the editors follow each other', 'contact', async (person) => {
    await person.replaceText('data', '# Keep me\nemail: nobody\n');
    await person.sees('[data-pane=data] .cm-lintRange', 'email');
    await person.typeInField('/email', 'a@b.example');
    await person.sees('[data-pane=data]', '# Keep meemail: a@b.example');
    await person.sees('#report', '"email": "a@b.example"');
    await person.page.keyboard.press('Enter');
    await person.page.click('#report-events');
    await person.sees('#report', 'invalid');
    await person.page.click('#report-errors');
    await person.sees('#report', '/message');

    await person.replaceText('schema', 'properties:\n  age: { type: int }');
    await person.sees('[data-pane=schema] .cm-lintRange-error', 'age');
    await person.page.click('#report-diagnostics');
    await person.sees('#report', 'unknown-type');
  });

  visiting('a half-typed schema keeps the last good form, also after a reload', 'booking', async (person) => {
    await person.typeInField('/name', 'Ada');
    await person.focusEditor('schema');
    await person.page.keyboard.press('End');
    await person.page.keyboard.type('oops');
    // At once, before the pause after which it would be stored anyway.
    await person.reload();
    await person.sees('.fault', 'Schema, line 1: Invalid JSON');
    await person.sees('[data-pane=schema] .cm-lintRange-error', 'oops');
    assert.equal((await person.form('schema')).title, 'Book a cabin');
    assert.equal((await person.form('data')).name, 'Ada');
    assert.deepEqual(await violations(person, '.editors'), []);

    await person.open('contact');
    await person.open('booking');
    await person.page.click('#discard');
    await person.sees('#report', 'Ines Berg');
    await person.page.keyboard.press('Enter');
    await person.sees('#report', 'Ada');
    await person.reload();
    await person.sees('.fault', 'oops');
  });

  visiting('full storage is reported, and editing goes on', 'contact', async (person) => {
    await person.page.evaluate(() => {
      for (let size = 2 ** 23; size; size >>= 1) {
        try {
          localStorage.setItem(`k${size}`, 'x'.repeat(size));
        } catch {
          continue;
        }
      }
    });
    await person.replaceText('schema', '{ "properties": { "next": {} } }');
    await person.sees('[role=alert]', 'storage is full');
    await person.field('/next');
  });

  visiting('the switches change the form, keep its data and last', 'sign-up', async (person) => {
    const { page } = person;
    await person.typeInField('/handle', 'ada');
    for (const theme of ['webawesome', 'material', 'wired', 'system']) {
      await page.select('[name=theme]', theme);
      await page.waitForSelector(`jsf-${theme}`);
      await person.settled();
      assert.equal((await person.form('data')).handle, 'ada');
    }
    assert.equal(await page.evaluate(() => litHtmlVersions.length), 1);
    await page.select('[name=language]', 'de');
    await page.select('[name=validator]', 'ajv');
    await page.click('#read');
    await page.click('#dark');
    await person.reload();
    assert.ok(await page.$('[data-scheme=dark] jsf-system[lang=de] >>> [part~=value]'));
    assert.ok(await page.$eval(FORM, (form) => !!form.validator));
    assert.match((await person.form('errors')).find(({ keyword }) => keyword === 'format').message, /E-Mail/);

    await page.select('[name=theme]', 'carbon');
    await person.sees('.note', 'packages/themes/carbon');
    await page.waitForSelector('jsf-shoelace');
  });

  visiting('files are read as people save them, and find their editor', 'booking', async (person) => {
    const { page } = person;
    const folder = mkdtempSync(join(tmpdir(), 'lit-schema-form-files-'));
    const choose = async (name: string, bytes: Buffer) => {
      writeFileSync(join(folder, name), bytes);
      await (await page.$('header input')).uploadFile(join(folder, name));
    };
    try {
      const schema = '\ufeff// Old\r\n{ "properties": { "größe": { "type": "number" }, }, }';
      await choose('size.json', Buffer.from(schema, 'utf16le'));
      await person.field('/größe');
      await person.sees('nav [aria-current=page]', 'size.json');

      await choose('old.json', Buffer.from('{ "größe": 1 }', 'latin1'));
      await person.sees('[role=alert]', 'old.json: The byte 0xF6 is not UTF-8');

      writeFileSync(join(folder, 'data.yaml'), 'größe: 42');
      const devtools = await page.createCDPSession();
      const data = { items: [], files: [join(folder, 'data.yaml')], dragOperationsMask: 1 };
      const dropAt = async (x: number, y: number) => {
        for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
          await devtools.send('Input.dispatchDragEvent', { type, x, y, data });
      };
      await dropAt(1000, 600);
      await person.sees('#report', '"größe": 42');

      await page.click('#editor-schema');
      await dropAt(400, 120);
      await person.sees('[data-pane=schema]', 'größe: 42');
      await person.focusEditor('schema');
      await person.chord('z');
      await person.sees('[data-pane=schema]', '// Old');
    } finally {
      rmSync(folder, { recursive: true });
    }
    await page.evaluate(() => navigator.clipboard.writeText('{ "größe": { "ui:title": "Size" } }'));
    await page.focus('#canvas');
    await person.chord('v');
    await person.sees('[data-pane=ui]:not([hidden])', 'ui:title');
    await person.open('booking');
    assert.equal((await person.form('data')).name, 'Ines Berg');
  });

  visiting('an example’s own widget and rules work', 'own-code', async (person) => {
    await person.page.click(`${FORM} >>> [aria-label=gold]`);
    await person.sees('#report', '"shirt": "gold"');
    await person.typeInField('/name', 'Otters');
    await person.page.click('#report-errors');
    await person.sees('#report', 'That name is taken');
  });

  visiting('an example loads its other documents, and shows a server’s error', 'back-end', async (person) => {
    await person.page.waitForSelector(`${FORM} >>> [data-pointer="/carrier"] sl-select`);
    await person.page.click('#report-errors');
    await person.sees('#report', 'We do not deliver there');
    assert.deepEqual(await person.form('diagnostics'), []);
  });

  visiting('a source shows what it would send, for each operation', 'openapi', async (person) => {
    await person.typeInField('/hours', '7');
    await person.sees('#report', 'POST https://bikes.example/v1/stations/harbour/hires');
    await person.sees('#report', '"hours": 7');
    await person.page.select('[name=operation]', 'GET /stations');
    await person.sees('#report', 'GET https://bikes.example/v1/stations?limit=20');
  });
});

describe('links', () => {
  visiting(
    'a shared form opens for another person, and is theirs once changed',
    'booking',
    async (person) => {
      await person.typeInField('/name', 'Ada');
      await person.page.click('#share');
      await person.page.waitForSelector('dialog[open]');
      await person.page.keyboard.press('Enter');
      await person.sees('dialog', 'Copied');
      assert.deepEqual(await violations(person, 'dialog'), []);

      const other = await site.visit(new URL(await clipboard(person)).hash.slice(1));
      assert.deepEqual(await other.form('data'), await person.form('data'));
      assert.deepEqual(await other.stored(), {});
      await other.typeInField('/name', 'Bo');
      await other.reload();
      await other.sees('#report', '"name": "Bo"');

      await goTo(other, VERSION_1.fragment);
      await other.page.waitForSelector('jsf-system[lang=de]');
      await other.settled();
      assert.match(await other.page.$eval(FORM, (form) => form.shadowRoot.textContent), /Grüße 👋.*Ada/s);
      await other.close();
    },
  );

  visiting('a link runs no code, makes no request and switches AJV off', 'contact', async (person) => {
    await person.page.select('[name=validator]', 'ajv');
    await person.page.waitForFunction((at) => document.querySelector(at).validator, {}, FORM);
    const bait = new URL('bait', site.url).href;
    const markup = `<img src="${bait}" onerror="window.ran = true"> ![](${bait})`;
    const properties = {
      far: { $ref: bait },
      text: { type: 'string', title: markup, markdownDescription: markup },
      picture: { type: 'string', format: 'data-url' },
    };
    const content = {
      schema: JSON.stringify({ $schema: bait, properties }),
      ui: JSON.stringify({ text: { 'ui:style': { background: `url(${bait})` } } }),
      data: JSON.stringify({ picture: bait, text: markup }),
      ...{ src: bait, action: bait, validator: 'ajv', theme: `../${bait}`, lang: '../../bait' },
    };
    await goTo(person, `v1.${deflateSync(JSON.stringify(content)).toString('base64url')}`);
    await person.sees('#report', 'picture');
    await person.page.waitForNetworkIdle({ idleTime: 200, concurrency: 1 });
    assert.equal(await person.form('validator'), undefined);
    assert.equal(await person.page.$eval('[name=validator]', (select) => select.value), 'own');
    assert.equal(await person.page.evaluate(() => window.ran), undefined);
    assert.deepEqual(
      person.requests.filter((url) => url.split('#')[0].includes('bait')),
      [],
    );
  });

  visiting('a bad link says why, and leaves the person’s work alone', 'booking', async (person) => {
    await person.typeInField('/name', 'Mine');
    await person.sees('[data-pane=data]', 'Mine');
    const stored = await person.stored();
    const slow = { schema: '{ "pattern": "^(a+)+$", "type": "string" }', data: `"${'a'.repeat(60)}!"` };
    for (const [fragment, message] of [
      [VERSION_1.fragment.slice(0, -9), 'damaged'],
      [`v1.${deflateSync(Buffer.alloc(50_000_000)).toString('base64url')}`, 'more than a link may hold'],
      ['own-elsewhere', 'no form at this address'],
      [await writeLink(slow), 'would freeze the page'],
    ]) {
      await goTo(person, fragment);
      await person.sees('[role=alert]', message);
      assert.equal((await person.form('data')).name, 'Mine');
      assert.deepEqual(await person.stored(), stored);
    }
  });
});

describe('for everyone', () => {
  visiting('the keyboard alone reaches the form, the editors and the code', 'booking', async (person) => {
    const { page } = person;
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const focused = () => page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);
    await press('Tab', 'Enter', 'Tab');
    await page.keyboard.type('Kay');
    await person.sees('#report', '"name": "Kay"');

    await page.focus('#editor-schema');
    await press('ArrowLeft');
    assert.equal(await focused(), 'editor-data');
    await page.waitForSelector('#discard');
    await press('Tab', 'Tab');
    assert.equal(await focused(), 'Data');
    await press('Tab');
    assert.equal(await focused(), 'report-data');

    await page.focus('#code');
    await press('Enter');
    await page.focus('#snippet-html');
    await press('End', 'Tab', 'Tab', 'Enter');
    await person.sees('dialog', 'Copied');
    assert.match(await clipboard(person), /\$state\.raw\(\{\s+name: "Kay"/);
    assert.deepEqual(await violations(person, 'dialog'), []);
    await press('Escape');
    assert.equal(await focused(), 'code');
  });

  const phone = { width: 320, height: 640 };
  const onPhone = async (person: Person) => {
    const { page } = person;
    for (const side of ['editors', 'form']) {
      await page.click(`#side-${side}`);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), phone.width);
      assert.deepEqual(await violations(person), []);
    }
    await page.select('nav select', 'steps');
    await person.field('/born');
  };
  visiting('a phone shows one half at a time, without scrolling sideways', 'booking', onPhone, phone);

  visiting('axe finds nothing on the page, light or dark', 'sign-up', async (person) => {
    assert.deepEqual(await violations(person), []);
    await person.page.click('#dark');
    await person.reload();
    await person.page.click('#report-errors');
    assert.deepEqual(await violations(person), []);
  });

  visiting('each example opens with no fault of its own, and passes axe', 'contact', async (person) => {
    const ids = await person.page.$$eval('nav a', (links) => links.map(({ hash }) => hash.slice(1)));
    assert.ok(ids.includes('large'));
    const found = [];
    for (const id of ids) {
      await person.open(id);
      const faults = (await person.form('diagnostics')).map(({ message }) => message);
      if (id === 'faults') assert.equal(faults.splice(0).length, 5);
      if (await person.page.$('.fault, .notice, #report .empty')) faults.push('The page shows a fault.');
      found.push(...[...faults, ...(await violations(person, '#canvas'))].map((fault) => `${id}: ${fault}`));
    }
    assert.deepEqual(found, []);
    assert.deepEqual(await person.page.$$eval('nav small', (edited) => edited.length), 0);
  });
});
