import { isLocked } from '../../core/internal.js';
import type { Feature, FeatureController, Field, FormHost, FormView } from '../../element/kit/index.js';
import { inputsIn, takeBack } from './controls.js';
import { frameAround, type Slotted } from './frame.js';
import { read, write } from './values.js';

/** Binds the form's children whose `slot` is a JSON Pointer to the fields there. */
class Slots implements FeatureController {
  #byPointer = new Map<string, Slotted>();
  #view?: FormView;
  #hasChanged = true;
  readonly #observer = new MutationObserver((records) => {
    const { element } = this.host;
    const concernsUs = ({ type, target }: MutationRecord): boolean =>
      type === 'attributes' || target === element || !!(target as Element).closest('[slot^="/"]');
    if (!records.some(concernsUs)) return;
    this.#hasChanged = true;
    element.requestUpdate();
  });

  constructor(readonly host: FormHost) {
    this.#observer.observe(host.element, { childList: true, subtree: true, attributeFilter: ['slot'] });
  }

  hostUpdate(): void {
    if (!this.#hasChanged) return;
    this.#hasChanged = false;
    const before = this.#byPointer;
    this.#byPointer = new Map();
    for (const child of this.host.element.children as Iterable<HTMLElement>) {
      const name = child.slot;
      if (!name.startsWith('/')) continue;
      this.#byPointer.set(name, { name, holders: [...(this.#byPointer.get(name)?.holders ?? []), child] });
      for (const type of ['input', 'change']) child.addEventListener(type, this.#onInput);
      if (child.localName.includes('-') && !customElements.get(child.localName)) this.#await(child.localName);
    }
    const isSame = ([name, { holders }]: [string, Slotted]): boolean =>
      holders.every((holder, index) => holder === this.#byPointer.get(name)?.holders[index]);
    for (const [, { holders }] of [...before].filter((entry) => !isSame(entry)))
      inputsIn(holders).forEach(takeBack);
    if (this.#view && (before.size !== this.#byPointer.size || ![...before].every(isSame)))
      this.#view.revision++;
    // New options in a select, say, which leave the fields as they are.
    else for (const slotted of this.#byPointer.values()) this.#write(slotted);
  }

  draw(field: Field, view: FormView): unknown {
    this.#view = view;
    const slotted = view.isReading ? undefined : this.#byPointer.get(field.pointer);
    if (!slotted) return undefined;
    this.#write(slotted);
    return frameAround(slotted, field, view);
  }

  /** A custom element has no `value` before it is defined. */
  #await(tag: string): void {
    void customElements.whenDefined(tag).then(() => {
      if (this.#view) this.#view.revision++;
      this.host.element.requestUpdate();
    });
  }

  #write({ name, holders }: Slotted): void {
    const field = this.host.fieldAt(name);
    if (!field) return;
    const value = 'children' in field ? this.host.store()?.valueAt(field.path) : field.value;
    write(inputsIn(holders), { ...field, value });
  }

  readonly #onInput = ({ target, currentTarget }: Event): void => {
    const slotted = this.#byPointer.get((currentTarget as Element).slot);
    const field = this.host.fieldAt(slotted?.name);
    const inputs = inputsIn(slotted?.holders ?? []);
    const input = inputs.find((one) => one.contains(target as Node));
    if (!slotted || !field || !input) return;
    if (isLocked(field)) this.#write(slotted);
    else read(input, inputs, field, this.host.store()?.language.decimalMark ?? '.');
  };
}

const ofHost = new WeakMap<FormHost, Slots>();

const feature: Feature = {
  attach: (host) => ofHost.set(host, new Slots(host)).get(host) as Slots,
  hooks: { content: (field, view) => ofHost.get(view.host)?.draw(field, view) },
};
export default feature;
