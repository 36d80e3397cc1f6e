import { html, nothing } from 'lit';
import { directive } from 'lit/directive.js';
import { deepEqual, isString, type Field, type FilesField, type StringField } from '../../core/internal.js';
import { describedBy, framed, isLocked, nativeValidity, type View } from '../../element/kit/index.js';
import { StatefulWidget } from '../shared/stateful.js';
import { fileName } from './file-name.js';
import { acceptOf, filesOf, readFiles, withFiles } from './file-rules.js';

/** A file that the field holds. */
export function fileRow(
  field: Field,
  file: unknown,
  view: View,
  removeButton: (label: string) => unknown,
): unknown {
  const name = fileName(file, view);
  // Only an embedded image: an address in the data must not make the form load anything.
  const isImage = field.ui.filePreview !== false && isString(file) && file.startsWith('data:image/');
  return html`<div class="file" part="file">
    ${isImage ? html`<img alt="" src=${file} />` : nothing}<span>${name}</span>
    ${isLocked(field) ? nothing : removeButton(view.text('remove', { label: name }))}
  </div>`;
}

class FilePicker extends StatefulWidget<StringField | FilesField> {
  /** Why files were refused. That is said until the value changes again. */
  #refused?: { readonly reasons: readonly string[]; readonly value: unknown };

  protected draw(): unknown {
    const { view } = this;
    const reasons =
      this.#refused && deepEqual(this.#refused.value, this.field.value) ? this.#refused.reasons : [];
    const field = { ...this.field, messages: [...reasons, ...this.field.messages] };
    const isMany = field.kind === 'files';
    const accept = acceptOf(field);
    const rows = filesOf(field).map((file, index) => this.#row(file, index));
    const take = (files: readonly File[]): void => void this.#take(files);
    const onChange = ({ target }: { target: HTMLInputElement }): void => {
      take([...(target.files ?? [])]);
      target.value = '';
    };

    const control =
      view.theme.file?.({ field, accept, rows, take }, view.context, view) ??
      html`<span class="button file-button">
          <span aria-hidden="true">${view.text(isMany ? 'chooseFiles' : 'chooseFile')}</span>
          <input
            type="file"
            id=${field.id}
            part="control"
            accept=${accept ?? nothing}
            aria-describedby=${describedBy(field)}
            aria-invalid=${field.messages.length > 0}
            ?required=${field.required && field.value === undefined}
            ?multiple=${isMany}
            ?disabled=${isLocked(field)}
            ${nativeValidity(this.field)}
            @change=${onChange}
          />
        </span>
        ${rows}`;
    return framed(field, view, control);
  }

  #row(file: unknown, index: number): unknown {
    const { view, field } = this;
    const press = (): void => {
      field.set(field.kind === 'files' ? filesOf(field).toSpliced(index, 1) : undefined);
      void view.host.focus.field(field.pointer);
    };
    return fileRow(field, file, view, (label) => view.button({ action: 'remove-file', label, press }));
  }

  async #take(chosen: readonly File[]): Promise<void> {
    const { urls, refusals } = await readFiles(this.field, chosen, (key, values) =>
      this.view.text(key, values),
    );
    const { field } = this;
    const value = urls.length ? withFiles(field, urls) : field.value;
    this.#refused = { reasons: refusals, value };
    // The row may have gone while the file was read; its path would now lead to a neighbour.
    if (urls.length && this.isConnected) field.set(value);
    this.redraw();
  }
}

export const filePicker = directive(FilePicker);
