const text = (title: string, more = {}) => ({ type: 'string', title, ...more });
const texts = (count: number, title: string) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`f${index + 1}`, text(`${title} ${index + 1}`)]),
  );

export const FORMS = {
  controls: {
    schema: {
      required: ['name', 'size'],
      properties: {
        name: text('Name', { description: 'As on your passport' }),
        age: { type: 'integer', title: 'Age' },
        news: { type: 'boolean', title: 'Newsletter', description: 'Once a month' },
        plan: { title: 'Plan', enum: ['Free', 'Team'], description: 'Change it any time' },
        size: { title: 'Size', enum: ['Small', 'Large'], description: 'Of the shirt' },
        address: {
          type: 'object',
          title: 'Address',
          description: 'Where we deliver',
          properties: { city: text('City') },
        },
      },
    },
    uiSchema: { size: { 'ui:widget': 'radio' } },
  },
  errors: {
    schema: {
      required: ['name', 'city'],
      properties: { name: text('Name', { minLength: 3 }), city: text('City') },
    },
  },
  branches: {
    schema: {
      required: ['payment'],
      properties: {
        payment: {
          title: 'Payment',
          oneOf: [
            { title: 'Card', required: ['number'], properties: { number: text('Card number') } },
            { title: 'Transfer', required: ['iban'], properties: { iban: text('Account') } },
          ],
        },
      },
    },
  },
  rows: {
    schema: { properties: { guests: { type: 'array', title: 'Guests', items: { type: 'string' } } } },
    data: { guests: ['Ada'] },
  },
  steps: {
    schema: { required: ['name'], properties: { name: text('Name'), city: text('City') } },
    uiSchema: {
      'ui:steps': [
        { title: 'Account', fields: ['name'] },
        { title: 'Delivery', fields: ['city'] },
        { title: 'Review', review: true },
      ],
    },
  },
  check: {
    schema: { properties: { user: text('User name'), city: text('City') } },
    logic: {
      '/user': {
        check: ({ value }) =>
          new Promise((answer) => setTimeout(answer, 1500, value === 'ada' && 'That name is taken')),
      },
    },
  },
  settings: {
    view: 'settings',
    defaults: 'hint',
    schema: {
      properties: {
        cache: {
          type: 'object',
          title: 'Cache',
          properties: { timeout: { type: 'integer', title: 'Timeout', default: 30 }, ...texts(9, 'Option') },
        },
        servers: {
          type: 'array',
          title: 'Servers',
          items: { type: 'object', properties: { name: text('Name') } },
        },
      },
    },
    data: { cache: { timeout: 60 }, servers: [{ name: 'alpha' }, { name: 'beta' }] },
  },
  medium: { schema: { properties: texts(100, 'Question') } },
  long: { schema: { properties: texts(1000, 'Question') } },
};
