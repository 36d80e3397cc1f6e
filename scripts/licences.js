import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The full licence of every package that one of these files belongs to, ours included. */
export function licenceNotices(files) {
  const folders = new Set(files.map((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? '.'));
  return [...folders]
    .sort()
    .map(notice)
    .join(`\n${'-'.repeat(80)}\n\n`);
}

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const own = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  // Some packages only name a licence whose text is the same for all.
  const file = own ? join(folder, own) : join(import.meta.dirname, `licence-texts/${license}.txt`);
  if (!existsSync(file)) throw new Error(`${name} has no licence file to ship with the bundle`);
  return `${name} ${version} (${license})\n\n${readFileSync(file, 'utf8').trim()}\n`;
}
