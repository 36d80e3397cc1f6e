import { cleanup, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { JsonSchemaForm, type FieldProps, type StringField } from 'lit-schema-form/react';
import { fill, submit } from 'lit-schema-form/testing';
import { afterEach, expect, test } from 'vitest';
import { App } from '../../src/App.js';
import { schema } from '../../src/schema.js';

afterEach(cleanup);

test('signs up', async () => {
  const { container } = render(<App />);
  expect((await submit(container)).errors).toMatchObject([{ pointer: '/name', keyword: 'required' }]);
  await fill(container, '/name', 'Ada');
  await fill(container, '/frequency', 'Weekly');
  await submit(container);
  expect(screen.getByText('Weekly news for Ada')).toBeTruthy();
});

const Shout = ({ field, controlProps }: FieldProps<StringField>) => (
  <input
    {...controlProps}
    value={field.text}
    onChange={({ target }) => field.input(target.value.toUpperCase())}
  />
);

test('Testing Library and fill both reach your own components', async () => {
  const { container } = render(<JsonSchemaForm schema={schema} components={{ text: Shout }} />);
  const name = await screen.findByLabelText('Name');
  await userEvent.type(name, 'a');
  await userEvent.click(document.body);
  await waitFor(() => expect(name.getAttribute('aria-description')).toBe('Enter at least 2 characters'));
  await fill(container, '/name', 'ada');
  expect(await submit(container)).toMatchObject({ valid: true, data: { name: 'ADA' } });
});

test('fills every kind of field', async () => {
  const many = Array.from({ length: 120 }, (_, index) => `City ${index}`);
  const properties = {
    ...Object.fromEntries(many.slice(0, 64).map((name) => [name, { type: 'string' }])),
    price: { type: 'number' },
    born: { type: 'string', format: 'date' },
    agreed: { type: 'boolean' },
    size: { enum: [1, 2, 3] },
    city: { enum: many },
    days: { type: 'array', uniqueItems: true, items: { enum: ['Mon', 'Tue', 'Wed'] } },
    lines: { type: 'array', items: { properties: { item: { type: 'string' } } } },
    labels: { type: 'object', additionalProperties: { type: 'string' } },
  };
  const uiSchema = { size: { 'ui:widget': 'radio' } };
  const data = {
    ...{ 'City 63': 'far down', price: 1.5, born: '1815-12-10', agreed: true, size: 2, city: 'City 110' },
    ...{ days: ['Mon', 'Wed'], lines: [{ item: 'Ink' }, { item: 'Paper' }], labels: { team: 'Engines' } },
  };
  const { container } = render(<JsonSchemaForm schema={{ properties }} uiSchema={uiSchema} />);
  await fill(container, '', data);
  expect(await submit(container)).toEqual({ valid: true, data, errors: [] });
  await expect(fill(container, '/size', 4)).rejects.toThrow('offers no 4');
  await expect(fill(container, '/nowhere', 1)).rejects.toThrow('no field');
}, 60_000);
