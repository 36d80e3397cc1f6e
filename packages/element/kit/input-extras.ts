import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { TextField } from '../../core/internal.js';
import type { View } from '../view.js';
import { ownElements, wrapperAround } from './dom.js';
import { icon } from './icons.js';
import { isLocked } from './states.js';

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

/**
 * What stands at the end of a one-line control: a password's reveal button, a colour's picker, or a number's
 * down and up buttons. It is `nothing` for other widgets. The control must follow its `type` attribute.
 */
export function inputExtras(field: TextField, view: View, slot?: string): unknown {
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
  if (field.kind !== 'number' || widget !== 'updown' || isLocked(field)) return nothing;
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
