import { html, nothing } from 'lit';
import type { Field, FieldOption } from '../../core/internal.js';
import type { View } from '../../element/index.js';

/** For a component that names and describes its inner input by slots, and by nothing set on the host. */
export const labelAndNotes = (field: Field, view: View, notesSlot: string): unknown =>
  html`<span slot="label">${view.label(field)}</span>${view.notes(field, notesSlot)}`;

export const optionText = ({ label, description }: FieldOption): unknown =>
  html`<span title=${description ?? nothing}>${label}</span>`;
