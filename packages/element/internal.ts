/** What the themes of this repository build on. Not a public entry. */
export { define } from './define.js';
export { JsonSchemaFormElement } from './form-element.js';
export { framed } from './partials/frame.js';
export { icon } from './partials/icons.js';
export { describedBy } from './partials/texts.js';
export type { Button, Theme, View, Widget } from './types.js';
export { inputExtras } from './widgets/input-extras.js';
export { inputBehaviour, inputHints } from './widgets/text-input.js';
export { slicesOf, sliderOf, starsOf } from './widgets/scales.js';
export { isLocked, isNativelyRequired, isShownInvalid } from './widgets/states.js';
export { nativeValidity } from './widgets/validity.js';
