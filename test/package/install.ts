import { cpSync, mkdtempSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npm } from '../../scripts/npm.js';

export const CHECKOUT = join(import.meta.dirname, '../..');

/** Makes, outside the checkout, a project with the files of `consumer/` that has not installed anything yet. */
export function createProject() {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'lit-schema-form-')));
  cpSync(join(import.meta.dirname, 'consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  return project;
}

export function installTarball(project: string) {
  npm(['pack', '--ignore-scripts=false', '--pack-destination', project], { cwd: CHECKOUT });
  install(project, [`./${readdirSync(project).find((file) => file.endsWith('.tgz'))}`]);
}

export function install(project: string, packages: string[]) {
  npm(['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], { cwd: project });
}
