import { css, html } from 'lit';
import { baseKeymap, toggleMark } from 'prosemirror-commands';
import { history, redo, undo } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { defaultMarkdownParser, defaultMarkdownSerializer, schema } from 'prosemirror-markdown';
import { EditorState } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { EditorElement } from './editor-element.js';

const bold = toggleMark(schema.marks.strong);
const italic = toggleMark(schema.marks.em);
const keys = keymap({ ...baseKeymap, 'Mod-b': bold, 'Mod-i': italic, 'Mod-z': undo, 'Shift-Mod-z': redo });

const stateOf = (markdown) =>
  EditorState.create({ doc: defaultMarkdownParser.parse(markdown), plugins: [history(), keys] });

class RichTextEditor extends EditorElement {
  static styles = [
    EditorElement.styles,
    css`
      .tools {
        padding: 0.25rem;
        background: var(--sl-color-neutral-100);
      }
      .ProseMirror {
        min-height: 5rem;
        padding: 0.01px 1rem;
        outline: 0;
        white-space: pre-wrap;
      }
    `,
  ];

  /** The Markdown that the editor shows. Loaded text is written back only once it is edited. */
  #text = '';

  createEditor() {
    return new EditorView(this.renderRoot, {
      state: stateOf((this.#text = this.field.text)),
      dispatchTransaction: (transaction) => {
        this.editor.updateState(this.editor.state.apply(transaction));
        if (!transaction.docChanged) return;
        this.#text = defaultMarkdownSerializer.serialize(transaction.doc);
        this.field.input(this.#text);
      },
    });
  }

  showField() {
    if (this.field.text !== this.#text) this.editor.updateState(stateOf((this.#text = this.field.text)));
    this.editor.setProps({ attributes: this.aria, editable: () => !this.isLocked });
  }

  render() {
    const button = (name, command) => {
      const run = () => {
        command(this.editor.state, this.editor.dispatch);
        this.editor.focus();
      };
      return html`<button type="button" ?disabled=${this.isLocked} @click=${run}>${name}</button>`;
    };
    return html`<div class="tools">${button('Bold', bold)} ${button('Italic', italic)}</div>`;
  }
}

customElements.define('rich-text-editor', RichTextEditor);

export default (field) => html`<rich-text-editor part="control" .field=${field}></rich-text-editor>`;
