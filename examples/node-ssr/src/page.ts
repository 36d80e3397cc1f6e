import { html as documentHtml } from '@lit-labs/ssr';
import 'lit-schema-form';
import type { FormError } from 'lit-schema-form';
import { html } from 'lit';
import { schema } from './schema.js';

export interface PageState {
  data?: unknown;
  errors?: readonly FormError[];
  greeting?: string;
}

// The document needs the server's own `html`; properties can only be bound in Lit's.
const form = ({ data, errors }: PageState) =>
  html`<json-schema-form
    method="post"
    .schema=${schema}
    .data=${data}
    .extraErrors=${errors}
  ></json-schema-form>`;

export const page = (state: PageState) => documentHtml`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>A form from a Node server</title>
    <script type="module" src="/assets/client.js"></script>
  </head>
  <body style="max-width: 32rem; margin: 2rem auto; font-family: system-ui">
    ${form(state)}
    <a id="sample" href="/?sample">Load a sample</a>
    <pre id="state">${JSON.stringify(state.data)}</pre>
    <output>${state.greeting}</output>
  </body>
</html>`;
