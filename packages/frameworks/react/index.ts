'use client';

export type * from '../shared/types.js';
export { JsonSchemaForm, type JsonSchemaFormProps } from './form.js';
export { fromRjsfWidget } from './rjsf-widget.js';
