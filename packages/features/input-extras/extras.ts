import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { TextField } from '../../core/internal.js';
import { icon, isLocked, ownElements, wrapperAround, type View } from '../../element/kit/index.js';

/** What a native colour picker can show for this text. */
function pickerColor(text: string): string {
  if (/^#[\da-f]{3}$/i.test(text)) return text.replace(/\w/g, '$&$&');
  return /^#[\da-f]{6}/i.exec(text)?.[0] ?? '#ffffff';
}

/** Shows or hides the password of the field that the clicked button is in. */
function togglePassword({ currentTarget }: Event): void {
  const button = currentTarget as HTMLElement;
  const [control] = ownElements(wrapperAround(button) ?? undefined, '[part~=control]');
  const isRevealed = button.ariaPressed !== 'true';
  button.ariaPressed = String(isRevealed);
  control?.setAttribute('type', isRevealed ? 'text' : 'password');
}

const STEPS = [
  ['decrease', -1],
  ['increase', 1],
] as const;

export function extras({ field, slot }: { field: TextField; slot?: string }, view: View): unknown {
  const { label, widget } = field;
  if (widget === 'password') {
    return html`<button
      type="button"
      slot=${slot ?? nothing}
      class="icon-button extra"
      aria-pressed="false"
      aria-label=${view.text('showPassword')}
      ?disabled=${field.disabled}
      @click=${togglePassword}
    >
      ${icon('reveal')}
    </button>`;
  }
  if (widget === 'color') {
    const pick = (event: Event): void => {
      // The control around it would answer with its old text.
      event.stopPropagation();
      field.set((event.target as HTMLInputElement).value);
    };
    return html`<input
      type="color"
      slot=${slot ?? nothing}
      class="swatch extra"
      aria-label=${view.text('pickColor', { label })}
      ?disabled=${isLocked(field)}
      .value=${live(pickerColor(field.text))}
      @input=${pick}
    />`;
  }
  if (field.kind !== 'number' || widget !== 'updown' || isLocked(field)) return undefined;
  // The arrow keys do the same, so these are no tab stops.
  return STEPS.map(
    ([action, direction]) =>
      html`<button
        type="button"
        slot=${slot ?? nothing}
        class="icon-button extra"
        tabindex="-1"
        data-action=${action}
        aria-label=${view.text(action, { label })}
        @click=${() => field.step(direction)}
      >
        ${icon(action)}
      </button>`,
  );
}
