import { fill, submit } from 'lit-schema-form/testing';
import { JsonSchemaForm } from 'lit-schema-form/vue';
import { expect, test } from 'vitest';
import { createApp, h, ref } from 'vue';
import { schema } from '../../src/schema.js';

test('v-model follows the form', async () => {
  const data = ref({});
  const container = document.body.appendChild(document.createElement('div'));
  const model = () => ({
    modelValue: data.value,
    'onUpdate:modelValue': (next: object) => (data.value = next),
  });
  createApp(() => h(JsonSchemaForm, { schema, ...model() })).mount(container);
  await fill(container, '/name', 'Ada');
  expect(data.value).toEqual({ name: 'Ada', frequency: 'Monthly' });
  expect((await submit(container)).valid).toBe(true);
});
