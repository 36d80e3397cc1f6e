// Compiled, never run. Each expected error shows that the line above it is not typed `any`.
import 'lit-schema-form';
import 'lit-schema-form/shoelace';
import { diagnose, validate } from 'lit-schema-form/core';
import { JsonSchemaFormElement } from 'lit-schema-form/element';

const form = document.createElement('json-schema-form');
export const elements: JsonSchemaFormElement[] = [form, document.createElement('jsf-shoelace')];

form.schema = { type: 'object', properties: { name: { type: 'string' } } };
form.validateOn = 'input';
// @ts-expect-error: not one of the modes
form.validateOn = 'never';

form.addEventListener('submit', (event) => event.detail.data);
// @ts-expect-error: a submit has no errors
form.addEventListener('submit', (event) => event.detail.errors);

form.addEventListener('data', (event) => event.detail.pointer.split('/'));
// @ts-expect-error: a pointer is a string
form.addEventListener('data', (event) => event.detail.pointer.toFixed());

form.addEventListener('invalid', (event) => event.detail.errors.map((error) => error.message));
form.addEventListener('click', (event) => event.clientX);

export const valid: boolean = validate({ type: 'string' }, 'a', { draft: '7' }).valid;
// @ts-expect-error: no such draft
validate({}, 'a', { draft: '5' });

export const codes: string[] = diagnose({}).map((diagnostic) => diagnostic.code);
