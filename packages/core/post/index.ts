/** A form's way through native controls and back: what the server and the element's takeover share. */
export { postedTexts, readStructure, readValues, type PostedTexts } from './controls.js';
export { MARKUP_RENDERER, type Markup, type MarkupRenderer, type PostedState } from './markup.js';
export { accessoryName, asciiJson, BUTTON_NAME, namesIn, optionToken, STATE_NAME } from './names.js';
export { NO_META, type TrackedValue } from '../state/meta.js';
export { plainField } from './plain-field.js';
export { withReadOnlyOf } from './read-only.js';
export { DryRun, restore, stateOf } from './dry-run.js';
export { readSnapshot, writeSnapshot, type Snapshot } from './snapshot.js';
