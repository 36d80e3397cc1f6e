/** Lets the tag stand in a template of Lit's SSR, by drawing the server's form for elements that have no DOM. */
import { type LitElement } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { reasonOf } from '../core/internal.js';
import { JsonSchemaFormElement } from '../element/index.js';
import { JSON_ATTRIBUTES } from '../element/internal.js';
import { serverForm } from './form.js';
import { hostAttributes } from './host.js';
import type { RenderOptions } from './options.js';
import { sheetOf } from './styles.js';

const PROPERTIES = [
  ...[
    'schema',
    'schemas',
    'uiSchema',
    'uiConfig',
    'uiSchemas',
    'context',
    'data',
    'defaults',
    'empty',
    'unknownKeys',
    'timeZone',
    'messages',
    'i18n',
  ],
  ...['disabled', 'readonly', 'mode', 'view', 'submitButton', 'submitButtonText'],
  ...['action', 'method', 'enctype', 'target', 'autocomplete'],
];

/** Lit's server hands an element only those attributes that are plain properties. */
function fromJsonAttributes(element: LitElement): object {
  const entries = Object.entries({ ...JSON_ATTRIBUTES, 'hidden-fields': 'hiddenFields' }).flatMap(
    ([name, property]) => {
      const text = element.getAttribute(name);
      try {
        return text?.trim() ? [[property, JSON.parse(text)]] : [];
      } catch (cause) {
        throw new SyntaxError(
          `The “${name}” attribute of <${element.localName}> is not valid JSON: ${reasonOf(cause)}`,
          { cause },
        );
      }
    },
  );
  return Object.fromEntries(entries);
}

function optionsOf(element: JsonSchemaFormElement): RenderOptions {
  const given = PROPERTIES.map((name) => [name, Reflect.get(element, name)]).filter(
    ([, value]) => value !== undefined,
  );
  const lang = element.getAttribute('lang') ?? undefined;
  return { lang, errors: element.extraErrors, ...fromJsonAttributes(element), ...Object.fromEntries(given) };
}

const forms = new WeakMap<object, unknown>();
const { prototype } = JsonSchemaFormElement;

/** A test with a simulated DOM runs in Node too, and keeps the real methods. */
function replaceWithoutDom(name: string, method: (element: JsonSchemaFormElement) => unknown): void {
  const real = Reflect.get(prototype, name) as (...inputs: unknown[]) => unknown;
  Reflect.set(prototype, name, function (this: JsonSchemaFormElement, ...inputs: unknown[]) {
    return Reflect.has(this, 'querySelector') ? real.apply(this, inputs) : method(this);
  });
}

replaceWithoutDom('willUpdate', (element) => {
  const options = optionsOf(element);
  // With `src`, or a schema that a script sets, the form comes with the script.
  if (options.schema == null) return;
  const tag = element.constructor as typeof JsonSchemaFormElement;
  const sheet = sheetOf(tag, options.view === 'settings');
  // Lit's server would write out all styles of the element's class next.
  element.constructor = Object.create(tag, { elementStyles: { value: [] } }) as typeof tag;
  forms.set(
    element,
    serverForm(options, ({ html, samples }) => unsafeHTML(`<style>${sheet.usedBy(samples)}</style>${html}`)),
  );
  if (element.data !== undefined) element.setAttribute('data-bound', '');
  // The page may never hydrate, so what was bound as a property goes along as an attribute.
  for (const [name, text] of hostAttributes(options))
    if (!element.hasAttribute(name)) element.setAttribute(name, text);
});
replaceWithoutDom('render', (element) => forms.get(element));
