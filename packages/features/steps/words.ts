import { wordsOf } from '../shared/words.js';

export const WORDS = {
  'steps.done': 'done',
  'steps.edit': 'Edit',
};

export const say = wordsOf(WORDS);
