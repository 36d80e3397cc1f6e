import { AsyncDirective, directive, type ChildPart } from 'lit/async-directive.js';
import { repeat } from 'lit/directives/repeat.js';
import type { FieldOption } from '../../core/internal.js';
import { groupHeading } from './option-groups.js';

type Inputs = [
  options: readonly FieldOption[],
  selected: readonly number[],
  draw: (option: FieldOption, index: number) => unknown,
  openingEvent?: string,
];

class LazyOptions extends AsyncDirective {
  #inputs?: Inputs;
  #isExpanded = false;

  override update(part: ChildPart, inputs: Inputs): unknown {
    if (!this.#inputs)
      for (const type of ['focusin', inputs[3] ?? 'pointerdown'])
        part.parentNode.addEventListener(type, this.#expand);
    this.#inputs = inputs;
    return this.render(...inputs);
  }

  render(...[options, selected, draw]: Inputs): unknown {
    // A new label makes a new option: a select does not notice a change of text.
    const hasGroups = options[0]?.group !== undefined;
    return repeat(
      this.#isExpanded ? options.keys() : selected.toSorted((a, b) => a - b),
      (index) => `${index} ${options[index]?.label}`,
      (index) => {
        const drawn = options[index] && draw(options[index], index);
        return hasGroups ? [groupHeading(options, index), drawn] : drawn;
      },
    );
  }

  readonly #expand = (): void => {
    if (this.#isExpanded || !this.#inputs) return;
    this.#isExpanded = true;
    this.setValue(this.render(...this.#inputs));
  };
}

/** The children of a select component. Only the selected ones exist until it is first used. */
export const lazyOptions = directive(LazyOptions);
