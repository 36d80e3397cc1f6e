import { JsonSchemaForm } from 'lit-schema-form/react';
import { useState } from 'react';
import { schema } from './schema.js';

export function App() {
  const [greeting, setGreeting] = useState('');
  return (
    <>
      <JsonSchemaForm
        schema={schema}
        onSubmit={({ detail: { data } }) => setGreeting(`${data.frequency} news for ${data.name}`)}
      />
      <p>{greeting}</p>
    </>
  );
}
