import type { Example } from './example.js';
import { gateway } from './gateway.js';

const times = <T>(count: number, make: (number: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index + 1));

const rows: Example = {
  id: 'rows',
  name: '500 rows',
  about: 'A table of 500 rows, and a choice of 5,000 that becomes a search.',
  schema: () => ({
    title: 'Stocktaking',
    properties: {
      shelf: { $ref: '#/$defs/shelf' },
      stock: {
        type: 'array',
        items: { properties: { article: { type: 'string' }, count: { type: 'integer', minimum: 0 } } },
      },
    },
    $defs: { shelf: { enum: times(5000, (number) => `Shelf ${number}`) } },
  }),
  ui: { stock: { 'ui:widget': 'table', 'ui:orderable': false } },
  data: () => ({ stock: times(500, (number) => ({ article: `Bolt ${number}`, count: (number * 37) % 90 })) }),
};

const KINDS = [
  ['note', { type: 'string' }],
  ['reading', { type: 'number', minimum: 0 }],
  ['state', { enum: ['Good', 'Worn'] }],
  ['checked', { type: 'boolean' }],
] as const;

const fields: Example = {
  id: 'large',
  name: '2,000 fields',
  about: 'Far fields are drawn as you reach them, and a key touches only its own field.',
  schema: () => ({
    title: 'Inspection of 500 valves',
    properties: Object.fromEntries(
      times(500, (number) => KINDS.map(([name, schema]) => [`${name}_${number}`, schema])).flat(),
    ),
  }),
};

export const large = [gateway, fields, rows];
