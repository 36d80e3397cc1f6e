import type { RJSFSchema } from '@rjsf/utils';

export const schema: RJSFSchema = {
  title: 'Your review',
  type: 'object',
  properties: {
    title: { type: 'string', title: 'Title', minLength: 3 },
    stars: { type: 'integer', title: 'Stars', minimum: 1 },
  },
  required: ['title', 'stars'],
};

export const uiSchema = { stars: { 'ui:widget': 'stars', 'ui:options': { count: 4 } } };
