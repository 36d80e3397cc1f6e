import { ifLoaded, type Theme } from '../../element/index.js';
import { importTags } from '../shared/import-tags.js';
import { nativeControls as native } from '../system/controls.js';
import { styles } from './styles.js';
import { input, range, textarea } from './text.js';
import { checkbox, checkboxes, radio, toggleSwitch } from './toggles.js';

const load = importTags({
  'wired-input': () => import('wired-elements/lib/wired-input.js'),
  'wired-textarea': () => import('wired-elements/lib/wired-textarea.js'),
  'wired-checkbox': () => import('wired-elements/lib/wired-checkbox.js'),
  'wired-radio': () => import('wired-elements/lib/wired-radio.js'),
  'wired-toggle': () => import('wired-elements/lib/wired-toggle.js'),
  'wired-slider': () => import('wired-elements/lib/wired-slider.js'),
});

/**
 * Wired's combo and list box do not tell a screen reader the current option, and take no typed letter. Its
 * calendar takes no keys, and its search input has no list of options.
 */
export const theme: Theme = {
  ...native,
  styles: [native.styles, styles],
  input: ifLoaded('wired-input', input, native.input),
  textarea: ifLoaded('wired-textarea', textarea, native.textarea),
  range: ifLoaded('wired-slider', range, native.range),
  checkbox: ifLoaded('wired-checkbox', checkbox, native.checkbox),
  switch: ifLoaded('wired-toggle', toggleSwitch, native.switch),
  radio: ifLoaded('wired-radio', radio, native.radio),
  checkboxes: ifLoaded('wired-checkbox', checkboxes, native.checkboxes),
  load,
};
