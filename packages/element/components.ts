import type { Widget } from './types.js';

/**
 * Makes a theme's loader from the imports that define its tags. A tag that the page has already is left alone,
 * since a second definition throws; and nothing is imported before the call, so Node never sees these modules.
 */
export const importTags =
  (modules: Readonly<Record<string, () => Promise<unknown>>>) => (): Promise<unknown> =>
    Promise.all(
      Object.entries(modules).map(async ([tag, load]) => {
        if (customElements.get(tag)) return;
        await load().catch((cause: unknown) => {
          if (!customElements.get(tag))
            console.warn(`<${tag}> did not load; a plain control stands in.`, cause);
        });
      }),
    );

/** A widget whose components did not all arrive gives way to a plainer one. */
export const ifLoaded =
  <F>(tags: string | readonly string[], widget: Widget<F>, plainer: Widget<F>): Widget<F> =>
  (...inputs) =>
    ([tags].flat().every((tag) => customElements.get(tag)) ? widget : plainer)(...inputs);
