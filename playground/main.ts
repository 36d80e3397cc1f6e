import '@shoelace-style/shoelace/dist/components/switch/switch.js';
import { html, render } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import '../packages/themes/shoelace/json-schema-form.js';
import { type Example, examples } from './examples/index.js';
import { inspector, type Snapshot } from './inspector.js';

let example: Example;
let snapshot: Snapshot;
let dark = matchMedia('(prefers-color-scheme: dark)').matches;

addEventListener('hashchange', openExample);
openExample();

function openExample() {
  example = examples.find(({ id }) => `#${id}` === location.hash) ?? examples[0];
  snapshot = { data: example.data, errors: [], submitted: false };
  draw();
  void readForm({ submitted: false });
}

async function readForm({ submitted }: { submitted: boolean }) {
  const form = document.querySelector('json-schema-form');
  await form.updateComplete;
  snapshot = { data: form.data, errors: form.errors, submitted };
  draw();
}

function switchTheme(event: Event) {
  dark = (event.target as HTMLInputElement).checked;
  draw();
}

function draw() {
  document.documentElement.classList.toggle('sl-theme-dark', dark);
  render(
    html`
      <header>
        <div>
          <h1>lit-schema-form</h1>
          <p>A JSON Schema goes in, a form comes out.</p>
        </div>
        <sl-switch .checked=${dark} @sl-change=${switchTheme}>Dark</sl-switch>
      </header>
      <nav aria-label="Examples">${examples.map(link)}</nav>
      <main>
        <section class="card" aria-label="Form">
          ${guard(example, () => keyed(example, form(example)))}
        </section>
        ${inspector(example, snapshot)}
      </main>
    `,
    document.body,
  );
}

function link({ id, name }: Example) {
  return html`<a href="#${id}" aria-current=${id === example.id ? 'page' : 'false'}>${name}</a>`;
}

// Guarded where it is drawn: Lit sets objects again on each render, which would put the example's data back.
function form({ schema, uiSchema, data }: Example) {
  const refresh = (event: Event) => readForm({ submitted: event.type === 'submit' });
  return html`
    <json-schema-form
      .schema=${schema}
      .uiSchema=${uiSchema}
      .data=${data}
      @data=${refresh}
      @input=${refresh}
      @invalid=${refresh}
      @submit=${refresh}
    ></json-schema-form>
  `;
}
