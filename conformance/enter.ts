// Each valid sample is entered into an empty form, by the actions that its fields offer to a person.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { openForm } from '../test/support/headless.js';
import { Typist } from '../test/support/typist.js';
import { described } from './described.js';
import { jsonFiles, readJson, schemaNames } from './files.js';
import { brief, difference } from './page/json.js';
import { Score } from './score.js';

export async function run(folder: string, grep?: RegExp) {
  const score = new Score('valid samples can be entered into an empty form');
  const untypable = new Map<string, number>();
  for (const name of schemaNames(folder, grep)) {
    const schema = readJson(join(folder, name, 'schema.json'));
    for (const file of jsonFiles(join(folder, name, 'valid'))) {
      const wanted = described(schema, readJson(join(folder, name, 'valid', file)));
      const form = openForm(schema, { defaults: 'hint', empty: 'null' });
      const typist = new Typist(form);
      typist.enter('', wanted);
      for (const reason of new Set(typist.untypable.values()))
        untypable.set(reason, (untypable.get(reason) ?? 0) + 1);
      const faults = isDeepStrictEqual(form.data, wanted)
        ? []
        : [`the data ${difference(form.data, wanted, {}) ?? brief(form.data)}`];
      score.record(`${name}/valid/${file}`, faults);
    }
  }
  for (const [reason, count] of untypable)
    console.log(`enter: ${count} samples took a field's set() for ${reason}`);
  return [score];
}
