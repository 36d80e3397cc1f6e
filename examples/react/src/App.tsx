import { JsonSchemaForm, type PartialDataOf } from 'lit-schema-form/react';
import { useState } from 'react';
import { schema } from './schema.js';

export function App() {
  const [data, setData] = useState<PartialDataOf<typeof schema>>({});
  const [greeting, setGreeting] = useState('');

  return (
    <>
      <JsonSchemaForm
        schema={schema}
        data={data}
        onData={(event) => setData(event.detail.data)}
        onSubmit={(event) => setGreeting(`Welcome, ${event.detail.data.name}!`)}
      />
      <button id="sample" onClick={() => setData({ name: 'Ada' })}>
        Load a sample
      </button>
      <pre id="state">{JSON.stringify(data)}</pre>
      <output>{greeting}</output>
    </>
  );
}
