import './in-react.js';
import './in-template.js';

export type { PostedState } from '../core/post/index.js';
export type { ReadOptions, RenderOptions } from './options.js';
export { postedState } from './posted-state.js';
export { readSubmission, type Submission } from './read.js';
export { renderForm, streamForm } from './render.js';
