const logic = {
  '/rows/*/cost': { compute: ({ get }) => get('../f0').length * get('../f1') },
  '/sum': { compute: ({ get }) => get('/rows/*/cost').reduce((a, b) => a + b, 0) },
};

export const mountOwn = (tag) => (container, schema, data, onData, properties) => {
  const form = Object.assign(document.createElement(tag), {
    schema,
    data,
    logic: schema.properties?.sum && logic,
    validateOn: 'input',
    ...properties,
  });
  form.addEventListener('data', (event) => onData(event.detail.data));
  container.append(form);
};
