/**
 * The type of the data that a schema accepts. It is inferred from a Standard Schema (its input side, which is
 * what a form edits), a TypeBox type or a JSON Schema literal `as const`; for anything else it is `unknown`.
 */
export type DataOf<Schema> = 0 extends 1 & Schema
  ? unknown
  : [Schema] extends [null | undefined]
    ? unknown
    : Infer<NonNullable<Schema>>;

/** The data while it is being edited: any property may still be missing. */
export type PartialDataOf<Schema> = DeepPartial<DataOf<Schema>>;

type DeepPartial<T> = T extends readonly unknown[]
  ? { [K in keyof T]: DeepPartial<T[K]> }
  : T extends string | number | boolean | Date
    ? T
    : T extends object
      ? { [K in keyof T]?: DeepPartial<T[K]> }
      : T;

type Infer<S> = S extends { readonly '~standard': { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly input: infer Input }
    ? Input
    : unknown
  : // TypeBox before 1.0 carries its type. Later ones are read as the JSON Schemas that they are.
    S extends { static: infer Static; params: unknown[] }
    ? Static
    : Value<S, S>;

/** Each keyword narrows the type. One that a type cannot state, such as `if` or `not`, is left out. */
type Value<S, Root> = S extends false
  ? never
  : S extends { '~unsafe': infer Stated }
    ? Stated
    : Referred<S, S extends { '~kind': 'Cyclic' } ? S : Root> &
        (S extends { const: infer Constant }
          ? Constant
          : S extends { enum: readonly (infer Member)[] }
            ? Member
            : OfType<TypeName<S>, S, Root>) &
        (S extends { anyOf: readonly (infer Branch)[] } ? Value<Branch, Root> : unknown) &
        (S extends { oneOf: readonly (infer Branch)[] } ? Value<Branch, Root> : unknown) &
        (S extends { allOf: infer Parts } ? Every<Parts, Root> : unknown);

type Every<Parts, Root> = Parts extends readonly [infer First, ...infer Rest]
  ? Value<First, Root> & Every<Rest, Root>
  : unknown;

type Referred<S, Root> = S extends { $ref: infer Reference extends string }
  ? Reference extends '#'
    ? Value<Root, Root>
    : Value<At<Root, Reference extends `#/${infer Path}` ? Path : `$defs/${Reference}`>, Root>
  : unknown;

type At<S, Path> = Path extends keyof S
  ? S[Path]
  : Path extends `${infer Key extends keyof S & string}/${infer Rest}`
    ? At<S[Key], Rest>
    : true;

/** Without `type`, the form takes `properties` for an object and `items` for an array. */
type TypeName<S> = S extends { type: infer Name }
  ? (Name extends readonly (infer Each)[] ? Each : Name) | (S extends { nullable: true } ? 'null' : never)
  : S extends { properties: object }
    ? 'object'
    : S extends { items: unknown } | { prefixItems: unknown }
      ? 'array'
      : 'any';

interface Scalars {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

type OfType<Name, S, Root> = Name extends keyof Scalars
  ? Scalars[Name]
  : Name extends 'array'
    ? ArrayOf<S, Root>
    : Name extends 'object'
      ? ObjectOf<S, Root>
      : unknown;

type Keyword<S, Name extends string, Otherwise = true> =
  S extends Record<Name, infer Given> ? Given : Otherwise;

type ArrayOf<S, Root> = S extends { prefixItems: infer Items }
  ? Tuple<Items, Keyword<S, 'items'>, Keyword<S, 'minItems', 0>, Root>
  : S extends { items: infer Items extends readonly unknown[] }
    ? Tuple<Items, Keyword<S, 'additionalItems'>, Keyword<S, 'minItems', 0>, Root>
    : Value<Keyword<S, 'items'>, Root>[];

/** The items from `Least` on are optional. */
type Tuple<Items, Rest, Least, Root, Done extends unknown[] = []> = Items extends readonly [
  infer First,
  ...infer Others,
]
  ? Done['length'] extends Least
    ? [Value<First, Root>?, ...Tuple<Others, Rest, 0, Root>]
    : [Value<First, Root>, ...Tuple<Others, Rest, Least, Root, [...Done, First]>]
  : Items extends readonly []
    ? Rest extends false
      ? []
      : Value<Rest, Root>[]
    : unknown[];

type RequiredKey<S> = S extends { required: readonly (infer Key extends string)[] }
  ? string extends Key
    ? never
    : Key
  : never;

type OtherSchema<S> =
  | (S extends { patternProperties: infer Patterns } ? Patterns[keyof Patterns] : never)
  | (S extends { additionalProperties: infer Other extends object | true } ? Other : never);

type ObjectOf<S, Root> = S extends { properties: infer Properties }
  ? Flat<
      { [K in keyof Properties as Exclude<K, RequiredKey<S>>]?: Value<Properties[K], Root> } & {
        [K in RequiredKey<S>]: K extends keyof Properties ? Value<Properties[K], Root> : unknown;
      } & ([OtherSchema<S>] extends [never] ? unknown : Record<string, unknown>)
    >
  : [OtherSchema<S>] extends [never]
    ? S extends { oneOf: unknown } | { anyOf: unknown } | { allOf: unknown } | { $ref: unknown }
      ? object
      : Record<string, unknown>
    : { [key: string]: Value<OtherSchema<S>, Root> };

type Flat<T> = { -readonly [K in keyof T]: T[K] } & {};
