import type { Path } from '../json/value.js';
import type { Action } from '../state/reduce.js';
import type { FieldSource } from './context.js';

type WithoutPath<A> = A extends unknown ? Omit<A, 'path'> : never;

type Located = Pick<FieldSource, 'settings' | 'anchor' | 'path'>;

/** A widget may hold a field for long. Its actions go to where its value is by then, or nowhere. */
export function actAt({ settings: { host }, anchor, path }: Located, make: (path: Path) => Action[]): void {
  const now = host.locate(anchor, path);
  if (now) host.dispatch(...make(now));
}

export const act = (field: Located, action: WithoutPath<Action>): void =>
  actAt(field, (path) => [{ ...action, path }]);
