import { nothing } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import type { UiOptions } from '../../core/internal.js';

type Properties = Readonly<Record<string, string | number | undefined>>;

class CssProperties extends Directive {
  #names: string[] = [];

  render(_properties: Properties): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [properties]: [Properties]): unknown {
    const { style } = element as HTMLElement;
    for (const name of this.#names) if (properties[name] === undefined) style.removeProperty(name);
    this.#names = Object.keys(properties).filter((name) => properties[name] !== undefined);
    for (const name of this.#names) style.setProperty(name, String(properties[name]));
    return nothing;
  }
}

/** Like Lit's `styleMap`, which a strict CSP blocks because it starts by writing the `style` attribute. */
export const cssProperties = directive(CssProperties);

/** The size and own styles of a field or section. */
export function placement({ span, width, style }: UiOptions): unknown {
  const spans = Object.entries(span ?? {}).map(([size, columns]) => [`--_${size}`, columns]);
  return cssProperties({ ...Object.fromEntries(spans), 'max-inline-size': width, ...style });
}

export const classesOf = ({ classNames, labelPosition }: UiOptions): string =>
  `${labelPosition ? `label-${labelPosition}` : ''} ${classNames ?? ''}`;
