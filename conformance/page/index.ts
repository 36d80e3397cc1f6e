// The checks that run in the browser. Each resolves with its `faults`.
import '../../packages/themes/shoelace/json-schema-form.js';

export { actOut } from './act-out.js';
export { open, submitSample } from './samples.js';
