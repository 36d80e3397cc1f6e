// The pages of the manual, and their samples.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
export const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
];

export const samples = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^ *```(\w+)\n([^]*?)^ *```/gm)].map(([, language, code], index) => ({
    page,
    index,
    language,
    code,
  })),
);

export const inLanguage = (pattern: RegExp) => samples.filter(({ language }) => pattern.test(language));

/** Each entry of the package, with its source file. */
export const ENTRIES: [string, string][] = Object.entries(JSON.parse(read('package.json')).exports).map(
  ([entry, target]) => [
    `lit-schema-form${entry.slice(1)}`,
    join(
      ROOT,
      (target.types?.default ?? target.types ?? target)
        .replace('./dist/', 'packages/')
        .replace(/(?<=packages.*)\.(d\.ts|js)$/, '.ts'),
    ),
  ],
);
