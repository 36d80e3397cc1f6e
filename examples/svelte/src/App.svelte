<script lang="ts">
  import { JsonSchemaForm, type PartialDataOf } from 'lit-schema-form/svelte';
  import { schema } from './schema.js';
  import TextInput from './TextInput.svelte';

  let data: PartialDataOf<typeof schema> = $state({});
  let greeting = $state('');
</script>

<JsonSchemaForm
  {schema}
  bind:data
  components={{ text: TextInput }}
  onsubmit={(event) => (greeting = `Welcome, ${event.detail.data.name}!`)}
/>
<button id="sample" onclick={() => (data.name = 'Ada')}>Load a sample</button>
<pre id="state">{JSON.stringify(data)}</pre>
<output>{greeting}</output>
