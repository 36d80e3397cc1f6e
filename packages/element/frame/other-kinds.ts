import { html, nothing } from 'lit';
import type { EnumField } from '../../core/internal.js';
import type { FormView } from '../form-view.js';

/** The way to other types. Few need it and many fields have it, so it is a small native select in every theme. */
export function otherKinds(chooser: EnumField & { readonly name?: string }, view: FormView): unknown {
  const { options, selected, label, pointer, name } = chooser;
  const pick = ({ target }: Event): void => {
    chooser.pick((target as HTMLSelectElement).selectedIndex);
    void view.host.focus.field(pointer, '[part~=branch]');
  };
  return html`<select
    part="branch"
    name=${name ?? nothing}
    aria-label=${label}
    title=${label}
    @change=${pick}
  >
    ${options.map((option, index) => html`<option value=${index} ?selected=${index === selected}>${option.label}</option>`)}
  </select>`;
}
