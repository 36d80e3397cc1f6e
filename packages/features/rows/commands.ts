// What the buttons do: the edit itself, then where the focus goes and what a screen reader is told.
import type { ContainerField, Field } from '../../core/internal.js';
import type { FormHost } from '../../element/kit/index.js';

/** `create` adds a child to `parent`. */
export function addRow(host: FormHost, parent: ContainerField | undefined, create?: () => void): void {
  if (!parent) return;
  const known = new Set(parent.children.map(({ id }) => id));
  create?.();
  const after = host.fieldAt(parent.pointer);
  const added = after && 'children' in after ? after.children.find(({ id }) => !known.has(id)) : undefined;
  const isRow = !!added && 'row' in added && !!added.row;
  host.announce('added', { label: isRow ? added.label : parent.label });
  void host.focus.field((added ?? parent).pointer, '[part~=key]', '.chooser [part~=branch]').then(() => {
    const active = host.element.shadowRoot?.activeElement;
    const input = (active?.shadowRoot?.activeElement ?? active) as Partial<HTMLInputElement> | null;
    // A new entry's name is only a stand-in: typing should replace it.
    if (active?.matches('[part~=key]')) input?.select?.();
  });
}

export function removeRow(host: FormHost, item: Field): void {
  const parent = host.parentOf(item);
  const index = parent?.children.findIndex(({ id }) => id === item.id) ?? 0;
  item.row?.remove?.();
  host.announce('removed', { label: item.label });
  const rest = host.parentOf(item)?.children ?? [];
  const neighbour = [rest[index], rest[index - 1]].find((node) => node && 'row' in node && node.row);
  void (neighbour
    ? host.focus.field(neighbour.pointer)
    : host.focus.field(parent?.pointer ?? '', '[data-action=add]'));
}

export function moveRow(host: FormHost, item: Field, direction: 'up' | 'down'): void {
  item.row?.[direction]?.();
  // At the end of the list the pressed button is disabled, and its twin takes the focus.
  followRow(host, item, `[data-action=${direction}]`, '[data-action=up]', '[data-action=down]');
}

/** Finds a row again after a move within its array, and says where it is. */
export function followRow(host: FormHost, item: Field, ...preferred: string[]): void {
  const rows = host.parentOf(item)?.children ?? [];
  const index = rows.findIndex(({ id }) => id === item.id);
  host.announce('moved', { number: index + 1, count: rows.length });
  void host.focus.field(rows[index]?.pointer ?? item.pointer, ...preferred);
}
