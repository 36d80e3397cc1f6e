import * as React from 'react';
import type { FormError } from '../../core/internal.js';
import { STATE_NAME, stateOf, writeSnapshot, type PostedState } from '../../core/post/index.js';
import type { FormEventMap } from '../../themes/shoelace/json-schema-form.js';
import { hostOf } from '../shared/host.js';

export type Action = (body: FormData) => unknown;

/** The whole state, which keeps every type, and the page's hidden inputs. React's own are for a post without a script. */
function bodyOf(form: Element): FormData {
  const body = new FormData();
  for (const { name, value } of form.querySelectorAll<HTMLInputElement>('input[type=hidden][name]'))
    if (!name.startsWith('$ACTION_')) body.append(name, value);
  const root = hostOf(form)?.store()?.root;
  if (root) body.set(STATE_NAME, writeSnapshot({ tracked: stateOf(root), isFinal: true }));
  return body;
}

/** Runs a function that is given as `action` in a transition, as React's own `form` does. */
export function useAction(
  action: string | Action | undefined,
  posted: PostedState | undefined,
): { run(form: Element, event: Event): void; errors?: readonly FormError[] } {
  const [isPending, startTransition] = React.useTransition();
  const finish = React.useRef<() => void>(undefined);
  // The answer to a post without a script is in the server's markup, which the element takes over.
  const [rendered] = React.useState(posted);
  React.useEffect(() => void (isPending || finish.current?.()), [isPending]);

  function run(form: Element, event: Event): void {
    if (typeof action !== 'function') return;
    // Not cancelled: React would then take the element for a `form` with a transition, and throw.
    (event as FormEventMap['submit']).waitUntil(new Promise<void>((resolve) => (finish.current = resolve)));
    const body = bodyOf(form);
    startTransition(() => action(body) as void);
  }
  return { run, errors: posted === rendered ? undefined : posted?.errors };
}
