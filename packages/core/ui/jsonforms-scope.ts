import { fromPointer } from '../json/pointer.js';
import { isString, jsonText } from '../json/value.js';
import { follow, type Reach, type Target } from './reach.js';

/** `#/properties/a/anyOf/0/then/properties/b` → `['a', 'b']`; nothing, if it is no pointer to a value. */
export function pathOfScope(scope: unknown): string[] | undefined {
  if (!isString(scope)) return undefined;
  const segments = /^#?\/?$/.test(scope) ? [] : fromPointer(scope.replace(/^#?\/?/, '/'));
  const path: string[] = [];
  for (let keyword; (keyword = segments.shift()) !== undefined;) {
    if (keyword === 'then' || keyword === 'else') continue;
    const name = segments.shift();
    if (name === undefined) return undefined;
    if (!/^((all|any|one)Of|dependencies|dependentSchemas)$/.test(keyword)) path.push(name);
  }
  return path;
}

/** Where a scope leads. If nowhere, `fail` is told why. */
export function followScope(
  reach: Reach,
  scope: unknown,
  fail: (why: string) => void,
): (Target & { readonly path: readonly string[] }) | undefined {
  const path = pathOfScope(scope);
  const start = `The scope ${jsonText(scope ?? null)} points nowhere.`;
  if (!path) return void fail(`${start} Write it as "#/properties/name".`);
  const target = follow(reach, path, (why) => fail(`${start} ${why}`));
  return target && { ...target, path };
}
