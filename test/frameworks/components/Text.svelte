<script>
  import { getContext, onMount } from 'svelte';
  import { draw, onKey, record } from './record.js';

  const { field, controlProps } = $props();
  const team = getContext('team');
  let clicks = $state(0);
  const text = $derived(draw(field));
  onMount(() => (record.mounted++, () => record.mounted--));
</script>

<input
  {...controlProps}
  class="mine"
  data-state="{team} {clicks}"
  bind:value={() => text, (typed) => field.input(typed)}
  onkeydown={onKey}
  onclick={() => clicks++}
/>
