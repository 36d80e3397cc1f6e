import 'lit-schema-form';
import type { FormEventMap, PartialDataOf } from 'lit-schema-form';
import { createSignal } from 'solid-js';
import { render } from 'solid-js/web';
import { schema } from './schema.js';

type Events = FormEventMap<typeof schema>;

function App() {
  const [data, setData] = createSignal<PartialDataOf<typeof schema>>({});
  const [greeting, setGreeting] = createSignal('');

  return (
    <>
      <json-schema-form
        prop:schema={schema}
        prop:data={data()}
        on:data={(event: Events['data']) => setData(event.detail.data)}
        on:submit={(event: Events['submit']) => setGreeting(`Welcome, ${event.detail.data.name}!`)}
      />
      <button id="sample" onClick={() => setData({ name: 'Ada' })}>
        Load a sample
      </button>
      <pre id="state">{JSON.stringify(data())}</pre>
      <output>{greeting()}</output>
    </>
  );
}

render(() => <App />, document.querySelector('#app')!);
