import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import Type from 'typebox';
import * as v from 'valibot';
import { z } from 'zod';

/** What each schema here describes. */
export interface Person {
  name: string;
  age?: number;
  pets: { kind: 'cat' | 'dog' }[];
}

export const zod = z.object({
  name: z.string().transform((name) => name.length),
  age: z.number().optional(),
  pets: z.array(z.object({ kind: z.enum(['cat', 'dog']) })),
});

export const arkType = type({
  name: 'string',
  'age?': 'number',
  pets: type({ kind: "'cat' | 'dog'" }).array(),
});

export const valibot = toStandardJsonSchema(
  v.object({
    name: v.string(),
    age: v.optional(v.number()),
    pets: v.array(v.object({ kind: v.picklist(['cat', 'dog']) })),
  }),
);

export const typeBox = Type.Object({
  name: Type.String(),
  age: Type.Optional(Type.Number()),
  pets: Type.Array(Type.Object({ kind: Type.Union([Type.Literal('cat'), Type.Literal('dog')]) })),
});

export const literal = {
  properties: {
    name: { type: 'string' },
    age: { type: 'integer' },
    pets: { type: 'array', items: { $ref: '#/$defs/pet' } },
  },
  required: ['name', 'pets'],
  $defs: { pet: { type: 'object', properties: { kind: { enum: ['cat', 'dog'] } }, required: ['kind'] } },
} as const;
