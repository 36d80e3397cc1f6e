import '/bundle/json-schema-form.js';
import { logicFor } from './logic.js';
import { schema, uiSchema } from './schema.js';

async function api(name, { q = '', signal, body } = {}) {
  const address = `/api/${name}?q=${encodeURIComponent(q)}`;
  const response = await fetch(address, { signal, body, method: body && 'POST' });
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) ?? undefined;
}

const form = document.querySelector('json-schema-form');
const draft = JSON.parse(localStorage.getItem('checkout') ?? '{}');
Object.assign(form, { schema, uiSchema, logic: logicFor(api), data: draft.data, step: draft.step });

function keep() {
  const { password: _, ...data } = form.data;
  localStorage.setItem('checkout', JSON.stringify({ data, step: form.step }));
}
for (const type of ['data', 'step']) form.addEventListener(type, keep);

async function order(data) {
  const { errors, number, total } = await api('order', { body: JSON.stringify(data) });
  if (errors) return errors;
  localStorage.removeItem('checkout');
  form.replaceWith(`Thank you. Your order is ${number}, for €${total}.`);
}
form.addEventListener('submit', (event) => event.waitUntil(order(event.detail.data)));
