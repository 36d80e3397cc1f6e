import { html, nothing } from 'lit';
import { directive } from 'lit/directive.js';
import { isArray, isString, type FilesField, type StringField } from '../../core/internal.js';
import { framed } from '../partials/frame.js';
import { describedBy } from '../partials/texts.js';
import type { View } from '../types.js';
import { StatefulWidget } from './stateful.js';
import { nativeValidity } from './validity.js';

/** As a data URL it then stays under the limit for data. */
const DEFAULT_MAX_SIZE = 10_000_000;

/** The name in `data:text/plain;name=a.txt;base64,…`, which is how RJSF writes files too. */
export function fileName(dataUrl: unknown, view: View): string {
  const name = isString(dataUrl) ? /^data:[^,]*?;name=([^;,]*)/.exec(dataUrl)?.[1] : undefined;
  try {
    return name ? decodeURIComponent(name) : view.text('file');
  } catch {
    return name ?? '';
  }
}

const sizeText = (bytes: number): string =>
  bytes >= 1e6
    ? `${+(bytes / 1e6).toFixed(1)} MB`
    : bytes >= 1e3
      ? `${+(bytes / 1e3).toFixed(1)} kB`
      : `${bytes} B`;

/** The browser's picker only suggests `accept`; a person can still choose or drop any file. */
const isAccepted = ({ name, type }: File, accept: string): boolean =>
  accept.split(',').some((entry) => {
    const wanted = entry.trim().toLowerCase();
    if (wanted.startsWith('.')) return name.toLowerCase().endsWith(wanted);
    return wanted.endsWith('*') ? type.startsWith(wanted.replace(/\*.*/, '')) : type === wanted;
  });

const toDataUrl = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve(
        String(reader.result).replace(';base64', () => `;name=${encodeURIComponent(file.name)};base64`),
      );
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });

class FilePicker extends StatefulWidget<StringField | FilesField> {
  #refusals: string[] = [];

  get #files(): readonly unknown[] {
    const { value } = this.field;
    return isArray(value) ? value : value ? [value] : [];
  }

  get #accept(): string | undefined {
    const { ui, schema } = this.field;
    return ui.accept ?? (isString(schema.contentMediaType) ? schema.contentMediaType : undefined);
  }

  protected draw(): unknown {
    const { view } = this;
    const field = { ...this.field, messages: [...this.#refusals, ...this.field.messages] };
    const isMany = field.kind === 'files';
    const isLocked = field.disabled || field.readonly;
    const control = html`<span class="button file-button">
        <span aria-hidden="true">${view.text(isMany ? 'chooseFiles' : 'chooseFile')}</span>
        <input
          type="file"
          id=${field.id}
          part="control"
          accept=${this.#accept ?? nothing}
          aria-describedby=${describedBy(field)}
          aria-invalid=${field.messages.length > 0}
          ?required=${field.required && field.value === undefined}
          ?multiple=${isMany}
          ?disabled=${isLocked}
          ${nativeValidity(this.field)}
          @change=${(event: Event) => void this.#take(event.target as HTMLInputElement)}
        />
      </span>
      ${this.#files.map((file, index) => this.#row(file, index, isLocked))}`;
    return framed(field, view, control);
  }

  #row(file: unknown, index: number, isLocked: boolean): unknown {
    const { view, field } = this;
    const name = fileName(file, view);
    // Only an embedded image: an address in the data must not make the form load anything.
    const isImage = field.ui.filePreview !== false && isString(file) && file.startsWith('data:image/');
    const press = (): void => field.set(field.kind === 'files' ? this.#files.toSpliced(index, 1) : undefined);
    return html`<div class="file" part="file">
      ${isImage ? html`<img alt="" src=${file} />` : nothing}<span>${name}</span>
      ${isLocked ? nothing : view.button({ action: 'remove-file', label: view.text('remove', { label: name }), press })}
    </div>`;
  }

  async #take(input: HTMLInputElement): Promise<void> {
    const chosen = [...(input.files ?? [])];
    input.value = '';
    const { maxSize = DEFAULT_MAX_SIZE } = this.field.ui;
    const accept = this.#accept;
    const urls: string[] = [];
    this.#refusals = [];
    for (const file of chosen) {
      const problem =
        accept && !isAccepted(file, accept) ? 'input.fileType' : file.size > maxSize && 'input.fileSize';
      const url = problem ? undefined : await toDataUrl(file).catch(() => undefined);
      if (url) urls.push(url);
      else
        this.#refusals.push(
          this.view.text(problem || 'input.fileRead', {
            name: file.name,
            size: sizeText(maxSize),
            accept: accept ?? '',
          }),
        );
    }
    // The row may have gone while the file was read; its path would now lead to a neighbour.
    if (urls.length && this.isConnected)
      this.field.set(this.field.kind === 'files' ? [...this.#files, ...urls] : urls[0]);
    this.redraw();
  }
}

export const filePicker = directive(FilePicker);
