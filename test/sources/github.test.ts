import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fromOpenAPI, toRequest } from '../../packages/sources/index.js';
import { ensureInstalled } from '../../scripts/npm.js';
import { openForm } from '../support/headless.js';

ensureInstalled(import.meta.dirname);
const file = join(import.meta.dirname, 'node_modules/@octokit/openapi/generated/api.github.com.json');
const github = JSON.parse(readFileSync(file, 'utf8'));
const operations = Object.values(github.paths)
  .flatMap((item) => Object.values(item))
  .filter((one) => one.operationId);

/** The names in `$defs` that references reach from the root. */
function reached({ $defs = {}, ...root }) {
  const namesIn = (schema) =>
    [...JSON.stringify(schema).matchAll(/"\$ref":"#\/\$defs\/([^"]+)"/g)].map(([, name]) => name);
  const names = new Set(namesIn(root));
  for (const name of names) for (const next of namesIn($defs[name])) names.add(next);
  return [...names];
}

test('every operation of GitHub opens unbroken, with only the components that it uses', (t) => {
  let bodies = 0;
  let largest = 0;
  for (const { operationId, requestBody } of operations) {
    const { schema, uiSchema } = fromOpenAPI(github, operationId);
    const { store } = openForm(schema, { uiSchema });
    assert.ok(store.root, operationId);
    const broken = store.diagnostics.filter(
      ({ code, severity }) => severity === 'error' || code.includes('ref'),
    );
    assert.deepEqual(broken, [], operationId);
    assert.deepEqual(Object.keys(schema.$defs ?? {}).sort(), reached(schema).sort(), operationId);
    if (requestBody?.content['application/json']) bodies++;
    largest = Math.max(largest, JSON.stringify(schema).length);
  }
  assert.ok(bodies >= 342, `Only ${bodies} bodies were tried`);
  t.diagnostic(
    `${operations.length} operations, ${bodies} JSON bodies, largest schema ${largest} characters`,
  );
});

test('a filled-in form becomes the request that GitHub documents', async () => {
  const form = openForm(fromOpenAPI(github, 'issues/create-label').schema);
  for (const [name, text] of Object.entries({ owner: 'octo', repo: 'hello', name: 'bug' }))
    form.type(`/${name}`, text);
  assert.deepEqual(form.errorsAt, []);
  const request = toRequest(github, 'issues/create-label', form.data);
  assert.equal(`${request.method} ${request.url}`, 'POST https://api.github.com/repos/octo/hello/labels');
  assert.deepEqual(await request.json(), { name: 'bug' });
});

test('a misspelt operation gets its near matches', () => {
  assert.throws(() => fromOpenAPI(github, 'issue/create'), /Did you mean "issues\/create"/);
});
