<script setup lang="ts">
import { JsonSchemaForm, type PartialDataOf } from 'lit-schema-form/vue';
import { ref } from 'vue';
import Pills from './Pills.vue';
import { schema } from './schema.js';
import TextInput from './TextInput.vue';

const components = { text: TextInput, select: Pills };
const data = ref<PartialDataOf<typeof schema>>({});
const greeting = ref('');
const toggleDark = () => document.documentElement.classList.toggle('dark');
</script>

<template>
  <JsonSchemaForm
    v-model="data"
    :schema="schema"
    :components="components"
    @submit="greeting = `Welcome, ${$event.detail.data.name}!`"
  />
  <p class="my-4 flex gap-4">
    <button id="sample" class="underline" @click="data.name = 'Ada'">Load a sample</button>
    <button id="dark" class="underline" @click="toggleDark">Light or dark</button>
  </p>
  <pre id="state">{{ JSON.stringify(data) }}</pre>
  <output>{{ greeting }}</output>
</template>
