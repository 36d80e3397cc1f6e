import { html, nothing } from 'lit';
import { act } from '../../core/fields/actions.js';
import { sources } from '../../core/fields/children.js';
import { deepEqual, displayText, entriesOf, isLocked } from '../../core/internal.js';
import { defaultOf } from '../../core/state/fill.js';
import { ABSENT } from '../../core/state/meta.js';
import {
  controlsReady,
  ownElements,
  wrapperAround,
  type Field,
  type FormView,
} from '../../element/kit/index.js';
import { isSecret, metaOf } from '../shared/values.js';
import { say } from './words.js';

/** A value that is there only because something has to be, such as a required `false`, is not set. */
export const isSet = (field: Field): boolean =>
  field.value !== undefined && !(metaOf(field).placeholder && !metaOf(field).edited);

function presetOf(field: Field): unknown {
  const bound = sources.get(field)?.bound;
  return bound && (defaultOf(bound) ?? defaultOf(bound.with(ABSENT)));
}

function presetText(field: Field, preset: unknown, view: FormView): string {
  if (preset === undefined || isSecret(field)) return '';
  const option = 'options' in field ? field.options.find(({ value }) => deepEqual(value, preset)) : undefined;
  return view.text('defaultHint', { value: option?.label ?? (displayText(preset) || '""') });
}

/** An optional value goes, so that the file says nothing about it. A required one takes its default. */
async function reset(field: Field, preset: unknown, { host }: FormView, button: Element): Promise<void> {
  const source = sources.get(field);
  const wrapper = wrapperAround(button);
  if (!source || !wrapper) return;
  // Unlike clearing, this never writes `null`, and a hinted default shows again.
  const meta = { cleared: host.element.defaults !== 'hint' };
  if (source.bound.role === 'required') field.set(preset);
  else act(source, { type: 'restore', tracked: { value: undefined, meta } });
  host.announce('valueReset', { label: field.label });
  if (await host.focus.field(field.pointer)) return;
  // A search's hit may have left the field tree with its value.
  await controlsReady(wrapper);
  host.focus.first(ownElements(wrapper, '[part~=control], [part~=control] *, button'));
}

/** The mark of a value that is set, with its default and the way back to that. */
export function setMark(field: Field, view: FormView): unknown {
  const { deprecated, deprecationMessage } = field.schema;
  // The keyword `deprecated` is in the label already.
  const tag =
    deprecationMessage && deprecated !== true
      ? html`<span class="retired">${say(view.language, 'settings.deprecated')}</span>`
      : nothing;
  if (field.row || !field.path.length || !isSet(field) || field.widget === 'const') return tag;
  const preset = presetOf(field);
  if (field.kind === 'object' && !entriesOf(preset).length) return tag;
  const text = presetText(field, preset, view);
  const isOptional = sources.get(field)?.bound.role === 'optional';
  const canReset =
    view.host &&
    !isLocked(field) &&
    (isOptional || (preset !== undefined && !deepEqual(preset, field.value)));
  const says = text ? html`<span class="preset" title=${text}>${text}</span>` : nothing;
  return html`${tag}
    <div class="is-set" part="set">
      ${
        canReset
          ? html`<button
              type="button"
              part="button"
              data-action="reset"
              @click=${({ currentTarget }: Event) => void reset(field, preset, view, currentTarget as Element)}
            >
              <span>${say(view.language, 'settings.reset')}</span>
              <span class="unseen">${field.label}.</span> ${says}
            </button>`
          : says
      }
    </div>`;
}
