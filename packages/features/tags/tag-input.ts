import { html, nothing } from 'lit';
import { directive } from 'lit/directive.js';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { act } from '../../core/fields/actions.js';
import { liveDraft } from '../../core/fields/base.js';
import { sources } from '../../core/fields/children.js';
import { isTags, joinTags, splitTags, TAG_SEPARATORS, tagsOf } from '../../core/fields/tags.js';
import { deepEqual } from '../../core/internal.js';
import {
  cssProperties,
  describedBy,
  framed,
  isLocked,
  nativeValidity,
  type FieldOption,
  type MultiChoiceField,
} from '../../element/kit/index.js';
import { openList } from '../shared/open-list.js';
import { StatefulWidget } from '../shared/stateful.js';
import { chips, namedMessages } from './chips.js';
import { say } from './words.js';
import { labelsOf, offersFor, onlyMatch, startsAnOption, valueNamed } from './offers.js';
import { afterPress } from './press.js';

/** The event on the input that makes it add its text. */
export const COMMIT = 'commit-tag';

const UP_TO_LAST_SEPARATOR = new RegExp(`^.*[${TAG_SEPARATORS}]`);
const IS_LIST = new RegExp(`[${TAG_SEPARATORS}\\n\\r]`);

/** A list of short values as chips, with an input for the next. It is native: ARIA cannot point across shadow roots. */
class TagInput extends StatefulWidget<MultiChoiceField> {
  #input?: HTMLInputElement;
  #text = '';
  /** The text is one that a closed list refused, and the form's state holds it. */
  #wasRefused = false;
  #notice = '';
  #isOpen = false;
  /** The offer that Enter takes, or -1 for the text as typed. */
  #current = -1;

