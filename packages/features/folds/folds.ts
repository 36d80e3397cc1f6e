import type {
  FeatureController,
  FormHost,
  FormNode,
  FormView,
  ObjectField,
} from '../../element/kit/index.js';
import { Memory, perForm } from '../shared/memory.js';
import { metaOf } from '../shared/values.js';
import { addHider } from '../shared/weight.js';

export interface RowState {
  /** Nothing, where the row does not fold. */
  isOpen?: boolean;
  errorCount?: number;
  /** Its list's `ui:itemLabel`. */
  template?: string;
}

export const isObjectRow = (node: FormNode): node is ObjectField => node.kind === 'object' && !!node.row;

/** Which rows of one form are open. */
export class Folds implements FeatureController {
  readonly rows = new Memory<RowState>();
  /** A server's way to say what the element's `view` says. */
  isSettingsView = false;

  constructor(readonly host?: FormHost) {
    if (host) addHider(host, (node, parent) => (this.#isFolded(node, parent) ? [] : undefined));
  }

  /** Sees a list before its rows are drawn. They start folded, unless new, alone or in error. */
  meet(list: FormNode & { readonly children: readonly FormNode[] }, view: FormView): void {
    const { rows } = this;
    const folds = this.#foldsRowsOf(list);
    const isKnown = rows.has(`${list.id} rows`);
    if (!folds && !list.ui.itemLabel && !isKnown) return;
    const members = list.children.filter((child) => 'row' in child && child.row);
    if (!members.length) return;
    rows.view = view;
    rows.set(`${list.id} rows`, {});
    for (const row of members.filter(isObjectRow)) {
      const was = rows.get(row.id);
      const { edited, placeholder } = metaOf(row);
      const isNew = edited || placeholder || (isKnown && !was && metaOf(list).edited);
      const isOpen =
        row.errorCount > (was?.errorCount ?? 0) || (was?.isOpen ?? (members.length === 1 || !!isNew));
      const canFold = folds && !row.ui.collapsible && !row.ui.collapsed;
      rows.set(row.id, {
        isOpen: canFold ? isOpen : undefined,
        errorCount: row.errorCount,
        template: list.ui.itemLabel,
      });
    }
  }

  setOpen({ id }: FormNode, isOpen: boolean): void {
    this.rows.set(id, { ...this.rows.get(id), isOpen });
    this.rows.redraw();
  }

  /** The row itself stays folded, so that moving it or removing its neighbour does not open it. */
  open(trail: readonly FormNode[]): void {
    trail.slice(0, -1).forEach((node, depth) => {
      if (this.#isFolded(node, trail[depth - 1])) this.setOpen(node, true);
    });
  }

  hostUpdated(): void {
    this.rows.tidy();
  }

  #foldsRowsOf({ ui }: FormNode): boolean {
    return ui.foldRows ?? (this.isSettingsView || this.host?.element.view === 'settings');
  }

  /** For a row that has not been drawn yet, whether it will be. */
  #isFolded(node: FormNode, parent?: FormNode): boolean {
    if (!isObjectRow(node)) return false;
    const state = this.rows.get(node.id);
    if (state) return state.isOpen === false;
    const isPlainList =
      (parent?.kind === 'array' || parent?.kind === 'object') && parent.widget === parent.kind;
    return isPlainList && this.#foldsRowsOf(parent) && parent.children.length > 1 && !node.errorCount;
  }
}

export const foldsOf = perForm((host: FormHost) => new Folds(host));
const foldsOnServer = perForm((_: FormView) => new Folds());

export const foldsIn = (view: FormView): Folds => (view.host ? foldsOf(view.host) : foldsOnServer(view));
