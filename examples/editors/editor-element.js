import { css, LitElement } from 'lit';

/** What both editors share. An editor owns its DOM, so each lives in an element that Lit only hands a field. */
export class EditorElement extends LitElement {
  static properties = { field: { attribute: false } };

  static styles = css`
    :host {
      display: block;
      overflow: hidden;
      border: 1px solid var(--sl-input-border-color);
      border-radius: var(--sl-input-border-radius-medium);
    }
    :host(:focus-within) {
      outline: var(--sl-focus-ring);
    }
  `;

  get isLocked() {
    return this.field.disabled || this.field.readonly;
  }

  /** Ids do not reach into a shadow root, so the editor gets its name and description as text. */
  get aria() {
    const { label, description, messages, required } = this.field;
    return {
      role: 'textbox',
      'aria-multiline': 'true',
      'aria-label': label,
      'aria-description': [...messages, description].join(' '),
      'aria-required': String(required),
      'aria-invalid': String(messages.length > 0),
    };
  }

  /** The form calls this to show an error. */
  focus() {
    this.editor?.focus();
  }

  connectedCallback() {
    super.connectedCallback();
    this.requestUpdate();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.editor?.destroy();
    this.editor = undefined;
  }

  updated() {
    if (!this.isConnected) return;
    this.editor ??= this.createEditor();
    this.showField();
  }
}
