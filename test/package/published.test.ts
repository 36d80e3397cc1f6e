// What is published: its metadata, its types and its weight.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { npm } from '../../scripts/npm.js';
import { loadedSize, sizeOf } from '../../scripts/sizes.js';
import { CHECKOUT } from './install.js';

/** Bytes of gzip, a little above what each weighs, so that growth is a decision. */
const CORE_BUDGET = 39_500;
const PAGE_BUDGETS = { '': 128_000, '/system': 92_000 };

const folder = mkdtempSync(join(tmpdir(), 'lit-schema-form-'));
const tarball = () => join(folder, readdirSync(folder)[0]);

before(() => npm(['pack', '--ignore-scripts=false', '--pack-destination', folder], { cwd: CHECKOUT }));
after(() => rmSync(folder, { recursive: true }));

function assertPasses(program, ...args) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(CHECKOUT, 'node_modules', program), ...args],
    { encoding: 'utf8' },
  );
  assert.equal(status, 0, stdout + stderr);
}

test('publint finds nothing', () => assertPasses('publint/src/cli.js', 'run', tarball(), '--strict'));

test('the types resolve for Node and for bundlers', () =>
  assertPasses('@arethetypeswrong/cli/dist/index.js', tarball(), '--profile', 'esm-only'));

const assertWithin = (size: number, budget: number) =>
  assert.ok(size <= budget, `${size} bytes of gzip, where ${budget} are allowed`);

test('lit-schema-form/core keeps to its size', async () => assertWithin(await sizeOf('/core'), CORE_BUDGET));

for (const [entry, budget] of Object.entries(PAGE_BUDGETS)) {
  test(`a page with 20 fields of lit-schema-form${entry} keeps to its size`, async () =>
    assertWithin(await loadedSize(entry), budget));
}
