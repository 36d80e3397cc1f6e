import Ajv from 'ajv';
import Ajv2019 from 'ajv/dist/2019.js';
import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { fuzzing } from '../../../test/support/fuzz.js';
import { closedDocumentOf, documentOf, valueOf } from '../../../test/support/random-schemas.js';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileSchema } from '../schema/compile.js';
import type { Draft } from '../schema/types.js';
import { Evaluator } from './evaluator.js';

const SEED = 20_240_229;
const SCHEMAS = 400;
const VALUES = 25;

function assertParity(draft: Draft, AjvClass, documents, { unevaluated }) {
  const ajv = new AjvClass({
    strict: false,
    validateSchema: false,
    meta: false,
    allErrors: true,
    code: { optimize: false },
  });
  // AJV's record of evaluated properties can crash under a condition, so it is on only where it is needed.
  ajv.opts.unevaluated = unevaluated;
  const verdicts = { true: 0, false: 0 };
  const values = fc.array(valueOf(2), { minLength: VALUES, maxLength: VALUES });
  fc.assert(
    fc.property(documents, values, (schema, samples) => {
      const theirs = ajv.compile(schema);
      const root = compileSchema(schema, { draft });
      const evaluator = new Evaluator({ formats: false });
      for (const data of samples) {
        const verdict = evaluator.accepts(root, data);
        assert.equal(verdict, theirs(data), JSON.stringify({ schema, data, verdict }));
        verdicts[`${verdict}`]++;
      }
    }),
    fuzzing(SEED, SCHEMAS),
  );
  assert.ok(Math.min(verdicts.true, verdicts.false) > 0.2 * SCHEMAS * VALUES, JSON.stringify(verdicts));
}

for (const [draft, AjvClass] of [
  ['7', Ajv],
  ['2019-09', Ajv2019],
  ['2020-12', Ajv2020],
] as const) {
  test(`the evaluator agrees with AJV on generated schemas of draft ${draft}`, () => {
    assertParity(draft, AjvClass, documentOf(draft), { unevaluated: false });
  });
  if (draft === '7') continue;
  test(`the evaluator agrees with AJV on what is left unevaluated in draft ${draft}`, () => {
    assertParity(draft, AjvClass, closedDocumentOf(draft), { unevaluated: true });
  });
}
