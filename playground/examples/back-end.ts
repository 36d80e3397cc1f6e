// Each of these is a property of the form.
import type { JsonSchemaFormElement } from '../../packages/element/index.js';

export default {
  schemas: {
    'https://example.com/address': { properties: { street: { type: 'string' }, city: { type: 'string' } } },
  },
  // It could fetch the address. The form asks only for what `schemas` lacks.
  loadSchema: async () => ({ enum: ['Post', 'Courier'] }),
  // As a server might answer a submit. It stands until the value is edited.
  extraErrors: [{ pointer: '/address/city', message: 'We do not deliver there' }],
} satisfies Partial<JsonSchemaFormElement>;
