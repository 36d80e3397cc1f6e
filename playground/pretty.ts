import { isArray, isContainer } from '../packages/core/json/value.js';

interface Manner {
  readonly width?: number;
  readonly key?: (name: string) => string;
  readonly scalar?: (value: unknown) => string;
}

/** JSON in which whatever fits on a line stays on one. `key` and `scalar` can write another dialect. */
export function pretty(root: unknown, manner: Manner = {}): string {
  const { width = 55, key = JSON.stringify, scalar = JSON.stringify } = manner;

  function write(value: unknown, indent: string, lead: number): string {
    if (!isContainer(value)) return scalar(value ?? null);
    const inner = `${indent}  `;
    const members = isArray(value)
      ? value.map((item) => write(item, inner, 0))
      : Object.entries(value)
          .filter(([, member]) => member !== undefined)
          .map(([name, member]) => `${key(name)}: ${write(member, inner, key(name).length + 2)}`);
    const [open, close] = isArray(value) ? '[]' : '{}';
    if (!members.length) return `${open}${close}`;
    const line = isArray(value) ? `[${members.join(', ')}]` : `{ ${members.join(', ')} }`;
    if (indent && indent.length + lead + line.length <= width && !line.includes('\n')) return line;
    return `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
  }

  return root === undefined ? '' : write(root, '', 0);
}
