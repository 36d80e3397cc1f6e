import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';

const PAUSE = 250;

const revealLater = (element?: Element): void =>
  void (element && setTimeout(() => element.removeAttribute('aria-hidden'), PAUSE));

/**
 * Words in a live region that answer typing. They show at once, but a screen reader gets them only when `typed` has
 * stayed the same for a moment: each key cuts its speech short, and Orca does not say the same words again.
 */
export const afterPause = (typed: unknown, words: string): unknown =>
  keyed(typed, html`<div aria-hidden="true" ${ref(revealLater)}>${words}</div>`);
