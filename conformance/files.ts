import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/** The JSON files of a folder, sorted, as relative paths with forward slashes. */
export function jsonFiles(folder: string, { recursive = false } = {}) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json'))
    .map((file) => file.replaceAll(sep, '/'))
    .sort();
}

export function readText(file: string) {
  return readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
}

export function readJson(file: string) {
  return JSON.parse(readText(file));
}

/** The folders of the corpus that hold a schema. */
export function schemaNames(folder: string, grep?: RegExp) {
  return readdirSync(folder).filter(
    (name) => existsSync(join(folder, name, 'schema.json')) && (!grep || grep.test(name)),
  );
}
