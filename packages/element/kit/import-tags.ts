import type { Widget } from '../view.js';

/** The tag prefix of each import that is under way. */
const running: string[] = [];
let restore: () => void;

/**
 * A component defines those that it is built from, too. On a page with its own copy of the design system one of
 * them may be taken, and the import would throw. So while imports run, a second definition is skipped.
 */
function skipTakenTags(): () => void {
  const { define } = customElements;
  const lenient: typeof define = (tag, ...rest) => {
    if (!(running.some((prefix) => tag.startsWith(prefix)) && customElements.get(tag)))
      define.call(customElements, tag, ...rest);
  };
  customElements.define = lenient;
  return () => {
    if (customElements.define === lenient) customElements.define = define;
  };
}

async function importTag([tag, load]: [string, () => Promise<unknown>]): Promise<void> {
  if (customElements.get(tag)) return;
  const prefix = tag.slice(0, tag.indexOf('-') + 1);
  if (running.push(prefix) === 1) restore = skipTakenTags();
  // The tag then stays undefined, and `ifLoaded` draws a plain control.
  await load().catch(() => undefined);
  running.splice(running.indexOf(prefix), 1);
  if (!running.length) restore();
}

/**
 * Makes a theme's loader from the imports that define its tags. A tag that the page has already is left alone,
 * and nothing is imported before the call, so Node never sees these modules.
 */
export const importTags =
  (modules: Readonly<Record<string, () => Promise<unknown>>>) => (): Promise<unknown> =>
    Promise.all(Object.entries(modules).map(importTag));

/** A widget whose components did not all arrive gives way to a plainer one. */
export const ifLoaded =
  <F>(tags: string | readonly string[], widget: Widget<F>, plainer: Widget<F>): Widget<F> =>
  (...inputs) =>
    ([tags].flat().every((tag) => customElements.get(tag)) ? widget : plainer)(...inputs);
