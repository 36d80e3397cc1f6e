import { html } from 'lit';
import type { NumberField } from '../../core/internal.js';
import { isLocked, sliderOf } from '../../element/index.js';

/** How far from the start of a slider its thumb reaches, in pixels. */
const THUMB = 32;

function isOnStart(event: MouseEvent): boolean {
  const origin = event.composedPath()[0] as Element;
  const box = origin.getBoundingClientRect();
  const along = origin.matches(':dir(rtl)') ? box.right - event.x : event.x - box.left;
  // A click on the label comes to the input too, from outside its box.
  return !!origin.closest('input, [role=slider]') && event.y > box.top && along > 0 && along < THUMB;
}

/** An empty slider rests at its minimum, so choosing that fires no `input`. This handles `click` and `keyup`. */
export const chooseStart =
  (field: NumberField) =>
  (event: MouseEvent & KeyboardEvent): void => {
    if (typeof field.value === 'number' || isLocked(field)) return;
    if (event.key ? /Home|Down|Left/.test(event.key) : isOnStart(event)) field.set(sliderOf(field).min);
  };

/** A slider with its value beside it. */
export const withReadout = (field: NumberField, slider: unknown): unknown =>
  html`<div class="slider" @click=${chooseStart(field)} @keyup=${chooseStart(field)}>
    ${slider}<span class="readout" aria-hidden="true">${field.text || '–'}</span>
  </div>`;

/** The value of the slider or rating that fired the event. */
export const numberIn = ({ target }: Event): number => (target as HTMLElement & { value: number }).value;
