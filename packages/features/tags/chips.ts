import { html, nothing } from 'lit';
import { tagsOf } from '../../core/fields/tags.js';
import { icon, isLocked, type FormView, type MultiChoiceField } from '../../element/kit/index.js';
import { labelsOf } from './offers.js';

/** The errors on show that are about one tag, with its position. */
function tagErrors({ errors, messages, pointer }: MultiChoiceField): { index: number; message: string }[] {
  return errors
    .filter((error) => error.pointer !== pointer && messages.includes(error.message))
    .map((error) => ({ index: parseInt(error.pointer.slice(pointer.length + 1)), message: error.message }));
}

/** The field's messages, each with the tags that it is about. */
export function namedMessages(field: MultiChoiceField): string[] {
  const [tags, errors, labelOf] = [tagsOf(field), tagErrors(field), labelsOf(field)];
  return field.messages.map((message) => {
    const names = errors
      .filter((error) => error.message === message)
      .map(({ index }) => labelOf(tags[index]));
    return names.length ? `${names.join(', ')}: ${message}` : message;
  });
}

/** The arrow keys lead to the buttons, so that a long list is one tab stop. */
export function chips(field: MultiChoiceField, view: FormView, remove: (index: number) => void): unknown {
  const labelOf = labelsOf(field);
  const invalid = new Set(tagErrors(field).map(({ index }) => index));
  const button = (label: string, index: number): unknown =>
    html`<button
      type="button"
      class="icon-button"
      tabindex="-1"
      data-action="remove-tag"
      aria-label=${view.text('remove', { label })}
      @click=${() => remove(index)}
    >
      ${icon('clear')}
    </button>`;
  const chip = (label: string, index: number): unknown =>
    html`<span part="tag" class="tag" role="listitem" ?data-invalid=${invalid.has(index)}
      ><bdi>${label}</bdi>${isLocked(field) ? nothing : button(label, index)}</span
    >`;
  const tags = tagsOf(field);
  return html`<span class="tag-list" role="list" ?hidden=${!tags.length}
    >${tags.map(labelOf).map(chip)}</span
  >`;
}
