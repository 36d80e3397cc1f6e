import * as Mui from '@mui/material';
import type * as Form from 'lit-schema-form/react';
import type { FieldProps } from 'lit-schema-form/react';
import type { ReactNode } from 'react';

const notesOf = ({ messages, description, help }: Form.Field) => messages.join(' ') || description || help;

/** The form hides its own label and notes where a component has elements with these ids. */
const partsOf = ({ field, controlProps: { id, disabled } }: FieldProps) => ({
  frame: { fullWidth: true, error: field.messages.length > 0, disabled },
  inputLabel: { id: `${id}-label`, required: field.required },
  formHelperText: { id: `${id}-notes`, role: field.messages.length ? 'alert' : undefined },
});

function Outlined({ of, slotProps, ...more }: Mui.TextFieldProps & { of: FieldProps }) {
  const { frame, inputLabel, formHelperText } = partsOf(of);
  const shrink = /date|time|color/.test(more.type ?? '') || undefined;
  const texts = { id: of.controlProps.id, label: of.field.label, helperText: notesOf(of.field) };
  const slots = { ...slotProps, inputLabel: { ...inputLabel, shrink }, formHelperText };
  return <Mui.TextField {...frame} {...texts} {...more} slotProps={slots} />;
}

function Framed({ of, hasLabel, children }: { of: FieldProps; hasLabel?: boolean; children: ReactNode }) {
  const { frame, inputLabel, formHelperText } = partsOf(of);
  return (
    <Mui.FormControl {...frame}>
      {hasLabel || <Mui.FormLabel {...inputLabel}>{of.field.label}</Mui.FormLabel>}
      {children}
      {notesOf(of.field) && <Mui.FormHelperText {...formHelperText}>{notesOf(of.field)}</Mui.FormHelperText>}
    </Mui.FormControl>
  );
}

const typed = (look: Mui.TextFieldProps) => (of: FieldProps<Form.TextField>) => {
  const text: Mui.TextFieldProps = { value: of.field.text, onChange: (e) => of.field.input(e.target.value) };
  return <Outlined of={of} {...look} {...text} slotProps={{ htmlInput: of.controlProps }} />;
};

function Select(of: FieldProps<Form.EnumField | Form.MultiChoiceField>) {
  const { selected, options, kind, pick } = of.field;
  const choice = {
    value: selected === -1 ? '' : selected,
    slotProps: { select: { multiple: kind === 'multi' } },
  };
  return (
    <Outlined of={of} select {...choice} onChange={({ target }) => pick(target.value as never)}>
      {options.map(({ label, disabled }, index) => (
        <Mui.MenuItem key={index} value={index} disabled={disabled} children={label} />
      ))}
    </Outlined>
  );
}

const toggle = (Box: typeof Mui.Checkbox | typeof Mui.Switch) => (of: FieldProps<Form.BooleanField>) => {
  const { value, label, set } = of.field;
  const box = <Box checked={!!value} onChange={(_, on) => set(on)} slotProps={{ input: of.controlProps }} />;
  return <Framed of={of} hasLabel children={<Mui.FormControlLabel label={label} control={box} />} />;
};

const Radios = (of: FieldProps<Form.EnumField>) => (
  <Framed of={of}>
    <Mui.RadioGroup row value={of.field.selected} onChange={(_, index) => of.field.pick(Number(index))}>
      {of.field.options.map(({ label, disabled }, index) => (
        <Mui.FormControlLabel key={index} {...{ label, disabled }} value={index} control={<Mui.Radio />} />
      ))}
    </Mui.RadioGroup>
  </Framed>
);

function Range(of: FieldProps<Form.NumberField>) {
  const { minimum: min = 0, maximum: max, step } = of.field.constraints;
  const slider = { min, max, step, disabled: of.controlProps.disabled, value: Number(of.field.value ?? min) };
  return (
    <Framed of={of}>
      <Mui.Slider {...slider} valueLabelDisplay="auto" onChange={(_, value) => of.field.set(value)} />
    </Framed>
  );
}

function Stars(of: FieldProps<Form.NumberField>) {
  const rating = { disabled: of.controlProps.disabled, value: Number(of.field.value ?? 0) };
  return (
    <Framed of={of}>
      <Mui.Rating {...rating} onChange={(_, stars) => of.field.set(stars ?? undefined)} />
    </Framed>
  );
}

const TYPES = ['text', 'email', 'url', 'tel', 'password', 'color', 'date', 'time'];
const [Text, Lines] = [typed({}), typed({ multiline: true, minRows: 3 })];

/** Under the names of the built-in widgets, so that they serve the whole form. */
export const components = {
  ...Object.fromEntries(TYPES.map((type) => [type, typed({ type })])),
  ...{ number: Text, updown: Text, datetime: typed({ type: 'datetime-local' }) },
  ...{ textarea: Lines, json: Lines, range: Range, rating: Stars, radio: Radios, buttons: Radios },
  ...{ select: Select, search: Select, multiselect: Select, checkboxes: Select },
  ...{ checkbox: toggle(Mui.Checkbox), switch: toggle(Mui.Switch) },
};
