import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { type Theme } from '../../element/index.js';
import { choiceGroup } from '../shared/choices.js';
import { toggleInside, toggleRow } from '../shared/toggling.js';
import { sketched } from './sketched.js';

export const checkbox: Theme['checkbox'] = (field, _context, view) =>
  toggleRow(
    field,
    view,
    html`<wired-checkbox
      part="control"
      id=${field.id}
      ?disabled=${field.disabled}
      .checked=${live(field.value === true)}
      ${sketched(toggleInside(field))}
      @change=${() => field.set(field.value !== true)}
    ></wired-checkbox>`,
  );

type Toggle = Element & { draw(canvas: SVGElement, size: unknown): void };

/** Hatching the knob calls a function that today's Rough.js lacks, and leaves the toggle invisible. */
function mendKnob(element?: Element): void {
  if (!element || Object.hasOwn(element, 'draw')) return;
  const toggle = element as Toggle;
  const { draw } = toggle;
  toggle.draw = (canvas, size) => {
    try {
      draw.call(toggle, canvas, size);
    } catch {
      const knob = document.createElementNS('http://www.w3.org/2000/svg', 'path');
      knob.setAttribute('d', 'M18 2C8 1 1 8 2 18s8 15 16 14 14-7 13-16S24 1 13 3');
      canvas.querySelector('.knob')?.append(knob);
    }
  };
}

export const toggleSwitch: Theme['switch'] = (field, _context, view) => {
  const state = toggleInside(field);
  return toggleRow(
    field,
    view,
    html`<wired-toggle
      part="control"
      id=${field.id}
      ?disabled=${field.disabled}
      .checked=${live(field.value === true)}
      ${ref(mendKnob)}
      ${sketched({ ...state, attributes: { ...state.attributes, role: 'switch' } })}
      @change=${() => field.set(field.value !== true)}
    ></wired-toggle>`,
  );
};

export const radio: Theme['radio'] = (field, _context, view) =>
  choiceGroup(
    field,
    view,
    (choice) =>
      html`<wired-radio
        ?disabled=${choice.disabled}
        .checked=${live(choice.checked)}
        ${sketched(choice.inside)}
        @change=${choice.choose}
      ></wired-radio>`,
  );

export const checkboxes: Theme['checkboxes'] = (field, _context, view) =>
  choiceGroup(
    field,
    view,
    (choice) =>
      html`<wired-checkbox
        ?disabled=${choice.disabled}
        .checked=${live(choice.checked)}
        ${sketched(choice.inside)}
        @change=${choice.choose}
      ></wired-checkbox>`,
  );
