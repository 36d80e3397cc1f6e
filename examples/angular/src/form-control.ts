import { Directive, ElementRef, forwardRef, inject } from '@angular/core';
import { NG_VALIDATORS, NG_VALUE_ACCESSOR, type ControlValueAccessor, type Validator } from '@angular/forms';
import 'lit-schema-form';
import type { JsonSchemaForm } from 'lit-schema-form';

const self = forwardRef(() => SchemaFormControl);

/** Makes `<json-schema-form>` a control of Angular's forms: its value is the data, and its errors are the form's. */
@Directive({
  selector: 'json-schema-form[formControl], json-schema-form[formControlName], json-schema-form[ngModel]',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: self, multi: true },
    { provide: NG_VALIDATORS, useExisting: self, multi: true },
  ],
  host: { '(data)': 'onChange(form.data)', '(field-blur)': 'onTouched()' },
})
export class SchemaFormControl implements ControlValueAccessor, Validator {
  readonly form = inject<ElementRef<JsonSchemaForm>>(ElementRef).nativeElement;
  onChange = (_data: unknown) => {};
  onTouched = () => {};

  writeValue(data: unknown) {
    // Angular resets a control to `null`.
    this.form.data = data ?? undefined;
  }

  registerOnChange(listener: (data: unknown) => void) {
    this.onChange = listener;
  }

  registerOnTouched(listener: () => void) {
    this.onTouched = listener;
  }

  setDisabledState(isDisabled: boolean) {
    this.form.disabled = isDisabled;
  }

  validate() {
    return this.form.errors.length ? { schema: this.form.errors } : null;
  }
}
