import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { schema, uiSchema } from '../schema.js';
import { Stars } from '../Stars.js';

export function Review({ onSave }: { onSave(review: unknown): void }) {
  return (
    <Form
      schema={schema}
      uiSchema={uiSchema}
      validator={validator}
      widgets={{ stars: Stars }}
      onSubmit={({ formData }) => onSave(formData)}
    />
  );
}
