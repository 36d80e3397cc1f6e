import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import Type from 'typebox';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { openForm } from '../../../test/support/headless.js';
import { diagnose, validate } from '../index.js';

const told = ({ errors }) => errors.map(({ pointer, message }) => `${pointer} ${message}`);
const faults = (schema) => diagnose(schema).map(({ code, schemaPointer }) => `${code} ${schemaPointer}`);

/** The same schema in each library: a name of two or more characters that is not `taken`, and tags. */
const LIBRARIES = {
  Zod: (taken) =>
    z.object({
      name: z
        .string()
        .min(2)
        .refine((name) => name !== taken, 'Taken'),
      tags: z.array(z.string().refine((tag) => tag !== taken, 'Taken')).optional(),
    }),
  Valibot: (taken) =>
    toStandardJsonSchema(
      v.object({
        name: v.pipe(
          v.string(),
          v.trim(),
          v.minLength(2),
          v.check((name) => name !== taken, 'Taken'),
        ),
        tags: v.optional(
          v.array(
            v.pipe(
              v.string(),
              v.check((tag) => tag !== taken, 'Taken'),
            ),
          ),
        ),
      }),
    ),
  ArkType(taken) {
    const isFree = (text, context) => text !== taken || context.reject({ message: 'Taken' });
    return type({ name: type('string >= 2').narrow(isFree), 'tags?': type('string').narrow(isFree).array() });
  },
  TypeBox(taken) {
    const free = (text) =>
      Type.Refine(
        text,
        (value) => value !== taken,
        () => 'Taken',
      );
    return Type.Object({
      name: free(Type.String({ minLength: 2 })),
      tags: Type.Optional(Type.Array(free(Type.String()))),
    });
  },
};

for (const [library, schemaWith] of Object.entries(LIBRARIES)) {
  describe(library, () => {
    test('gives fields, and its refinements show at them', () => {
      const form = openForm(schemaWith('root'), { data: { tags: ['a', 'root'] } });
      assert.deepEqual(form.shown, ['/name', '/tags', '/tags/0', '/tags/1']);
      assert.deepEqual(form.store.diagnostics, []);
      form.type('/name', 'root');
      assert.deepEqual(told(form.store).sort(), ['/name Taken', '/tags/1 Taken']);
    });

    test('a fault that the JSON Schema sees too is told once', () => {
      const form = openForm(schemaWith('root'));
      const plain = openForm({ properties: { name: { type: 'string' } }, required: ['name'] });
      assert.deepEqual(told(form.store), told(plain.store));
      form.type('/name', 'a');
      assert.deepEqual(
        form.store.errors.map(({ keyword }) => keyword),
        ['minLength'],
      );
    });

    test('a schema made anew keeps the form, and its refinements apply', () => {
      const form = openForm(schemaWith('root'));
      form.type('/name', 'ada');
      const { root } = form.store;
      form.store.configure({ schema: schemaWith('root') });
      assert.equal(form.store.root, root);
      form.store.configure({ schema: schemaWith('ada') });
      form.holds({ name: 'ada' });
      assert.deepEqual(told(form.store), ['/name Taken']);
    });

    test('works in validate()', () => {
      assert.equal(validate(schemaWith('root'), { name: 'ada' }).valid, true);
      assert.deepEqual(told(validate(schemaWith('root'), { name: 'root' })), ['/name Taken']);
    });
  });
}

test('a type that JSON cannot hold is a diagnostic in its place, and the other fields work', () => {
  for (const schema of [
    z.object({ name: z.string(), born: z.date() }),
    z.object({ name: z.string(), born: z.bigint() }),
    toStandardJsonSchema(v.object({ name: v.string(), born: v.date() })),
    type({ name: 'string', born: 'Date' }),
    type({ name: 'string', born: 'bigint' }),
  ]) {
    assert.deepEqual(faults(schema), ['no-json-schema /properties/born']);
    const form = openForm(schema);
    form.type('/name', 'Ada');
    form.holds({ name: 'Ada' });
  }
});

test('a schema that offers no conversion is a diagnostic, and still validates', () => {
  for (const schema of [v.object({ name: v.string() }), mini.object({ name: mini.string() })]) {
    assert.deepEqual(faults(schema), ['no-json-schema ']);
    assert.equal(validate(schema, { name: 1 }).valid, false);
    assert.equal(validate(schema, { name: 'Ada' }).valid, true);
  }
});

test('a library that knows only draft 7 is asked for that', () => {
  const input = ({ target }) => (target === 'draft-07' ? { properties: { a: {} } } : assert.fail(target));
  assert.deepEqual(openForm({ '~standard': { jsonSchema: { input } } }).shown, ['/a']);
});

test('the result of z.toJSONSchema() keeps its refinements', () => {
  const schema = mini.toJSONSchema(mini.object({ a: mini.string().check(mini.refine(() => false, 'No')) }));
  assert.deepEqual(told(openForm(schema, { data: { a: 'x' } }).store), ['/a No']);
});

test('the form edits the input side, with its defaults', () => {
  const form = openForm(z.object({ size: z.string().transform(Number), unit: z.string().default('cm') }));
  form.type('/size', '12');
  assert.deepEqual(form.data, { size: '12', unit: 'cm' });
  assert.deepEqual(form.errorsAt, []);
});

test('what the library accepts is valid, though the conversion lost a flag', () => {
  const form = openForm(z.object({ code: z.string().regex(/^[a-z]+$/i), other: z.string() }));
  form.type('/code', 'ABC');
  assert.deepEqual(form.errorsAt, ['/other']);
});

test('the author’s message for a missing value and a rule across fields show at their fields', () => {
  const schema = z
    .object({ password: z.string('Choose a password'), again: z.string().optional() })
    .refine(({ password, again }) => password === again, { path: ['again'], error: 'Not the same' });
  const form = openForm(schema);
  assert.deepEqual(told(form.store), ['/password Choose a password']);
  form.type('/password', 'secret');
  assert.deepEqual(told(form.store), ['/again Not the same']);
});

test('a failed union is told inside the chosen branch', () => {
  for (const schema of [
    z.object({ pay: z.union([z.object({ card: z.string() }), z.object({ iban: z.string() })]) }),
    toStandardJsonSchema(
      v.object({ pay: v.union([v.object({ card: v.string() }), v.object({ iban: v.string() })]) }),
    ),
    type({ pay: type({ card: 'string' }).or({ iban: 'string' }) }),
  ]) {
    const form = openForm(schema, { data: { pay: {} } });
    form.branch('/pay', 1);
    assert.deepEqual(form.errorsAt, ['/pay/iban']);
  }
});

test('the same schema as validator doubles nothing', () => {
  const schema = LIBRARIES.Zod('root');
  const form = openForm(schema, { validator: schema, data: { tags: ['root'] } });
  assert.deepEqual(form.errorsAt.toSorted(), ['/name', '/tags/0']);
});

test('the form waits for an async refinement, and validate() says that it cannot', async () => {
  const schema = z.object({ name: z.string().refine(async (name) => name !== 'root', 'Taken') });
  const form = openForm(schema, { data: { name: 'root' } });
  await form.store.pending;
  assert.deepEqual(told(form.store), ['/name Taken']);
  assert.deepEqual(
    validate(schema, { name: 'ada' }).errors.map(({ keyword }) => keyword),
    ['async'],
  );
});

test('a refinement that throws blocks the submit and says why', async () => {
  const form = openForm(z.object({}).refine(() => assert.fail('Out of order')));
  await form.store.pending;
  assert.match(told(form.store).join(), /Out of order/);
});
