import { html, nothing } from 'lit';
import { directive } from 'lit/directive.js';
import { isString, type FilesField, type StringField } from '../../core/internal.js';
import { framed } from '../partials/frame.js';
import { describedBy } from '../partials/texts.js';
import type { View } from '../types.js';
import { acceptOf, filesOf, readFiles } from './file-rules.js';
import { isLocked } from './states.js';
import { StatefulWidget } from './stateful.js';
import { nativeValidity } from './validity.js';

/** The name in `data:text/plain;name=a.txt;base64,…`. */
export function fileName(dataUrl: unknown, view: View): string {
  const name = isString(dataUrl) ? /^data:[^,]*?;name=([^;,]*)/.exec(dataUrl)?.[1] : undefined;
  try {
    return name ? decodeURIComponent(name) : view.text('file');
  } catch {
    return name ?? '';
  }
}

class FilePicker extends StatefulWidget<StringField | FilesField> {
  #refusals: string[] = [];

  protected draw(): unknown {
    const { view } = this;
    const field = { ...this.field, messages: [...this.#refusals, ...this.field.messages] };
    const isMany = field.kind === 'files';

    const control = html`<span class="button file-button">
        <span aria-hidden="true">${view.text(isMany ? 'chooseFiles' : 'chooseFile')}</span>
        <input
          type="file"
          id=${field.id}
          part="control"
          accept=${acceptOf(field) ?? nothing}
          aria-describedby=${describedBy(field)}
          aria-invalid=${field.messages.length > 0}
          ?required=${field.required && field.value === undefined}
          ?multiple=${isMany}
          ?disabled=${isLocked(field)}
          ${nativeValidity(this.field)}
          @change=${(event: Event) => void this.#take(event.target as HTMLInputElement)}
        />
      </span>
      ${filesOf(this.field).map((file, index) => this.#row(file, index))}`;
    return framed(field, view, control);
  }

  #row(file: unknown, index: number): unknown {
    const { view, field } = this;
    const name = fileName(file, view);
    // Only an embedded image: an address in the data must not make the form load anything.
    const isImage = field.ui.filePreview !== false && isString(file) && file.startsWith('data:image/');
    const press = (): void =>
      field.set(field.kind === 'files' ? filesOf(this.field).toSpliced(index, 1) : undefined);
    return html`<div class="file" part="file">
      ${isImage ? html`<img alt="" src=${file} />` : nothing}<span>${name}</span>
      ${isLocked(field) ? nothing : view.button({ action: 'remove-file', label: view.text('remove', { label: name }), press })}
    </div>`;
  }

  async #take(input: HTMLInputElement): Promise<void> {
    const chosen = [...(input.files ?? [])];
    input.value = '';
    const { urls, refusals } = await readFiles(this.field, chosen, (key, values) =>
      this.view.text(key, values),
    );
    this.#refusals = refusals;
    // The row may have gone while the file was read; its path would now lead to a neighbour.
    if (urls.length && this.isConnected)
      this.field.set(this.field.kind === 'files' ? [...filesOf(this.field), ...urls] : urls[0]);
    this.redraw();
  }
}

export const filePicker = directive(FilePicker);
