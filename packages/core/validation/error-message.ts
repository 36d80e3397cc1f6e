import { fromPointer } from '../json/pointer.js';
import { isString, jsonText, own, textOrNothing, valueAt, type Path } from '../json/value.js';
import type { SchemaNode } from '../schema/node.js';
import type { Violation } from './result.js';

/** A subschema on the way to a violation, and how deep in the data it applies. */
export interface Step {
  readonly node: SchemaNode;
  readonly depth: number;
}

/** `${/a/b}` and `${1/b}` give a value as JSON, `${0#}` gives a key. */
function interpolate(template: string, base: Path, data: unknown): string {
  return template.replace(/\$\{(\d*)(#|[^}]*)\}/g, (whole, up: string, rest: string) => {
    const start = up ? base.slice(0, Math.max(0, base.length - Number(up))) : [];
    if (rest === '#') return jsonText(start.at(-1));
    return up || rest.startsWith('/') ? jsonText(valueAt(data, [...start, ...fromPointer(rest)])) : whole;
  });
}

/** The schema's own wording for an error, in the manner of ajv-errors. The innermost one wins. */
export function schemaWording(
  steps: readonly Step[],
  violation: Violation,
  path: Path,
  data: unknown,
): string | undefined {
  const { keyword, key, limit } = violation;
  for (const { node, depth } of steps.toReversed()) {
    const wording = node.keyword('errorMessage');
    const isOwn = node === violation.node;
    const forKeyword = isOwn ? own(wording, keyword) : undefined;
    const child = path[depth];
    const template = [
      isOwn && keyword === 'pattern' && node.keyword('patternErrorMessage'),
      forKeyword,
      key !== undefined && own(forKeyword, textOrNothing(limit) ?? key),
      child !== undefined &&
        (!isOwn || key === undefined) &&
        own(own(wording, isString(child) ? 'properties' : 'items'), child),
      own(wording, '_'),
      wording,
    ].find(isString);
    if (template !== undefined) return interpolate(template, path.slice(0, depth), data);
  }
  return undefined;
}
