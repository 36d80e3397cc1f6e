import { displayText, entriesOf, isArray, isObject } from '../../core/internal.js';

export type PostOptions = Readonly<
  Partial<Record<'action' | 'method' | 'enctype' | 'target', string | null>>
>;

/** `{ a: { b: [1] } }` → `a[b][0]=1`, the names that most servers' form parsers put together again. */
function pairsOf(value: unknown, name?: string): [string, string][] {
  if (!isArray(value) && !isObject(value))
    return [[name ?? 'value', value === null ? '' : displayText(value)]];
  const children = isArray(value) ? [...value.entries()] : entriesOf(value);
  return children.flatMap(([key, child]) =>
    pairsOf(child, name === undefined ? String(key) : `${name}[${key}]`),
  );
}

/** Sends the data as a native form would, along with the hidden inputs that the page put in the element. */
export function post(host: HTMLElement, data: unknown, options: PostOptions): void {
  const form = document.createElement('form');
  for (const [name, value] of Object.entries(options)) if (value) form.setAttribute(name, value);
  const hidden = [...host.querySelectorAll<HTMLInputElement>('input[type=hidden][name]')].map(
    ({ name, value }) => [name, value],
  );
  const inputs = document.createDocumentFragment();
  for (const [name, value] of [...hidden, ...pairsOf(data)]) {
    inputs.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }));
  }
  host.append(form);
  form.append(inputs);
  // Fields named `submit` or `remove` hide the form's own methods.
  HTMLFormElement.prototype.submit.call(form);
  host.removeChild(form);
}
