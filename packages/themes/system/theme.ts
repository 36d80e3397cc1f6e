import { lazyWidget, type Theme } from '../../element/index.js';
import { checkbox, multiselect, select, toggleSwitch } from './choices.js';
import { nativeStyles } from './native-styles.js';
import { input, textarea } from './text.js';

/** The same controls as `nativeControls`, of which a page loads the rarer ones only when a form needs them. */
export const theme: Theme = {
  styles: nativeStyles,
  input,
  textarea,
  checkbox,
  switch: toggleSwitch,
  select,
  multiselect,
  radio: lazyWidget(async () => (await import('./options.js')).radio, select),
  buttons: lazyWidget(async () => (await import('./options.js')).buttons, select),
  checkboxes: lazyWidget(async () => (await import('./options.js')).checkboxes, multiselect),
  range: lazyWidget(async () => (await import('./numbers.js')).range, input as Theme['range']),
  rating: lazyWidget(async () => (await import('./numbers.js')).rating, input as Theme['rating']),
};
