import { html, LitElement } from 'lit';
import 'lit-schema-form';
import type { FormEventMap, PartialDataOf } from 'lit-schema-form';
import { customElement, state } from 'lit/decorators.js';
import { schema } from './schema.js';

type Events = FormEventMap<typeof schema>;

@customElement('sign-up')
export class SignUp extends LitElement {
  @state() private data: PartialDataOf<typeof schema> = {};
  @state() private greeting = '';

  render() {
    return html`
      <json-schema-form
        .schema=${schema}
        .data=${this.data}
        @data=${(event: Events['data']) => (this.data = event.detail.data)}
        @submit=${(event: Events['submit']) => (this.greeting = `Welcome, ${event.detail.data.name}!`)}
      ></json-schema-form>
      <button id="sample" @click=${() => (this.data = { name: 'Ada' })}>Load a sample</button>
      <pre id="state">${JSON.stringify(this.data)}</pre>
      <output>${this.greeting}</output>
    `;
  }
}
