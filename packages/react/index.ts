'use client';

import { createComponent } from '@lit/react';
import * as React from 'react';
import {
  JsonSchemaForm as FormElement,
  type FormEventMap,
  type FormProps,
  type TypedForm,
} from '../themes/shoelace/json-schema-form.js';

export type { DataOf, FormEventMap, PartialDataOf, TypedForm } from '../themes/shoelace/json-schema-form.js';

const events = {
  onData: 'data',
  onSubmit: 'submit',
  onInvalid: 'invalid',
  onDiagnostic: 'diagnostic',
  onFieldFocus: 'field-focus',
  onFieldBlur: 'field-blur',
} as const;

type Handlers<Schema> = {
  [Name in keyof typeof events]?: (event: FormEventMap<Schema>[(typeof events)[Name]]) => unknown;
};

export type JsonSchemaFormProps<Schema = unknown> = FormProps<Schema> &
  NoInfer<Handlers<Schema> & React.RefAttributes<TypedForm<Schema>>> &
  Omit<React.HTMLAttributes<HTMLElement>, keyof FormProps | keyof typeof events>;

const Form = createComponent({
  react: React,
  tagName: 'json-schema-form',
  elementClass: FormElement,
  events,
});

/** `<json-schema-form>` for React 18 and 19. The type of the data is inferred from `schema`. */
export const JsonSchemaForm = React.forwardRef<FormElement | null, FormProps>(function JsonSchemaForm(
  { data, ...props },
  ref,
) {
  const element = React.useRef<FormElement | null>(null);
  const lastData = React.useRef<unknown>(undefined);
  // `@lit/react` would set `data` on each render, and so undo edits that the state does not hold yet.
  const attach = React.useCallback(
    (form: FormElement | null) => {
      element.current = form;
      if (form && !Object.is(data, lastData.current)) form.data = lastData.current = data;
    },
    [data],
  );
  React.useImperativeHandle(ref, () => element.current as FormElement, []);
  return React.createElement(Form, { ...props, ref: attach });
}) as <const Schema = unknown>(props: JsonSchemaFormProps<Schema>) => React.ReactElement;
