import {
  fieldAt,
  fieldsIn,
  toPointer,
  type ContainerField,
  type Field,
  type MessageKey,
  type Parameters,
  type Section,
} from '../../core/internal.js';
import type { FormHost } from '../form-host.js';
import type { Focus } from './focus.js';

/** What the buttons do: the edit itself, then where the focus goes and what a screen reader is told. */
export class Commands {
  constructor(
    readonly host: FormHost,
    readonly focus: Focus,
  ) {}

  fieldAt(pointer: string | undefined): Field | undefined {
    const root = this.host.store()?.root;
    return root && pointer !== undefined ? fieldAt(root, pointer) : undefined;
  }

  parentOf({ path }: Field): ContainerField | undefined {
    const parent = this.fieldAt(toPointer(path.slice(0, -1)));
    return parent && 'children' in parent ? parent : undefined;
  }

  announce(key: MessageKey, parameters: Parameters): void {
    const status = this.host.element.renderRoot.querySelector('#status');
    // A new node, so that the same words twice are read twice.
    status?.replaceChildren(this.host.store()?.language.text(key, parameters) ?? '');
  }

  add(parent: ContainerField): void {
    this.#create(parent, parent.add);
  }

  copy(item: Field): void {
    const parent = this.parentOf(item);
    if (parent) this.#create(parent, item.row?.copy);
  }

  remove(item: Field): void {
    const parent = this.parentOf(item);
    const index = parent?.children.findIndex(({ id }) => id === item.id) ?? 0;
    item.row?.remove?.();
    this.announce('removed', { label: item.label });
    const rest = this.parentOf(item)?.children ?? [];
    const neighbour = [rest[index], rest[index - 1]].find((node) => node && 'row' in node && node.row);
    void (neighbour
      ? this.focus.field(neighbour.pointer)
      : this.focus.field(parent?.pointer ?? '', '[data-action=add]'));
  }

  move(item: Field, direction: 'up' | 'down'): void {
    item.row?.[direction]?.();
    // At the end of the list the pressed button is disabled, and its twin takes the focus.
    this.follow(item, `[data-action=${direction}]`, '[data-action=up]', '[data-action=down]');
  }

  /** Finds a row again after a move within its array. */
  follow(item: Field, ...preferred: string[]): void {
    const rows = this.parentOf(item)?.children ?? [];
    const index = rows.findIndex(({ id }) => id === item.id);
    this.announce('moved', { number: index + 1, count: rows.length });
    void this.focus.field(rows[index]?.pointer ?? item.pointer, ...preferred);
  }

  clear(field: Field): void {
    field.set(undefined);
    void this.focus.field(field.pointer);
  }

  /** Going forward stops at the first step with an error, and shows it. */
  step(steps: Section, target: number): void {
    const blocking = steps.children
      .slice(steps.active, Math.max(target, steps.active))
      .find(({ errorCount }) => errorCount);
    if (blocking) {
      for (const field of fieldsIn(blocking, ({ errorCount }) => errorCount))
        if (field.errors.length) field.demandErrors();
      return void this.focus.firstError(blocking);
    }
    const wasOnTab = this.host.element.shadowRoot?.activeElement?.matches('[role=tab]');
    steps.show(target);
    const [first] = fieldsIn(steps.children[target] ?? steps);
    if (first && !wasOnTab) void this.focus.field(first.pointer);
  }

  #create(parent: ContainerField, create: (() => void) | undefined): void {
    const known = new Set(parent.children.map(({ id }) => id));
    create?.();
    const after = this.fieldAt(parent.pointer);
    const added = after && 'children' in after ? after.children.find(({ id }) => !known.has(id)) : undefined;
    const isRow = !!added && 'row' in added && !!added.row;
    this.announce('added', { label: isRow ? added.label : parent.label });
    void this.focus.field((added ?? parent).pointer, '[part~=key]', '[part~=branch]').then(() => {
      const active = this.host.element.shadowRoot?.activeElement;
      const input = (active?.shadowRoot?.activeElement ?? active) as Partial<HTMLInputElement> | null;
      // A new entry's name is only a stand-in: typing should replace it.
      if (active?.matches('[part~=key]')) input?.select?.();
    });
  }
}
