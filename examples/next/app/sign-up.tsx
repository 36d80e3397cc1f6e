'use client';

import { JsonSchemaForm } from 'lit-schema-form/react';
import { useActionState } from 'react';
import { signUp } from './actions';
import { schema } from './schema';

export function SignUp() {
  const [{ posted, greeting }, action] = useActionState(signUp, {});
  return greeting ? (
    <output>{greeting}</output>
  ) : (
    <JsonSchemaForm schema={schema} action={action} posted={posted} />
  );
}
