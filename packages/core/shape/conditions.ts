import { cached, isObject, isString, own, typeOf } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import { flatten, inPlace } from '../schema/rules.js';
import { requires } from '../schema/speakers.js';
import type { Evaluator } from '../validation/evaluator.js';
import type { TestedPath, Waiting } from './model.js';
import { optionsOf } from './options.js';
import { declaredTypes } from './types.js';
import { propertyParts, unionsOf } from './union.js';

/** Tests are shallow; this only ends a recursive one. */
const MOST_DEPTH = 6;

/** The nodes and all that they reach by `next`. */
function closure(
  nodes: readonly SchemaNode[],
  next: (node: SchemaNode) => readonly (SchemaNode | undefined)[],
): SchemaNode[] {
  const found = new Set(nodes);
  for (const node of found) {
    const { anyOf = [], oneOf = [] } = node.rules;
    for (const part of [...inPlace(node), ...anyOf, ...oneOf, ...next(node)]) if (part) found.add(part);
  }
  return [...found];
}

const paths = new WeakMap<SchemaNode, readonly TestedPath[]>();

/** The values that a test looks at. */
export function testedBy(test: SchemaNode): readonly TestedPath[] {
  return cached(paths, test, () => {
    paths.set(test, []);
    const below = (key: string | null, node?: SchemaNode): TestedPath[] =>
      node ? [[key], ...testedBy(node).flatMap((path) => (path[MOST_DEPTH] ? [] : [[key, ...path]]))] : [];
    return closure([test], ({ rules }) => [rules.not]).flatMap(({ rules }) => [
      ...(rules.required ?? []).map((name) => [name]),
      ...[...(rules.properties ?? [])].flatMap(([name, node]) => below(name, node)),
      ...below(null, rules.contains ?? rules.items),
    ]);
  });
}

const byName = new WeakMap<SchemaNode, boolean>();

/** Whether a test looks at nothing in an object but the properties that it names. */
export const asksByName = (test: SchemaNode): boolean =>
  cached(byName, test, () =>
    closure([test], ({ rules }) => [rules.not]).every(({ rules }) =>
      Object.keys(rules).every((keyword) =>
        /^(properties|required|types|references|not|\w+Of)$/.test(keyword),
      ),
    ),
  );

/** A subschema, or the name of a property that one declares. */
type Stop = SchemaNode | string;
/** Where a stop is reached from, and the values that decide whether it is. */
type Way = readonly [SchemaNode, readonly TestedPath[]];

const ways = new WeakMap<SchemaNode, ReadonlyMap<Stop, readonly Way[]>>();

/** The ways to all branches and conditional parts of a node, and to their properties. */
const waysFrom = (root: SchemaNode): ReadonlyMap<Stop, readonly Way[]> =>
  cached(ways, root, () => {
    const found = new Map<Stop, Way[]>([[root, []]]);
    for (const node of found.keys()) {
      if (isString(node)) continue;
      const { anyOf = [], oneOf = [], beside, properties, dependencies = [], ...rules } = node.rules;
      const lead = (stops: readonly (Stop | undefined)[], tested: readonly TestedPath[] = []): void => {
        for (const stop of stops) if (stop !== undefined) cached(found, stop, () => []).push([node, tested]);
      };
      lead([...inPlace(node), ...anyOf, ...oneOf, beside, ...(properties?.keys() ?? [])]);
      lead([rules.then, rules.else], rules.if && testedBy(rules.if));
      for (const { trigger, schema } of dependencies) lead([schema], [[trigger]]);
    }
    return found;
  });

/** The properties that some branch or condition of the node declares. */
export const mayDeclare = (node: SchemaNode | undefined, name: string): boolean =>
  !!node && waysFrom(node).has(name);

const freely = new WeakMap<SchemaNode, Map<string, boolean>>();

/** Whether some part declares the property that the property itself does not bring in. */
export const declaresFreely = (nodes: readonly SchemaNode[], name: string): boolean =>
  nodes.some((node) =>
    cached(
      cached(freely, node, () => new Map<string, boolean>()),
      name,
      () => {
        // Backwards, since few parts declare it.
        const reached = new Set<Stop>([name]);
        for (const stop of reached)
          for (const [from, tested] of waysFrom(node).get(stop) ?? [])
            if (!tested.some(([key]) => key === name)) reached.add(from);
        return reached.has(node);
      },
    ),
  );

const deciders = new WeakMap<SchemaNode, Map<string, SchemaNode | null>>();

/** For a property that only the parts of its own condition declare: a subschema with all that they allow it. */
export function deciderOf(condition: SchemaNode, name: string): SchemaNode | undefined {
  const derive = (): SchemaNode | null => {
    const { then, else: otherwise } = condition.rules;
    const declared = closure([then ?? [], otherwise ?? []].flat(), ({ rules }) => [rules.then, rules.else])
      .flatMap(({ rules }) => rules.properties?.get(name) ?? [])
      .map((node) => flatten([node]));
    const lists = declared.map((parts) => optionsOf(parts)?.map(({ value }) => value));
    const values = lists.flatMap((list) => list ?? []);
    const isComplete = lists.every(Boolean) && mayDeclare(then, name) && mayDeclare(otherwise, name);
    const types = [...values.map(typeOf), ...declared.flatMap((parts) => declaredTypes(parts) ?? [])];
    if (!types.length || types.includes('object') || types.includes('array')) return null;
    const schema = isComplete ? { enum: values } : { type: [...new Set(types)], examples: values };
    return condition.derive({ properties: { [name]: schema } }, `${condition.pointer}/if`);
  };
  return (
    cached(
      cached(deciders, condition, () => new Map<string, SchemaNode | null>()),
      name,
      derive,
    ) ?? undefined
  );
}

