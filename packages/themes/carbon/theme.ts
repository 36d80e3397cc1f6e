import { ifLoaded, type Theme } from '../../element/index.js';
import { importTags } from '../shared/import-tags.js';
import { nativeControls as native } from '../system/controls.js';
import { file } from './file.js';
import { password } from './password.js';
import { multiselect, select } from './select.js';
import { range } from './slider.js';
import { styles } from './styles.js';
import { input, textarea } from './text.js';
import { time } from './time.js';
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

const loadUploader = importTags({
  'cds-file-uploader-button': () =>
    import('@carbon/web-components/es/components/file-uploader/file-uploader-button.js' as string),
  'cds-file-uploader-item': () =>
    import('@carbon/web-components/es/components/file-uploader/file-uploader-item.js' as string),
});

const onDemand = {
  file: loadUploader,
  files: loadUploader,
  password: importTags({
    'cds-password-input': () =>
      import('@carbon/web-components/es/components/password-input/password-input.js' as string),
  }),
  time: importTags({
    'cds-time-picker': () =>
      import('@carbon/web-components/es/components/time-picker/time-picker.js' as string),
  }),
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

const textInput = ifLoaded('cds-text-input', input, native.input);
const inputs: Readonly<Record<string, Theme['input'] | undefined>> = {
  password: ifLoaded('cds-password-input', password, textInput),
  time: ifLoaded('cds-time-picker', time, textInput),
};

/**
 * Carbon has no rating, and its content switcher is a list of tabs that always has one selected. Its date picker
 * turns 30 February into 2 March, and the arrow keys of its combo box choose options that the filter has hidden.
 */
export const theme: Theme = {
  ...native,
  styles: [tokens, native.styles, styles],
  input: (field, ...rest) => (inputs[field.widget] ?? textInput)(field, ...rest),
  textarea: ifLoaded('cds-textarea', textarea, native.textarea),
  range: ifLoaded('cds-slider', range, native.range),
  checkbox: ifLoaded('cds-checkbox', checkbox, native.checkbox),
  switch: ifLoaded('cds-toggle', toggleSwitch, native.switch),
  select: ifLoaded('cds-select', select, native.select),
  radio: ifLoaded('cds-radio-button', radio, native.radio),
  checkboxes: ifLoaded('cds-checkbox', checkboxes, native.checkboxes),
  multiselect: ifLoaded(['cds-multi-select', 'cds-multi-select-item'], multiselect, native.multiselect),
  file: ifLoaded(['cds-file-uploader-button', 'cds-file-uploader-item'], file, () => undefined),
  load,
  onDemand,
};
