import SlCheckbox from '@shoelace-style/shoelace/dist/components/checkbox/checkbox.component.js';
import SlInput from '@shoelace-style/shoelace/dist/components/input/input.component.js';
import SlOption from '@shoelace-style/shoelace/dist/components/option/option.component.js';
import SlRadioGroup from '@shoelace-style/shoelace/dist/components/radio-group/radio-group.component.js';
import SlRadio from '@shoelace-style/shoelace/dist/components/radio/radio.component.js';
import SlSelect from '@shoelace-style/shoelace/dist/components/select/select.component.js';
import SlSwitch from '@shoelace-style/shoelace/dist/components/switch/switch.component.js';
import SlTextarea from '@shoelace-style/shoelace/dist/components/textarea/textarea.component.js';
import { define } from '../../element/internal.js';

/** Defines the controls that the page has not defined already, perhaps from a Shoelace of its own. */
export function defineComponents(): void {
  const components = {
    checkbox: SlCheckbox,
    input: SlInput,
    option: SlOption,
    radio: SlRadio,
    'radio-group': SlRadioGroup,
    select: SlSelect,
    switch: SlSwitch,
    textarea: SlTextarea,
  };
  for (const [name, component] of Object.entries(components))
    define(`sl-${name}`, component as unknown as CustomElementConstructor);
}

const definer = (name: string, load: () => Promise<{ default: unknown }>) => async (): Promise<void> => {
  if (!customElements.get(name)) define(name, (await load()).default as CustomElementConstructor);
};

/** The large components that few forms use. */
export const onDemand = {
  range: definer(
    'sl-range',
    () => import('@shoelace-style/shoelace/dist/components/range/range.component.js'),
  ),
  rating: definer(
    'sl-rating',
    () => import('@shoelace-style/shoelace/dist/components/rating/rating.component.js'),
  ),
  buttons: definer(
    'sl-radio-button',
    () => import('@shoelace-style/shoelace/dist/components/radio-button/radio-button.component.js'),
  ),
};
