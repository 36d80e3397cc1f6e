import { html, nothing } from 'lit';
import type { ContainerField, Field, MessageKey } from '../../core/internal.js';
import type { FormView } from './element-view.js';
import type { Button } from '../view.js';
import { icon } from '../kit/icons.js';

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
  >
    ${icon(action)}${text}
  </button>`;

export function addButton(field: ContainerField, view: FormView): unknown {
  if (!field.add) return nothing;
  const text = view.text('add');
  const label = field.label ? view.text('addTo', { label: field.label }) : text;
  return view.button({ action: 'add', label, text, press: () => view.commands.add(field) });
}

/** The buttons of a row, and Clear. */
export function tools(field: Field, view: FormView): unknown {
  const { row, label } = field;
  const canClear = field.clearable && !field.disabled && !field.readonly;
  if (!canClear && !row?.remove && !row?.orderable && !row?.copy) return nothing;
  const { commands } = view;
  // A bare cross beside a heading would look like a way to fold the group, not to empty it.
  const clearText = 'children' in field ? view.text('clearText') : undefined;
  const button = (action: MessageKey, press: () => void, disabled = false): unknown =>
    view.button({
      action,
      label: view.text(action, { label }),
      text: action === 'clear' ? clearText : undefined,
      press,
      disabled,
    });
  return html`<div class="tools">
    ${canClear ? button('clear', () => commands.clear(field)) : nothing}
    ${
      row?.orderable
        ? html`<button
              type="button"
              part="button"
              class="icon-button"
              data-action="drag"
              title=${view.text('drag', { label })}
              aria-label=${view.text('drag', { label })}
              aria-describedby="drag-help"
            >
              ${icon('drag')}
            </button>
            ${button('up', () => commands.move(field, 'up'), !row.up)}
            ${button('down', () => commands.move(field, 'down'), !row.down)}`
        : nothing
    }
    ${row?.copy ? button('copy', () => commands.copy(field)) : nothing}
    ${row?.remove ? button('remove', () => commands.remove(field)) : nothing}
  </div>`;
}
