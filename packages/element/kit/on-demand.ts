import type { FormView } from '../form-view.js';
import type { Widget } from '../view.js';

/** A widget whose components did not all arrive gives way to a plainer one. */
export const ifLoaded =
  <F>(tags: string | readonly string[], widget: Widget<F>, plainer: Widget<F>): Widget<F> =>
  (...inputs) =>
    ([tags].flat().every((tag) => customElements.get(tag)) ? widget : plainer)(...inputs);

/** A theme's widget that loads when a form first needs it. If that fails, the plainer one draws. */
export function lazyWidget<F>(get: () => Promise<Widget<F>>, plainer: Widget<F>): Widget<F> {
  let loaded: Widget<F> | undefined;
  const load = async (): Promise<unknown> => (loaded = await get());
  const widget: Widget<F> = (field, context, view) => {
    // The form did not see it coming: another widget has handed its field over.
    if (!loaded) (view as Partial<FormView>).need?.(load);
    return (loaded ?? plainer)(field, context, view);
  };
  return Object.assign(widget, { load });
}
