import { importTags } from '../shared/import-tags.js';

export const load = importTags({
  'wa-checkbox': () => import('@awesome.me/webawesome/dist/components/checkbox/checkbox.js'),
  'wa-checkbox-group': () =>
    import('@awesome.me/webawesome/dist/components/checkbox-group/checkbox-group.js'),
  'wa-input': () => import('@awesome.me/webawesome/dist/components/input/input.js'),
  'wa-radio-group': () => import('@awesome.me/webawesome/dist/components/radio-group/radio-group.js'),
  'wa-select': () => import('@awesome.me/webawesome/dist/components/select/select.js'),
  'wa-switch': () => import('@awesome.me/webawesome/dist/components/switch/switch.js'),
  'wa-textarea': () => import('@awesome.me/webawesome/dist/components/textarea/textarea.js'),
  'wa-radio': () => import('@awesome.me/webawesome/dist/components/radio/radio.js'),
  'wa-option': () => import('@awesome.me/webawesome/dist/components/option/option.js'),
  'wa-tag': () => import('@awesome.me/webawesome/dist/components/tag/tag.js'),
});

export const onDemand = {
  color: importTags({
    'wa-color-picker': () => import('@awesome.me/webawesome/dist/components/color-picker/color-picker.js'),
  }),
  range: importTags({ 'wa-slider': () => import('@awesome.me/webawesome/dist/components/slider/slider.js') }),
  rating: importTags({
    'wa-rating': () => import('@awesome.me/webawesome/dist/components/rating/rating.js'),
  }),
};
