import { html, nothing } from 'lit';
import { AsyncDirective, directive, type ChildPart } from 'lit/async-directive.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { BooleanField, EnumField, FieldOption, MultiChoiceField } from '../../core/internal.js';
import { icon, isNativelyRequired, type Theme, type View } from '../../element/internal.js';
import { adapt } from './adapt.js';
import { labelAndNotes } from './slots.js';

type Inputs = [options: readonly FieldOption[], selected: readonly number[]];

/** Only the selected options exist until the select is first used. Values are indexes: Shoelace rewrites spaces. */
class Options extends AsyncDirective {
  #inputs?: Inputs;
  #isExpanded = false;

  override update(part: ChildPart, inputs: Inputs): unknown {
    if (!this.#inputs)
      for (const type of ['focusin', 'sl-show']) part.parentNode.addEventListener(type, this.#expand);
    this.#inputs = inputs;
    return this.render(...inputs);
  }

  render(...[options, selected]: Inputs): unknown {
    // A new label makes a new option: the select does not notice a change of text.
    return repeat(
      this.#isExpanded ? options.keys() : selected.toSorted((a, b) => a - b),
      (index) => `${index} ${options[index]?.label}`,
      (index) => {
        const { label, description, disabled } = options[index] ?? {};
        return html`<sl-option value=${index} title=${description ?? nothing} ?disabled=${disabled} ${adapt()}
          >${label}</sl-option
        >`;
      },
    );
  }

  readonly #expand = (): void => {
    if (this.#isExpanded || !this.#inputs) return;
    this.#isExpanded = true;
    this.setValue(this.render(...this.#inputs));
  };
}

const options = directive(Options);

/** Shoelace's own tag has a button whose icon is fetched. */
const tag = (option: Element): unknown => html`<span part="tag">${option.textContent}</span>`;

/** A Shoelace dialog around the form would take these for its own. */
const keepInside = (event: Event): void => event.stopPropagation();

/** Opening resets the current option, so the list must be open before Shoelace looks for a typed letter. */
const openOnLetter = {
  capture: true,
  handleEvent({ key, ctrlKey, metaKey, altKey, currentTarget }: KeyboardEvent): void {
    if (/^\S$/.test(key) && !(ctrlKey || metaKey || altKey))
      Object.assign(currentTarget ?? {}, { open: true });
  },
};

function selectOf(
  field: EnumField | BooleanField | MultiChoiceField,
  view: View,
  pick: (indexes: number[]) => void,
): unknown {
  const isMultiple = field.kind === 'multi';
  const selected = [field.selected].flat().filter((index) => index >= 0);
  const onChange = ({ currentTarget }: Event): void => {
    const { value } = currentTarget as HTMLElement & { value: string | string[] };
    pick([value].flat().filter(Boolean).map(Number));
  };
  return html`<sl-select
    part=${field.part}
    id=${field.id}
    hoist
    max-options-visible="0"
    placeholder=${field.placeholder}
    ?multiple=${isMultiple}
    ?required=${!isMultiple && isNativelyRequired(field)}
    ?disabled=${field.disabled}
    .getTag=${tag}
    .value=${live(isMultiple ? selected.map(String) : selected.join())}
    ${adapt(field)}
    @keydown=${openOnLetter}
    @sl-change=${onChange}
    @sl-show=${keepInside}
    @sl-after-show=${keepInside}
    @sl-hide=${keepInside}
    @sl-after-hide=${keepInside}
    >${labelAndNotes(field, view)}<span slot="expand-icon">${icon('expand')}</span
    >${options(field.options, selected)}</sl-select
  >`;
}

export const select: Theme['select'] = (field, _context, view) =>
  selectOf(field, view, ([index = -1]) => index !== field.selected && field.pick(index));

export const multiselect: Theme['multiselect'] = (field, _context, view) => selectOf(field, view, field.pick);
