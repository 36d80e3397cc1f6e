// Installs the example in the current folder, with a packed copy of this checkout as `lit-schema-form`.
// A link in its place would bring the checkout's own React and Lit along.
import { join } from 'node:path';
import { ensureInstalled, npm } from '../scripts/npm.js';

ensureInstalled(join(import.meta.dirname, '..'));
npm(['install', '--install-links', '--no-package-lock', '--no-audit', '--no-fund'], {
  cwd: process.cwd(),
  stdio: 'inherit',
});
