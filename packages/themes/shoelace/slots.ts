import { html } from 'lit';
import type { Field } from '../../core/internal.js';
import type { View } from '../../element/internal.js';

/** Shoelace names and describes its inner input by these slots, and by nothing set on the host. */
export const labelAndNotes = (field: Field, view: View): unknown =>
  html`<span slot="label">${view.label(field)}</span>${view.notes(field, 'help-text')}`;

/** Most Shoelace controls have no read-only state. */
export const isLocked = ({ disabled, readonly }: Field): boolean => disabled || readonly;

/** HTML calls `""` missing and JSON Schema does not, so `required` is only set where they agree. */
export const isNativelyRequired = ({ required, value }: Field): boolean =>
  required && value !== '' && value !== null;
