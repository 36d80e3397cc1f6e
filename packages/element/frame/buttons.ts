import { html, nothing } from 'lit';
import type { ContainerField, Field, MessageKey } from '../../core/internal.js';
import type { FormView } from '../form-view.js';
import { icon } from '../kit/icons.js';
import type { Button } from '../view.js';

// prettier-ignore
export const plainButton = ({ action, label, text, disabled, press }: Button): unknown =>
  html`<button
    type="button"
    part="button"
    class=${text ? 'button' : 'icon-button'}
    data-action=${action}
    aria-label=${label === text ? nothing : label}
    title=${text ? nothing : label}
    ?disabled=${disabled}
    @click=${press}
  >${icon(action)}${text}</button>`;

export function addButton(field: ContainerField, view: FormView): unknown {
  if (!field.add) return nothing;
  const text = view.text('add');
  const label = field.label ? view.text('addTo', { label: field.label }) : text;
  const button = { action: 'add', label, text, press: field.add };
  return view.hook('addButton', { field, button }) ?? view.button(button);
}

export function zoneButton(field: Field, view: FormView): unknown {
  if (field.kind !== 'string' || !field.addZone) return nothing;
  const text = view.text('addZone');
  const press = (): void => {
    field.addZone?.();
    void view.host.focus.field(field.pointer);
  };
  return view.button({ action: 'zone', label: text, text, press });
}

/** The buttons of a row, and Clear. */
export function tools(field: Field, view: FormView): unknown {
  const { row, label } = field;
  const canClear = field.clearable && !field.disabled && !field.readonly;
  if (!canClear && !row?.remove && !row?.orderable && !row?.copy) return nothing;

  const button = (action: MessageKey, press?: () => void, text?: string): unknown =>
    press ? view.button({ action, label: view.text(action, { label }), text, press }) : nothing;
  const clear = (): void => {
    field.set(undefined);
    view.host.announce(isUnsetNull ? 'added' : 'removed', { label });
    void view.host.focus.field(field.pointer);
  };
  // Emptying a field whose only value is `null` is how it gets that value.
  const isUnsetNull = field.widget === 'none' && field.value === undefined;
  // A bare cross beside a heading would look like a way to fold the group, not to empty it.
  const clearText = 'children' in field ? view.text('clearText') : undefined;
  const clearButton = canClear ? button(isUnsetNull ? 'add' : 'clear', clear, clearText) : nothing;
  const rowButtons = view.hook('rowButtons', field) ?? button('remove', row?.remove);
  return html`<div class="tools">${clearButton}${rowButtons}</div>`;
}
