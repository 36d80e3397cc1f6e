import SlOption from '@shoelace-style/shoelace/dist/components/option/option.component.js';
import SlSelect from '@shoelace-style/shoelace/dist/components/select/select.component.js';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FieldOption } from '../../core/internal.js';
import { icon, isNativelyRequired, lazyOptions, type Widget } from '../../element/index.js';
import { autofillSelect } from '../shared/autofill.js';
import type { ChoiceField } from '../shared/choices.js';
import { keepInside, openOnLetter, pickByValue, selectedOf } from '../shared/select.js';
import { labelAndNotes } from '../shared/slots.js';
import { adapt } from './adapt.js';
import { defineComponent } from './components.js';

defineComponent('option', SlOption);
defineComponent('select', SlSelect);

/** Values are indexes: Shoelace rewrites spaces. */
const option = ({ label, description, disabled }: FieldOption, index: number): unknown =>
  html`<sl-option value=${index} title=${description ?? nothing} ?disabled=${disabled} ${adapt()}
    >${label}</sl-option
  >`;

/** Shoelace's own tag has a button whose icon is fetched. */
const tag = ({ textContent }: Element): unknown => html`<span part="tag">${textContent}</span>`;

/** Shoelace places its list itself, also in the top layer. Without one, `hoist` is what is left. */
function raiseList(event: Event): void {
  keepInside(event);
  const list = (event.currentTarget as SlSelect).popup.popup;
  if (!list.showPopover || !list.isConnected) return;
  list.popover = 'manual';
  list.style.cssText +=
    'inset:auto;margin:0;padding:0;border:0;overflow:visible;background:none;color:inherit';
  if (!list.matches(':popover-open')) list.showPopover();
}

function lowerList(event: Event): void {
  keepInside(event);
  const { open, popup } = event.currentTarget as SlSelect;
  if (!open) popup.popup.removeAttribute('popover');
}

export const select: Widget<ChoiceField> = (field, _context, view) => {
  const isMultiple = field.kind === 'multi';
  const selected = selectedOf(field);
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
      @sl-change=${pickByValue(field)}
      @sl-show=${raiseList}
      @sl-after-show=${keepInside}
      @sl-hide=${keepInside}
      @sl-after-hide=${lowerList}
      >${labelAndNotes(field, view, 'help-text')}<span slot="expand-icon">${icon('expand')}</span
      >${lazyOptions(field.options, selected, option, 'sl-show')}</sl-select
    >${autofillSelect(field)}`;
};
