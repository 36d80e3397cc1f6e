export const schema = {
  title: 'Join the newsletter',
  type: 'object',
  properties: {
    name: { type: 'string', title: 'Name', minLength: 2 },
    age: { type: 'integer', title: 'Age' },
    topics: { type: 'array', title: 'Topics', items: { type: 'string', title: 'Topic' } },
  },
  required: ['name'],
} as const;
