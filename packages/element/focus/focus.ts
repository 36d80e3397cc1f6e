import { fieldsIn, trailTo, type Field, type FormNode } from '../../core/internal.js';
import type { FeatureController } from '../feature.js';
import type { FormFocus, FormHost } from '../form-host.js';
import { activeIn, controlsReady, ownElements, wrapperAt } from '../kit/dom.js';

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

export class Focus implements FormFocus {
  constructor(
    readonly host: FormHost,
    readonly features: readonly FeatureController[],
  ) {}

  get #root(): ShadowRoot {
    return this.host.element.renderRoot as ShadowRoot;
  }

  async reveal(pointer: string): Promise<HTMLElement | undefined> {
    const { element } = this.host;
    await element.updateComplete;
    const root = this.host.store()?.root;
    const trail = root ? trailTo(root, pointer) : [];
    const target = trail.at(-1)?.pointer;
    if (target === undefined) return undefined;
    openPanels(trail);
    for (const feature of this.features) feature.open?.(trail, pointer);
    if (element.isUpdatePending) await element.updateComplete;
    for (const feature of this.features) feature.reveal?.(target);
    const wrapper = wrapperAt(this.#root, target);
    const folds = ownElements(wrapper, 'details:not(.rest)');
    for (let fold = wrapper?.closest('details'); fold; fold = fold.parentElement?.closest('details'))
      folds.push(fold);
    for (const fold of folds) fold.toggleAttribute('open', true);
    if (wrapper) await controlsReady(wrapper);
    return wrapper;
  }

  async field(pointer: string, ...preferred: string[]): Promise<boolean> {
    const wrapper = await this.reveal(pointer);
    if (!wrapper) return false;
    const own = [
      ...preferred,
      CONTROL,
      `${CONTROL} :is([type=radio]:checked, [data-chosen] > *)`,
      `${CONTROL} *`,
      '.fold[aria-expanded=false]',
    ].flatMap((selector) => ownElements(wrapper, selector));
    return this.first([
      ...own,
      ...wrapper.querySelectorAll<HTMLElement>(':scope > .content :not(.tools, .tools *)'),
      ...wrapper.querySelectorAll<HTMLElement>('.tools *'),
    ]);
  }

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
      if (!candidate.contains(activeIn(this.host.element) ?? null)) continue;
      const around = candidate.closest('.leaf') ?? candidate;
      around.scrollIntoView?.({ block: 'nearest' });
      return true;
    }
    return false;
  }

  async firstError(within?: FormNode): Promise<void> {
    await this.host.element.updateComplete;
    const root = within ?? this.host.store()?.root;
    const field = root && fieldsIn(root, ({ errorCount }) => errorCount).find(({ errors }) => errors.length);
    if (field && (await this.field(field.pointer, ...placesToFix(field)))) return;
    const summary = this.#root.querySelector<HTMLElement>('[part~=summary]');
    if (summary) this.first([Object.assign(summary, { tabIndex: -1 })]);
  }
}

function placesToFix({ errors, row }: Field): string[] {
  if (row?.key?.errors.length) return ['[part~=key]'];
  return errors.some(({ keyword }) => /^min(Items|Properties|Contains)|^contains$/.test(keyword))
    ? ['[data-action=add]']
    : [];
}
