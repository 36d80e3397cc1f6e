import { toPointer } from '../json/pointer.js';
import { cached, isObject, isString, own, type Path } from '../json/value.js';
import { eachSubschema } from '../schema/subschemas.js';
import type { Diagnostic, JsonSchema } from '../schema/types.js';
import { reasonOf } from './check.js';

interface Convertible {
  readonly '~standard'?: {
    readonly vendor?: string;
    readonly jsonSchema?: { input(options: { target: string; libraryOptions?: object }): JsonSchema };
  };
}

export interface Conversion {
  readonly schema: JsonSchema;
  readonly diagnostics?: readonly Diagnostic[];
}

const GAP = 'x-no-json-schema';
const gap = (reason: string): object => ({ [GAP]: reason });

/** By default a library gives up at the first refinement or `Date`. These skip the one and mark the other. */
const LIBRARY_OPTIONS: Readonly<Record<string, object | undefined>> = {
  zod: { unrepresentable: ({ message }: { message: string }) => gap(message) },
  valibot: {
    errorMode: 'ignore',
    overrideSchema: ({ errors }: { errors?: string[] }) => errors && gap(errors.join(' ')),
  },
  arktype: {
    fallback: ({ code, base }: { code: string; base: object }) =>
      /^(date|domain|proto|unit)$/.test(code) ? gap(`JSON cannot hold it (${code}).`) : base,
  },
};

const fault = (path: Path, reason: string): Diagnostic => ({
  code: 'no-json-schema',
  severity: 'error',
  schemaPointer: toPointer(path),
  message: `This type has no JSON Schema: ${reason}`,
});

function convert(given: Convertible): Conversion {
  const { vendor = '', jsonSchema } = given['~standard'] ?? {};
  let reason = 'Convert it first, as with z.toJSONSchema() or Valibot’s toStandardJsonSchema().';
  for (const target of ['draft-2020-12', 'draft-07']) {
    try {
      const schema = jsonSchema?.input({ target, libraryOptions: LIBRARY_OPTIONS[vendor] });
      if (schema === undefined) break;
      const diagnostics: Diagnostic[] = [];
      const visit = (part: unknown, path: Path): void => {
        if (!isObject(part)) return;
        if (isString(part[GAP])) diagnostics.push(fault(path, part[GAP]));
        eachSubschema(part, (child, steps) => visit(child, [...path, ...steps]));
      };
      visit(schema, []);
      return { schema, diagnostics };
    } catch (cause) {
      reason = reasonOf(cause);
    }
  }
  return { schema: true, diagnostics: [fault([], reason)] };
}

const conversions = new WeakMap<object, Conversion>();

/** The JSON Schema of what a Standard JSON Schema takes in. Any other schema is its own. */
export function toJsonSchema(given: JsonSchema): Conversion {
  // The result of `z.toJSONSchema()` is both, and was converted with options of its author's choice.
  return (given as Convertible | undefined)?.['~standard'] && !own(given, '$schema')
    ? cached(conversions, given as object, () => convert(given as Convertible))
    : { schema: given };
}
