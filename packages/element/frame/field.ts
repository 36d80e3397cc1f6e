import { html, nothing } from 'lit';
import type { EnumField, Field } from '../../core/internal.js';
import type { FormView } from '../form-view.js';
import { tools, zoneButton } from './buttons.js';
import { classesOf, placement } from './placement.js';
import { labelText } from './texts.js';

const choosersOf = ({ choosers, ui }: Field, view: FormView): readonly EnumField[] =>
  view.isReading
    ? choosers.filter(({ isValue }) => isValue)
    : ui.field && ui.fieldReplacesAnyOrOneOf
      ? []
      : choosers;

const isMajor = ({ isMinor }: EnumField): boolean => !isMinor;

/** Whether the label stands in the wrapper, above the choosers or beside a card's buttons. */
export const hasHeading = (field: Field, view: FormView): boolean =>
  field.showLabel &&
  !field.ui.collapsible &&
  !field.ui.collapsed &&
  (field.widget === 'none' || choosersOf(field, view).some(isMajor) || (!!field.row && 'children' in field));

/** Parts that most fields lack share one place, since Lit marks each place in the DOM even while it is empty. */
const ifAny = (...parts: unknown[]): unknown =>
  parts.some((part) => part !== nothing && part !== undefined) ? parts : nothing;

const each = <Item>(items: readonly Item[], draw: (item: Item) => unknown): unknown =>
  items.length ? items.map(draw) : nothing;

/**
 * The one wrapper of a value. It is the same template for every kind of field, so that a chooser keeps its
 * element, and the focus, when the choice turns a text into a group.
 */
export function fieldWrapper(field: Field, view: FormView): unknown {
  const { row, pointer, ui } = field;
  const isGroup = 'children' in field;
  const choosers = choosersOf(field, view);
  const buttons = tools(field, view);
  const key =
    row?.key && (view.isReading ? html`<span class="label">${field.label}</span>` : view.control(row.key));
  // A class, since with `:has()` each mounted block would restyle the whole form.
  const role = row ? 'row' : buttons === nothing ? '' : `with-clear ${field.showLabel ? '' : 'unlabelled'}`;
  const classes = `field ${isGroup ? 'group' : 'leaf'} ${role} ${choosers.some(isMajor) ? 'choosing' : ''} ${classesOf(ui)}`;
  const chooser = (one: EnumField): unknown =>
    html`<div class=${one.isMinor ? 'other-kinds' : 'chooser'}>
      ${one.isMinor ? nothing : html`<span aria-hidden="true">${view.text('branch')}</span>`}${view.control(one)}
    </div>`;
  const before = ifAny(
    view.hook('before', field),
    key ? html`<div class="key">${key}</div>` : nothing,
    hasHeading(field, view)
      ? html`<div class="heading" aria-hidden=${field.widget === 'none' ? nothing : 'true'}>
          ${labelText(field)}
        </div>`
      : nothing,
    each(field.diagnostics, (fault) => view.diagnostic(fault)),
    each(choosers.filter(isMajor), chooser),
    isGroup ? buttons : nothing,
  );
  const content = view.hook('content', field) ?? view.control(field);
  const status = ifAny(view.hook('status', field), zoneButton(field, view));
  const minor = choosers.filter((one) => !isMajor(one));
  const after = ifAny(each(minor, chooser), view.hook('after', field));
  // prettier-ignore
  return html`<div
    part="field"
    class=${classes}
    data-pointer=${pointer}
    data-widget=${field.widget}
    ?data-invalid=${field.messages.length > 0}
    style=${placement(ui)}
  >${before}<div class="content">${content}${status}</div>${isGroup ? nothing : buttons}${after}</div>`;
}
