// Lets `npm start` and `npm test` work in a fresh clone, so it may import only Node's own modules.
import { join } from 'node:path';
import { ensureInstalled } from './npm.js';

ensureInstalled(join(import.meta.dirname, '..'));
