<!-- Compiled with the example, never run. -->
<script setup lang="ts">
import { JsonSchemaForm } from 'lit-schema-form/vue';
import { schema } from './schema.js';
</script>

<template>
  <JsonSchemaForm
    :schema="schema"
    @submit="$event.detail.data.name.trim()"
    @field-blur="$event.detail.pointer.trim()"
  />
  <!-- @vue-expect-error a name is a string -->
  <JsonSchemaForm :schema="schema" :model-value="{ name: 1 }" />
  <!-- @vue-expect-error a name is a string -->
  <JsonSchemaForm :schema="schema" @submit="$event.detail.data.name.toFixed()" />
</template>
