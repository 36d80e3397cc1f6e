import { wordsOf } from '../shared/words.js';

export const WORDS = {
  'table.total': 'Total',
  'table.pasted': 'Rows pasted: {count}',
  'table.leftOut': 'Values that had no place in the table: {count}',
};

export const say = wordsOf(WORDS);
