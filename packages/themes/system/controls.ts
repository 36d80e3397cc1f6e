import type { Theme } from '../../element/index.js';
import { checkbox, multiselect, select, toggleSwitch } from './choices.js';
import { nativeStyles } from './native-styles.js';
import { range, rating } from './numbers.js';
import { buttons, checkboxes, radio } from './options.js';
import { input, textarea } from './text.js';

/** Plain HTML controls in the colours of whichever theme is around them. The server draws with these too. */
export const nativeControls: Theme = {
  styles: nativeStyles,
  input,
  textarea,
  range,
  rating,
  checkbox,
  switch: toggleSwitch,
  select,
  radio,
  buttons,
  checkboxes,
  multiselect,
};
