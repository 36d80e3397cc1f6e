import { ElementRenderer, render } from '@lit-labs/ssr';
import type { JsonSchemaFormElement } from '../element/index.js';
import '../themes/shoelace/json-schema-form.js';
import { withFeatureStyles } from './features.js';
import { serverForm } from './form.js';
import { hostAttributes, styleText } from './host.js';
import type { RenderOptions } from './options.js';
import { serverStyles } from './styles.js';

/** The element builds its own DOM, so Lit's marks for hydration are dead weight. Text is escaped by now. */
const MARKS = /<!--\/?lit-(part|node)[^>]*-->/g;
const CHUNK_SIZE = 16_384;

/** Lit draws a `slot` only inside an element. */
class Host extends ElementRenderer {}

/** JSON is full of double quotes, so its attributes stand in single ones. */
const attribute = ([name, text]: [string, string]): string =>
  ` ${name}='${text.replace(/[&'<>]/g, (character) => `&#${character.charCodeAt(0)};`)}'`;

export function stylesOf(tag: string, isSettings: boolean): string {
  const element = customElements.get(tag);
  // Not by its class: Next.js runs two copies of this package, which share one registry.
  if (!element || !('theme' in element))
    throw new TypeError(`<${tag}> is not the tag of a form. Import its theme on the server too.`);
  return styleText([
    ...withFeatureStyles((element as unknown as typeof JsonSchemaFormElement).elementStyles, isSettings),
    ...serverStyles,
  ]);
}

export function* piecesOf(form: unknown, tag: string): Iterable<string> {
  for (const piece of render(form, { customElementHostStack: [new Host(tag)] }))
    yield (piece as string).replace(MARKS, '');
}

/** All that can fail is done before the first chunk, while a server can still answer with an error. */
function chunksOf(given: RenderOptions): Generator<string> | Promise<Generator<string>> {
  const options = { ...given, method: given.method ?? 'post' };
  const { tag = 'json-schema-form', nonce } = options;
  const style = `<style${nonce ? attribute(['nonce', nonce]) : ''}>${stylesOf(tag, options.view === 'settings')}</style>`;
  const start = `<${tag}${hostAttributes(options).map(attribute).join('')}><template shadowrootmode="open">`;
  return serverForm(options, function* (form) {
    let chunk = start + style;
    for (const piece of piecesOf(form, tag)) {
      chunk += piece;
      if (chunk.length < CHUNK_SIZE) continue;
      yield chunk;
      chunk = '';
    }
    yield `${chunk}</template></${tag}>`;
  });
}

/** The element as HTML, with a form in declarative shadow DOM that works without JavaScript. */
export async function renderForm(options: RenderOptions): Promise<string> {
  return [...(await chunksOf(options))].join('');
}

/** The same HTML as UTF-8 bytes. Fields are drawn as the reader asks for them. */
export function streamForm(options: RenderOptions): ReadableStream<Uint8Array> {
  const chunks = chunksOf(options);
  const encoder = new TextEncoder();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = (await chunks).next();
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    },
  });
}
