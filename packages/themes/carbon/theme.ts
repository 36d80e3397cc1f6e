import { ifLoaded, importTags, type Theme } from '../../element/internal.js';
import { nativeControls as native } from '../system/controls.js';
import { multiselect, select } from './select.js';
import { range } from './slider.js';
import { styles } from './styles.js';
import { input, textarea } from './text.js';
import { checkbox, checkboxes, radio, toggleSwitch } from './toggles.js';
import { tokens } from './tokens.js';

// `as string` keeps the compiler from looking for Carbon, so that this builds without it. Bundlers still see it.
const load = importTags({
  'cds-text-input': () => import('@carbon/web-components/es/components/text-input/text-input.js' as string),
  'cds-select': () => import('@carbon/web-components/es/components/select/select.js' as string),
  'cds-checkbox': () => import('@carbon/web-components/es/components/checkbox/checkbox.js' as string),
  'cds-textarea': () => import('@carbon/web-components/es/components/textarea/textarea.js' as string),
  'cds-radio-button': () =>
    import('@carbon/web-components/es/components/radio-button/radio-button.js' as string),
});

const onDemand = {
  switch: importTags({
    'cds-toggle': () => import('@carbon/web-components/es/components/toggle/toggle.js' as string),
  }),
  range: importTags({
    // It imports a file without its extension, which would fail a whole webpack build.
    'cds-slider': () =>
      import(/* webpackIgnore: true */ '@carbon/web-components/es/components/slider/slider.js' as string),
  }),
  multiselect: importTags({
    'cds-multi-select': () => import('@carbon/web-components/es/components/multi-select/index.js' as string),
  }),
};

/** Carbon has no rating, and its content switcher is a list of tabs that always has one selected. */
export const theme: Theme = {
  ...native,
  styles: [tokens, native.styles, styles],
  input: ifLoaded('cds-text-input', input, native.input),
  textarea: ifLoaded('cds-textarea', textarea, native.textarea),
  range: ifLoaded('cds-slider', range, native.range),
  checkbox: ifLoaded('cds-checkbox', checkbox, native.checkbox),
  switch: ifLoaded('cds-toggle', toggleSwitch, native.switch),
  select: ifLoaded('cds-select', select, native.select),
  radio: ifLoaded('cds-radio-button', radio, native.radio),
  checkboxes: ifLoaded('cds-checkbox', checkboxes, native.checkboxes),
  multiselect: ifLoaded(['cds-multi-select', 'cds-multi-select-item'], multiselect, native.multiselect),
  load,
  onDemand,
};
