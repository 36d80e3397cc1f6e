import { mount } from 'svelte';
import Form from './SvelteForm.svelte';

window.mount = (target, schema, data, onData) =>
  void mount(Form, { target, props: { schema, data, onData } });
