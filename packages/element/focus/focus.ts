import { fieldsIn, trailTo, type Field, type FormNode } from '../../core/internal.js';
import { controlsReady, ownElements, wrapperAt } from '../kit/dom.js';
import type { FormHost } from '../form-host.js';
import type { Mounter, StandIn } from '../mounting/mounter.js';

const CONTROL = '[part~=control]';

/** Opens each tab, step and list item on the way to a field. */
function openPanels(trail: readonly FormNode[]): void {
  trail.forEach((node, depth) => {
    const hasPanels = node.kind === 'section' ? /tabs|steps/.test(node.type) : node.widget === 'list';
    if (!hasPanels || !('show' in node)) return;
    const index = node.children.findIndex((child) => child === trail[depth + 1]);
    if (index >= 0 && index !== node.active) node.show(index);
  });
}

/** Moves the focus to fields, wherever they are: unmounted, in another tab, or folded away. */
export class Focus {
  constructor(
    readonly host: FormHost,
    readonly mounter: Mounter,
  ) {}

  get #root(): ShadowRoot {
    return this.host.element.renderRoot as ShadowRoot;
  }

  /** The wrapper of the field at `pointer`, or of the nearest above it, mounted and in the open. */
  async reveal(pointer: string): Promise<HTMLElement | undefined> {
    const { element } = this.host;
    await element.updateComplete;
    const root = this.host.store()?.root;
    const trail = root ? trailTo(root, pointer) : [];
    const target = trail.at(-1)?.pointer;
    if (target === undefined) return undefined;
    openPanels(trail);
    if (element.isUpdatePending) await element.updateComplete;
    this.mounter.reveal(target);
    const wrapper = wrapperAt(this.#root, target);
    const folds = ownElements(wrapper, 'details');
    for (let fold = wrapper?.closest('details'); fold; fold = fold.parentElement?.closest('details'))
      folds.push(fold);
    for (const fold of folds) fold.toggleAttribute('open', true);
    if (wrapper) await controlsReady(wrapper);
    return wrapper;
  }

  /** Focuses the field's first own match of a preferred selector, else its control, else anything in it. */
  async field(pointer: string, ...preferred: string[]): Promise<boolean> {
    const wrapper = await this.reveal(pointer);
    if (!wrapper) return false;
    const own = [
      ...preferred,
      CONTROL,
      `${CONTROL} :is([type=radio]:checked, [data-chosen] > *)`,
      `${CONTROL} *`,
    ].flatMap((selector) => ownElements(wrapper, selector));
    return this.first([
      ...own,
      ...wrapper.querySelectorAll<HTMLElement>(':scope > .content :not(.tools, .tools *)'),
      ...wrapper.querySelectorAll<HTMLElement>('.tools *'),
    ]);
  }

  /** Focuses the first of the elements that takes it. */
  first(candidates: Iterable<HTMLElement>): boolean {
    for (const candidate of candidates) {
      // A label or a group would pass the focus on to something else.
      if (
        candidate.matches(
          'label, .stand-in, [disabled], [role=listbox], [tabindex="-1"]:not([role=radio], [part~=summary])',
        )
      )
        continue;
      candidate.focus({ preventScroll: true });
      if (!candidate.contains(this.#root.activeElement)) continue;
      const around = candidate.closest('.leaf') ?? candidate;
      around.scrollIntoView({ block: 'nearest' });
      return true;
    }
    return false;
  }

  /** Focuses the first field that has an error, or the summary if none can take the focus. */
  async firstError(within?: FormNode): Promise<void> {
    await this.host.element.updateComplete;
    const root = within ?? this.host.store()?.root;
    const field = root && fieldsIn(root, ({ errorCount }) => errorCount).find(({ errors }) => errors.length);
    if (field && (await this.field(field.pointer, ...placesToFix(field)))) return;
    this.first(this.#root.querySelectorAll<HTMLElement>('[part~=summary]'));
  }

  /** Tab has reached a stand-in: its fields appear, and the focus goes on to the nearest of them. */
  async enter(standIn: StandIn, relatedTarget: EventTarget | null): Promise<void> {
    const { element } = standIn;
    const parent = element?.parentElement;
    if (!element || !parent) return;
    const from =
      relatedTarget instanceof Node && relatedTarget.getRootNode() === this.#root ? relatedTarget : undefined;
    const outside =
      relatedTarget instanceof Node && !from && this.host.element.compareDocumentPosition(relatedTarget);
    const isBackwards = !!(
      (from ? element.compareDocumentPosition(from) : outside || 0) & Node.DOCUMENT_POSITION_FOLLOWING
    );
    const before = new Set(parent.children);
    this.mounter.mount(standIn);
    const added = [...parent.children].filter((child) => !before.has(child));
    await Promise.all(added.map(controlsReady));
    const inside = added.flatMap((child) => [...child.querySelectorAll<HTMLElement>('*')]);
    for (const candidate of isBackwards ? inside.reverse() : inside) {
      if (candidate.matches('.stand-in')) {
        const inner = this.mounter.standInFor(candidate);
        if (inner) return this.enter(inner, relatedTarget);
      } else if (this.first([candidate])) return;
    }
  }
}

function placesToFix({ errors, row }: Field): string[] {
  if (row?.key?.errors.length) return ['[part~=key]'];
  return errors.some(({ keyword }) => /^min(Items|Properties|Contains)|^contains$/.test(keyword))
    ? ['[data-action=add]']
    : [];
}
