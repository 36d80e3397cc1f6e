import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FieldOption } from '../../core/internal.js';
import { icon, isNativelyRequired, lazyOptions, type Widget } from '../../element/index.js';
import { autofillSelect } from '../shared/autofill.js';
import type { ChoiceField } from '../shared/choices.js';
import { keepInside, openOnLetter, pickByValue, selectedOf } from '../shared/select.js';
import { labelAndNotes } from '../shared/slots.js';
import { adapt } from './adapt.js';

/** The default tag has a button whose icon is fetched. */
const tag = ({ textContent }: Element): unknown => html`<wa-tag part="tag">${textContent}</wa-tag>`;

export const select: Widget<ChoiceField> = (field, _context, view) => {
  const isMultiple = field.kind === 'multi';
  const selected = selectedOf(field);
  // Without one, an empty multi-choice says so in Web Awesome's language, not the form's.
  const placeholder = field.placeholder || (isMultiple ? ' ' : '');
  // The select would not show a loaded value whose option is disabled.
  const option = ({ label, description, disabled }: FieldOption, index: number): unknown =>
    html`<wa-option
      value=${index}
      title=${description ?? nothing}
      ?disabled=${disabled && !selected.includes(index)}
      ${adapt()}
      >${label}</wa-option
    >`;
  return html`<wa-select
      part=${field.part}
      id=${field.id}
      max-options-visible="0"
      placeholder=${placeholder}
      ?multiple=${isMultiple}
      ?required=${!isMultiple && isNativelyRequired(field)}
      ?disabled=${field.disabled}
      .getTag=${tag}
      .value=${live(selected.map(String))}
      ${adapt(field)}
      @keydown=${openOnLetter}
      @change=${pickByValue(field)}
      @wa-show=${keepInside}
      @wa-after-show=${keepInside}
      @wa-hide=${keepInside}
      @wa-after-hide=${keepInside}
      >${labelAndNotes(field, view, 'hint')}<span slot="expand-icon">${icon('expand')}</span
      >${lazyOptions(field.options, selected, option, 'wa-show')}</wa-select
    >${autofillSelect(field)}`;
};
