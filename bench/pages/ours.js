import 'lit-schema-form';

window.mount = (container, schema, data, onData) => {
  const form = Object.assign(document.createElement('json-schema-form'), {
    schema,
    data,
    validateOn: 'input',
  });
  form.addEventListener('data', (event) => onData(event.detail.data));
  container.append(form);
};
