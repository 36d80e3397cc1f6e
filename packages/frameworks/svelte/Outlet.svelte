<svelte:options runes />

<script>
  import { onMount } from 'svelte';

  const { outlet } = $props();
  const drawing = $derived(outlet.drawing);
  const Own = $derived($drawing.component);
  const given = $derived($drawing.props);

  onMount(() => outlet.onDrawn());
</script>

<svelte:boundary onerror={outlet.fail}>
  <Own field={given.field} controlProps={given.controlProps} />
</svelte:boundary>
