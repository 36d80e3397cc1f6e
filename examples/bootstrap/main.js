import 'bootstrap/dist/css/bootstrap.min.css';
import bootstrap from 'bootstrap/dist/css/bootstrap.min.css?inline';
import 'lit-schema-form/system';
import fit from './form.css?inline';
import { schema, uiSchema } from './schema.js';

const form = document.querySelector('jsf-system');

// The page's styles do not reach into the form, so it gets them too.
form.styleSheets = [bootstrap, fit];
form.classMap = {
  label: 'form-label',
  input: 'form-control',
  textarea: 'form-control',
  select: 'form-select',
  checkbox: 'form-check-input mt-0',
  radio: 'form-check-input mt-0',
  switch: 'form-check-input m-0',
  switchOption: 'form-switch ps-0',
  range: 'form-range',
  invalid: 'is-invalid',
  button: 'btn btn-sm btn-outline-secondary d-inline-flex',
  submit: 'btn btn-primary',
};

form.schema = schema;
form.uiSchema = uiSchema;
form.addEventListener('submit', (event) => {
  document.querySelector('output').value = `Welcome, ${event.detail.data.name}!`;
});
