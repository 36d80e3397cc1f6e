import { html, nothing } from 'lit';
import type { BooleanField, EnumField, FieldOption, MultiChoiceField } from '../../core/internal.js';
import { describedBy, isLocked, isShownInvalid, type View } from '../../element/index.js';
import type { Inside } from './inner-control.js';
import { readOnly } from './read-only.js';

export type ChoiceField = EnumField | BooleanField | MultiChoiceField;

/** One radio button or checkbox of a group. */
export interface Choice extends FieldOption {
  readonly checked: boolean;
  readonly disabled: boolean;
  /** Whether Tab stops here, where the arrow keys lead to the others. */
  readonly isTabStop: boolean;
  readonly inside: Inside;
  /** Chooses a radio button, or turns a checkbox over. */
  choose(): void;
}

export function choicesOf(field: ChoiceField): Choice[] {
  const { options } = field;
  const selected = new Set([field.selected].flat());
  const isMany = field.kind === 'multi';
  const chosen = options.findIndex(({ disabled }, index) => !disabled && selected.has(index));
  const tabStop = chosen < 0 ? options.findIndex(({ disabled }) => !disabled) : chosen;
  return options.map((option, index) => {
    const checked = selected.has(index);
    const disabled = field.disabled || !!option.disabled;
    const isTabStop = index === tabStop;
    // A browser counts the radio buttons of one shadow root only.
    const attributes = isMany
      ? {}
      : {
          type: 'radio',
          tabindex: isTabStop ? 0 : -1,
          'aria-posinset': index + 1,
          'aria-setsize': options.length,
        };
    return {
      ...option,
      checked,
      disabled,
      isTabStop,
      // A group has no validity of its own, so its options carry it. The notes stay with the group.
      inside: { field: { ...field, id: '', label: option.label }, attributes, properties: { checked } },
      choose() {
        if (disabled || isLocked(field)) return;
        if (field.kind === 'multi')
          field.pick(checked ? field.selected.filter((other) => other !== index) : [...selected, index]);
        else if (!checked) field.pick(index);
      },
    };
  });
}

/**
 * Controls in separate shadow roots are no group to the browser, so it gives them no arrow keys. This listens on
 * the group for the controls that match `selector`. Among radio buttons, moving also chooses.
 */
export const arrowKeys = (choices: readonly Choice[], selector: string) => ({
  capture: true,
  handleEvent(event: KeyboardEvent): void {
    const group = event.currentTarget as HTMLElement;
    const controls = [...group.querySelectorAll<HTMLElement>(selector)];
    const from = controls.indexOf(event.target as HTMLElement);
    const right = group.matches(':dir(rtl)') ? -1 : 1;
    const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: right, ArrowLeft: -right }[event.key];
    if (!step || from < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const next = choices
      .map((_, distance) => (from + step * (distance + 1) + choices.length) % choices.length)
      .find((index) => !choices[index]?.disabled);
    controls[next ?? from]?.focus();
    if (group.role === 'radiogroup') choices[next ?? from]?.choose();
  },
});

/** The legend and notes around the options of a choice. `look` is their class. */
export function choiceSet(
  field: ChoiceField,
  view: View,
  look: string,
  options: unknown,
  onKey: unknown = nothing,
): unknown {
  const isMany = field.kind === 'multi';
  return html`<fieldset
    part=${field.part}
    id=${field.id}
    role=${isMany ? nothing : 'radiogroup'}
    aria-describedby=${describedBy(field)}
    aria-required=${(!isMany && field.required) || nothing}
    aria-invalid=${isMany ? nothing : isShownInvalid(field)}
    aria-readonly=${(!isMany && field.readonly) || nothing}
    ${readOnly(field)}
    @keydown=${onKey}
  >
    <legend>${view.label(field)}</legend>
    <div class="choices ${look}">${options}</div>
    ${view.notes(field)}
  </fieldset>`;
}

/** Components as radio buttons or checkboxes. `draw` makes each; its label is added here. */
export function choiceGroup(field: ChoiceField, view: View, draw: (choice: Choice) => unknown): unknown {
  const isMany = field.kind === 'multi';
  const choices = choicesOf(field);
  const options = choices.map(
    (choice) =>
      html`<label
        class="option"
        title=${choice.description ?? nothing}
        ?data-locked=${choice.disabled}
        ?data-chosen=${!isMany && choice.checked}
        >${draw(choice)}<span>${choice.label}</span></label
      >`,
  );
  const onKey = isMany ? nothing : arrowKeys(choices, '.option > :first-child');
  return choiceSet(field, view, field.ui.inline ? 'inline' : '', options, onKey);
}
