// Validation beside AJV, and rendering on a server beside RJSF.
import { median } from './measure.js';

process.env.NODE_ENV = 'production';

const WORKLOADS = ['fields-20', 'fields-2000', 'rows-500', 'real-schema'];
const RUNS = 9;
/** One call of a compiled function is too short for the clock. */
const CALLS = 200;

/**
 * The median time of one call of each function. They take turns, after a run that warms them up. Each call gets a
 * copy, so that no cache by identity answers for it.
 */
async function inTurns(inputs, works, calls = CALLS) {
  const times = Object.keys(works).map(() => []);
  for (let run = 0; run <= RUNS; run++) {
    for (const [index, work] of Object.values(works).entries()) {
      const copies = Array.from({ length: calls }, () => JSON.parse(JSON.stringify(inputs)));
      const start = performance.now();
      await copies.map((copy) => work(copy)).at(-1);
      if (run) times[index].push((performance.now() - start) / calls);
    }
  }
  return Object.fromEntries(Object.keys(works).map((name, index) => [name, median(times[index])]));
}

const timed = async (inputs, work) => (await inTurns(inputs, { work }, 1)).work;

export async function measureInNode(workloads) {
  const { compile, validate } = await import('../dist/core/index.js');
  const { renderForm } = await import('../dist/server/index.js');
  const { default: Ajv } = await import('ajv');
  const { default: Form } = await import('@rjsf/core');
  const { customizeValidator } = await import('@rjsf/validator-ajv8');
  const { createElement } = await import('react');
  const { renderToString } = await import('react-dom/server');

  const compileAjv = (schema) =>
    new Ajv({ allErrors: true, strict: false, validateFormats: false }).compile(schema);
  const rjsf = ({ schema, data }) =>
    renderToString(createElement(Form, { schema, formData: data, validator: customizeValidator() }));
  const results = {};
  for (const name of WORKLOADS.filter((name) => workloads[name])) {
    const { schema, data } = workloads[name];
    const [ours, theirs] = [compile(schema), compileAjv(schema)];
    const repeated = await inTurns(data, { ours, theirs });
    const rendered = await inTurns({ schema, data }, { renderForm, rjsf }, 1);
    results[name] = {
      'First validation': await timed({ schema, data }, (copy) => validate(copy.schema, copy.data)),
      'AJV, with compiling': await timed({ schema, data }, (copy) => compileAjv(copy.schema)(copy.data)),
      'Repeat validation': await timed(data, (copy) => validate(schema, copy)),
      '`compile`': repeated.ours,
      'AJV, compiled': repeated.theirs,
      '`renderForm`': rendered.renderForm,
      'RJSF `renderToString`': rendered.rjsf,
    };
  }
  return results;
}
