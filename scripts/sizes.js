import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The gzip size in bytes of an entry of the built package, with all its chunks and dependencies. */
export async function sizeOf(entry) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export * from 'lit-schema-form${entry}'`,
      resolveDir: join(import.meta.dirname, '..'),
    },
    ...{ bundle: true, splitting: true, minify: true, format: 'esm', target: 'es2022' },
    ...{ outdir: 'unwritten', write: false },
  });
  return outputFiles.reduce((sum, { contents }) => sum + gzipSync(contents).length, 0);
}
