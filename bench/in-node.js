// Validation beside AJV, and rendering on a server beside RJSF.
import { median } from './measure.js';

process.env.NODE_ENV = 'production';

const WORKLOADS = ['fields-20', 'fields-2000', 'rows-500', 'real-schema'];
const RUNS = 7;

/** Each run gets copies, so that no cache by identity answers for it. */
async function timed(inputs, work) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const copy = structuredClone(inputs);
    const start = performance.now();
    await work(copy);
    times.push(performance.now() - start);
  }
  return median(times);
}

export async function measureInNode(workloads) {
  const { validate } = await import('../dist/core/index.js');
  const { renderForm } = await import('../dist/server/index.js');
  const { default: Ajv } = await import('ajv');
  const { default: Form } = await import('@rjsf/core');
  const { customizeValidator } = await import('@rjsf/validator-ajv8');
  const { createElement } = await import('react');
  const { renderToString } = await import('react-dom/server');

  const compile = (schema) =>
    new Ajv({ allErrors: true, strict: false, validateFormats: false }).compile(schema);
  const rjsf = ({ schema, data }) =>
    renderToString(createElement(Form, { schema, formData: data, validator: customizeValidator() }));
  const results = {};
  for (const name of WORKLOADS.filter((name) => workloads[name])) {
    const { schema, data } = workloads[name];
    const compiled = compile(schema);
    results[name] = {
      'First validation': await timed({ schema, data }, (copy) => validate(copy.schema, copy.data)),
      'AJV, with compiling': await timed({ schema, data }, (copy) => compile(copy.schema)(copy.data)),
      'Repeat validation': await timed(data, (copy) => validate(schema, copy)),
      'AJV, compiled': await timed(data, compiled),
      '`renderForm`': await timed({ schema, data }, renderForm),
      'RJSF `renderToString`': await timed({ schema, data }, rjsf),
    };
  }
  return results;
}
