import type { Field } from '../../element/kit/index.js';
import { ariaOf } from '../../features/slots/controls.js';

/** The attributes to spread on a component's input. */
export interface ControlProps {
  /** Unique in the page. */
  readonly id: string;
  readonly 'aria-label'?: string;
  readonly 'aria-description'?: string;
  readonly 'aria-invalid': 'true' | 'false';
  readonly 'aria-required'?: 'true';
  readonly disabled?: boolean;
  readonly readOnly?: boolean;
  readonly placeholder?: string;
}

/** What each of `components` gets. */
export interface FieldProps<F = Field> {
  readonly field: F;
  readonly controlProps: ControlProps;
}

export function controlPropsOf(field: Field, id: string): ControlProps {
  const isTyped = 'text' in field && !/range|rating/.test(field.widget);
  const props = {
    id,
    ...ariaOf(field),
    // Only what is typed in has a read-only state in HTML.
    disabled: field.disabled || (field.readonly && !isTyped),
    readOnly: field.readonly && isTyped,
    placeholder: isTyped && field.placeholder,
    autoComplete: field.ui.autocomplete,
  };
  return Object.fromEntries(Object.entries(props).filter(([, value]) => value)) as unknown as ControlProps;
}
