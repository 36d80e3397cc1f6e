import { nothing } from 'lit';
import type { TextField } from '../../core/internal.js';
import type { FormView } from '../form-view.js';
import type { View } from '../view.js';

/**
 * What stands at the end of a one-line control: a password's reveal button, a colour's picker, or a number's
 * down and up buttons. It is `nothing` for other widgets. The control must follow its `type` attribute.
 */
export const inputExtras = (field: TextField, view: View, slot?: string): unknown =>
  (view as Partial<FormView>).hook?.('extras', { field, slot }) ?? nothing;
