import { noChange, nothing } from 'lit';
import { directive, Directive, type AttributePart } from 'lit/directive.js';

type Properties = Readonly<Record<string, string | number | undefined>>;

/** A value from a schema must not load anything, nor end its declaration. */
const UNSAFE = /(url|src|image(-set)?)\(|[\\;{}]|\/\*/i;

const declarations = (properties: Properties): [string, string][] =>
  Object.entries(properties).flatMap(([name, value]) =>
    value === undefined || UNSAFE.test(name + value) || /[^\w-]/.test(name) ? [] : [[name, String(value)]],
  );

class CssProperties extends Directive {
  #names: string[] = [];

  /** Only a server gets here. */
  render(properties: Properties): unknown {
    return (
      declarations(properties)
        .map((pair) => pair.join(':'))
        .join(';') || nothing
    );
  }

  override update({ element: { style } }: AttributePart, [properties]: [Properties]): unknown {
    for (const name of this.#names) style.removeProperty(name);
    this.#names = declarations(properties).map(([name, value]) => (style.setProperty(name, value), name));
    return noChange;
  }
}

/** Like Lit's `styleMap`, which a strict CSP blocks because it starts by writing the `style` attribute. */
export const cssProperties = directive(CssProperties);
