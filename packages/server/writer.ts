// Lit's own server renderer prepares for hydration and for custom elements, and spends most of its time on that.
// The server's form has neither, so its templates are written out directly.
import { noChange, nothing, type TemplateResult } from 'lit';
import { getDirectiveClass, isTemplateResult } from 'lit/directive-helpers.js';
import { PartType, type PartInfo } from 'lit/directive.js';
import { stepsOf, type Attribute } from './template-steps.js';

const SPECIAL = /[&<>"']/;
const SPECIALS = new RegExp(SPECIAL, 'g');
const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const escaped = (text: string): string =>
  SPECIAL.test(text) ? text.replace(SPECIALS, (character) => ESCAPES[character] as string) : text;

const IN_CHILD = { type: PartType.CHILD } as PartInfo;
const IN_ATTRIBUTE = { type: PartType.ATTRIBUTE, name: '' } as PartInfo;

/** What a directive draws the first time. */
function resolved(value: unknown, part: PartInfo): unknown {
  const Directive = typeof value === 'object' ? getDirectiveClass(value) : undefined;
  return Directive
    ? resolved(new Directive(part).render(...(value as { values: unknown[] }).values), part)
    : value;
}

const isAbsent = (value: unknown): boolean => value === nothing || value === noChange;

/** A long text of small pieces is a tree of them all, which the collector would have to carry along. */
const PIECES_PER_CHUNK = 1_000;

/** Without the gaps that absent classes leave. */
const tidied = (classes: string): string => classes.replace(/ +/g, ' ').trim();

export interface Written {
  readonly html: string;
  /** A little of each kind of markup in it, for styles to be chosen by. */
  readonly samples: string;
}

class Writer {
  #html = '';
  #pieces: string[] = [];
  readonly #samples = new Set<string>();
  /** The attributes whose values styles ask about, as written. They have few values. */
  readonly #worded = new Map<Attribute, Map<string, string>>();

  constructor(readonly most: number) {}

  get written(): Written {
    return {
      html: this.#html + this.#pieces.join(''),
      samples: [...this.#samples].join(' '),
    };
  }

  child(given: unknown): void {
    if (given == null || isAbsent(given) || this.#html.length > this.most) return;
    if (typeof given !== 'object') this.#pieces.push(escaped(String(given)));
    else if (Array.isArray(given)) for (const item of given) this.child(item);
    else if (isTemplateResult(given)) this.#template(given as TemplateResult);
    else if (Symbol.iterator in given) for (const item of given as Iterable<unknown>) this.child(item);
    else this.child(getDirectiveClass(given) ? resolved(given, IN_CHILD) : String(given));
  }

  #template({ strings, values }: TemplateResult): void {
    const template = stepsOf(strings);
    this.#samples.add(template.fixed);
    for (const { markup, binding, index } of template.steps) {
      if (markup) this.#pieces.push(markup);
      const value = values[index];
      if (value === nothing) continue;
      if (binding.kind === 'child') this.child(value);
      else if (binding.kind === 'content') {
        // A parser drops one line break after the start tag, and must not take the text's own.
        this.#pieces.push('\n');
        this.child(resolved(value, IN_ATTRIBUTE));
      } else if (binding.kind === 'attribute') this.#attribute(binding, values, index);
      else if (binding.kind === 'flag' && value) {
        const isOn = resolved(value, IN_ATTRIBUTE);
        if (!isOn || isAbsent(isOn)) continue;
        this.#pieces.push(binding.start);
        this.#samples.add(binding.start);
      }
    }
    if (this.#pieces.push(template.end) < PIECES_PER_CHUNK) return;
    this.#html += this.#pieces.join('');
    this.#pieces = [];
  }

  #attribute(binding: Attribute, values: readonly unknown[], first: number): void {
    const { name, start, around, asks } = binding;
    let text = around[0] as string;
    for (let step = 1; step < around.length; step++) {
      const value = resolved(values[first + step - 1], IN_ATTRIBUTE);
      if (isAbsent(value)) return;
      text += (typeof value === 'string' ? value : String(value ?? '')) + around[step];
    }
    if (asks !== 'words') {
      if (asks) this.#samples.add(start);
      this.#pieces.push(start, escaped(text), '"');
      return;
    }
    let known = this.#worded.get(binding);
    if (!known) this.#worded.set(binding, (known = new Map<string, string>()));
    let written = known.get(text);
    if (!written) {
      written = `${start}${escaped(name === 'class' ? tidied(text) : text)}"`;
      known.set(text, written);
      this.#samples.add(written);
    }
    this.#pieces.push(written);
  }
}

function writeUpTo(most: number, template: unknown): Written {
  const writer = new Writer(most);
  writer.child(template);
  return writer.written;
}

export const write = (template: unknown): Written => writeUpTo(Infinity, template);

/** Nothing, if the HTML has more than so many bytes. */
export function writeWithin(bytes: number, template: unknown): Written | undefined {
  const written = writeUpTo(bytes, template);
  const { html } = written;
  // A character has up to three bytes.
  const isTooLong =
    html.length > bytes || (3 * html.length > bytes && new TextEncoder().encode(html).length > bytes);
  return isTooLong ? undefined : written;
}
