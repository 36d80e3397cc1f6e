import { lazy, memo, useRef } from 'react';
import {
  JsonSchemaForm,
  type FieldProps,
  type StringField,
  type TypedForm,
} from '../../packages/frameworks/react/index.js';
import { typeOf } from './same.js';
import { arkType, literal, typeBox, valibot, zod, type Person } from './schemas.js';

const Shout = ({ field, controlProps }: FieldProps<StringField>) => (
  <input {...controlProps} value={field.text} />
);

export function Forms() {
  const ref = useRef<TypedForm<typeof zod>>(null);
  return (
    <>
      <JsonSchemaForm
        schema={zod}
        ref={ref}
        onSubmit={({ detail }) => typeOf(detail.data).is<Person>(true)}
      />
      <JsonSchemaForm schema={arkType} onSubmit={({ detail }) => typeOf(detail.data).is<Person>(true)} />
      <JsonSchemaForm schema={valibot} onSubmit={({ detail }) => typeOf(detail.data).is<Person>(true)} />
      <JsonSchemaForm schema={typeBox} onSubmit={({ detail }) => typeOf(detail.data).is<Person>(true)} />
      <JsonSchemaForm schema={literal} onSubmit={({ detail }) => typeOf(detail.data).is<Person>(true)} />
      <JsonSchemaForm
        schema={{ type: 'string' }}
        onData={({ detail }) => typeOf(detail.data).is<string>(true)}
      />
      <JsonSchemaForm src="/a.json" data={{ a: 1 }} className="wide" lang="de" validateOn="input" readonly>
        <h2 slot="header">Title</h2>
      </JsonSchemaForm>
      <JsonSchemaForm
        schema={zod}
        components={{
          text: Shout,
          memo: memo(Shout),
          lazy: lazy(async () => ({ default: Shout })),
          inline: ({ field }) => field.label.trim(),
        }}
        action={async (body) => typeOf(body).is<FormData>(true)}
        onStep={({ detail }) => typeOf(detail.index).is<number>(true)}
      />
      {/* @ts-expect-error: a component gets a field, not a value */}
      <JsonSchemaForm components={{ text: ({ value }: { value: string }) => value }} />
      {/* @ts-expect-error: a name is a string */}
      <JsonSchemaForm schema={zod} data={{ name: 1 }} />
      {/* @ts-expect-error: not one of the modes */}
      <JsonSchemaForm schema={zod} validateOn="never" />
    </>
  );
}
