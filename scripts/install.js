// Lets `npm start` and `npm test` work in a fresh clone, so it may import only Node's own modules.
import { join } from 'node:path';
import { ensureInstalled } from './npm.js';

// The root, and then each folder that is named.
for (const folder of ['.', ...process.argv.slice(2)])
  ensureInstalled(join(import.meta.dirname, '..', folder));
