// Lit's own server renderer prepares for hydration and for custom elements, and spends most of its time on that.
// The server's form has neither, so its templates are written out directly.
import { noChange, nothing } from 'lit';
import { getDirectiveClass, isTemplateResult } from 'lit/directive-helpers.js';
import { PartType, type PartInfo } from 'lit/directive.js';
import { stepsOf } from './template-steps.js';

const SPECIAL = /[&<>"']/;
const SPECIALS = new RegExp(SPECIAL, 'g');
const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

const escaped = (text: string): string =>
  SPECIAL.test(text) ? text.replace(SPECIALS, (character) => ESCAPES[character] as string) : text;

const IN_CHILD = { type: PartType.CHILD } as PartInfo;
const IN_ATTRIBUTE = { type: PartType.ATTRIBUTE, name: '' } as PartInfo;

/** What a directive draws the first time. */
function resolved(value: unknown, part: PartInfo): unknown {
  const Directive = typeof value === 'object' ? getDirectiveClass(value) : undefined;
  return Directive ? resolved(new Directive(part).render(...(value as { values: unknown[] }).values), part) : value;
}

const isAbsent = (value: unknown): boolean => value === nothing || value === noChange;

class Writer {
  markup = '';

  constructor(readonly most: number) {}

  child(given: unknown): void {
    if (given == null || isAbsent(given) || this.markup.length > this.most) return;
    if (typeof given !== 'object') this.markup += escaped(String(given));
    else if (isTemplateResult(given)) this.#template(given as never);
    else if (Symbol.iterator in given) for (const item of given as Iterable<unknown>) this.child(item);
    else this.child(getDirectiveClass(given) ? resolved(given, IN_CHILD) : String(given));
  }

  #template({ strings, values }: { strings: readonly string[]; values: readonly unknown[] }): void {
    const { steps, end } = stepsOf(strings);
    for (const { markup, binding, index } of steps) {
      this.markup += markup;
      const value = values[index];
      if (value === nothing) continue;
      if (binding.kind === 'child') this.child(value);
      else if (binding.kind === 'attribute') this.#attribute(binding.name, binding.around, values, index);
      else if (binding.kind === 'flag') {
        const isOn = resolved(value, IN_ATTRIBUTE);
        if (isOn && !isAbsent(isOn)) this.markup += ` ${binding.name}`;
      } else {
        // A parser drops one line break after the start tag, and must not take the text's own.
        this.markup += '\n';
        this.child(resolved(value, IN_ATTRIBUTE));
      }
    }
    this.markup += end;
  }

  #attribute(name: string, around: readonly string[], values: readonly unknown[], first: number): void {
    let text = around[0] as string;
    for (let step = 1; step < around.length; step++) {
      const value = resolved(values[first + step - 1], IN_ATTRIBUTE);
      if (isAbsent(value)) return;
      text += escaped(String(value ?? '')) + around[step];
    }
    this.markup += ` ${name}="${name === 'class' && text.includes(' ') ? text.replace(/ +/g, ' ').trim() : text}"`;
  }
}

/** A template as HTML. Nothing, if that has more bytes than `most`. */
export function markupOf(template: unknown, most = Infinity): string | undefined {
  const writer = new Writer(most);
  writer.child(template);
  const { markup } = writer;
  // A character has up to three bytes.
  const isTooLong = markup.length > most || (3 * markup.length > most && new Blob([markup]).size > most);
  return isTooLong ? undefined : markup;
}
