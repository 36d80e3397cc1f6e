import { html, type ReactiveElement } from 'lit';
import { live } from 'lit/directives/live.js';
import type { TextField } from '../../core/internal.js';
import { isLocked, type View } from '../../element/index.js';
import { adapt } from './adapt.js';

type Picker = ReactiveElement & { value: string; hide(): void };

const pickerOf = ({ currentTarget }: Event): Picker => currentTarget as Picker;

/**
 * On Tab the picker closes unless it finds the focus inside, and it looks only one shadow root deep. So it hears
 * no Tab, and closes when the focus leaves. Enter in its own input must not submit the form either.
 */
function keepKeys(event: KeyboardEvent): void {
  if (event.key !== 'Escape') event.stopPropagation();
}

/** The picker at the end of a colour's text input. The text is the value: the picker writes only when it is used. */
export function colorPicker(field: TextField, view: View): unknown {
  const pick = (event: Event): void => {
    // The input around it would answer with its old text.
    event.stopPropagation();
    field.input(pickerOf(event).value);
  };
  return html`<wa-color-picker
    slot="end"
    placement="bottom-end"
    without-format-toggle
    label=${view.text('pickColor', { label: field.label })}
    ?disabled=${isLocked(field)}
    .value=${live(field.text)}
    ${adapt()}
    @input=${pick}
    @keydown=${keepKeys}
    @focusout=${(event: Event) => pickerOf(event).hide()}
  ></wa-color-picker>`;
}
