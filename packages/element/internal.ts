/** What the themes of this repository build on. Not a public entry. */
export { Adapter, expose } from './components/adapter.js';
export { keepInside, openOnLetter, pickByValue, selectedOf } from './components/select.js';
export { labelAndNotes, optionText } from './components/slots.js';
export { define } from './define.js';
export { JsonSchemaFormElement } from './form-element.js';
export { framed } from './partials/frame.js';
export { icon } from './partials/icons.js';
export { describedBy } from './partials/texts.js';
export type { Button, Theme, View, Widget } from './types.js';
export { inputExtras } from './widgets/input-extras.js';
export { autofillName, inputBehaviour, inputHints } from './widgets/text-input.js';
export { rate, slicesOf, sliderOf, starsOf, symbolOf } from './widgets/scales.js';
export { chooseStart } from './widgets/slider-start.js';
export { textHost } from './widgets/text-attributes.js';
export { isLocked, isNativelyRequired, isShownInvalid } from './widgets/states.js';
export { isChecked, toggleOption } from './widgets/toggling.js';
export { nativeValidity } from './widgets/validity.js';
export { ifLoaded, importTags } from './components.js';
export { tokenDefaults } from './styles/tokens.js';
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
} from './widgets/component-parts.js';
export { applyStyle, inside, setAttributes, type Inside } from './widgets/inner-control.js';
export { lazyOptions } from './widgets/lazy-options.js';
