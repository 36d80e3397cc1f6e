import 'lit-schema-form';
import type { FormEventMap, PartialDataOf } from 'lit-schema-form';
import { render } from 'preact';
import { useState } from 'preact/hooks';
import { schema } from './schema.js';

type Events = FormEventMap<typeof schema>;

function App() {
  const [data, setData] = useState<PartialDataOf<typeof schema>>({});
  const [greeting, setGreeting] = useState('');

  return (
    <>
      <json-schema-form
        schema={schema}
        data={data}
        ondata={(event: Events['data']) => setData(event.detail.data)}
        onsubmit={(event: Events['submit']) => setGreeting(`Welcome, ${event.detail.data.name}!`)}
      />
      <button id="sample" onClick={() => setData({ name: 'Ada' })}>
        Load a sample
      </button>
      <pre id="state">{JSON.stringify(data)}</pre>
      <output>{greeting}</output>
    </>
  );
}

render(<App />, document.querySelector('#app')!);
