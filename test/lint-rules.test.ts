import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();

async function brokenRules(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` });
  return messages.map(({ ruleId }) => ruleId);
}

const DIRECTION = 'project/import-direction';

for (const [file, code, rule] of [
  ['core/a.ts', `import '../element/index.js';`, DIRECTION],
  ['core/deep/a.ts', `export * from '../../ajv/index.js';`, DIRECTION],
  ['element/a.ts', `await import('../themes/shoelace/index.js');`, DIRECTION],
  ['element/a.ts', `export type A = import('../ajv/index.js').A;`, DIRECTION],
  ['element/a.ts', `import '../../test/support/person.js';`, DIRECTION],
  ['themes/shoelace/a.ts', `export { validate } from '../../core/index.js';`, DIRECTION],
  ['themes/system/a.ts', `import '../shoelace/index.js';`, DIRECTION],
  ['themes/wired/a.ts', `import '../material/text.js';`, DIRECTION],
  ['themes/wired/a.ts', `import '../system/index.js';`, DIRECTION],
  ['themes/wired/a.ts', `import '../../element/internal.js';`, DIRECTION],
  ['features/tabs/a.ts', `import '../../element/frame/field.js';`, DIRECTION],
  ['element/a.ts', `import '../features/tabs/index.js';`, DIRECTION],
  ['element/view.ts', `export type { FormView } from './form-view.js';`, 'project/no-circles'],
  ['element/kit/dom.ts', `await import('../form-element.js');`, 'project/no-circles'],
  ['core/a.ts', `import 'lit/directives/live.js';`, 'no-restricted-imports'],
  ['core/a.ts', `import 'ajv';`, 'no-restricted-imports'],
  ['element/a.ts', `import '@shoelace-style/shoelace';`, 'no-restricted-imports'],
  ['core/a.ts', `document.createElement('p');`, 'no-restricted-globals'],
  ['core/a.ts', `eval('1');`, 'no-eval'],
  ['element/a.ts', `new Function('');`, 'no-new-func'],
]) {
  test(`the linter refuses ${code} in ${file}`, async () => {
    assert.deepEqual(await brokenRules(file, code), [rule]);
  });
}

for (const [file, code] of [
  ['element/a.ts', `import '../core/index.js';`],
  ['themes/shoelace/a.ts', `export type { Diagnostic } from '../../core/index.js';`],
  ['themes/shoelace/a.ts', `import '@shoelace-style/shoelace';`],
  ['themes/wired/a.ts', `import '../system/controls.js';`],
  ['themes/wired/a.ts', `import '../shared/choices.js';`],
  ['features/tabs/a.ts', `import '../../element/kit/index.js';`],
  ['core/a.test.ts', `import '../ajv/index.js';`],
  ['core/a.ts', `new URL('urn:a');`],
]) {
  test(`the linter allows ${code} in ${file}`, async () => {
    assert.deepEqual(await brokenRules(file, code), []);
  });
}
