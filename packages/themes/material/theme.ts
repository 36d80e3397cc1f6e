import { ifLoaded, type Theme } from '../../element/index.js';
import { importTags } from '../shared/import-tags.js';
import { nativeControls as native } from '../system/controls.js';
import { multiselect, select } from './select.js';
import { styles } from './styles.js';
import { input, textarea } from './text.js';
import { checkbox, checkboxes, radio, range, toggleSwitch } from './toggles.js';
import { tokens } from './tokens.js';

const load = importTags({
  'md-filled-text-field': () => import('@material/web/textfield/filled-text-field.js'),
  'md-filled-select': () => import('@material/web/select/filled-select.js'),
  'md-select-option': () => import('@material/web/select/select-option.js'),
  'md-checkbox': () => import('@material/web/checkbox/checkbox.js'),
  'md-radio': () => import('@material/web/radio/radio.js'),
});

/** Material has no rating, and its segmented buttons are an experiment with no arrow keys. */
export const theme: Theme = {
  ...native,
  styles: [tokens, native.styles, styles],
  input: ifLoaded('md-filled-text-field', input, native.input),
  textarea: ifLoaded('md-filled-text-field', textarea, native.textarea),
  range: ifLoaded('md-slider', range, native.range),
  checkbox: ifLoaded('md-checkbox', checkbox, native.checkbox),
  switch: ifLoaded('md-switch', toggleSwitch, native.switch),
  select: ifLoaded(['md-filled-select', 'md-select-option'], select, native.select),
  radio: ifLoaded('md-radio', radio, native.radio),
  checkboxes: ifLoaded('md-checkbox', checkboxes, native.checkboxes),
  multiselect: ifLoaded('md-filter-chip', multiselect, native.multiselect),
  load,
  onDemand: {
    range: importTags({ 'md-slider': () => import('@material/web/slider/slider.js') }),
    switch: importTags({ 'md-switch': () => import('@material/web/switch/switch.js') }),
    multiselect: importTags({
      'md-filter-chip': () => import('@material/web/chips/filter-chip.js'),
    }),
  },
};
