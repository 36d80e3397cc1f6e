import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { isWithin } from '../../core/json/pointer.js';
import { wrapperAt, type Field, type FormHost, type FormView } from '../../element/kit/index.js';
import { groupsIn, setCount, type Group } from './groups.js';
import { say } from './words.js';

/** A group is the current one from when its top is this many pixels under the search box. */
const READING_LINE = 40;

function onKey(event: KeyboardEvent): void {
  const items = [...(event.currentTarget as Element).querySelectorAll('button')];
  const at = items.indexOf(event.target as HTMLButtonElement);
  const wanted = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: items.length - 1 }[event.key];
  if (wanted === undefined) return;
  event.preventDefault();
  items[wanted]?.focus();
}

/** The tree of groups. */
export class Outline {
  /** Only a narrow form hides it. */
  isUnfolded = false;
  #groups: readonly Group[] = [];
  #current?: Group;
  /** Where the page stood after a jump. A group near the end is current though it cannot reach the top. */
  #jumpedTo?: number;

  constructor(
    readonly host: FormHost,
    readonly beforeJump: () => void,
  ) {}

  readonly toggle = (): void => {
    this.isUnfolded = !this.isUnfolded;
    this.host.element.requestUpdate();
  };

  /** Makes the group at the top of the screen the current one. */
  follow(): void {
    const { element } = this.host;
    const root = element.renderRoot;
    if (this.#jumpedTo === element.getBoundingClientRect().top) return;
    this.#jumpedTo = undefined;
    const line = (root.querySelector('.settings-bar')?.getBoundingClientRect().bottom ?? 0) + READING_LINE;
    const around = [...root.querySelectorAll<HTMLElement>('.group, .section, [role=tabpanel]')].filter(
      (group) => {
        const { top, bottom } = group.getBoundingClientRect();
        return top <= line && bottom > line;
      },
    );
    const current = this.#groups.findLast(({ node }) =>
      around.some((group) =>
        node.kind === 'section' ? group.id === node.id : group.dataset.pointer === node.pointer,
      ),
    );
    if (current?.node.id !== this.#current?.node.id) void this.#setCurrent(current);
  }

  draw(root: Field, view: FormView): unknown {
    return guard([root, this.#current, view.revision], () => {
      const { pointer = '' } = this.#current ?? {};
      const inner = groupsIn(root, (node) => node.kind === 'section' || isWithin(pointer, node.pointer));
      this.#groups = [{ node: root, level: 1, pointer: '' }, ...inner];
      const current = this.#groups.find(({ node }) => node.id === this.#current?.node.id) ?? this.#groups[0];
      const name = say(view.language, 'settings.outline');
      return html`<div role="tree" aria-label=${name} @keydown=${onKey}>
        ${repeat(
          this.#groups,
          ({ node }) => node.id,
          (group) =>
            guard([group.node, group === current, view.revision], () =>
              this.#item(group, group === current, view),
            ),
        )}
      </div>`;
    });
  }

  #item(group: Group, isCurrent: boolean, { language }: FormView): unknown {
    const { node, level } = group;
    const label = group.pointer ? node.label : say(language, 'settings.all');
    const count = (key: 'set' | 'errors', number: number): unknown =>
      number
        ? html`<span
            class="count ${key}"
            role="img"
            aria-label=${say(language, `settings.${key}`, { count: number })}
            title=${say(language, `settings.${key}`, { count: number })}
            >${number}</span
          >`
        : nothing;
    return html`<button
      type="button"
      role="treeitem"
      class=${setCount(node) ? '' : 'is-empty'}
      aria-level=${level}
      aria-selected=${isCurrent}
      aria-current=${isCurrent ? 'true' : nothing}
      tabindex=${isCurrent ? 0 : -1}
      @click=${() => void this.#jump(group)}
    >
      <span class="name">${label}</span> ${count('errors', node.errorCount)} ${count('set', setCount(node))}
    </button>`;
  }

  async #jump(group: Group): Promise<void> {
    const { element, focus } = this.host;
    const { node, pointer } = group;
    this.isUnfolded = false;
    this.beforeJump();
    await focus.field(pointer, '.chooser [part~=branch]');
    const root = element.renderRoot as ShadowRoot;
    const section = node.kind === 'section' ? root.getElementById(node.id) : undefined;
    (section ?? wrapperAt(root, pointer))?.scrollIntoView?.({ block: 'start', behavior: 'instant' });
    this.#jumpedTo = element.getBoundingClientRect().top;
    await this.#setCurrent(group);
  }

  async #setCurrent(group?: Group): Promise<void> {
    const { element } = this.host;
    this.#current = group;
    element.requestUpdate();
    await element.updateComplete;
    // `scrollIntoView` would move the page too.
    const item = element.renderRoot.querySelector<HTMLElement>('[role=treeitem][aria-current]');
    const box = item?.closest('[part~=outline]');
    if (
      item &&
      box &&
      (item.offsetTop < box.scrollTop ||
        item.offsetTop + item.offsetHeight > box.scrollTop + box.clientHeight)
    )
      box.scrollTop = item.offsetTop - box.clientHeight / 2;
  }
}
