import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ChoiceField } from './choices.js';

/** Browsers fill in native selects only, so one that nobody sees stands beside a select component. */
export function autofillSelect(field: ChoiceField): unknown {
  const { autocomplete = 'off' } = field.ui;
  if (field.kind === 'multi' || autocomplete === 'off') return nothing;
  return html`<select
    class="unseen"
    tabindex="-1"
    aria-hidden="true"
    autocomplete=${autocomplete}
    ?disabled=${field.disabled}
    @change=${({ target }: Event) => field.pick((target as HTMLSelectElement).selectedIndex - 1)}
  >
    <option .selected=${live(field.selected < 0)}></option>
    ${field.options.map(
      ({ value, label, disabled }, index) =>
        html`<option value=${String(value)} ?disabled=${disabled} .selected=${live(index === field.selected)}>
          ${label}
        </option>`,
    )}
  </select>`;
}
