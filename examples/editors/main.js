import 'lit-schema-form';

Object.assign(document.querySelector('json-schema-form'), {
  schema: {
    title: 'Snippet',
    properties: {
      notes: { type: 'string', description: 'Stored as Markdown.', default: 'Adds **two** numbers.' },
      source: { type: 'string', description: 'JavaScript.' },
    },
    required: ['source'],
  },
  uiSchema: { notes: { 'ui:widget': 'richText' }, source: { 'ui:widget': 'code' } },
  // Each editor is downloaded when a field first needs it.
  widgets: {
    code: () => import('./code.js'),
    richText: () => import('./rich-text.js'),
  },
});
