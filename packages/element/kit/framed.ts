import { html } from 'lit';
import type { Field } from '../../core/internal.js';
import type { View } from '../view.js';

/** A label and notes around a control that has no place for them. The control takes `field.id`. */
export const framed = (field: Field, view: View, control: unknown): unknown =>
  // prettier-ignore
  html`<div class="frame"><label id="${field.id}-label" for=${field.id}>${view.label(field)}</label><div>${control}</div>${view.notes(field)}</div>`;
