// The checks that run in the browser. Each resolves with its `faults`.
export { actOut } from './act-out.js';
export { open, submitSample } from './samples.js';
export { measureSettings } from './screens.js';
