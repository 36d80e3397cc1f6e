import type { DataOf } from '../data-of.js';

type Later<T> = T | PromiseLike<T>;

/** The type at a JSON Pointer's segments, of which `*` is any index or key. */
type Under<Data, Pointer extends string> = unknown extends Data
  ? unknown
  : Pointer extends `${infer Key}/${infer Rest}`
    ? Under<Child<NonNullable<Data>, Key>, Rest>
    : Child<NonNullable<Data>, Pointer>;

type Child<Data, Key extends string> = Data extends readonly (infer Item)[]
  ? Item
  : Key extends keyof Data
    ? Data[Key]
    : unknown;

/** What `get` gives: for a pointer from the root, what the schema says. */
type Got<Data, Pointer extends string> = Pointer extends `/${infer Rest}`
  ? Pointer extends `${string}*${string}`
    ? (Under<Data, Rest> | undefined)[]
    : Under<Data, Rest> | undefined
  : unknown;

/** The pointers to a type's values, a few levels deep, with `*` for the items of a list. */
type Pointers<Data, Depth extends unknown[] = []> = Depth['length'] extends 4
  ? never
  : Data extends readonly (infer Item)[]
    ? '/*' | `/*${Pointers<Item, [...Depth, 0]>}`
    : Data extends object
      ? {
          [Key in keyof Data & string]: string extends Key
            ? never
            : `/${Key}` | `/${Key}${Pointers<NonNullable<Data[Key]>, [...Depth, 0]>}`;
        }[keyof Data & string]
      : never;

/** What each function of `logic` is given. It runs again when something that it took from here has changed. */
export interface LogicInput<Value = unknown, Data = unknown> {
  readonly value: Value;
  readonly pointer: string;
  /** Takes a JSON Pointer, or `../name` for a sibling. With `*` it gives a list. */
  get<Pointer extends string>(pointer: Pointer): Got<Data, Pointer>;
  get<Type>(pointer: string): Type;
  /** Aborts when the answer is of no use any more. */
  readonly signal: AbortSignal;
  readonly context: unknown;
}

export interface LogicOption {
  readonly value: unknown;
  readonly label?: string;
  readonly description?: string;
  readonly disabled?: boolean;
  readonly group?: string;
}

type Options = readonly (LogicOption | string | number | boolean | null)[];

/** What the page's code does for one value. */
export interface FieldLogic<Value = unknown, Data = unknown> {
  /** Gives the choices. */
  options?(input: LogicInput<Value | undefined, Data>): Later<Options>;
  /** Gives the choices for what the person has typed. */
  search?(input: LogicInput<Value | undefined, Data> & { readonly query: string }): Later<Options>;
  /** Names a value that no search has found. For a list it is asked for each item. */
  labelOf?(
    input: LogicInput<Value extends readonly (infer Item)[] ? Item : Value, Data>,
  ): Later<string | undefined>;
  /** Says what is wrong with a value that the schema accepts, if anything. */
  check?(input: LogicInput<Value, Data>): Later<string | undefined | null | false | void>;
  /** Gives the value; `undefined` or `NaN` clears it. */
  compute?(input: LogicInput<Value | undefined, Data>): Later<Value | undefined>;
  /** Sends a file, and gives what to store for it. */
  upload?(
    input: LogicInput<Value | undefined, Data> & {
      readonly file: File;
      progress(fraction: number): void;
    },
  ): Later<unknown>;
}

type LogicFor<Data> = {
  readonly [Pointer in Pointers<Data>]?: Pointer extends `/${infer Rest}`
    ? FieldLogic<NonNullable<Under<Data, Rest>>, Data>
    : never;
} & Readonly<Record<string, FieldLogic<unknown, Data> | object | undefined>>;

/** Functions by JSON Pointer, in which `*` stands for any index or key. Give it a schema's type to type them. */
export type Logic<Schema = unknown> =
  unknown extends DataOf<Schema>
    ? Readonly<Record<string, FieldLogic | undefined>>
    : LogicFor<DataOf<Schema>>;
