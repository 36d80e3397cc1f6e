import * as React from 'react';
import { deepEqual, displayText, isArray, isString, own } from '../../core/internal.js';
import type { Field, FormHost } from '../../element/kit/index.js';
import type { FieldProps } from '../shared/field-props.js';
import type { Outlet } from '../shared/outlet.js';
import { OutletContext, type FieldComponent } from './portals.js';

/** Options that RJSF hands over as props of their own, or not at all. */
const NOT_OPTIONS = ['widget', 'placeholder', 'title'];

/** RJSF reads the text of a number field as a number, and a widget's `<select>` gives only text. */
function change(field: Field, value: unknown, decimalMark: string): void {
  if (field.kind === 'number' && isString(value)) return field.input(value.replace('.', decimalMark));
  if (field.kind !== 'enum' || !isString(value) || field.options.some((option) => option.value === value))
    return field.set(value);
  const number = field.options.find(
    (option) => typeof option.value === 'number' && String(option.value) === value,
  );
  field.set(number ? number.value : value === '' && field.schema.type !== 'string' ? undefined : value);
}

/** While a number is typed, "1." and "1.50" must come back as they are. */
function valueOf(field: Field, decimalMark: string): unknown {
  if (field.kind !== 'number' || !field.text) return field.value;
  const text = field.text.replace(decimalMark, '.');
  return field.value !== undefined && text === displayText(field.value) ? field.value : text;
}

function enumOptionsOf(field: Field): object[] | undefined {
  if (!('options' in field)) return undefined;
  const listing = field.kind === 'multi' ? field.schema.items : field.schema;
  const alternatives = own(listing, 'oneOf') ?? own(listing, 'anyOf');
  return field.options.map(({ label, value }) => {
    const schema = isArray(alternatives) && alternatives.find((one) => deepEqual(own(one, 'const'), value));
    return { label, value, ...(schema ? { schema } : {}) };
  });
}

function widgetProps({ field, controlProps: { id } }: FieldProps, host: FormHost | undefined): object {
  const { ui } = field;
  const decimalMark = host?.store()?.language.decimalMark ?? '.';
  const formContext = host?.element.context ?? {};
  const options = Object.entries(ui).filter(([name]) => !NOT_OPTIONS.includes(name));
  return {
    id,
    name: String(field.path.at(-1) ?? ''),
    schema: field.schema,
    uiSchema: {
      ...Object.fromEntries(Object.entries(ui).map(([name, option]) => [`ui:${name}`, option])),
      'ui:options': Object.fromEntries(options),
    },
    options: { ...Object.fromEntries(options), enumOptions: enumOptionsOf(field) },
    value: field.kind === 'multi' ? (field.value ?? []) : valueOf(field, decimalMark),
    label: field.label,
    hideLabel: !field.showLabel,
    hideError: !!ui.hideError,
    placeholder: field.placeholder,
    required: field.required,
    disabled: field.disabled,
    readonly: field.readonly,
    autofocus: !!ui.autofocus,
    multiple: field.kind === 'multi' || field.kind === 'files',
    rawErrors: field.messages.length ? [...field.messages] : undefined,
    formContext,
    registry: { formContext, rootSchema: host?.element.schema, globalUiOptions: ui.globalOptions },
    onChange: (value: unknown) => change(field, value, decimalMark),
    // The form sees the focus come and go by itself.
    onFocus: () => undefined,
    onBlur: () => undefined,
  };
}

/** So that `fromRjsfWidget(Widget)` can stand inside a render, and still be the same component each time. */
const adapted = new WeakMap<object, (props: FieldProps) => React.ReactElement>();

/** Makes a custom widget of react-jsonschema-form one of `components`. */
export function fromRjsfWidget<Props>(
  widget: React.ComponentType<Props>,
): (props: FieldProps) => React.ReactElement {
  function RjsfWidget(props: FieldProps): React.ReactElement {
    const outlet: Outlet<FieldComponent> | undefined = React.useContext(OutletContext);
    return React.createElement(widget as React.ComponentType<object>, widgetProps(props, outlet?.owner.host));
  }
  const component = adapted.get(widget) ?? RjsfWidget;
  adapted.set(widget, component);
  return component;
}
