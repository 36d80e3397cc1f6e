import { directive, Directive, type AttributePart } from 'lit/directive.js';
import { live } from 'lit/directives/live.js';
import type { TextField } from '../../core/internal.js';
import { isUnfinished } from './states.js';

class LiveText extends Directive {
  #wasUnfinished = false;

  /** A name is only read when it is finished, so a redraw must not put the old one back meanwhile. */
  render({ part, text }: TextField): unknown {
    return part === 'key' ? text : live(text);
  }

  override update({ element }: AttributePart, [field]: [TextField]): unknown {
    const isNow = isUnfinished(field);
    // The value of a half-filled date is empty already, so `live` would leave it standing after a reset.
    if (this.#wasUnfinished && !isNow && !field.text) {
      const input = element.shadowRoot?.querySelector('input') ?? (element as HTMLInputElement);
      // WebKit empties the parts only if the value changes.
      if (input.validity?.badInput) input.valueAsNumber = 0;
      input.value = '';
    }
    this.#wasUnfinished = isNow;
    return this.render(field);
  }
}

/** Goes in the `value` property of a text control. */
export const liveText = directive(LiveText);
