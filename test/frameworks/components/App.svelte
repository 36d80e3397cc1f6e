<script>
  import { JsonSchemaForm } from 'lit-schema-form/svelte';
  import { setContext, untrack } from 'svelte';
  import { record, refuse } from './record.js';
  import Text from './Text.svelte';

  const props = $props();
  let data = $state(untrack(() => props.data));
  setContext('team', 'blue');
  $effect(() => void (record.data = $state.snapshot(data)));
</script>

<JsonSchemaForm schema={props.schema} bind:data components={{ text: Text }} ondata={refuse} />
