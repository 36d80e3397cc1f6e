// Makes the README's picture: node --import=tsx playground/screenshot.js
import { join } from 'node:path';
import { startSite } from '../test/playground/site.ts';

const site = await startSite();
try {
  const { page } = await site.visit('booking', { width: 1280, height: 720 });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await page.waitForNetworkIdle();
  await page.screenshot({ path: join(import.meta.dirname, '../docs/images/playground.png') });
} finally {
  await site.close();
}
