// The required tests of the official JSON Schema Test Suite.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { compile, validate } from '../packages/core/index.js';
import { jsonFiles, readJson } from './files.js';
import { Score } from './score.js';

const DRAFTS = ['4', '6', '7', '2019-09', '2020-12'];

// Only a name that the suite's references use. Nothing is fetched.
const REMOTES_URI = 'http://localhost:1234/';

export function run(folder: string, grep?: RegExp) {
  const schemas = otherDocuments(folder);
  const score = new Score('tests of the official suite pass, with the same answer from compile()');
  for (const draft of DRAFTS) {
    const tests = join(folder, 'tests', `draft${draft}`);
    if (jsonFiles(tests).length === 0) score.miss(`draft${draft}`, `no tests in ${tests}`);
    for (const file of jsonFiles(tests)) {
      for (const group of readJson(join(tests, file))) {
        let compiled;
        const again = (data) => (compiled ??= compile(group.schema, { draft, schemas }))(data);
        for (const test of group.tests) {
          const name = `draft${draft}/${file} > ${group.description} > ${test.description}`;
          if (!grep || grep.test(name))
            score.record(name, faults(group.schema, test, { draft, schemas }, again));
        }
      }
    }
  }
  return [score];
}

function faults(schema, test, options, again) {
  try {
    const { valid, errors } = validate(schema, test.data, options);
    if (!isDeepStrictEqual(again(test.data), { valid, errors })) return ['compile() answers otherwise'];
    if (valid === test.valid) return [];
    return [test.valid ? `refused: ${JSON.stringify(errors[0])}` : 'accepted, but is invalid'];
  } catch (error) {
    return [`threw ${error}`];
  }
}

function otherDocuments(folder: string) {
  const schemas = {};
  for (const file of jsonFiles(join(folder, 'remotes'), { recursive: true })) {
    schemas[REMOTES_URI + file] = readJson(join(folder, 'remotes', file));
  }
  for (const file of jsonFiles(join(folder, 'metaschemas'), { recursive: true })) {
    const schema = readJson(join(folder, 'metaschemas', file));
    schemas[schema.$id ?? schema.id] = schema;
  }
  return schemas;
}
