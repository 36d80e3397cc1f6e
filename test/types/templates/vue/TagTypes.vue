<!-- Compiled with the example, never run. -->
<script setup lang="ts">
import { schema } from './schema.js';
</script>

<template>
  <json-schema-form
    :schema="schema"
    validateOn="input"
    @submit="$event.detail.data.name.trim()"
    @field-blur="$event.detail.pointer.trim()"
  />
  <!-- @vue-expect-error not one of the modes -->
  <json-schema-form validateOn="never" />
  <!-- @vue-expect-error a name is a string -->
  <json-schema-form :schema="schema" @submit="$event.detail.data.name.toFixed()" />
</template>
