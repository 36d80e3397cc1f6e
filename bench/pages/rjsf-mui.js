import Form from '@rjsf/mui';
import validator from '@rjsf/validator-ajv8';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

window.mount = (container, schema, data, onData) => {
  const onChange = ({ formData }) => onData(formData);
  createRoot(container).render(
    createElement(Form, { schema, initialFormData: data, validator, liveValidate: 'onChange', onChange }),
  );
};
