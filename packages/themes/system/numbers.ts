import { html, nothing } from 'lit';
import type { EnumField } from '../../core/internal.js';
import {
  describedBy,
  framed,
  isShownInvalid,
  nativeValidity,
  sliderOf,
  type Theme,
} from '../../element/index.js';
import { slicesOf, starsOf } from '../shared/rating.js';
import { readOnly } from '../shared/read-only.js';
import { withReadout } from '../shared/slider.js';
import { posting, sync } from './control.js';
import { optionGroup } from './options.js';

export const range: Theme['range'] = (field, _context, view) => {
  const { min, max, step, position } = sliderOf(field);
  const control = html`<input
    type="range"
    part="control"
    id=${field.id}
    name=${posting(field).name ?? nothing}
    min=${min}
    max=${max}
    step=${step}
    value=${position}
    aria-describedby=${describedBy(field)}
    aria-invalid=${isShownInvalid(field)}
    aria-readonly=${field.readonly || nothing}
    ?disabled=${field.disabled}
    ${readOnly(field)}
    ?autofocus=${posting(field).autofocus}
    ${sync({ valueAsNumber: position })}
    ${nativeValidity(field)}
    @input=${({ target }: Event) => field.set((target as HTMLInputElement).valueAsNumber)}
  />`;
  return framed(field, view, withReadout(field, control));
};

/** One radio button for each star, or half of one. A thinner slice would be too hard to hit. */
export const rating: Theme['rating'] = (field, _context, view) => {
  const slices = slicesOf(field) % 2 ? 1 : 2;
  const values = Array.from({ length: starsOf(field) * slices }, (_, index) => (index + 1) / slices);
  const stars: EnumField & { tokens: string[] } = {
    ...field,
    kind: 'enum',
    options: values.map((value) => ({ value, label: String(value) })),
    tokens: values.map(String),
    selected: values.indexOf(field.value as number),
    pick: (index) => field.set(values[index]),
  };
  return optionGroup(
    stars,
    view,
    `stars ${field.ui.shape === 'heart' ? 'hearts' : ''} ${slices > 1 ? 'halves' : ''}`,
    // A value that no star stands for would look like none.
    stars.selected < 0 ? field.text : '',
  );
};
