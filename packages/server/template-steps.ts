import { cached } from '../core/json/value.js';
import { askedOf } from './selectors.js';

export interface Attribute {
  readonly kind: 'attribute';
  readonly name: string;
  /** Its markup up to the value. */
  readonly start: string;
  /** The texts before, between and after its values. */
  readonly around: readonly string[];
  readonly asks: ReturnType<typeof askedOf>;
}

/** What becomes of one of a template's values. */
export type Binding =
  | { readonly kind: 'child' | 'unused' }
  | { readonly kind: 'flag'; readonly start: string }
  | Attribute
  /** The value of a `textarea`, which HTML has as its content. */
  | { readonly kind: 'content' };

export interface Step {
  /** The markup that comes first. */
  readonly markup: string;
  readonly binding: Binding;
  /** The index of its first value. */
  readonly index: number;
}

export interface Steps {
  readonly steps: readonly Step[];
  readonly end: string;
  /** All markup that does not depend on the values. */
  readonly fixed: string;
}

/** A value stands in the joined text as its index between these. */
const HOLE = /\uE000(\d+)\uE001/;
const HOLES = new RegExp(HOLE, 'g');
const START_TAG = /<([a-z][\w-]*)((?:"[^"]*"|'[^']*'|[^"'>])*)>/g;
const ATTRIBUTE = /([^\s=/]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

function bindingOf(tag: string, written: string, around: readonly string[]): Binding {
  if (written.startsWith('?')) return { kind: 'flag', start: ` ${written.slice(1)}` };
  if (written === '.value' && tag === 'textarea') return { kind: 'content' };
  const name = written === '.value' ? 'value' : written;
  return /^[.@\uE000]/.test(name)
    ? { kind: 'unused' }
    : { kind: 'attribute', name, start: ` ${name}="`, around, asks: askedOf(name) };
}

function read(strings: readonly string[]): Steps {
  const bindings = new Map<number, Binding>();
  const startTag = (_: string, tag: string, attributes: string): string => {
    let [inside, after] = ['', ''];
    for (const [whole, name = '', ...quoted] of attributes.matchAll(ATTRIBUTE)) {
      const [hole, index] = HOLE.exec(whole) ?? [];
      if (!hole) {
        inside += ` ${whole}`;
        continue;
      }
      const around = quoted.join('').split(HOLE);
      const binding = bindingOf(
        tag,
        name,
        around.filter((_, position) => position % 2 === 0),
      );
      bindings.set(Number(index), binding);
      if (binding.kind === 'content') after = hole;
      else if (binding.kind !== 'unused') inside += hole;
    }
    return `<${tag}${inside}${attributes.endsWith('/') && tag !== 'input' ? '/' : ''}>${after}`;
  };
  // No template of ours has a line break that shows.
  const source = strings
    .reduce((text, part, index) => `${text}\uE000${index - 1}\uE001${part}`)
    .replace(/\n\s*/g, ' ')
    .replace(/(<\/[\w-]+) >/g, '$1>')
    .replace(START_TAG, startTag);
  const steps: Step[] = [];
  let position = 0;
  for (const { 0: hole, 1: number, index: start } of source.matchAll(HOLES)) {
    const index = Number(number);
    steps.push({
      markup: source.slice(position, start),
      binding: bindings.get(index) ?? { kind: 'child' },
      index,
    });
    position = start + hole.length;
  }
  return { steps, end: source.slice(position), fixed: source.replace(HOLES, '') };
}

const known = new WeakMap<readonly string[], Steps>();

/** Reads one of this package's own templates, once. */
export const stepsOf = (strings: readonly string[]): Steps => cached(known, strings, () => read(strings));
