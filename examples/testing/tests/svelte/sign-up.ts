import { render } from '@testing-library/svelte';
import { JsonSchemaForm } from 'lit-schema-form/svelte';
import { fill, submit } from 'lit-schema-form/testing';
import { expect, test, vi } from 'vitest';
import { schema } from '../../src/schema.js';

test('signs up', async () => {
  const onsubmit = vi.fn();
  const { container } = render(JsonSchemaForm, { schema, onsubmit });
  await fill(container, '/name', 'Ada');
  await submit(container);
  expect(onsubmit.mock.calls[0][0].detail.data).toEqual({ name: 'Ada', frequency: 'Monthly' });
});
