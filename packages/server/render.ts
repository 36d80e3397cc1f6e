import type { JsonSchemaFormElement } from '../element/index.js';
import '../themes/shoelace/json-schema-form.js';
import { serverForm } from './form.js';
import { hostAttributes } from './host.js';
import type { RenderOptions } from './options.js';
import { sheetOf } from './styles.js';
import type { StyleSheet } from './used-styles.js';

const CHUNK_SIZE = 16_384;

/** JSON is full of double quotes, so its attributes stand in single ones. */
const attribute = ([name, text]: [string, string]): string =>
  ` ${name}='${text.replace(/[&'<>]/g, (character) => `&#${character.charCodeAt(0)};`)}'`;

export function stylesOf(tag: string, isSettings: boolean): StyleSheet {
  const element = customElements.get(tag);
  // Not by its class: Next.js runs two copies of this package, which share one registry.
  if (!element || !('theme' in element))
    throw new TypeError(`<${tag}> is not the tag of a form. Import its theme on the server too.`);
  return sheetOf(element as unknown as typeof JsonSchemaFormElement, isSettings);
}

function tagOf(given: RenderOptions): string | Promise<string> {
  const options = { ...given, method: given.method ?? 'post' };
  const { tag = 'json-schema-form', nonce } = options;
  const styles = stylesOf(tag, options.view === 'settings');
  const start = `<${tag}${hostAttributes(options).map(attribute).join('')}><template shadowrootmode="open">`;
  const style = `<style${nonce ? attribute(['nonce', nonce]) : ''}>`;
  return serverForm(
    options,
    ({ html, samples }) => `${start}${style}${styles.usedBy(samples)}</style>${html}</template></${tag}>`,
    start.length,
  );
}

/** The element as HTML, with a form in declarative shadow DOM that works without JavaScript. */
export async function renderForm(options: RenderOptions): Promise<string> {
  return tagOf(options);
}

/** The same HTML as UTF-8 bytes. All that can fail is done before the first of them. */
export function streamForm(options: RenderOptions): ReadableStream<Uint8Array> {
  const markup = tagOf(options);
  return new ReadableStream({
    async start(controller) {
      const bytes = new TextEncoder().encode(await markup);
      for (let start = 0; start < bytes.length; start += CHUNK_SIZE)
        controller.enqueue(bytes.slice(start, start + CHUNK_SIZE));
      controller.close();
    },
  });
}
