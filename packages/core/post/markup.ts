// What passes between `/server` and a wrapper that renders on a server. Next.js bundles the two apart.
import type { FormError } from '../validation/types.js';

/** What a form needs of a post to show it again, as plain JSON. */
export interface PostedState {
  readonly data: unknown;
  /** The errors that are due to be shown. */
  readonly errors: readonly FormError[];
  /** Half-typed text, chosen branches, open tabs and the place of the focus. */
  readonly carried?: string;
}

/** The inside of a shadow root: its styles, and the attributes and content of its `form`. */
export interface Markup {
  readonly css: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly content: string;
}

/** Gives a promise only if the form's logic has answers to wait for. */
export type MarkupRenderer = (options: object, posted?: PostedState) => Markup | Promise<Markup>;

/** Where on `globalThis` the server entry leaves its `MarkupRenderer`. */
export const MARKUP_RENDERER = Symbol.for('lit-schema-form.markup');
