import { html } from 'lit';
import type { Field } from '../../core/internal.js';
import type { View } from '../../element/internal.js';

/** Shoelace names and describes its inner input by these slots, and by nothing set on the host. */
export const labelAndNotes = (field: Field, view: View): unknown =>
  html`<span slot="label">${view.label(field)}</span>${view.notes(field, 'help-text')}`;
