// The manual's samples compile against the source, and its links lead somewhere. `manual/` runs the samples.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { ensureInstalled } from '../scripts/npm.js';
import { ENTRIES, inLanguage, PAGES, read, ROOT } from './support/manual.js';

const SERVERS = join(ROOT, 'test/server/frameworks');
ensureInstalled(SERVERS);
const FRAMEWORKS = {
  express: [join(SERVERS, 'node_modules/@types/express/index.d.ts')],
  fastify: [join(SERVERS, 'node_modules/fastify/fastify.d.ts')],
};

/** What a sample may take for granted. */
const GIVEN = `import 'lit-schema-form';
declare global {
  const form: HTMLElementTagNameMap['json-schema-form'];
  const html: typeof import('lit').html;
  const api: object, validator: object, book: object;
}`;

test('the code samples type-check', () => {
  const files = new Map(
    inLanguage(/^(js|tsx?)$/).map(({ page, index, language, code }) => [
      join(ROOT, `${page}.${index}.${language}`),
      `${code}\nexport {};`,
    ]),
  );
  assert.ok(files.size > 0);
  files.set(join(ROOT, 'docs/given.ts'), GIVEN);
  const entries = ENTRIES.map(([entry, source]) => [entry, [source]]);
  const base = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, ROOT).options;
  const options = {
    ...base,
    noEmit: true,
    declaration: false,
    rootDir: ROOT,
    checkJs: true,
    allowJs: true,
    noImplicitAny: false,
    jsx: ts.JsxEmit.ReactJSX,
    paths: { ...Object.fromEntries(entries), ...FRAMEWORKS },
  };
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  host.readFile = (file) => files.get(file) ?? readFile(file);
  host.fileExists = (file) => files.has(file) || fileExists(file);
  const program = ts.createProgram([...files.keys()], options, host);
  const faults = [...files.keys()].flatMap((file) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  });
  assert.ok(!faults.length, ts.formatDiagnostics(faults, host));
});

test('each link leads to a file, and to a heading in it', () => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [
      ...read(page)
        .replace(/```[^]*?```|`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return existsSync(join(ROOT, file)) && (!anchor || anchorsOf(file).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  assert.deepEqual(broken, []);
});
