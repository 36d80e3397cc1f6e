import checkoutText from '../../examples/checkout/logic.js?raw';
import { schema as checkoutSchema, uiSchema as checkoutUi } from '../../examples/checkout/schema.js';
import backEndText from './back-end.ts?raw';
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

const backEnd: Example = {
  id: 'back-end',
  name: 'With a back end',
  about: 'References to other documents, and an error from a server: see the Code tab, and edit the city.',
  schema: {
    title: 'Delivery',
    properties: {
      address: { $ref: 'https://example.com/address' },
      carrier: { $ref: 'https://example.com/carrier' },
    },
  },
  data: { address: { street: 'Harbour Road 1', city: 'Atlantis' } },
  code: { text: backEndText, load: () => import('./back-end.js') },
};

const checkout: Example = {
  id: 'checkout',
  name: 'Checkout',
  about: 'Steps, live options, a search, a check, computed prices and an upload: see the Code tab.',
  schema: checkoutSchema,
  ui: checkoutUi,
  code: { text: checkoutText, load: () => import('./checkout.js') },
};

export const withCode = [checkout, ownCode, backEnd, zod];
