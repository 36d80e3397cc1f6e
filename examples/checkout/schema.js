const money = { 'ui:numberFormat': { style: 'currency', currency: 'EUR' } };
const amount = (title) => ({ title, type: 'number' });

export const schema = {
  type: 'object',
  required: ['items', 'username', 'email', 'password', 'country', 'region', 'postcode', 'terms'],
  properties: {
    items: {
      type: 'array',
      minItems: 1,
      items: {
        type: 'object',
        title: 'Item',
        required: ['product', 'quantity'],
        properties: {
          product: { type: 'string' },
          quantity: { type: 'integer', minimum: 1, default: 1 },
          price: amount('Price'),
          amount: amount('Amount'),
        },
      },
    },
    username: { type: 'string', minLength: 3, description: '“admin” is taken.' },
    email: { type: 'string', format: 'email', description: 'The shop refuses addresses at spam.example.' },
    password: { type: 'string', format: 'password', minLength: 8 },
    business: { type: 'boolean', title: 'I buy for a company' },
    country: { type: 'string' },
    region: { type: 'string' },
    postcode: { type: 'string', pattern: '^\\d{3} \\d{2}$' },
    pickup: { type: 'string', title: 'Pickup point', description: 'Try “station”.' },
    notes: { type: 'array', title: 'Notes for the driver', items: { type: 'string' }, uniqueItems: true },
    shipping: amount('Shipping'),
    total: amount('Total'),
    terms: { type: 'boolean', const: true, title: 'I accept the terms' },
  },
  if: { properties: { business: { const: true } }, required: ['business'] },
  then: {
    required: ['certificate'],
    properties: { website: { type: 'string' }, certificate: { type: 'string', title: 'Trade certificate' } },
  },
};

export const uiSchema = {
  'ui:steps': [
    { title: 'Basket', fields: ['items'] },
    { title: 'Account', fields: ['username', 'email', 'password', 'business', 'website', 'certificate'] },
    { title: 'Delivery', fields: ['*'] },
    { title: 'Review', review: true, fields: ['total', 'terms'] },
  ],
  'ui:submitButtonOptions': { submitText: 'Place order' },
  items: {
    'ui:widget': 'table',
    'ui:orderable': false,
    'ui:totals': ['amount'],
    items: { price: money, amount: money },
  },
  website: { 'ui:prefix': 'https://' },
  postcode: { 'ui:mask': '999 99' },
  notes: { 'ui:widget': 'tags', 'ui:suggestions': ['Ring twice', 'Leave at the door'] },
  shipping: money,
  total: money,
};
