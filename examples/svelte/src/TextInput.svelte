<script lang="ts">
  import type { FieldProps, TextField } from 'lit-schema-form/svelte';

  const { field, controlProps }: FieldProps<TextField> = $props();
</script>

<input {...controlProps} bind:value={() => field.text, (text) => field.input(text)} />

<style>
  input {
    box-sizing: border-box;
    width: 100%;
    padding: 0.5rem 1rem;
    border: 1px solid gray;
    border-radius: 0.25rem;
    font: inherit;
  }
  input:global([aria-invalid='true']) {
    border-color: firebrick;
  }
</style>
