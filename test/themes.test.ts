// What a theme's entry brings with it, and where it can be imported.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { bundleScript, launchBrowser } from './support/puppeteer.js';
import { entryOf, THEMES } from './support/themes.js';

const DESIGN_SYSTEMS = {
  shoelace: '@shoelace-style/shoelace',
  webawesome: '@awesome.me/webawesome',
  material: '@material/web',
  carbon: '@carbon/web-components',
  wired: 'wired-elements',
};

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

async function filesOf(theme: string) {
  const { metafile } = await build({
    entryPoints: [entryOf(theme)],
    bundle: true,
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

for (const theme of THEMES) {
  test(`/${theme} bundles its own design system, and no other, nor another tag`, async () => {
    const files = await filesOf(theme);
    const systems = Object.entries(DESIGN_SYSTEMS).filter(([, name]) =>
      files.some((file) => file.includes(`node_modules/${name}/`)),
    );
    assert.deepEqual(
      systems.map(([name]) => name),
      theme === 'system' ? [] : [theme],
    );
    assert.deepEqual(
      files.flatMap((file) => /themes\/(\w+)\/index\.ts$/.exec(file)?.[1] ?? []),
      [theme],
    );
  });

  test(`/${theme} imports in Node`, () => {
    const code = `console.log(Object.keys(await import('${pathToFileURL(entryOf(theme))}')).join())`;
    const names = execFileSync(process.execPath, ['--import=tsx', '--input-type=module', '--eval', code]);
    assert.equal(String(names).trim().toLowerCase(), `jsf${theme}`);
  });

  test(`two copies of /${theme} share a page, in silence and with no request`, async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    const noise = [];
    page.on('pageerror', (error) => noise.push(String(error)));
    page.on('console', (message) => /error|warn/.test(message.type()) && noise.push(message.text()));
    page.on('request', (request) => request.url().startsWith('data:') || noise.push(request.url()));
    const script = await bundleScript(entryOf(theme), 'theme');
    for (const copy of ['first', 'second']) {
      await page.evaluate(script);
      const focused = await page.evaluate(async (name) => {
        // A tag of this copy's own, so that it loads its components too.
        customElements.define(`${name}-form`, class extends Object.values(globalThis.theme)[0] {});
        const schema = { properties: { a: { type: 'string' }, b: { enum: [1, 2] }, c: { type: 'boolean' } } };
        const form = document.body.appendChild(
          Object.assign(document.createElement(`${name}-form`), { schema }),
        );
        return [await form.focusField('/a'), await form.focusField('/b'), await form.focusField('/c')];
      }, copy);
      assert.deepEqual(focused, [true, true, true]);
    }
    assert.deepEqual(noise, []);
  });
}

test('/system needs no package but Lit, and Maskito for masks', async () => {
  const others = (await filesOf('system')).filter((file) => /node_modules\/(?!@?lit)/.test(file));
  assert.deepEqual(others, ['node_modules/@maskito/core/index.esm.js']);
});
