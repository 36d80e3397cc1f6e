import { importTags } from '../../element/internal.js';

let running = 0;
let restore: () => void;

/**
 * A component defines those that it is built from, too. On a page with a Web Awesome of its own, one such as
 * `wa-icon` may be taken, and the import would throw. So while imports run, a second definition is skipped.
 */
function skipTakenTags(): () => void {
  const { define } = customElements;
  const lenient: typeof define = (tag, ...rest) => {
    if (!(running && tag.startsWith('wa-') && customElements.get(tag)))
      define.call(customElements, tag, ...rest);
  };
  customElements.define = lenient;
  return () => {
    if (customElements.define === lenient) customElements.define = define;
  };
}

const loader = (modules: Parameters<typeof importTags>[0]) => async (): Promise<void> => {
  if (!running++) restore = skipTakenTags();
  await importTags(modules)();
  if (!--running) restore();
};

export const load = loader({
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
  range: loader({ 'wa-slider': () => import('@awesome.me/webawesome/dist/components/slider/slider.js') }),
  rating: loader({ 'wa-rating': () => import('@awesome.me/webawesome/dist/components/rating/rating.js') }),
};
