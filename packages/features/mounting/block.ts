import { html } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { fieldsIn, type Field } from '../../core/internal.js';
import { cssProperties, type Block, type FormNode, type FormView } from '../../element/kit/index.js';
import { weightOf } from '../shared/weight.js';
import { enter } from './enter.js';
import { mounterOf, type Mounter, type StandIn } from './mounter.js';
import { unitOf } from './stand-in-size.js';

const isRow = (node: FormNode | undefined): boolean => !!node && 'row' in node && !!node.row;

/** What find-in-page should find before the fields exist. */
function labelsIn(nodes: readonly FormNode[]): string[] {
  const fields: Field[] = [];
  for (const node of nodes) fieldsIn(node, undefined, fields);
  return fields.map(({ label }) => label);
}

/** A run of sibling fields, or a light stand-in for them until they are needed. */
class LazyBlock extends AsyncDirective implements StandIn {
  nodes: readonly FormNode[] = [];
  element?: Element;
  #view!: FormView;
  #mounter!: Mounter;
  #isMounted = false;
  /** Set for a wide block, which gives way to narrower ones. */
  #dividesInto?: Block['arrangement'];
  /** Fields that came late stand in a box, which the browser can pass over as one while it is far. */
  #boxedIn?: Block['arrangement'];
  #box?: Element;
  /** How the stand-in was when it gave way: far off, and so high for each field. */
  #start: { isFar?: boolean; unit?: string } = {};

  render({ nodes, isFirst, isWide, arrangement }: Block, view: FormView): unknown {
    const isNew = !this.#view;
    this.nodes = nodes;
    this.#view = view;
    // A container's first block comes with it, so that nothing on screen is an empty frame.
    if (isNew) {
      this.#mounter = mounterOf(view.host);
      this.#isMounted = this.#mounter.admits(nodes.length, isFirst);
      if (isWide) this.#dividesInto = arrangement;
      else if (!this.#isMounted && arrangement !== 'columns') this.#boxedIn = arrangement;
    }
    return this.#draw();
  }

  mount(isFar?: boolean): void {
    if (this.#isMounted) return;
    this.#start = { isFar, unit: unitOf(this.element) };
    this.#isMounted = true;
    this.#mounter.forget(this);
    const draw = (): void => this.setValue(this.#draw());
    if (this.#dividesInto) this.#mounter.divide(this.#start.unit, draw);
    else draw();
  }

  get #weight(): number {
    return this.nodes.reduce((sum, node) => sum + weightOf(this.#view.host, node), 0);
  }

  #draw(): unknown {
    return this.#isMounted ? this.#fields() : this.#standIn();
  }

  #fields(): unknown {
    const { nodes } = this;
    if (this.#dividesInto) return this.#view.list(nodes, this.#dividesInto);
    const fields = repeat(
      nodes,
      ({ id }) => id,
      (node) => this.#view.field(node),
    );
    if (!this.#boxedIn) return fields;
    const ends = `${isRow(nodes[0]) ? 'from-row' : ''} ${isRow(nodes.at(-1)) ? 'to-row' : ''}`;
    // Without a role, Chromium does not tell a screen reader that the box has come, and Orca's keys pass it by.
    // prettier-ignore
    return html`<div
      role="group"
      class="field-box ${this.#boxedIn === 'table' ? 'table' : ''} ${ends}"
      style=${cssProperties({ '--_count': this.#weight, '--_unit': this.#start.unit })}
      ?data-far=${this.#start.isFar}
      ${ref(this.#trackBox)}
    >${fields}</div>`;
  }

  #standIn(): unknown {
    const labels = labelsIn(this.nodes);
    // prettier-ignore
    return html`<div
      class="stand-in ${this.#dividesInto ? 'wide' : ''}"
      tabindex="0"
      style=${cssProperties({ '--_count': this.#weight, '--_lines': labels.length })}
      ${ref(this.#track)}
      @focus=${(event: FocusEvent) => void enter(this.#mounter, this, event.relatedTarget)}
    >${labels.join('\n')}</div>`;
  }

  readonly #track = (element: Element | undefined): void => {
    this.#mounter.forget(this);
    this.element = element;
    if (element) this.#mounter.watch(this);
  };

  readonly #trackBox = (box: Element | undefined): void => {
    this.#mounter.replaceBox(this.#box, box);
    this.#box = box;
  };
}

export const lazyBlock = directive(LazyBlock);
