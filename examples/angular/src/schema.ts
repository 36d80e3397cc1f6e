export const schema = {
  title: 'Join the newsletter',
  type: 'object',
  properties: {
    name: { type: 'string', title: 'Name', minLength: 2 },
    frequency: { title: 'How often', enum: ['Weekly', 'Monthly'], default: 'Monthly' },
  },
  required: ['name'],
} as const;
