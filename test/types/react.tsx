import { useRef } from 'react';
import { JsonSchemaForm, type TypedForm } from '../../packages/frameworks/react/index.js';
import { typeOf } from './same.js';
import { arkType, literal, typeBox, valibot, zod, type Person } from './schemas.js';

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
      {/* @ts-expect-error: a name is a string */}
      <JsonSchemaForm schema={zod} data={{ name: 1 }} />
      {/* @ts-expect-error: not one of the modes */}
      <JsonSchemaForm schema={zod} validateOn="never" />
    </>
  );
}
