// A small file whose form would be many megabytes of HTML.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const keyed = (count, prefix, make) =>
  Object.fromEntries(times(count, (index) => [prefix + index, make(index)]));
const description = 'A text that each row would repeat. '.repeat(5);

const row = {
  type: 'object',
  properties: {
    name: { type: 'string', description },
    country: { enum: times(100, (index) => `c${index}`) },
    roles: { type: 'array', uniqueItems: true, items: { enum: times(20, (index) => `r${index}`) } },
    on: { type: 'boolean' },
    off: { type: 'boolean' },
    scores: { type: 'array', items: { type: 'number' } },
    more: { type: 'object', properties: keyed(10, 'inner', () => ({ type: 'string', description })) },
    ...keyed(20, 'option', () => ({ type: 'string', description })),
  },
};

export const heavyForm = {
  // Reading its post must not depend on how busy the machine is.
  timeout: 60_000,
  schema: { type: 'object', properties: { title: { type: 'string' }, rows: { type: 'array', items: row } } },
  data: {
    rows: times(100, (index) => ({
      name: `n${index}`,
      country: `c${index}`,
      roles: ['r3', 'r15'],
      on: true,
      scores: [1.5, index],
    })),
  },
};
