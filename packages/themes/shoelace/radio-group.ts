import SlRadioGroup from '@shoelace-style/shoelace/dist/components/radio-group/radio-group.component.js';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { isNativelyRequired, type BooleanField, type EnumField, type View } from '../../element/index.js';
import { labelAndNotes } from '../shared/slots.js';
import { adapt } from './adapt.js';
import { defineComponent } from './components.js';

defineComponent('radio-group', SlRadioGroup);

/** With no option to choose, Shoelace's key handler throws. */
const withholdKeys = {
  capture: true,
  handleEvent: (event: KeyboardEvent) => /^(Arrow| $)/.test(event.key) && event.stopPropagation(),
};

export function radioGroup(field: EnumField | BooleanField, view: View, options: unknown): unknown {
  const hasChoice = !field.disabled && field.options.some(({ disabled }) => !disabled);
  return html`<sl-radio-group
    part=${field.part}
    id=${field.id}
    tabindex=${field.disabled ? -1 : nothing}
    ?required=${isNativelyRequired(field)}
    .value=${live(field.selected < 0 ? '' : String(field.selected))}
    ${adapt(field)}
    @keydown=${hasChoice ? nothing : withholdKeys}
    @sl-change=${({ currentTarget }: Event) => field.pick(Number((currentTarget as HTMLInputElement).value))}
    >${labelAndNotes(field, view, 'help-text')}${options}</sl-radio-group
  >`;
}
