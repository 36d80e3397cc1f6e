/** What themes and features build on. All of it is exported by `lit-schema-form/element`. */
export type {
  ArrayField,
  BooleanField,
  ContainerField,
  EnumField,
  Field,
  FieldOption,
  FilesField,
  FormNode,
  JsonField,
  MultiChoiceField,
  NumberField,
  ObjectField,
  Section,
  StringField,
  TextField,
} from '../../core/internal.js';
export type { Button, Renderer, Theme, View, Widget, Widgets } from '../view.js';

// A control
export { framed } from './framed.js';
export { icon } from './icons.js';
export { inputExtras } from './input-extras.js';
export { lazyOptions } from './lazy-options.js';
export { liveText } from './live-text.js';
export { groupHeading } from './option-groups.js';
export { sliderOf } from './scales.js';
export { describedBy, isLocked, isNativelyRequired, isShownInvalid } from './states.js';
export { inputBehaviour, inputHints } from './text-input.js';
export { nativeValidity } from './validity.js';

// A theme
export { define } from './define.js';
export { ifLoaded, lazyWidget } from './on-demand.js';
export { tokenDefaults } from './tokens.js';

// A feature
export type { Feature, FeatureController, FeatureTable } from '../feature.js';
export type { FormHost } from '../form-host.js';
export type { Block, FormView } from '../form-view.js';
export { cssProperties } from './css-properties.js';
export { activeIn, controlsReady, ownElements, wrapperAround, wrapperAt, wrappersAround } from './dom.js';
