import '@picocss/pico/css/pico.min.css';
import pico from '@picocss/pico/css/pico.min.css?inline';
import 'lit-schema-form/system';
import fit from './form.css?inline';
import { schema, uiSchema } from './schema.js';

const form = document.querySelector('jsf-system');

// Pico gives a green tick to what is not invalid. In the form, that only means that no error is shown yet.
const withoutTicks = pico.replaceAll('[aria-invalid=false]', '[data-ticked]');

// The page's styles do not reach into the form, so it gets them too.
form.styleSheets = [withoutTicks, fit];
form.classMap = { button: 'outline secondary' };

form.schema = schema;
form.uiSchema = uiSchema;
form.addEventListener('submit', (event) => {
  document.querySelector('output').value = `Welcome, ${event.detail.data.name}!`;
});
