import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FieldOption } from '../../core/internal.js';
import { framed, isLocked, isShownInvalid, lazyOptions, type Theme } from '../../element/index.js';
import { popUp } from '../../element/pop-up.js';
import { autofillSelect } from '../shared/autofill.js';
import { inGroups } from '../shared/groups.js';
import { inside } from '../shared/inner-control.js';
import { pickByValue } from '../shared/select.js';
import { bare } from './text.js';

const valueOf = ({ currentTarget }: Event): string => (currentTarget as HTMLSelectElement).value;

export const select: Theme['select'] = (field, _context, view) => {
  const { options, selected } = field;
  const value = selected < 0 ? '' : String(selected);
  const hasEmptyOption = selected < 0 || field.clearable;
  // The items are only read, as the source of a native select's options, so they need no definition.
  const control = html`<cds-select
    part=${field.part}
    id=${field.id}
    ?disabled=${isLocked(field)}
    ?invalid=${isShownInvalid(field)}
    .value=${live(value)}
    ${inside({
      field,
      // Carbon would show the value, an index, as a tooltip.
      attributes: { title: options[selected]?.description, 'aria-required': field.required && 'true' },
      styles: bare,
      after: (_select, inner) => Object.assign(inner, { selectedIndex: selected + Number(hasEmptyOption) }),
    })}
    @cds-select-selected=${pickByValue(field)}
  >
    ${
      hasEmptyOption
        ? html`<cds-select-item value="" label=${field.placeholder}>${field.placeholder}</cds-select-item>`
        : nothing
    }
    ${inGroups(
      options,
      ({ label, disabled }, index) =>
        html`<cds-select-item value=${index} label=${label} ?disabled=${disabled}>${label}</cds-select-item>`,
      (label, items) => html`<cds-select-item-group label=${label}>${items}</cds-select-item-group>`,
    )}
  </cds-select>`;
  return framed(field, view, [control, autofillSelect(field)]);
};

const refuse = (event: Event): void => event.preventDefault();

/** Carbon empties a closed list on Escape, a key that people press once too often, or for a dialog. */
const keepOnEscape = {
  capture: true,
  handleEvent(event: KeyboardEvent): void {
    const { key, currentTarget } = event;
    if (key !== 'Escape') return;
    // The key that closes the list must not close a dialog around it too.
    if ((currentTarget as Element).hasAttribute('open')) event.preventDefault();
    currentTarget?.addEventListener('cds-multi-select-beingselected', refuse);
    setTimeout(() => currentTarget?.removeEventListener('cds-multi-select-beingselected', refuse));
  },
};

const listStyles = css`
  ${bare}
  #menu-body {
    padding: 0;
    border: 0;
    color: inherit;
    transition: none;
  }
`;

function raiseList(select: HTMLElement & { open?: boolean }): void {
  const list = select.shadowRoot?.getElementById('menu-body');
  if (list?.parentElement) popUp(list, list.parentElement, !!select.open);
}

export const multiselect: Theme['multiselect'] = (field, _context, view) => {
  const { options, selected } = field;
  const item = ({ label, description, disabled }: FieldOption, index: number): unknown =>
    html`<cds-multi-select-item
      value=${index}
      title=${description ?? nothing}
      ?disabled=${disabled}
      ?selected=${live(selected.includes(index))}
      >${label}</cds-multi-select-item
    >`;
  const control = html`<cds-multi-select
    part="control"
    id=${field.id}
    selection-feedback="fixed"
    label=${selected.map((index) => options[index]?.label).join(', ') || field.placeholder}
    clear-selection-label=${view.text('clearText')}
    ?disabled=${isLocked(field)}
    ?invalid=${isShownInvalid(field)}
    .ariaLabel=${field.label}
    .value=${live(selected.join())}
    ${inside({
      field,
      selector: '#trigger-button',
      attributes: { 'aria-required': field.required && 'true' },
      styles: listStyles,
      after: raiseList,
    })}
    @keydown=${keepOnEscape}
    @cds-multi-select-selected=${(event: Event) => field.pick(valueOf(event).split(',').filter(Boolean).map(Number))}
    >${lazyOptions(options, selected, item)}</cds-multi-select
  >`;
  return framed(field, view, control);
};
