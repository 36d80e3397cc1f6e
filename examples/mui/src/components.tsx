import { Checkbox, FormControl, FormControlLabel, FormHelperText, FormLabel, MenuItem } from '@mui/material';
import { Radio, RadioGroup, Rating, Slider, Switch, TextField } from '@mui/material';
import type { BooleanField, EnumField, Field, FieldProps, MultiChoiceField } from 'lit-schema-form/react';
import type { NumberField, TextField as TypedField } from 'lit-schema-form/react';
import type { ReactNode } from 'react';

const notesOf = ({ messages, description, help }: Field) => messages.join(' ') || description || help;

// The form leaves out its own label and notes where a component has elements with the ids `…-label` and `…-notes`.
const outlined = ({ field, controlProps: { id } }: FieldProps) =>
  ({
    id,
    label: field.label,
    helperText: notesOf(field),
    error: field.messages.length > 0,
    fullWidth: true,
  }) as const;
const notesSlot = ({ field, controlProps: { id } }: FieldProps) => ({
  id: `${id}-notes`,
  role: field.messages.length ? 'alert' : undefined,
});

const typed = (type: string) =>
  function Text(props: FieldProps<TypedField>) {
    const { field, controlProps } = props;
    const inputLabel = { required: field.required, shrink: /date|time/.test(type) || undefined };
    return (
      <TextField
        {...outlined(props)}
        {...(type === 'textarea' ? { multiline: true, minRows: 3 } : { type })}
        disabled={field.disabled}
        value={field.text}
        onChange={({ target }) => field.input(target.value)}
        slotProps={{ htmlInput: controlProps, inputLabel, formHelperText: notesSlot(props) }}
      />
    );
  };

function Select(props: FieldProps<EnumField | MultiChoiceField>) {
  const { field, controlProps } = props;
  return (
    <TextField
      select
      {...outlined(props)}
      disabled={controlProps.disabled}
      value={field.selected === -1 ? '' : field.selected}
      onChange={({ target }) => field.pick(target.value as never)}
      slotProps={{
        select: { multiple: field.kind === 'multi' },
        inputLabel: { required: field.required },
        formHelperText: notesSlot(props),
      }}
    >
      {field.options.map(({ label, disabled }, index) => (
        <MenuItem key={index} value={index} disabled={disabled}>
          {label}
        </MenuItem>
      ))}
    </TextField>
  );
}

function Framed({ children, hasLabel, ...props }: FieldProps & { children: ReactNode; hasLabel?: boolean }) {
  const {
    field,
    controlProps: { id, disabled },
  } = props;
  return (
    <FormControl fullWidth error={field.messages.length > 0} disabled={disabled}>
      {hasLabel || (
        <FormLabel id={`${id}-label`} required={field.required}>
          {field.label}
        </FormLabel>
      )}
      {children}
      {notesOf(field) && <FormHelperText {...notesSlot(props)}>{notesOf(field)}</FormHelperText>}
    </FormControl>
  );
}

const toggle = (Box: typeof Checkbox | typeof Switch) =>
  function Toggle(props: FieldProps<BooleanField>) {
    const { field, controlProps } = props;
    const box = (
      <Box
        checked={field.value === true}
        onChange={(_, isOn) => field.set(isOn)}
        slotProps={{ input: controlProps }}
      />
    );
    return (
      <Framed {...props} hasLabel>
        <FormControlLabel label={field.label} control={box} />
      </Framed>
    );
  };

const Radios = ({ field, controlProps }: FieldProps<EnumField>) => (
  <Framed {...{ field, controlProps }}>
    <RadioGroup
      row
      id={controlProps.id}
      value={field.selected}
      onChange={(_, index) => field.pick(Number(index))}
    >
      {field.options.map(({ label }, index) => (
        <FormControlLabel key={index} label={label} value={index} control={<Radio />} />
      ))}
    </RadioGroup>
  </Framed>
);

const Range = ({ field, controlProps }: FieldProps<NumberField>) => (
  <Framed {...{ field, controlProps }}>
    <Slider
      min={field.constraints.minimum}
      max={field.constraints.maximum}
      step={field.constraints.step}
      valueLabelDisplay="auto"
      disabled={controlProps.disabled}
      value={Number(field.value ?? field.constraints.minimum ?? 0)}
      onChange={(_, value) => field.set(value)}
    />
  </Framed>
);

const Stars = ({ field, controlProps }: FieldProps<NumberField>) => (
  <Framed {...{ field, controlProps }}>
    <Rating
      disabled={controlProps.disabled}
      value={Number(field.value ?? 0)}
      onChange={(_, stars) => field.set(stars ?? undefined)}
    />
  </Framed>
);

const [Text, Lines] = [typed('text'), typed('textarea')];

/** Under the names of the built-in widgets, so that they serve the whole form. */
export const components = {
  ...Object.fromEntries(
    ['email', 'url', 'tel', 'password', 'color', 'date', 'time'].map((type) => [type, typed(type)]),
  ),
  ...{
    text: Text,
    number: Text,
    updown: Text,
    datetime: typed('datetime-local'),
    textarea: Lines,
    json: Lines,
  },
  ...{
    select: Select,
    search: Select,
    multiselect: Select,
    checkboxes: Select,
    radio: Radios,
    buttons: Radios,
  },
  ...{ checkbox: toggle(Checkbox), switch: toggle(Switch), range: Range, rating: Stars },
};
