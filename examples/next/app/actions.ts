'use server';

import { postedState, readSubmission, type PostedState } from 'lit-schema-form/server';
import { schema } from './schema';

export interface Answer {
  posted?: PostedState;
  greeting?: string;
}

export async function signUp(_previous: Answer, body: FormData): Promise<Answer> {
  const result = await readSubmission(schema, body);
  // Without JavaScript, Add posts the form too, with the intent `edit`.
  if (result.intent === 'edit' || !result.valid) return { posted: postedState(result) };

  const { data } = result;
  if (data.name === 'admin')
    return { posted: postedState({ data, errors: [{ pointer: '/name', message: 'This name is taken' }] }) };
  return { greeting: `Welcome, ${data.name}! We have saved ${JSON.stringify(data)}.` };
}