/** What the schema says of a property that a condition asks about. */
export interface Question {
  /** With their references. None, where the property has no field at present. */
  readonly parts: readonly SchemaNode[];
  readonly isRequired: boolean;
}

/** Nothing, where the property can never be given. */
export type Ask = (name: string) => Question | undefined;

export function questionIn(owners: readonly SchemaNode[], name: string): Question | undefined {
  const direct = propertyParts(owners, name);
  const nullable = direct
    .flatMap(unionsOf)
    .flatMap(({ alternatives, sole }) => alternatives[sole ?? -1] ?? []);
  const parts = [...direct, ...nullable.flatMap((alternative) => alternative.parts)];
  const isRequired = requires(owners, name) && !parts.some((part) => part.keyword('readOnly') === true);
  return parts.length ? { parts, isRequired } : undefined;
}

/** Nothing is neither: the answer is still open. */
type Truth = boolean | undefined;

const all = (truths: readonly Truth[]): Truth =>
  truths.includes(false) ? false : truths.includes(undefined) ? undefined : true;
const not = (truth: Truth): Truth => (truth === undefined ? truth : !truth);
const some = (truths: readonly Truth[]): Truth => not(all(truths.map(not)));

/** Reads a condition as a person does: a question that has no answer yet is neither yes nor no. */
class Judge {
  /** Some value was absent, so the specification's verdict may be another. */
  hasGuessed = false;
  awaitsRequired = false;

  constructor(readonly evaluator: Evaluator) {}

  truthOf(test: SchemaNode, value: unknown, ask: Ask, depth = 0): Truth {
    if ((value !== undefined && !isObject(value)) || depth > MOST_DEPTH || test.raw === false)
      return this.evaluator.accepts(test, value ?? (value === null ? null : {}));
    const parts = flatten([test]);
    const judged = new Set<string>();
    const truths: Truth[] = [];
    const inner = (node: SchemaNode): Truth => this.truthOf(node, value, ask, depth + 1);
    for (const { rules } of parts) {
      for (const [name, node] of rules.properties ?? []) {
        const given = own(value, name);
        // `true`, `false` and a bare type ask only whether the property is there.
        const testsValue = Object.keys(node.rules).some((keyword) => keyword !== 'types');
        const isWorthAsking = (given === undefined || isObject(given)) && testsValue;
        const question = isWorthAsking ? ask(name) : undefined;
        if (question) judged.add(name);
        if (question) truths.push(this.#truthOfProperty(node, given, question, depth + 1));
        else if (given !== undefined) truths.push(this.evaluator.accepts(node, given));
      }
      for (const list of [rules.anyOf, rules.oneOf]) if (list) truths.push(some(list.map(inner)));
      if (rules.not) truths.push(not(inner(rules.not)));
    }
    for (const name of parts.flatMap(({ rules }) => rules.required ?? []))
      if (!judged.has(name)) truths.push(own(value, name) !== undefined);
    return all(truths);
  }

  #truthOfProperty(test: SchemaNode, given: unknown, { parts, isRequired }: Question, depth: number): Truth {
    const { evaluator } = this;
    const ask: Ask = (name) => questionIn(parts, name);
    if (given !== undefined) {
      const { hasGuessed } = this;
      this.hasGuessed = false;
      const truth = this.truthOf(test, given, ask, depth);
      const exact = this.hasGuessed ? truth : evaluator.accepts(test, given);
      this.hasGuessed ||= hasGuessed;
      return exact;
    }
    this.hasGuessed = true;
    const preset = parts
      .map((part) => part.keyword('default'))
      .find((value) => value !== undefined && evaluator.accepts(parts[0] as SchemaNode, value));
    if (preset !== undefined) return this.truthOf(test, preset, ask, depth);
    if (
      declaredTypes(parts)
        ?.filter((type) => type !== 'null')
        .join() === 'boolean'
    )
      return evaluator.accepts(test, false);
    if (testedBy(test).some(([key]) => key !== null)) return this.truthOf(test, undefined, ask, depth);
    this.awaitsRequired ||= isRequired;
    return undefined;
  }
}

export interface Outcome {
  /** The part to show and to fill in. */
  readonly shown?: SchemaNode;
  /** The part that validates, where that is another. */
  readonly waiting?: SchemaNode;
  readonly waits: Waiting;
  /** That part is a `then` which holds only for want of an answer. */
  readonly isVacuous: boolean;
}

/** Which part of an `if` applies to the value. */
export function outcomeOf({ rules }: SchemaNode, value: unknown, evaluator: Evaluator, ask: Ask): Outcome {
  const test = rules.if as SchemaNode;
  const partFor = (truth: Truth): SchemaNode | undefined =>
    truth === undefined ? undefined : truth ? rules.then : rules.else;
  // An absent object shows the fields that it would have when empty.
  const holds = evaluator.accepts(test, value ?? {});
  const judge = new Judge(evaluator);
  const guess = judge.truthOf(test, value ?? undefined, ask);
  const truth = judge.hasGuessed ? guess : holds;
  return {
    shown: partFor(truth),
    waiting: truth === holds ? undefined : partFor(holds),
    isVacuous: holds,
    waits: truth === undefined && judge.awaitsRequired ? 'answer' : 'error',
  };
}
