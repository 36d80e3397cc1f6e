import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LIBRARIES } from './libraries.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const object = (properties, more) => ({ type: 'object', properties, ...more });

const KINDS = [
  { schema: { type: 'string', minLength: 1, maxLength: 80 }, value: 'text' },
  { schema: { type: 'number', minimum: 0 }, value: 5 },
  { schema: { type: 'boolean' }, value: true },
  { schema: { type: 'string', enum: ['a', 'b', 'c', 'd', 'e'] }, value: 'c' },
];

/** In turn a text, a number, a checkbox and a select of five, all filled in. */
function fields(count) {
  const each = (pick) =>
    Object.fromEntries(times(count, (index) => [`f${index}`, pick(KINDS[index % 4], index)]));
  return {
    schema: object(
      each(({ schema }, index) => ({ ...schema, title: `Field ${index}` })),
      { required: ['f0'] },
    ),
    data: each(({ value }) => value),
  };
}

function rows(count) {
  const { schema, data } = fields(5);
  return {
    schema: object({ rows: { type: 'array', items: schema } }),
    data: { rows: times(count, () => ({ ...data })) },
  };
}

/** Each row has a value that follows its text, and the form has their sum. `pages/ours.js` has the functions. */
function computedRows(count) {
  const { schema, data } = rows(count);
  schema.properties.rows.items.properties.cost = schema.properties.sum = { type: 'number' };
  return { schema, data };
}

/** Each checkbox brings one more field, and half of them are ticked. */
function conditionals() {
  const { schema, data } = fields(200);
  const allOf = times(50, (index) => {
    const box = `f${4 * index + 2}`;
    data[box] = index % 2 === 0;
    return {
      if: { properties: { [box]: { const: true } }, required: [box] },
      then: { properties: { [`extra${index}`]: { type: 'string', title: `Extra ${index}` } } },
    };
  });
  return { schema: { ...schema, allOf }, data };
}

const longSelect = () => ({
  schema: object({
    name: KINDS[0].schema,
    pick: { type: 'string', enum: times(5000, (index) => `Option ${index}`) },
  }),
  data: { name: 'text', pick: 'Option 2500' },
});

function largestIn(folder) {
  const files = readdirSync(folder)
    .map((name) => join(folder, name, 'schema.json'))
    .filter(existsSync);
  const [file] = files.sort((a, b) => statSync(b).size - statSync(a).size);
  return { schema: JSON.parse(readFileSync(file, 'utf8')), data: {} };
}

/** Small figures are noisy, so they get three times the rounds. Only they are compared with the floors. */
const small = { isSmall: true, isFor: () => true };
const large = { isFor: (library) => LIBRARIES[library].role !== 'floor' };
const other = { isFor: (library) => ['ours', 'jsfe', 'rjsf', 'jsonforms', 'sjsf'].includes(library) };
/** These show how our own cost grows. */
const alone = { isFor: (library) => library === 'ours' };

export function workloads(corpus) {
  const real = join(corpus, 'schemastore');
  return {
    'fields-20': { ...fields(20), ...small },
    'fields-200': { ...fields(200), ...small },
    'fields-2000': { ...fields(2000), ...large },
    'rows-500': { ...rows(500), ...large },
    conditionals: { ...conditionals(), ...other },
    'select-5000': { ...longSelect(), ...other },
    ...(existsSync(real) && {
      'real-schema': { ...largestIn(real), ...other },
      'real-settings': {
        ...largestIn(real),
        data: { model: 'text' },
        properties: { view: 'settings', defaults: 'hint' },
        searches: ['timeout', 'model', 'sandbox'],
        ...alone,
      },
    }),
    'computed-500': { ...computedRows(500), ...alone },
    'fields-350': { ...fields(350), ...alone },
    'fields-20000': { ...fields(20_000), ...alone },
    'rows-5000': { ...rows(5000), ...alone },
  };
}
