import 'lit-schema-form';
import type { PartialDataOf, TypedForm } from 'lit-schema-form';
import { schema } from './schema.js';

const form = document.querySelector<TypedForm<typeof schema>>('json-schema-form')!;

function setState(data: PartialDataOf<typeof schema>) {
  form.data = data;
  document.querySelector('#state')!.textContent = JSON.stringify(data);
}

form.schema = schema;
form.addEventListener('data', (event) => setState(event.detail.data));
form.addEventListener('submit', (event) => {
  document.querySelector('output')!.value = `Welcome, ${event.detail.data.name}!`;
});
document.querySelector('#sample')!.addEventListener('click', () => setState({ name: 'Ada' }));
