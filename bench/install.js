import { join } from 'node:path';
import { ensureInstalled } from '../scripts/npm.js';

ensureInstalled(join(import.meta.dirname, '..'));
ensureInstalled(import.meta.dirname);
