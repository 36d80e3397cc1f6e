import type { Button, Feature, Field, FormView, Widget } from '../../element/kit/index.js';
import { findPageWidget, pageWidget, reportFault } from './page-widget.js';

/** The page's widget if it has one, inside the page's wrapper if it has one. */
function content(field: Field, view: FormView): unknown {
  const { widgets, renderers } = view.host.element;
  let widget: Widget | undefined;
  try {
    widget = findPageWidget(field, widgets, renderers, view.context);
  } catch (cause) {
    // A tester that throws is treated as its widget throwing.
    widget = () => {
      throw cause;
    };
  }
  const content = widget ? pageWidget(widget, field, view) : view.control(field);
  return widgets?.wrapper
    ? pageWidget(widgets.wrapper as Widget, Object.assign({ content }, field), view, true)
    : content;
}

function button(button: Button, view: FormView): unknown {
  try {
    return view.host.element.widgets?.button?.(button, view.context, view);
  } catch (cause) {
    return void reportFault(view, 'button', String(cause));
  }
}

const feature: Feature = { hooks: { content, button } };
export default feature;
