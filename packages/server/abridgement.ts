import { isLocked, type ContainerField, type Field, type FormNode } from '../core/internal.js';

/** Around the place where the person is at work, so many fields stay as they are. */
const WHOLE_FIELDS = 200;
const FEW_OPTIONS = 12;

const hasManyOptions = (field: Field): boolean => 'options' in field && field.options.length > FEW_OPTIONS;

const isEmpty = (field: Field): boolean =>
  field.value === undefined && !field.required && !field.row && !('text' in field && field.text);

/** An item that is one value, and whose buttons weigh more than it does. */
export const isPlainItem = (field: Field): boolean => !!field.row && !field.row.key && !('children' in field);

const hasRepeats = (field: Field): boolean =>
  !!(field.description || field.help) || hasManyOptions(field) || field.choosers.some(hasManyOptions);

interface Around {
  /** It lies in a row that is not the first of its list. */
  readonly isRepeat: boolean;
  readonly mayOmit: boolean;
  /** The outermost container that is drawn whole when it is asked for. */
  readonly small?: ContainerField;
}

/**
 * What a form that is too heavy for a page leaves out, until the person asks for it. Every value keeps its control,
 * and a control that is left out is empty. So a post is read as that of the whole form.
 */
export class Abridgement {
  /** The optional fields without a value. */
  readonly omitted = new Set<FormNode>();
  /** Drawn without a description, the options that are not chosen, or an item's buttons. */
  readonly shortened = new Set<FormNode>();
  /** The containers that offer to show those. A small one speaks for all inside it. */
  readonly incomplete = new Set<FormNode>();
  readonly #onTrail: ReadonlySet<FormNode>;
  readonly #opened: ReadonlySet<FormNode>;

  /** `atWork` leads to the field that the person has acted on, and `toFocus` to the one that gets the focus. */
  constructor(root: Field, atWork: readonly FormNode[], toFocus: readonly FormNode[]) {
    this.#onTrail = new Set([...atWork, ...toFocus]);
    this.#opened = new Set(
      atWork.filter(({ kind }) => kind !== 'section').slice(atWork.at(-1)?.size === 1 ? -2 : -1),
    );
    if ('children' in root) this.#visit(root, root, { isRepeat: false, mayOmit: false });
  }

  #visit(parent: FormNode, owner: ContainerField, around: Around): void {
    const { isRepeat, mayOmit, small } = around;
    for (const child of 'children' in parent ? parent.children : []) {
      if (this.#onTrail.has(child) && child.size <= WHOLE_FIELDS) continue;
      if (child.kind === 'section') {
        this.#visit(child, owner, { ...around, mayOmit: false });
        continue;
      }
      const repeats = isRepeat || !!child.row?.index;
      const isSpared =
        this.#opened.has(owner) ||
        this.#onTrail.has(child) ||
        child.errorCount + child.diagnostics.length > 0;
      const list =
        mayOmit && isEmpty(child)
          ? this.omitted
          : ((isPlainItem(child) && !isLocked(child)) || (repeats && hasRepeats(child))) && this.shortened;
      if (list && !isSpared) {
        list.add(child);
        this.incomplete.add(small ?? owner);
      }
      // The cells of a table have to stay under their headings.
      if ('children' in child && !this.omitted.has(child))
        this.#visit(child, child, {
          isRepeat: repeats,
          mayOmit: owner.widget !== 'table',
          small: small ?? (child.size <= WHOLE_FIELDS ? child : undefined),
        });
    }
  }
}

/** The field without its texts and, of many options, with only those that are chosen. */
export function shortened<Kind extends Field>(field: Kind): Kind {
  const short = { ...field, description: '', help: '' };
  if (!hasManyOptions(field) || !('options' in field) || field.widget === 'tags') return short;
  if (field.kind === 'enum' && field.isMinor) return short;
  const options = [field.selected].flat().flatMap((index) => field.options[index] ?? []);
  return { ...short, options, selected: field.kind === 'multi' ? [...options.keys()] : options.length - 1 };
}
