<!-- Compiled with the example, never run. -->
<json-schema-form
  validateOn="input"
  onsubmit={(event) => {
    // @ts-expect-error: a submit has no errors
    return event.detail.errors;
  }}
></json-schema-form>

<script lang="ts">
  import type { SvelteHTMLElements } from 'svelte/elements';

  // @ts-expect-error: not one of the modes
  export const badProperty: SvelteHTMLElements['json-schema-form'] = { validateOn: 'never' };
</script>
