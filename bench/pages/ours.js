import 'lit-schema-form';

const logic = {
  '/rows/*/cost': { compute: ({ get }) => get('../f0').length * get('../f1') },
  '/sum': { compute: ({ get }) => get('/rows/*/cost').reduce((a, b) => a + b, 0) },
};

window.mount = (container, schema, data, onData, properties) => {
  const form = Object.assign(document.createElement('json-schema-form'), {
    schema,
    data,
    logic: schema.properties?.sum && logic,
    validateOn: 'input',
    ...properties,
  });
  form.addEventListener('data', (event) => onData(event.detail.data));
  container.append(form);
};
