import assert from 'node:assert/strict';
import { test } from 'node:test';
import { object, openForm, string } from '../../test/support/headless.js';
import { fromElicitation, fromMcpTool, toElicitResult, toToolCall } from './index.js';

test('a tool’s form has its display name, and its data is the arguments', () => {
  const tool = {
    name: 'greet',
    annotations: { title: 'Greet' },
    description: 'Says hello',
    inputSchema: object({ who: string }, ['who'], { title: 'greetArguments' }),
  };
  const { schema } = fromMcpTool(tool);
  assert.deepEqual([schema.title, schema.description], ['Greet', 'Says hello']);
  const form = openForm(schema);
  form.type('/who', 'Ada');
  assert.deepEqual(toToolCall(tool, form.data), { name: 'greet', arguments: { who: 'Ada' } });
});

test('a tool that takes nothing has nothing to fill in', () => {
  for (const inputSchema of [{ type: 'object' }, { type: 'object', properties: {} }]) {
    const form = openForm(fromMcpTool({ name: 'ping', inputSchema }).schema);
    assert.deepEqual(
      [form.data, form.shown, form.field('').kind, form.field('').add],
      [{}, [], 'object', undefined],
    );
  }
});

const request = {
  method: 'elicitation/create',
  params: {
    message: 'Tell us',
    requestedSchema: object(
      {
        size: { ...string, enum: ['s', 'l'], enumNames: ['Small', 'Large'] },
        tags: {
          type: 'array',
          items: {
            anyOf: [
              { const: 'a', title: 'A' },
              { const: 'b', title: 'B' },
            ],
          },
        },
      },
      ['size'],
    ),
  },
};

test('an elicitation’s lists are choices, and only an accepted one has content', () => {
  const form = openForm(fromElicitation(request).schema);
  form.pick('/size', 'Large');
  form.pick('/tags', 'B');
  assert.deepEqual(toElicitResult(request.params, 'accept', { ...form.data, unasked: 1 }), {
    action: 'accept',
    content: { size: 'l', tags: ['b'] },
  });
  for (const action of ['decline', 'cancel'] as const)
    assert.deepEqual(toElicitResult(request, action, form.data), { action });
});

test('errors name the cause and the near matches', () => {
  assert.throws(() => fromMcpTool({ name: 'a', input_schema: {} }), /Did you mean "inputSchema"/);
  assert.throws(() => fromMcpTool({ tools: [] }), /a list of MCP tools/);
  assert.throws(() => fromMcpTool({ inputSchema: string }), /type "object", not "string"/);
  assert.throws(() => fromElicitation({ mode: 'url', url: 'https://example.com' }), /"url" has no form/);
  assert.throws(() => toElicitResult(request, 'accept', {}), /not valid at "\/size"/);
  assert.throws(() => toElicitResult(request, 'declined'), /Did you mean "decline"/);
});
