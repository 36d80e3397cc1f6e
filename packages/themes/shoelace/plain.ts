// The least that keeps a field working when its component did not load. Every page carries this.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  describedBy,
  framed,
  inputBehaviour,
  isLocked,
  liveText,
  type FieldOption,
  type Theme,
  type Widget,
} from '../../element/index.js';
import type { ChoiceField } from '../shared/choices.js';

export const plainTextarea: Theme['textarea'] = (field, _context, view) =>
  framed(
    field,
    view,
    html`<textarea
      part="control"
      id=${field.id}
      aria-describedby=${describedBy(field)}
      ?disabled=${isLocked(field)}
      .value=${liveText(field)}
      @input=${inputBehaviour(field).input}
    ></textarea>`,
  );

export const plainSelect: Widget<ChoiceField> = (field, _context, view) => {
  const selected = [field.selected].flat();
  const pick = ({ target }: Event): void => {
    const picked = [...(target as HTMLSelectElement).selectedOptions].map(({ value }) => Number(value));
    if (field.kind === 'multi') field.pick(picked);
    else field.pick(picked[0] ?? -1);
  };
  const option = ({ label, disabled }: FieldOption, index: number): unknown =>
    html`<option value=${index} ?disabled=${disabled} .selected=${live(selected.includes(index))}>
      ${label}
    </option>`;
  return framed(
    field,
    view,
    html`<select
      part=${field.part}
      id=${field.id}
      aria-describedby=${describedBy(field)}
      ?multiple=${field.kind === 'multi'}
      ?disabled=${isLocked(field)}
      @change=${pick}
    >
      ${selected[0] === -1 ? option({ label: '', value: undefined }, -1) : nothing}${field.options.map(option)}
    </select>`,
  );
};
