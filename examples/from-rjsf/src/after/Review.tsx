import { fromRjsfWidget, JsonSchemaForm } from 'lit-schema-form/react';
import { schema, uiSchema } from '../schema.js';
import { Stars } from '../Stars.js';

export function Review({ onSave }: { onSave(review: unknown): void }) {
  return (
    <JsonSchemaForm
      schema={schema}
      uiSchema={uiSchema}
      components={{ stars: fromRjsfWidget(Stars) }}
      onSubmit={({ detail }) => onSave(detail.data)}
    />
  );
}
