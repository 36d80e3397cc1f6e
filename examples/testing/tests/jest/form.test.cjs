// Without Babel's presets, so without JSX and `import`. With them, the tests for Vitest read the same in Jest.
const { afterEach, expect, jest: mocks, test } = require('@jest/globals');
const { render, screen } = require('@testing-library/react');
const { JsonSchemaForm } = require('lit-schema-form/react');
const { fill, submit } = require('lit-schema-form/testing');
const { createElement } = require('react');
require('lit-schema-form/locales/de');

const schema = { properties: { name: { type: 'string' }, size: { enum: ['S', 'M'] } }, required: ['name'] };

const logged = mocks.spyOn(console, 'error');
afterEach(() => expect(logged).not.toHaveBeenCalled());

test('React', async () => {
  const Text = ({ field, controlProps }) =>
    createElement('input', {
      ...controlProps,
      value: field.text,
      onChange: (event) => field.input(event.target.value),
    });
  const { container } = render(
    createElement(JsonSchemaForm, { schema, lang: 'de', components: { text: Text } }),
  );
  await submit(container);
  expect(screen.getByLabelText('Name')).toBe(document.activeElement);
  expect(document.activeElement.getAttribute('aria-description')).toBe('Dieses Feld ist erforderlich');
  await fill(container, '', { name: 'Ada', size: 'M' });
  expect(await submit(container)).toEqual({ valid: true, data: { name: 'Ada', size: 'M' }, errors: [] });
});

test('Vue', async () => {
  const container = document.body.appendChild(document.createElement('div'));
  require('vue').createApp(require('lit-schema-form/vue').JsonSchemaForm, { schema }).mount(container);
  await fill(container, '/name', 'Ada');
  expect((await submit(container)).data).toEqual({ name: 'Ada' });
});
