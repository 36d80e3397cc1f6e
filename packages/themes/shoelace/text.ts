import { html, nothing } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import type { TextField } from '../../core/internal.js';
import {
  icon,
  inputBehaviour,
  inputHints,
  isLocked,
  isNativelyRequired,
  pickerColor,
  type Theme,
  type View,
} from '../../element/internal.js';
import { adapt } from './adapt.js';
import { labelAndNotes } from './slots.js';

function togglePassword({ currentTarget }: Event): void {
  const button = currentTarget as HTMLElement;
  const input = button.closest<HTMLElement & { passwordVisible: boolean }>('sl-input');
  if (input) button.ariaPressed = String((input.passwordVisible = !input.passwordVisible));
}

function extras(field: TextField, view: View): unknown {
  const { label, widget } = field;
  if (widget === 'password') {
    return html`<button
      type="button"
      slot="suffix"
      class="icon-button"
      aria-pressed="false"
      aria-label=${view.text('showPassword')}
      ?disabled=${field.disabled}
      @click=${togglePassword}
    >
      ${icon('reveal')}
    </button>`;
  }
  if (widget === 'color') {
    return html`<input
      type="color"
      slot="suffix"
      aria-label=${view.text('pickColor', { label })}
      ?disabled=${isLocked(field)}
      .value=${live(pickerColor(field.text))}
      @input=${({ target }: Event) => field.set((target as HTMLInputElement).value)}
    />`;
  }
  if (field.kind !== 'number' || widget !== 'updown' || isLocked(field)) return nothing;
  // The arrow keys do the same, so these are no tab stops.
  return (
    [
      ['decrease', -1],
      ['increase', 1],
    ] as const
  ).map(
    ([action, direction]) =>
      html`<button
        type="button"
        slot="suffix"
        class="icon-button"
        tabindex="-1"
        data-action=${action}
        aria-label=${view.text(action, { label })}
        @click=${() => field.step(direction)}
      >
        ${icon(action)}
      </button>`,
  );
}

export const input: Theme['input'] = (field, _context, view) => {
  const hints = inputHints(field);
  const on = inputBehaviour(field);
  const { ui, text } = field;
  // A name is only read when it is finished, so a redraw must not put the old one back meanwhile.
  const value = field.part === 'key' ? text : live(text);
  return html`<sl-input
    part=${field.part}
    id=${field.id}
    name=${field.part === 'control' ? String(field.path.at(-1) ?? '') : ''}
    type=${hints.type}
    placeholder=${field.placeholder}
    inputmode=${ifDefined(hints.inputmode)}
    maxlength=${ifDefined(hints.maxlength)}
    step=${ifDefined(hints.step)}
    autocomplete=${ifDefined(ui.autocomplete)}
    autocapitalize=${ifDefined(ui.autocapitalize)}
    spellcheck=${hints.spellcheck}
    ?required=${isNativelyRequired(field)}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .value=${value}
    ${adapt(field)}
    @sl-input=${on.input}
    @sl-change=${on.change}
    @keydown=${on.keydown}
    @keyup=${on.keyup}
    >${labelAndNotes(field, view)}${extras(field, view)}</sl-input
  >`;
};

export const textarea: Theme['textarea'] = (field, _context, view) => {
  const hints = inputHints(field);

  return html`<sl-textarea
    part="control"
    id=${field.id}
    rows=${hints.rows}
    placeholder=${field.placeholder}
    maxlength=${ifDefined(hints.maxlength)}
    autocomplete=${ifDefined(field.ui.autocomplete)}
    autocapitalize=${ifDefined(field.ui.autocapitalize)}
    spellcheck=${hints.spellcheck}
    ?required=${isNativelyRequired(field)}
    ?disabled=${field.disabled}
    ?readonly=${field.readonly}
    .value=${live(field.text)}
    ${adapt(field)}
    @sl-input=${inputBehaviour(field).input}
    >${labelAndNotes(field, view)}</sl-textarea
  >`;
};
