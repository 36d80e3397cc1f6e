<script setup lang="ts">
import type { FieldProps, TextField } from 'lit-schema-form/vue';

defineProps<{ field: TextField; controlProps: FieldProps['controlProps'] }>();
</script>

<template>
  <input
    v-bind="controlProps"
    class="w-full rounded-lg border border-zinc-400 px-3 py-2 outline-teal-600 focus:outline-2 aria-invalid:border-red-600 dark:bg-zinc-800"
    :value="field.text"
    @input="field.input(($event.target as HTMLInputElement).value)"
  />
</template>
