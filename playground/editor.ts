import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Annotation, Compartment, EditorState } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Position } from '../packages/files/read/index.js';
import type { Mark } from './reading.js';

const MOST_MARKS = 200;

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--code-key)' },
  { tag: [tags.string, tags.content], color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--code-number)' },
  { tag: tags.comment, color: 'var(--code-muted)', fontStyle: 'italic' },
]);

const isOurs = Annotation.define<boolean>();
const language = new Compartment();
const [JSON_SYNTAX, YAML_SYNTAX] = [json(), yaml()];

const syntaxOf = (start: string) => (/^\s*([{[]|\/[/*]|$)/.test(start) ? JSON_SYNTAX : YAML_SYNTAX);

const followSyntax = EditorState.transactionExtender.of(({ newDoc, startState }) => {
  const syntax = syntaxOf(newDoc.sliceString(0, 1000));
  return syntax === language.get(startState) ? null : { effects: language.reconfigure(syntax) };
});

/** An editor for JSON or YAML. Tab leaves it, as it leaves any other control. */
export class Editor {
  readonly #view = new EditorView();
  #marks = '';

  constructor(
    readonly label: string,
    readonly hint: string,
    readonly typed: (text: string) => void,
  ) {}

  get element(): HTMLElement {
    return this.#view.dom;
  }

  /** Starts afresh, with nothing to undo. */
  open(doc: string): void {
    const extensions = [
      [lineNumbers(), history(), indentOnInput(), bracketMatching(), closeBrackets(), placeholder(this.hint)],
      [language.of(syntaxOf(doc)), followSyntax, syntaxHighlighting(colours), EditorView.lineWrapping],
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      EditorView.darkTheme.of(true),
      EditorView.contentAttributes.of({ 'aria-label': this.label, tabindex: '0' }),
      // The page reads dropped files, in more encodings than CodeMirror does.
      EditorView.domEventHandlers({ drop: (event) => !!event.dataTransfer?.files.length }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged) this.#marks = '';
        if (docChanged && !transactions.some((one) => one.annotation(isOurs)))
          this.typed(state.doc.toString());
      }),
    ];
    this.#marks = '';
    this.#view.setState(EditorState.create({ doc, extensions }));
    this.#view.scrollDOM.scrollTop = 0;
  }

  /** Changes only the part that differs, as one step that can be undone. */
  replace(text: string): void {
    const old = this.#view.state.doc.toString();
    if (old === text) return;
    let [from, end] = [0, 0];
    const shared = Math.min(old.length, text.length);
    while (from < shared && old[from] === text[from]) from++;
    while (end < shared - from && old.at(-1 - end) === text.at(-1 - end)) end++;
    this.#view.dispatch({
      changes: { from, to: old.length - end, insert: text.slice(from, text.length - end) },
      annotations: [isOurs.of(true), isolateHistory.of('full')],
    });
  }

  mark(all: readonly Mark[]): void {
    const marks = all.slice(0, MOST_MARKS);
    // Marking again would close an open tooltip.
    if (this.#marks === (this.#marks = JSON.stringify(marks))) return;
    const { state } = this.#view;
    const diagnostics = marks.map(({ position, severity, message }) => {
      const from = this.#offsetOf(position);
      const token = /^("[^"\n]*"?|[^\s,:]+)/.exec(state.doc.sliceString(from, from + 200))?.[0] ?? '';
      return { from, to: from + token.length, severity, message };
    });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  focusAt(position: Position): void {
    const anchor = this.#offsetOf(position);
    this.#view.focus();
    this.#view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
  }

  #offsetOf({ line, column }: Position): number {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}
