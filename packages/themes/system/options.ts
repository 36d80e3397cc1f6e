import { html, nothing } from 'lit';
import { isShownInvalid, nativeValidity, type Theme, type View } from '../../element/index.js';
import { choiceSet, type ChoiceField } from '../shared/choices.js';
import { toggleOption } from '../shared/toggling.js';
import { posting, sync, tokenOf } from './control.js';

/** Radio buttons or checkboxes, under one legend. */
export function optionGroup(field: ChoiceField, view: View, look: string, after?: unknown): unknown {
  const { name, autofocus } = posting(field);
  const isMany = field.kind === 'multi';
  const selected = new Set([field.selected].flat());
  const pick = (index: number) =>
    field.kind === 'multi' ? toggleOption(field, index) : () => field.pick(index);
  // Without a script, a radio button stays as it is only if it has no rival.
  const isFixed = (index: number): boolean => !!name && field.readonly && (isMany || !selected.has(index));
  const options = field.options.map(
    ({ label, description, disabled }, index) =>
      html`<label class="option" title=${description ?? nothing}
        ><input
          type=${isMany ? 'checkbox' : 'radio'}
          name=${name ?? field.id}
          value=${tokenOf(field, index)}
          aria-invalid=${isShownInvalid(field)}
          aria-readonly=${(isMany && field.readonly) || nothing}
          ?disabled=${field.disabled || disabled || isFixed(index)}
          ?autofocus=${autofocus && !index}
          ?checked=${selected.has(index)}
          ${sync({ checked: selected.has(index) })}
          ${nativeValidity(field)}
          @change=${pick(index)}
        /><span>${label}</span></label
      >`,
  );
  return choiceSet(field, view, look, [options, after]);
}

const list = (field: ChoiceField, _context: unknown, view: View): unknown =>
  optionGroup(field, view, field.ui.inline ? 'inline' : '');

export const radio: Theme['radio'] = list;
export const checkboxes: Theme['checkboxes'] = list;
export const buttons: Theme['buttons'] = (field, _context, view) => optionGroup(field, view, 'segments');
