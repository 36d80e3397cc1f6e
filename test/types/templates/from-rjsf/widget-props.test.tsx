// Runs with the example. One widget is shown by RJSF and by us, and must get the same.
import Form from '@rjsf/core';
import type { RJSFSchema, WidgetProps } from '@rjsf/utils';
import validator from '@rjsf/validator-ajv8';
import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { fromRjsfWidget, JsonSchemaForm } from 'lit-schema-form/react';
import { submit } from 'lit-schema-form/testing';
import { afterEach, expect, test } from 'vitest';

afterEach(cleanup);

const CASES: [string, RJSFSchema, unknown][] = [
  ['a string', { type: 'string' }, 'text'],
  ['a number', { type: 'number' }, 1.5],
  ['no number', { type: 'number' }, undefined],
  ['a boolean', { type: 'boolean' }, true],
  ['an enum', { type: 'integer', enum: [1, 2] }, 2],
  ['titled options', { type: 'string', oneOf: [{ const: 'a', title: 'A' }] }, 'a'],
  ['many options', { type: 'array', uniqueItems: true, items: { type: 'string', enum: ['a', 'b'] } }, ['b']],
];

test.each(CASES)('%s', async (_name, part, value) => {
  const schema: RJSFSchema = { type: 'object', properties: { a: { ...part, title: 'A' } }, required: ['a'] };
  const uiSchema = { a: { 'ui:widget': 'spy', 'ui:placeholder': 'Here', 'ui:options': { size: 3 } } };
  const [data, context] = [value === undefined ? {} : { a: value }, { user: 'Ada' }];
  const seen: WidgetProps[] = [];
  const Spy = (props: WidgetProps) => (seen.push(props), (<i>drawn</i>));

  render(
    <Form
      {...{ schema, uiSchema, validator }}
      formData={data}
      formContext={context}
      widgets={{ spy: Spy }}
    />,
  );
  const theirs = seen.at(-1)!;
  cleanup();
  render(
    <JsonSchemaForm {...{ schema, uiSchema, data, context }} components={{ spy: fromRjsfWidget(Spy) }} />,
  );
  await screen.findByText('drawn');
  const ours = seen.at(-1)!;

  expect(ours).not.toBe(theirs);
  const compared = ({
    name,
    label,
    value,
    disabled,
    readonly,
    autofocus,
    schema,
    options,
    registry,
  }: WidgetProps) => ({
    ...{ name, label, value, disabled, readonly, autofocus, schema, size: options.size },
    ...{ context: registry.formContext, root: registry.rootSchema.properties },
    choices: options.enumOptions?.map(({ label, value, schema }) => ({ label, value, schema })),
  });
  expect(compared(ours)).toEqual(compared(theirs));
  if (part.type !== 'boolean')
    expect([ours.required, ours.placeholder]).toEqual([theirs.required, theirs.placeholder ?? 'Here']);
  // The manual lists these.
  const missing = (from: object, has: object) => Object.keys(from).filter((name) => !(name in has));
  expect(missing(theirs, ours)).toEqual(['htmlName']);
  expect(missing(theirs.registry, ours.registry).sort()).toEqual([
    'fields',
    'globalFormOptions',
    'schemaUtils',
    'templates',
    'translateString',
    'uiSchemaDefinitions',
    'widgets',
  ]);
});

test('a text widget on a number keeps what is typed, and gets the name and the errors', async () => {
  const Text = ({ id, value, onChange, rawErrors }: WidgetProps) => (
    <input
      id={id}
      title={rawErrors?.join()}
      value={value ?? ''}
      onChange={({ target }) => onChange(target.value)}
    />
  );
  const schema = { properties: { price: { type: 'number', minimum: 2 } } };
  const { container } = render(
    <JsonSchemaForm schema={schema} components={{ number: fromRjsfWidget(Text) }} />,
  );
  const input = await screen.findByLabelText<HTMLInputElement>('Price');
  await userEvent.type(input, '1.050');
  expect(await submit(container)).toMatchObject({ valid: false, data: { price: 1.05 } });
  expect([input.value, input.title]).toEqual(['1.050', expect.stringContaining('2')]);
});
