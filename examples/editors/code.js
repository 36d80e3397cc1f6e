import { javascript } from '@codemirror/lang-javascript';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, minimalSetup } from 'codemirror';
import { html } from 'lit';
import { EditorElement } from './editor-element.js';

class CodeEditor extends EditorElement {
  #settings = new Compartment();

  createEditor() {
    const report = EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged && !this.#holdsFieldText()) this.field.input(state.doc.toString());
    });
    const height = EditorView.theme({ '.cm-content': { minHeight: '6rem' } });
    return new EditorView({
      parent: this.renderRoot,
      extensions: [minimalSetup, javascript(), height, report, this.#settings.of([])],
    });
  }

  showField() {
    const { editor, field } = this;
    editor.dispatch({
      // Only text from outside, such as a reset, replaces the document; that would move the caret.
      changes: this.#holdsFieldText() ? [] : { from: 0, to: editor.state.doc.length, insert: field.text },
      effects: this.#settings.reconfigure([
        EditorState.readOnly.of(this.isLocked),
        EditorView.editable.of(!field.disabled),
        EditorView.contentAttributes.of(this.aria),
      ]),
    });
  }

  /** CodeMirror rewrites line ends, which must not count as an edit. */
  #holdsFieldText() {
    const { state } = this.editor;
    return state.doc.eq(state.toText(this.field.text));
  }
}

customElements.define('code-editor', CodeEditor);

export default (field) => html`<code-editor part="control" .field=${field}></code-editor>`;
