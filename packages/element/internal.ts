/** What the themes of this repository build on. Not a public entry. */
export { Adapter, expose } from './kit/adapter.js';
export { keepInside, openOnLetter, pickByValue, selectedOf } from './kit/select.js';
export { labelAndNotes, optionText } from './kit/slots.js';
export { define } from './kit/define.js';
export { JsonSchemaFormElement } from './form-element.js';
export { framed } from './kit/framed.js';
export { icon } from './kit/icons.js';
export { describedBy } from './frame/texts.js';
export type { Button, Theme, View, Widget } from './view.js';
export { inputExtras } from './kit/input-extras.js';
export { autofillName, inputBehaviour, inputHints } from './kit/text-input.js';
export { rate, slicesOf, sliderOf, starsOf, symbolOf } from './kit/scales.js';
export { chooseStart } from './kit/slider-start.js';
export { textHost } from './kit/text-attributes.js';
export { isLocked, isNativelyRequired, isShownInvalid } from './kit/states.js';
export { isChecked, toggleOption } from './kit/toggling.js';
export { nativeValidity } from './kit/validity.js';
export { ifLoaded, importTags } from './kit/import-tags.js';
export { tokenDefaults } from './kit/tokens.js';
export {
  arrowKeys,
  choiceGroup,
  choiceSet,
  choicesOf,
  liveText,
  textInside,
  toggleInside,
  toggleRow,
  withExtras,
  withReadout,
  type Choice,
  type ChoiceField,
} from './kit/component-parts.js';
export { applyStyle, inside, setAttributes, type Inside } from './kit/inner-control.js';
export { lazyOptions } from './kit/lazy-options.js';
