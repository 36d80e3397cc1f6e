import { isArray, isObject, own, valueAt, type JsonObject } from '../json/value.js';
import { compileSchema } from '../schema/compile.js';
import { isSchema } from '../schema/subschemas.js';
import { Evaluator } from '../validation/evaluator.js';
import type { Compilation } from './context.js';
import { followScope, pathOfScope } from './jsonforms-scope.js';
import type { Reach } from './reach.js';
import type { Rule } from './types.js';

/** What each effect switches, and what a true condition switches it to. */
const EFFECTS = new Map<unknown, [Rule['effect'], boolean]>([
  ['SHOW', ['shown', true]],
  ['HIDE', ['shown', false]],
  ['ENABLE', ['enabled', true]],
  ['DISABLE', ['enabled', false]],
  ['WRITABLE', ['writable', true]],
  ['READONLY', ['writable', false]],
]);

/** The rule of an element whose scopes start at `base`. */
export function ruleOf(
  element: JsonObject,
  elementAt: string,
  base: { readonly reach: Reach; readonly path: readonly string[] },
  compilation: Compilation,
): Rule | undefined {
  const { rule } = element;
  if (!rule) return undefined;
  const { report, config } = compilation;

  function compile(condition: unknown, at: string, around: readonly unknown[]): Rule['holds'] {
    const given = isObject(condition) && !around.includes(condition) ? condition : {};
    const { type, conditions, scope, schema, validate } = given;
    if ((type === 'AND' || type === 'OR') && isArray(conditions)) {
      const parts = conditions.map((part, index) =>
        compile(part, `${at}/conditions/${index}`, [...around, condition]),
      );
      return (...input) => parts[type === 'AND' ? 'every' : 'some']((holds) => holds(...input));
    }
    if (type !== 'LEAF' && !isSchema(schema) && typeof validate !== 'function') {
      const fix = 'Give it a schema, a validate function, or the type LEAF, AND or OR.';
      report('invalid-option', at, `This condition is not understood, and counts as true. ${fix}`);
      return () => true;
    }
    // The data may hold more than the schema declares, so the condition is still evaluated.
    followScope(base.reach, scope, (why) => report('unknown-scope', `${at}/scope`, why));
    const path = pathOfScope(scope) ?? [];
    if (type === 'LEAF') return (value) => valueAt(value, path) === given.expectedValue;
    if (isSchema(schema)) {
      const node = compileSchema(schema);
      const evaluator = new Evaluator({ formats: true });
      return (value) => {
        const data = valueAt(value, path);
        return !(data === undefined && given.failWhenUndefined) && evaluator.accepts(node, data);
      };
    }
    compilation.readsAllData ||= base.path.length > 0;
    return (value, where) =>
      !!compilation.ask(`${at}/validate`, validate, {
        data: valueAt(value, path),
        fullData: where.root,
        path: where.path.join('.'),
        uischemaElement: element,
        config,
      });
  }

  const at = `${elementAt}/rule`;
  const [effect, whenTrue] = EFFECTS.get(own(rule, 'effect')) ?? [];
  if (!effect) {
    const message = `The rule is ignored. Its effect must be one of ${[...EFFECTS.keys()].join(', ')}.`;
    return void report('invalid-option', at, message);
  }
  const holds = compile(own(rule, 'condition'), `${at}/condition`, []);
  return { effect, holds: (...input) => holds(...input) === whenTrue };
}
