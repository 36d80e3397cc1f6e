import { cached } from '../core/json/value.js';
import { readCss, writeCss, type CssRule } from './css-rules.js';
import { marksIn, selectorsIn, variablesIn, type Marks, type Selector } from './selectors.js';

/** Forms of different make-up whose styles are remembered. */
const MOST_KEPT = 100;

const declaredBy = ({ text, inside }: CssRule): string | undefined =>
  inside ? undefined : /^--[\w-]+/.exec(text)?.[0];

/** The rules that `revise` leaves, without the blocks that end up empty. */
const revised = (rules: readonly CssRule[], revise: (rule: CssRule) => string | false): CssRule[] =>
  rules.flatMap((rule) => {
    const text = revise(rule);
    if (!text) return [];
    const inside =
      rule.inside &&
      (/^@(?!media|container|supports|layer)/.test(text) ? rule.inside : revised(rule.inside, revise));
    return inside?.length === 0 ? [] : { text, inside };
  });

/** Without the custom properties that nothing reads. */
function withoutIdleVariables(rules: readonly CssRule[], readOutside: Marks): CssRule[] {
  const read = new Set(readOutside);
  const readBy = new Map<string, string[]>();
  const note = (rule: CssRule): void => {
    const [name, variables] = [declaredBy(rule), variablesIn(rule.text)];
    if (name) cached(readBy, name, () => []).push(...variables);
    // A style query reads one without `var()`.
    else
      for (const variable of rule.inside ? (rule.text.match(/--[\w-]+/g) ?? []) : variables)
        read.add(variable);
    rule.inside?.forEach(note);
  };
  rules.forEach(note);
  for (const name of read) for (const variable of readBy.get(name) ?? []) read.add(variable);
  return revised(rules, (rule) => {
    const name = declaredBy(rule);
    return (!name || read.has(name)) && rule.text;
  });
}

/** A tag's styles, of which each form gets those that its markup can use. */
export class StyleSheet {
  readonly #rules: readonly CssRule[];
  readonly #selectors = new Map<CssRule, readonly Selector[]>();
  readonly #kept = new Map<string, string>();

  constructor(css: string) {
    this.#rules = readCss(css);
  }

  usedBy(markup: string): string {
    if (this.#kept.size > MOST_KEPT) this.#kept.clear();
    return cached(this.#kept, markup, () => {
      const marks = marksIn(markup);
      return writeCss(withoutIdleVariables(this.#matching(marks), marks)).replaceAll('</', '<\\/');
    });
  }

  #matching(marks: Marks): CssRule[] {
    return revised(this.#rules, (rule) => {
      if (!rule.inside || rule.text.startsWith('@')) return rule.text;
      const selectors = cached(this.#selectors, rule, () => selectorsIn(rule.text));
      const matching = selectors.filter((selector) => selector.mayMatch(marks));
      // The whole list decides how specific the rules nested in it are.
      const kept = matching.length && rule.inside.some(({ inside }) => inside) ? selectors : matching;
      return kept.map(({ text }) => text).join();
    });
  }
}
