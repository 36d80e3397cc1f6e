export const schema = {
  title: 'Join the newsletter',
  properties: {
    name: { type: 'string', title: 'Name', minLength: 2, description: 'We greet you by it.' },
    frequency: { title: 'How often', enum: ['Weekly', 'Monthly'], default: 'Monthly' },
    format: { title: 'Format', enum: ['HTML', 'Text'], default: 'HTML' },
    topics: { type: 'array', title: 'Topics', items: { type: 'string' }, default: ['Gardens'] },
    offers: { type: 'boolean', title: 'Send me offers' },
  },
  required: ['name', 'frequency', 'format'],
};

export const uiSchema = { format: { 'ui:widget': 'radio' }, offers: { 'ui:widget': 'switch' } };
