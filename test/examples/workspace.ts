// The examples outside the checkout, with one install of the packed package and all that they depend on.
import { execFile, spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestContext } from 'node:test';
import { promisify } from 'node:util';
import { browserOptions } from '../../scripts/browser.js';
import { npm } from '../../scripts/npm.js';
import { serve } from '../support/serve.js';

const CHECKOUT = join(import.meta.dirname, '../..');
const ENV = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' };

function manifestIn(folder: string) {
  const file = join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

/** Not every server takes port 0 to mean a free one. */
async function freePort() {
  const probe = await serve(() => undefined);
  probe.close();
  return new URL(probe.origin).port;
}

export const createWorkspace = () => realpathSync(mkdtempSync(join(tmpdir(), 'lit-schema-form-examples-')));

/** Copies each example to `examples/` in the workspace, with the tests that only we need. Those of `test/frameworks` count as examples. */
export function installExamples(workspace: string, names: string[]) {
  const dependencies: Record<string, string> = {};
  for (const name of names) {
    const folder = join(workspace, 'examples', name);
    const filter = (path: string) => !/[\\/](node_modules|dist|\.astro|\.next)$/.test(path);
    const source = ['examples', 'test/frameworks']
      .map((parent) => join(CHECKOUT, parent, name))
      .find(existsSync);
    cpSync(source as string, folder, { recursive: true, filter });
    const typeTests = join(CHECKOUT, 'test/types/templates', name);
    if (existsSync(typeTests)) cpSync(typeTests, join(folder, 'src'), { recursive: true });
    const manifest = manifestIn(folder);
    for (const [key, range] of Object.entries<string>({
      ...manifest.dependencies,
      ...manifest.devDependencies,
    })) {
      if ((dependencies[key] ??= range) !== range)
        throw new Error(`The examples disagree on the version of ${key}.`);
    }
  }
  npm(['pack', '--ignore-scripts=false', '--pack-destination', workspace], { cwd: CHECKOUT });
  dependencies['lit-schema-form'] = `file:${readdirSync(workspace).find((file) => file.endsWith('.tgz'))}`;
  writeFileSync(join(workspace, 'package.json'), JSON.stringify({ private: true, dependencies }));
  npm(['install', '--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: workspace });
  // Where the examples without a bundler look for the package's build.
  cpSync(join(workspace, 'node_modules/lit-schema-form/dist'), join(workspace, 'dist'), { recursive: true });
}

/** Runs a script of the example's `package.json`, if it has one of that name. */
export async function runScript(folder: string, script: string) {
  if (!manifestIn(folder).scripts?.[script]) return;
  // For Playwright, which serves the example and starts a browser by itself.
  const env = { ...ENV, PORT: await freePort(), CHROME_PATH: (await browserOptions()).executablePath };
  const options = { cwd: folder, env, shell: process.platform === 'win32' };
  await promisify(execFile)('npm', ['run', script], options).catch(({ stdout, stderr }) => {
    throw new Error(`npm run ${script} failed:\n${stdout}${stderr}`);
  });
}

/** Serves the files of a folder until the test ends, and resolves with their origin. */
export async function serveFolder(t: TestContext, folder: string) {
  const site = await serve((path) =>
    existsSync(join(folder, path)) ? readFileSync(join(folder, path)) : undefined,
  );
  t.after(() => site.close());
  return site.origin;
}

/** Runs a Node program on a free port until the test ends, and resolves with the address that it prints. */
export async function startServer(t: TestContext, folder: string, args: string[]) {
  const env = { ...ENV, HOST: '127.0.0.1', PORT: await freePort() };
  const server = spawn(process.execPath, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  t.after(() => server.kill());
  return new Promise<string>((resolve, reject) => {
    server.stdout.on(
      'data',
      (text) => String(text).includes(`:${env.PORT}`) && resolve(`http://${env.HOST}:${env.PORT}`),
    );
    server.on('exit', (code) => reject(new Error(`The server ended with code ${code}.`)));
  });
}
