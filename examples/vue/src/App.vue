<script setup lang="ts">
import 'lit-schema-form';
import type { PartialDataOf } from 'lit-schema-form';
import { ref } from 'vue';
import { schema } from './schema.js';

const data = ref<PartialDataOf<typeof schema>>({});
const greeting = ref('');
</script>

<template>
  <json-schema-form
    :schema="schema"
    :data="data"
    @data="data = $event.detail.data"
    @submit="greeting = `Welcome, ${$event.detail.data.name}!`"
  />
  <button id="sample" @click="data = { name: 'Ada' }">Load a sample</button>
  <pre id="state">{{ JSON.stringify(data) }}</pre>
  <output>{{ greeting }}</output>
</template>
