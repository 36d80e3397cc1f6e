<script lang="ts">
  import 'lit-schema-form';
  import type { FormEventMap, PartialDataOf } from 'lit-schema-form';
  import { schema } from './schema.js';

  type Events = FormEventMap<typeof schema>;

  let data: PartialDataOf<typeof schema> = $state({});
  let greeting = $state('');
</script>

<!-- With a snapshot, the form also follows changes in place, as the button makes one. -->
<json-schema-form
  {schema}
  data={$state.snapshot(data)}
  ondata={(event: Events['data']) => (data = event.detail.data)}
  onsubmit={(event: Events['submit']) => (greeting = `Welcome, ${event.detail.data.name}!`)}
></json-schema-form>
<button id="sample" onclick={() => (data.name = 'Ada')}>Load a sample</button>
<pre id="state">{JSON.stringify(data)}</pre>
<output>{greeting}</output>
