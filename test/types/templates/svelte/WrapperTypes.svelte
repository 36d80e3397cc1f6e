<!-- Compiled with the example, never run. -->
<script lang="ts">
  import { JsonSchemaForm, type JsonSchemaFormProps } from 'lit-schema-form/svelte';
  import { schema } from './schema.js';

  // @ts-expect-error: a name is a string
  export const badData: JsonSchemaFormProps<typeof schema> = { data: { name: 1 } };
</script>

<JsonSchemaForm
  {schema}
  onsubmit={(event) => {
    event.detail.data.name.trim();
    // @ts-expect-error: a name is a string
    event.detail.data.name.toFixed();
  }}
/>
