// What a sample may take for granted in the browser, and what a person then does with it.
import { html } from 'lit';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import '../../packages/themes/shoelace/json-schema-form.js';

const text = { type: 'string' };
const number = { type: 'number' };
const texts = (...names: string[]) => Object.fromEntries(names.map((name) => [name, text]));

export const schema = {
  type: 'object',
  properties: {
    ...texts('name', 'password', 'again', 'phone', 'site', 'code'),
    email: { ...text, format: 'email' },
    plan: { enum: ['Free', 'Team'] },
    discount: number,
    terms: { type: 'boolean' },
    topics: { type: 'array', items: text },
    lines: { type: 'array', items: { properties: { quantity: number, price: number, total: number } } },
  },
};
const data = {
  name: 'Ada',
  email: 'ada@example.com',
  password: 'x',
  again: 'x',
  lines: [{ quantity: 2, price: 3 }],
};

const body = { content: { 'application/json': { schema } } };
const api = { openapi: '3.1.0', paths: { '/pets': { post: { operationId: 'addPet', requestBody: body } } } };
const validator = { $jsonSchema: { properties: { pages: { bsonType: 'int' } } } };

export async function give(withForm: boolean) {
  Object.assign(globalThis, { html, api, validator, book: { pages: 3 } });
  if (!withForm) return;
  const form = Object.assign(document.createElement('json-schema-form'), { schema, data });
  Object.assign(globalThis, { form });
  await document.body.appendChild(form).updateComplete;
}

export const mount = (Component) =>
  createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(Component));

/** Draws a tag that the sample has defined. */
export const show = (tag: string) =>
  document.body.append(Object.assign(document.createElement(tag), { schema }));

/** Submits each form of the page, so that the sample's handlers run, and gives what is wrong with them. */
export async function faults() {
  const { submit } = await import('../../packages/frameworks/testing/index.js');
  const forms = [...document.querySelectorAll('*')].filter((element) => 'uiSchema' in element);
  const found = forms.length ? [] : ['There is no form'];
  for (const form of forms) {
    await form.updateComplete;
    if (!form.shadowRoot.querySelector('[part~=control]')) found.push('A form has no control');
    if (form.shadowRoot.querySelector('[part~=submit]')) await submit(form);
    found.push(...form.diagnostics.map(({ message }) => message));
    found.push(...form.errors.filter(({ keyword }) => keyword === 'exception').map(({ message }) => message));
  }
  return found;
}
