import type { Example } from './example.js';
import ownCodeText from './own-code.ts?raw';
import zodText from './zod.ts?raw';

const ownCode: Example = {
  id: 'own-code',
  name: 'Own widget and rule',
  about:
    'A Lit template as a widget, an async rule and defaults as hints: see the Code tab. “Otters” is taken.',
  schema: {
    title: 'New team',
    properties: {
      name: { type: 'string' },
      shirt: { type: 'string' },
      players: { type: 'integer', default: 11 },
    },
    required: ['name'],
  },
  ui: { shirt: { 'ui:widget': 'swatches' } },
  data: { shirt: 'seagreen' },
  code: { text: ownCodeText, load: () => import('./own-code.js') },
};

const zod: Example = {
  id: 'zod',
  name: 'Zod',
  about: 'A refinement of Zod, or of any Standard Schema, shows at its field: see the Code tab, and submit.',
  schema: {
    title: 'Trip',
    properties: { leave: { type: 'string', format: 'date' }, back: { type: 'string', format: 'date' } },
    required: ['leave', 'back'],
  },
  data: { leave: '2027-05-10', back: '2027-05-03' },
  code: { text: zodText, load: () => import('./zod.js') },
};

export const withCode = [ownCode, zod];