  /** The field as it is now: one handler may edit twice before the next drawing. */
  get #fresh(): MultiChoiceField {
    const field = this.view.host.fieldAt(this.field.pointer);
    return field && isTags(field) && field.value !== this.field.value
      ? { ...this.field, value: field.value }
      : this.field;
  }

  get #offers(): FieldOption[] {
    return this.#isOpen && !isLocked(this.field) ? offersFor(this.field, this.#text) : [];
  }

  protected draw(): unknown {
    const { field, view } = this;
    this.#followState();
    const { id } = field;
    const offers = this.#offers;
    const shown = { ...field, messages: namedMessages(field), hint: this.#notice || field.hint };
    const control = html`<div class="combobox">
      <div
        class="input tags"
        aria-invalid=${field.messages.length > 0}
        ?data-disabled=${field.disabled}
        @mousedown=${this.#keepFocus}
        @keydown=${this.#onArrow}
        @focusout=${this.#onLeave}
      >
        ${chips(field, view, this.#remove)}
        <input
          id=${id}
          part="control"
          role="combobox"
          autocomplete="off"
          autocapitalize=${field.ui.autocapitalize ?? 'off'}
          enterkeyhint="enter"
          aria-autocomplete="list"
          aria-expanded=${offers.length > 0}
          aria-controls="${id}-list"
          aria-activedescendant=${offers[this.#current] ? `${id}-option${this.#current}` : nothing}
          aria-describedby=${[`${id}-tags`, describedBy(shown)].filter((one) => one !== nothing).join(' ')}
          aria-required=${field.required}
          aria-invalid=${field.messages.length > 0}
          placeholder=${(!tagsOf(field).length && field.ui.placeholder) || nothing}
          style=${cssProperties({ '--_typed': this.#text.length || undefined })}
          ?disabled=${field.disabled}
          ?readonly=${field.readonly}
          .value=${live(this.#text)}
          ${nativeValidity(field)}
          ${ref(this.#track)}
          @click=${() => this.#type(this.#text)}
          @input=${this.#onInput}
          @compositionend=${this.#onInput}
          @paste=${this.#onPaste}
          @keydown=${this.#onKey}
          @commit-tag=${() => this.#commit()}
        />
      </div>
      <div
        id="${id}-list"
        role="listbox"
        tabindex="-1"
        aria-labelledby="${id}-label"
        ?hidden=${!offers.length}
        ${openList(offers.length > 0)}
        @mousedown=${this.#keepFocus}
      >
        ${offers.map((offer, index) => this.#option(offer, index))}
      </div>
      <span id="${id}-tags" hidden>${tagsOf(field).map(labelsOf(field)).join(', ')}</span>
      <span class="unseen" role="status">${this.#notice}</span>
    </div>`;
    return framed(shown, view, control);
  }

  #option({ value, label }: FieldOption, index: number): unknown {
    // prettier-ignore
    return html`<div
      role="option"
      id="${this.field.id}-option${index}"
      class=${index === this.#current ? 'current' : ''}
      aria-selected=${index === this.#current}
      @click=${() => this.#add([value])}
    >${label}</div>`;
  }

  get #source(): ReturnType<typeof sources.get> {
    return sources.get(this.view.host.fieldAt(this.field.pointer) ?? this.field);
  }

  /** A refused text comes and goes with undo, a reset and new data. */
  #followState(): void {
    const source = this.#source;
    const draft = source && liveDraft(source.bound);
    if (draft?.problem) this.#text = draft.text;
    else if (this.#wasRefused) this.#text = '';
    this.#wasRefused = !!draft?.problem;
  }

  /** Holds a text that is no option as an error, so that no submit goes without it. `''` lets it go. */
  #refuse(text: string): void {
    const source = this.#source;
    this.#wasRefused = !!text;
    if (!source) return;
    act(source, {
      type: 'set',
      reading: text ? { problem: 'enum' } : { value: source.bound.value },
      text,
    });
    if (text) this.field.demandErrors();
  }

  #type(text: string): void {
    const { field } = this;
    if (isLocked(field)) return;
    if (this.#wasRefused && text !== this.#text) this.#refuse('');
    this.#text = text;
    this.#notice = '';
    this.#isOpen = true;
    // The answers of a search are those to an earlier text for a while.
    this.#current = field.isClosed && !field.search && text.trim() ? 0 : -1;
    field.search?.ask(text.trim());
    this.redraw();
  }

  #addTexts(given: readonly string[], rest = ''): void {
    const texts = given.map((text) => text.trim()).filter(Boolean);
    if (!texts.length && this.#text === rest) return;
    const original = this.view.host.fieldAt(this.field.pointer);
    const values = texts.map((text) => valueNamed(this.field, text, original));
    const refused = texts.filter((_, index) => values[index] === undefined);
    this.#add(
      values.filter((value) => value !== undefined),
      rest,
    );
    if (!refused.length) return;
    const left = [...refused, rest].filter(Boolean);
    this.#text = left.length > 1 ? joinTags(left) : left.join('');
    this.#refuse(this.#text);
    this.redraw();
  }

  #add(values: readonly unknown[], rest = ''): void {
    const field = this.#fresh;
    const { host, language } = this.view;
    const labelOf = labelsOf(field);
    const before = tagsOf(field);
    const tags = [...before];
    const repeated: string[] = [];
    for (const value of values) {
      if (field.schema.uniqueItems && tags.some((tag) => deepEqual(tag, value)))
        repeated.push(labelOf(value));
      else tags.push(value);
    }
    if (this.#wasRefused) this.#refuse('');
    this.#text = rest;
    this.#isOpen = false;
    this.#current = -1;
    this.#notice = repeated[0] === undefined ? '' : say(language, 'tags.duplicate', { name: repeated[0] });
    if (tags.length > before.length) {
      field.set(tags);
      host.announce('added', { label: tags.slice(before.length).map(labelOf).join(', ') });
      // A tag is finished when it is added, so its error need not wait until the field is left.
      if (host.fieldAt(field.pointer)?.errors.some(({ pointer }) => pointer !== field.pointer)) field.touch();
    }
    this.redraw();
  }

  readonly #remove = (index: number): void => {
    const field = this.#fresh;
    const tags = tagsOf(field);
    // The text stays in the input, to be judged again.
    this.#wasRefused = false;
    this.#notice = '';
    this.#input?.focus();
    field.set(tags.toSpliced(index, 1));
    this.view.host.announce('removed', { label: labelsOf(field)(tags[index]) });
  };

  readonly #track = (input?: Element): void => {
    this.#input = input as HTMLInputElement | undefined;
  };

  readonly #keepFocus = (event: Event): void => {
    if (event.target === this.#input) return;
    event.preventDefault();
    this.#input?.focus();
  };

  /** A comma is looked for in the text, since the keyboard of a phone names no keys. */
  readonly #onInput = (event: Event): void => {
    const { value } = event.target as HTMLInputElement;
    const { isComposing, data } = event as InputEvent;
    const [finished] = UP_TO_LAST_SEPARATOR.exec(value) ?? [];
    const isInQuotes = /^"[^"]*$/.test(value);
    const endsTag = finished && !isComposing && IS_LIST.test(data ?? '') && !isInQuotes;
    if (endsTag && !startsAnOption(this.field, value))
      this.#addTexts(splitTags(finished), value.slice(finished.length).trimStart());
    else this.#type(value);
  };

  readonly #onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData('text') ?? '';
    const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
    const text = value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0);
    if (!IS_LIST.test(pasted) || isLocked(this.field)) return;
    event.preventDefault();
    this.#commit(text);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    // Safari ends an IME's composition before it reports the Enter that confirmed it; 229 gives that away.
    if (event.isComposing || event.keyCode === 229 || isLocked(this.field)) return;
    const { key } = event;
    const offers = this.#offers;
    const offer = offers[this.#current] ?? onlyMatch(this.field, offers, this.#text);
    const count = tagsOf(this.field).length;
    if (key === 'Enter' && offer) this.#add([offer.value]);
    else if (key === 'Enter' && this.#text.trim()) this.#commit();
    // A key that is held down to empty the input must stop at the chips.
    else if (key === 'Backspace' && !this.#text && count && !event.repeat) this.#remove(count - 1);
    else if (key === 'Escape' && offers.length) this.#close();
    else if (key === 'ArrowDown' || key === 'ArrowUp') this.#walk(key === 'ArrowDown' ? 1 : -1);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  #commit(text = this.#text): void {
    const isOneOption = this.field.options.some(({ label }) => label === text.trim());
    this.#addTexts(isOneOption ? [text] : splitTags(text));
  }

  #walk(step: number): void {
    const from = this.#isOpen ? this.#current : -1;
    if (!this.#isOpen) this.#type(this.#text);
    this.#current = Math.max(-1, Math.min(this.#offers.length - 1, from + step));
    this.redraw();
    this.#input?.closest('.combobox')?.querySelector('.current')?.scrollIntoView?.({ block: 'nearest' });
  }

  #close(): void {
    this.#isOpen = false;
    this.redraw();
  }

  /** Moves between the chips' buttons and the input, and removes the chip that has the focus. */
  readonly #onArrow = (event: KeyboardEvent): void => {
    const box = event.currentTarget as HTMLElement;
    const stops = [...box.querySelectorAll<HTMLElement>('button, input')];
    const at = stops.indexOf(event.target as HTMLElement);
    const isOnChip = event.target !== this.#input;
    const [back, forth] = box.matches(':dir(rtl)')
      ? ['ArrowRight', 'ArrowLeft']
      : ['ArrowLeft', 'ArrowRight'];
    if (event.key === back && (isOnChip || !this.#input?.selectionEnd)) stops[at - 1]?.focus();
    else if (event.key === forth && isOnChip) stops[at + 1]?.focus();
    else if (/^(Backspace|Delete)$/.test(event.key) && isOnChip) this.#remove(at);
    else return;
    event.preventDefault();
  };

  readonly #onLeave = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    const box = currentTarget as HTMLElement;
    if (box.contains(relatedTarget as Node | null)) return;
    afterPress(() => {
      // Going to another window, to copy the rest, finishes no tag.
      if (!box.isConnected || (box.getRootNode() as ShadowRoot).activeElement === this.#input) return;
      if (!this.#wasRefused) this.#commit();
      this.#close();
    });
  };
}

export const tagInput = directive(TagInput);
