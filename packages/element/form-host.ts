import type { LitElement } from 'lit';
import type { FormStore } from '../core/internal.js';
import type { FormEventMap } from './view.js';

/** The element, as its controllers see it. */
export interface FormHost {
  readonly element: LitElement;
  /** The store, up to date with the element's properties. Nothing while there is no schema. */
  store(): FormStore | undefined;
  emit<K extends keyof FormEventMap>(type: K, detail: FormEventMap[K]['detail']): boolean;
}
