import { html } from 'lit';
import { map } from 'lit/directives/map.js';
import {
  isLocked,
  type ArrayField,
  type ContainerField,
  type Field,
  type FormNode,
  type Language,
  type Section,
} from '../core/internal.js';
import { accessoryName } from '../core/post/index.js';
import type { Button } from '../element/index.js';
import { ElementView, fieldWrapper, sectionWrapper } from '../element/internal.js';
import { isFileField } from '../features/files/file-rules.js';
import { WORDS } from '../features/rows/words.js';
import { wordsOf } from '../features/shared/words.js';
import { say } from '../features/tags/words.js';
import { nativeControls } from '../themes/system/controls.js';
import { isPlainItem, shortened, type Abridgement } from './abridgement.js';
import { bareItem, fileInput, postingButton } from './controls.js';
import { hooksOf, serverFeatures } from './features.js';
import { nativeField, withPosting } from './native-field.js';
import { panels, type Panels } from './panels.js';
import { withoutEdits } from './read-only.js';

export interface ServerViewOptions {
  readonly language: Language;
  readonly names: ReadonlyMap<FormNode, string>;
  /** The nodes from the root down to the field that gets the focus. */
  readonly trail: readonly FormNode[];
  readonly isReading: boolean;
  readonly isSettings: boolean;
  readonly showsAllErrors: boolean;
  /** The steps or tabs that divide the whole form. */
  readonly main?: Section;
  readonly abridgement?: Abridgement;
}

/** Only event handlers use the element and its controllers, and markup has no handlers. */
const NO_PAGE = undefined as never;

const withoutButtons = (item: Field): Field => ({
  ...item,
  row: { index: item.row?.index ?? 0, orderable: false },
});

const sayOfRows = wordsOf(WORDS);

/** Draws the element's own partials with controls that post, and all at once. */
export class ServerView extends ElementView {
  readonly #given: ServerViewOptions;
  readonly #hooks: ReturnType<typeof hooksOf>;
  readonly #lists = new Map<FormNode, Panels>();
  /** The field whose wrapper is being drawn. Its children are drawn later, when the output reaches them. */
  #owner?: Field;

  constructor(given: ServerViewOptions) {
    super(NO_PAGE, NO_PAGE);
    this.#given = given;
    const features = serverFeatures(given.isReading, given.isSettings);
    this.#hooks = hooksOf(features);
    this.configure({
      ...given,
      features,
      table: {},
      theme: nativeControls,
    });
  }

  override hook(name: string, subject: unknown): unknown {
    for (const hook of this.#hooks.get(name) ?? []) {
      const drawn = hook(subject as never, this);
      if (drawn !== undefined) return drawn;
    }
    return undefined;
  }

  override list(nodes: readonly FormNode[]): unknown {
    return map(nodes, (node) => this.field(node));
  }

  override field(node: FormNode): unknown {
    if (node.kind !== 'section') {
      this.#owner = node;
      return (
        this.#bare(node) ??
        fieldWrapper(this.#isShort && isPlainItem(node) ? withoutButtons(node) : node, this)
      );
    }
    const { type } = node;
    const choice =
      this.#lists.get(node) ?? ((type === 'tabs' || type === 'steps') && this.#panels(node, type));
    return choice ? panels(node, choice, this) : sectionWrapper(this.#unfolded(node), this);
  }

  override control(field: Field): unknown {
    if ('children' in field) return super.control(this.#group(this.#abridged(field)));
    if (this.isReading) return super.control(field);
    const { part } = field;
    const level = this.#owner?.choosers.findIndex((chooser) => chooser === field);
    const name =
      part === 'control' ? this.#name : accessoryName(part === 'key' ? part : `branch${level}`, this.#name);
    const autofocus = field === this.#given.trail.at(-1);
    const native = withPosting(nativeField(this.#isShort ? shortened(field) : field), name, autofocus);
    if (field.widget === 'tags' && native.kind === 'string' && !isLocked(field))
      return super.control({ ...native, hint: say(this.language, 'tags.commas') });
    if (isFileField(field)) return fileInput(native, this);
    if (part !== 'branch' || isLocked(field)) return withoutEdits(native, (held) => super.control(held));
    return html`<div class="applied">${super.control(native)}${this.applyButton(this.#name)}</div>`;
  }

  override addButton(field: ContainerField): unknown {
    const add = super.addButton(field);
    if (!this.#owner || !this.#given.abridgement?.incomplete.has(this.#owner)) return add;
    const text = sayOfRows(this.language, field.label ? 'rows.showAllOf' : 'rows.showAll', {
      label: field.label,
    });
    return html`${add}
      <div class="show-all">${this.button({ action: 'show-all', label: text, text, press() {} })}</div>`;
  }

  override button(button: Button): unknown {
    return postingButton(button, `${button.action} ${this.#name}`);
  }

  /** Sends the form to be drawn again, since only the server can show what a choice brings. */
  applyButton(name = ''): unknown {
    const text = this.text('apply');
    return postingButton({ action: 'apply', label: text, text }, `apply ${name}`);
  }

  get #name(): string {
    return (this.#owner && this.#given.names.get(this.#owner)) ?? '';
  }

  get #isShort(): boolean {
    return !!this.#owner && !!this.#given.abridgement?.shortened.has(this.#owner);
  }

  #bare(field: Field): unknown {
    if (!this.#isShort || !isPlainItem(field) || field.choosers.length || isLocked(field)) return undefined;
    const native = nativeField(field);
    const isText = 'text' in native && /^(text|number)$/.test(native.widget) && !native.hint;
    return isText ? bareItem(native, this.#name) : undefined;
  }

  #abridged(field: ContainerField): ContainerField {
    const { abridgement } = this.#given;
    if (!abridgement) return field;
    const short = this.#isShort ? shortened(field) : field;
    if (short.kind !== 'object') return short;
    return { ...short, children: short.children.filter((child) => !abridgement.omitted.has(child)) };
  }

  #panels(node: FormNode & Pick<Section, 'children' | 'active'>, look: Panels['look']): Panels {
    const focused = node.children.findIndex((child) => this.#given.trail.includes(child));
    const name = this.#given.names.get(node) ?? '';
    return { look, name, isMain: node === this.#given.main, open: focused < 0 ? node.active : focused };
  }

  #unfolded<Node extends FormNode>(node: Node): Node {
    const mustOpen =
      node.ui.collapsed && (node.shownErrorCount || this.#given.trail.some(({ id }) => id === node.id));
    return mustOpen ? { ...node, ui: { ...node.ui, collapsed: false, collapsible: true } } : node;
  }

  /** A list with detail becomes a group around one set of panels. */
  #group(field: ContainerField): ContainerField {
    if (field.kind !== 'array' || field.widget !== 'list' || !field.children.length)
      return this.#unfolded(field);
    const list: Section = { ...field, kind: 'section', type: 'tabs', ui: {} };
    this.#lists.set(list, this.#panels(this.#owner as ArrayField, 'list'));
    return { ...this.#unfolded(field), kind: 'object', widget: 'object', children: [list] };
  }
}
