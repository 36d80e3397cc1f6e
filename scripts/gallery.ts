// Writes docs/images/theme-*.png: one form in each theme, light and dark. Arguments name the themes to redo.
import { join } from 'node:path';
import { bundleScript, launchBrowser } from '../test/support/puppeteer.js';
import { entryOf, THEMES } from '../test/support/themes.js';
import { galleryForm } from './gallery-form.js';

/** Each half is as wide as a phone. */
const PAGE = `<!doctype html><html lang="en"><style>
  body { display: grid; grid-template-columns: 360px 360px; margin: 0; font-family: system-ui, sans-serif }
  div { padding: 20px; background: Canvas; color: CanvasText; --jsf-gap: 1rem }
</style><div style="color-scheme: light"></div><div style="color-scheme: dark"></div>`;

const themes = process.argv.length > 2 ? process.argv.slice(2) : THEMES;
const browser = await launchBrowser();
try {
  for (const theme of themes) {
    const page = await browser.newPage();
    await page.setViewport({ width: 720, height: 600 });
    await page.setContent(PAGE);
    await page.evaluate(await bundleScript(entryOf(theme), 'theme'));
    await page.evaluate(
      async (tag, properties) => {
        for (const half of document.querySelectorAll('div')) {
          const form = half.appendChild(Object.assign(document.createElement(tag), properties));
          await form.updateComplete;
          form.reportValidity();
          await form.updateComplete;
        }
        // Transitions end, and the focus goes to the error.
        await new Promise((resolve) => setTimeout(resolve, 600));
        document.activeElement.blur();
        await new Promise((resolve) => setTimeout(resolve, 600));
      },
      `jsf-${theme}`,
      galleryForm,
    );
    const path = join(import.meta.dirname, `../docs/images/theme-${theme}.png`);
    await page.screenshot({ path, fullPage: true });
    await page.close();
    console.log(path);
  }
} finally {
  await browser.close();
}
