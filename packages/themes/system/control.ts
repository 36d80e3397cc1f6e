import { nothing } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';
import type { Field } from '../../core/internal.js';

/** What a server adds to a field, so that its control posts without a script. */
export interface Posting {
  readonly name?: string;
  readonly autofocus?: boolean;
  /** What each option posts. */
  readonly tokens?: readonly string[];
}

export const posting = (field: Field): Posting => field as Posting;

/** An option's `value` attribute. */
export const tokenOf = (field: Field, index: number): string | number =>
  posting(field).tokens?.[index] ?? index;

type Properties = Readonly<Record<string, unknown>>;

class Sync extends Directive {
  render(_properties: Properties): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [properties]: [Properties]): unknown {
    for (const [name, value] of Object.entries(properties))
      if (Reflect.get(element, name) !== value) Reflect.set(element, name, value);
    return nothing;
  }
}

/** Sets a control's live state. Lit's server would write a `.checked` binding as an attribute, even when false. */
export const sync = directive(Sync);
