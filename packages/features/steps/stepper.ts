import { errorId, fieldsIn, mainPanels, trailTo, type FormStore } from '../../core/internal.js';
import {
  activeIn,
  type FeatureController,
  type FormHost,
  type FormNode,
  type Section,
} from '../../element/kit/index.js';

const isSteps = (node: FormNode): node is Section => node.kind === 'section' && node.type === 'steps';

/** Moves one form between its steps. */
export class Stepper implements FeatureController {
  /** Next is waiting for a check or an upload. */
  isWaiting = false;
  /** The server's errors that the person has been taken to. */
  #told = new Set<string>();

  constructor(readonly host: FormHost) {}

  /** Going forward waits for checks, and stops at the first step with an error. */
  async go(steps: Section, target: number): Promise<void> {
    const { element } = this.host;
    const store = this.host.store();
    if (!store || target <= steps.active) return this.#open(steps, target);
    if (this.isWaiting) return;
    store.retryChecks();
    let pending = element.novalidate ? undefined : store.pending;
    if (pending) {
      this.isWaiting = true;
      this.host.announce('checking', {});
      // The person may go back meanwhile.
      for (; pending && this.#now(store, steps)?.active === steps.active; pending = store.pending)
        await pending;
      this.isWaiting = false;
      element.requestUpdate();
    }
    const now = this.#now(store, steps);
    if (now?.active !== steps.active) return;
    const blocking = now.children.slice(now.active, target).find(({ errorCount }) => errorCount);
    if (!blocking || element.mode === 'read') return this.#open(now, target);
    for (const field of fieldsIn(blocking, ({ errorCount }) => errorCount))
      if (field.errors.length) field.demandErrors();
    await this.host.focus.firstError(blocking);
  }

  /** Enter goes on to the next step, where there is one. */
  takesEnter(pointer: string): boolean {
    const root = this.host.store()?.root;
    const around = (root ? trailTo(root, pointer) : [])
      .filter(isSteps)
      .findLast(({ active, children }) => children[active + 1]);
    if (around) void this.go(around, around.active + 1);
    return !!around;
  }

  /** A server's new error on another step would only be a dot there. */
  hostUpdate(): void {
    const store = this.host.store();
    const steps = mainPanels(store?.root);
    if (!store || !steps) return;
    const urgent = store.errors.filter((error) => store.isUrgent(error));
    const news = urgent.filter((error) => !this.#told.has(errorId(error)));
    this.#told = new Set(urgent.map(errorId));
    const holds = (step?: FormNode): boolean =>
      !!step && news.some(({ pointer }) => trailTo(step, pointer).length);
    const step = steps.children.find(holds);
    if (!step || holds(steps.children[steps.active])) return;
    steps.show(steps.children.indexOf(step));
    // A form that loads with errors must not take the focus from the page.
    if (activeIn(this.host.element)) void this.host.focus.firstError(step);
  }

  /** The same steps after whatever has happened since. */
  #now({ root }: FormStore, steps: Section): Section | undefined {
    const nodes: FormNode[] = root ? [root] : [];
    for (const node of nodes) {
      if (node.id === steps.id) return node as Section;
      if ('children' in node) for (const child of node.children) nodes.push(child);
    }
    return undefined;
  }

  #open(steps: Section, target: number): void {
    const { element, focus } = this.host;
    const wasOnTab = element.shadowRoot?.activeElement?.matches('[role=tab]');
    steps.show(target);
    if (wasOnTab) return;
    const label = steps.children[target]?.label ?? '';
    this.host.announce('stepOpened', { number: target + 1, count: steps.children.length, label });
    const [first] = fieldsIn(steps.children[target] ?? steps);
    if (first) return void focus.field(first.pointer);
    void element.updateComplete.then(() =>
      element.shadowRoot?.getElementById(`${steps.id}-tab${target}`)?.focus(),
    );
  }
}
