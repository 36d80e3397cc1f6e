import { follow, reachOf, type BoundValue } from '../../core/extension.js';
import { entriesOf, fromPointer, type Diagnostic } from '../../core/internal.js';
import { matchesOf } from './pointers.js';
import type { Site } from './site.js';

const MOST_NAMED = 5;

/** Why a key of `logic` names nothing, if it does not. */
function whyIdle(key: string, root: BoundValue): string | undefined {
  if (key && !key.startsWith('/')) return 'A JSON Pointer starts with “/”.';
  const segments = fromPointer(key);
  let reason: string | undefined;
  const firstOfEach = segments.map((segment) => (segment === '*' ? '0' : segment));
  follow(reachOf(root.slot.nodes), firstOfEach, (why) => (reason = why));
  return reason && !matchesOf(root, segments).length ? reason : undefined;
}

/** The mistakes in a form's `logic`. */
export function faultsOf(logic: unknown, root: BoundValue, cyclic: Iterable<Site>): Diagnostic[] {
  const faults = entriesOf(logic).flatMap(([key]): Diagnostic[] => {
    const why = whyIdle(key, root);
    const message = `The logic for “${key}” never runs. ${why}`;
    return why ? [{ code: 'unknown-property', severity: 'warning', schemaPointer: '', message }] : [];
  });
  const cycle = [...cyclic].slice(0, MOST_NAMED).map(({ pointer }) => pointer);
  const message = `Computed values depend on each other: ${[...cycle, cycle[0]].join(' → ')}.`;
  return cycle.length
    ? [...faults, { code: 'logic-cycle', severity: 'error', schemaPointer: '', message }]
    : faults;
}
