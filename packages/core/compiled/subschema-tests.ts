import { isArray, keysOf, own, type JsonObject } from '../json/value.js';
import type { Rules, SchemaNode } from '../schema/node.js';
import { matchesPattern } from '../schema/pattern.js';
import { isJsonObject, type Test } from './value-tests.js';

/** Holds a subschema's test, which others can refer to before it is made. */
export interface Cell {
  test: Test;
}

type CellOf = (node: SchemaNode) => Cell;

export function allOf(tests: readonly Test[]): Test {
  const [first = () => true, second, third] = tests;
  if (!second) return first;
  if (!third) return (value) => first(value) && second(value);
  return (value) => {
    for (const test of tests) if (!test(value)) return false;
    return true;
  };
}

function hasAll(object: JsonObject, names: readonly string[]): boolean {
  for (const name of names) if (own(object, name) === undefined) return false;
  return true;
}

/** With fewer properties, as in a condition, listing the keys of a wide object would cost more than it saves. */
const WORTH_LISTING = 4;

function byName(properties: ReadonlyMap<string, Cell>): (object: JsonObject) => boolean {
  const entries = [...properties].map(([name, cell]) => ({ name, cell }));
  return (object) => {
    let index = 0;
    // Data mostly has the schema's order, and an engine reads values quickest while it lists their keys.
    if (entries.length >= WORTH_LISTING)
      for (const key in object) {
        const entry = entries[index];
        if (entry === undefined || entry.name !== key) break;
        const child = object[key];
        if (child !== undefined && !entry.cell.test(child) && Object.hasOwn(object, key)) return false;
        index++;
      }
    for (let entry; index < entries.length && (entry = entries[index]); index++) {
      const child = object[entry.name];
      if (child !== undefined && !entry.cell.test(child) && Object.hasOwn(object, entry.name)) return false;
    }
    return true;
  };
}

function byKey(
  rules: Rules,
  properties: ReadonlyMap<string, Cell>,
  cellOf: CellOf,
): (object: JsonObject) => boolean {
  const patterns = rules.patternProperties?.map(([pattern, node]) => ({ pattern, cell: cellOf(node) })) ?? [];
  const others = rules.additionalProperties && cellOf(rules.additionalProperties);
  return (object) => {
    for (const key of Object.keys(object)) {
      const child = object[key];
      if (child === undefined) continue;
      let found = properties.get(key);
      if (found && !found.test(child)) return false;
      for (const { pattern, cell } of patterns)
        if (matchesPattern(pattern, key) && !(found = cell).test(child)) return false;
      if (!found && others && !others.test(child)) return false;
    }
    return true;
  };
}

/** Where the schema allows only objects, it refuses all else too. */
export function objectTest(rules: Rules, cellOf: CellOf): Test | undefined {
  const { required = [], properties, patternProperties, additionalProperties, propertyNames } = rules;
  if (!(
    rules.required ??
    properties ??
    patternProperties ??
    additionalProperties ??
    propertyNames ??
    rules.dependencies
  ))
    return undefined;
  const cells = new Map([...(properties ?? [])].map(([name, node]) => [name, cellOf(node)]));
  const children = (patternProperties ?? additionalProperties) ? byKey(rules, cells, cellOf) : byName(cells);
  const names = propertyNames && cellOf(propertyNames);
  const dependencies = rules.dependencies?.map(({ trigger, required = [], schema }) => {
    const cell = schema && cellOf(schema);
    return (object: JsonObject) =>
      own(object, trigger) === undefined || (hasAll(object, required) && (!cell || cell.test(object)));
  });
  const others = rules.types?.join() !== 'object';
  return (value) =>
    !isJsonObject(value)
      ? others
      : hasAll(value, required) &&
        children(value) &&
        (!names || keysOf(value).every((key) => names.test(key))) &&
        (!dependencies || dependencies.every((holds) => holds(value)));
}

function itemsTest({ prefixItems, items }: Rules, cellOf: CellOf): Test | undefined {
  if (!prefixItems && !items) return undefined;
  const positions = prefixItems?.map(cellOf) ?? [];
  const rest = items && cellOf(items);
  return (value) => {
    if (!isArray(value)) return true;
    for (let index = 0; index < value.length; index++) {
      const cell = index < positions.length ? positions[index] : rest;
      if (!cell) break;
      if (!cell.test(value[index])) return false;
    }
    return true;
  };
}

function containsTest(
  { contains, minContains = 1, maxContains = Infinity }: Rules,
  cellOf: CellOf,
): Test | undefined {
  if (!contains) return undefined;
  const cell = cellOf(contains);
  return (value) => {
    if (!isArray(value)) return true;
    const { length } = value.filter((item) => cell.test(item));
    return length >= minContains && length <= maxContains;
  };
}

/** The tests of an array's items. */
export const arrayTests = (rules: Rules, cellOf: CellOf): Test[] =>
  [itemsTest(rules, cellOf), containsTest(rules, cellOf)].filter((test) => !!test);

/** How many of the cells accept the value, counting no further than `most`. */
function matches(cells: readonly Cell[], value: unknown, most: number): number {
  let count = 0;
  for (const cell of cells) if (cell.test(value) && ++count === most) break;
  return count;
}

/** The tests of the subschemas that apply to the same value. */
export function applicatorTests(rules: Rules, cellOf: CellOf): Test[] {
  const [any, one] = [rules.anyOf?.map(cellOf), rules.oneOf?.map(cellOf)];
  const [not, test, then, otherwise] = [rules.not, rules.if, rules.then, rules.else].map(
    (node) => node && cellOf(node),
  );
  const parts = [...(rules.references ?? []).flatMap(({ target }) => target ?? []), ...(rules.allOf ?? [])];
  const tests: (Test | undefined)[] = [
    ...parts.map(cellOf).map((cell) => (value: unknown) => cell.test(value)),
    any && ((value) => matches(any, value, 1) === 1),
    one && ((value) => matches(one, value, 2) === 1),
    not && ((value) => !not.test(value)),
    test && ((value) => (test.test(value) ? then : otherwise)?.test(value) ?? true),
  ];
  return tests.filter((made) => !!made);
}
