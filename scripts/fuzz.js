// Runs the property tests for longer, with a new seed.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

const { FUZZ_SEED = String(Date.now() % 2 ** 31), FUZZ_FACTOR = '20' } = process.env;
const files = ['packages', 'test']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .filter((file) => file.endsWith('.test.ts') && !file.includes('node_modules'))
  .filter((file) => readFileSync(file, 'utf8').includes('fuzzing('));

console.log(`FUZZ_SEED=${FUZZ_SEED} FUZZ_FACTOR=${FUZZ_FACTOR}`);
const options = { stdio: 'inherit', env: { ...process.env, FUZZ_SEED, FUZZ_FACTOR } };
process.exitCode = spawnSync(process.execPath, ['scripts/test-node.js', ...files], options).status ?? 1;
