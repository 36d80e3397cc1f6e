/** Lets the React wrapper render the form on a server, though it imports nothing of this entry. */
import { MARKUP_RENDERER, type Markup, type MarkupRenderer } from '../core/post/index.js';
import type { JsonSchemaFormElement } from '../element/index.js';
import { serverForm } from './form.js';
import type { RenderOptions } from './options.js';
import { revived } from './posted-state.js';
import { stylesOf } from './render.js';

const TAG = 'json-schema-form';
const ESCAPED: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

type Props = Partial<JsonSchemaFormElement> & { readonly components?: object };

const renderer: MarkupRenderer = (given, posted) => {
  const { extraErrors, components, widgets, ui, submitButtonLabel, ...props } = given as Props;
  const options = {
    ...props,
    uiSchema: props.uiSchema ?? ui ?? undefined,
    submitButtonText: props.submitButtonText ?? submitButtonLabel,
    widgetNames: Object.keys({ ...widgets, ...components }),
    errors: extraErrors,
    ...(posted && revived(posted)),
  };
  return serverForm(options as RenderOptions, ({ html, samples }) =>
    markupOf(html, stylesOf(TAG, props.view === 'settings').usedBy(samples)),
  );
};

function markupOf(form: string, css: string): Markup {
  // React draws the `form` itself. Each `>` and `"` in a value is escaped.
  const start = form.indexOf('>') + 1;
  const attributes = [...form.slice(0, start).matchAll(/\s([\w-]+)(?:="([^"]*)")?/g)].map(
    ([, name, text = '']) => [
      name,
      text.replace(/&(amp|lt|gt|quot|#39);/g, (_, entity: string) => ESCAPED[entity] as string),
    ],
  );
  return {
    css,
    attributes: Object.fromEntries(attributes),
    content: form.slice(start, form.lastIndexOf('</form>')),
  };
}

Reflect.set(globalThis, MARKUP_RENDERER, renderer);
