import { css } from 'lit';
import { define, JsonSchemaFormElement, type Theme } from '../../element/internal.js';
import { nativeControls } from './controls.js';

const colours = css`
  form {
    --_accent: var(--jsf-accent, light-dark(#1d4ed8, #93b4fd));
    --_on-accent: Canvas;
    --_danger: var(--jsf-danger, light-dark(#b91c1c, #fca5a5));
    --_muted: light-dark(#52525b, #b4b4bc);
    --_line: var(--jsf-border, light-dark(#b9b9c2, #5b5b66));
    --_surface: Canvas;
    --_tint: color-mix(in srgb, CanvasText 6%, Canvas);
    --_round: var(--jsf-radius, 0.375rem);
    --_ring: 2px solid var(--_accent);
    --_height: 2.5rem;
  }
`;

/**
 * A form for a JSON Schema, drawn with plain HTML controls.
 * @tag jsf-system
 */
export class JsfSystem extends JsonSchemaFormElement {
  static override theme: Theme = { ...nativeControls, styles: [colours, nativeControls.styles] };
}

define('jsf-system', JsfSystem);

declare global {
  interface HTMLElementTagNameMap {
    'jsf-system': JsfSystem;
  }
}
