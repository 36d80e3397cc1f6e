import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importDirection } from './scripts/import-direction.js';
import { noCircles } from './scripts/no-circles.js';

const TESTS = ['**/*.test.ts', '**/*.suite.ts'];

const SELF = { regex: '^lit-schema-form(/|$)', message: 'Use a relative path.' };
const NODE = { regex: '^node:', message: 'This code also runs in browsers.' };
const LIT = { regex: '^(lit|lit-html|lit-element|@lit|@lit-labs)(/|$)', message: 'This code is headless.' };
const SHOELACE = { regex: '^@shoelace-style/', message: 'Only the Shoelace theme knows Shoelace.' };
const AJV = { regex: '^ajv', message: 'AJV is optional: only packages/ajv may import it.' };

const domGlobals = Object.keys(globals.browser)
  .filter((name) => !(name in globals['shared-node-browser']))
  .map((name) => ({ name, message: 'This code runs without a DOM.' }));

function forbidImports(folder, patterns) {
  return {
    files: [`packages/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [SELF, NODE, ...patterns] }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.astro', '**/.next', '**/next-env.d.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    // The rules against eval see only the globals that are declared.
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['packages/**/*.ts'],
    ignores: TESTS,
    plugins: { project: { rules: { 'import-direction': importDirection, 'no-circles': noCircles } } },
    rules: { 'project/import-direction': 'error', 'project/no-circles': 'error' },
  },
  forbidImports('{core,sources,locales}', [LIT, SHOELACE, AJV]),
  forbidImports('ajv', [LIT, SHOELACE]),
  forbidImports('{element,features,themes}', [SHOELACE, AJV]),
  forbidImports('themes/shoelace', [AJV]),
  {
    files: ['packages/{core,ajv,sources,locales}/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', { globals: domGlobals, checkGlobalObject: true }] },
  },
  {
    // Only an interface can add to another module's types.
    files: ['types/*.d.ts'],
    rules: {
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    // Chai has assertions that are properties, such as `.to.be.true`.
    files: TESTS,
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
