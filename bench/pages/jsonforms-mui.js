import { JsonForms } from '@jsonforms/react';
import { materialCells as cells, materialRenderers as renderers } from '@jsonforms/material-renderers';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

window.mount = (container, schema, data, onData) => {
  const onChange = (change) => onData(change.data);
  createRoot(container).render(createElement(JsonForms, { schema, data, renderers, cells, onChange }));
};
