import { wordsOf } from '../shared/words.js';

export const WORDS = {
  'tags.duplicate': '{name} is already in the list',
  'tags.commas': 'Separate the items with commas',
};

export const say = wordsOf(WORDS);
