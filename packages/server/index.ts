import './in-template.js';

export type { ReadOptions, RenderOptions } from './options.js';
export { readSubmission, type Submission } from './read.js';
export { renderForm, streamForm } from './render.js';
