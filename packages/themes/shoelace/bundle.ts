// The entry of the one-file bundle. A page with that file may use these components in its own markup.
import './radio.js';
import './select.js';
import './switch.js';
import './textarea.js';

export * from './json-schema-form.js';
