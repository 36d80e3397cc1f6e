import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

const parsed = new Map();

const sourceOf = (from, path) => resolve(dirname(from), path).replace(/\.js$/, '.ts');

/** The files that a file imports in any way. An editor keeps the linter running, so a changed file is read again. */
function importsOf(file) {
  if (!existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (parsed.get(file)?.mtimeMs !== mtimeMs) {
    const paths = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
    const files = paths.filter((path) => path.startsWith('.')).map((path) => sourceOf(file, path));
    parsed.set(file, { mtimeMs, files });
  }
  return parsed.get(file).files;
}

/** The shortest chain of imports from one file to another. */
function wayBetween(start, goal) {
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    if (file === goal) return way;
    for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

/** An ESLint rule against import circles. Imports of types and dynamic imports count too. */
export const noCircles = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check(node) {
      const path = node.source?.value;
      if (typeof path !== 'string' || !path.startsWith('.')) return;
      const way = wayBetween(sourceOf(context.filename, path), context.filename);
      if (!way) return;
      const names = way.map((file) => `${basename(dirname(file))}/${basename(file)}`);
      context.report({ node, message: `This import leads back here: ${names.join(' → ')}` });
    }

    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType':
        check,
    };
  },
};
