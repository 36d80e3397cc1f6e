import { html, nothing } from 'lit';
import type { Field } from '../core/internal.js';
import { describedBy } from '../element/index.js';

const ROLES: Readonly<Record<string, string | undefined>> = {
  checkbox: 'checkbox',
  switch: 'switch',
  range: 'slider',
};

/**
 * Without a script, only a disabled checkbox or slider keeps its value. So one that is read-only lies disabled
 * inside an element that takes the focus and speaks for it.
 */
export function withoutEdits<Given extends Field>(field: Given, draw: (field: Given) => unknown): unknown {
  const role = ROLES[field.widget];
  if (!role || !field.readonly || field.disabled) return draw(field);
  const range = field.kind === 'number' ? field.constraints : undefined;
  return html`<div
    role=${role}
    tabindex="0"
    aria-readonly="true"
    aria-label=${field.label}
    aria-describedby=${describedBy(field)}
    aria-checked=${range ? nothing : field.value === true}
    aria-valuenow=${range ? field.value : nothing}
    aria-valuemin=${range?.minimum ?? nothing}
    aria-valuemax=${range?.maximum ?? nothing}
  >
    ${draw({ ...field, disabled: true })}
  </div>`;
}
