import { wordsOf } from '../shared/words.js';

export const WORDS = {
  'logic.checking': 'Checking…',
  'logic.searching': 'Searching…',
  'logic.computing': 'Calculating…',
  'logic.found': 'Matches: {count}',
  'logic.noOptions': 'There is nothing to choose from',
  'logic.optionsFailed': 'The options could not be loaded: {reason}',
  'logic.checkFailed': 'This could not be checked: {reason}',
  'logic.computeFailed': 'This could not be calculated: {reason}',
  'logic.cycle': 'This cannot be calculated, since it depends on itself',
  'logic.uploading': 'Uploading {name}…',
  'logic.uploadFailed': '{name} could not be uploaded: {reason}',
  'logic.cancelled': 'The upload of {name} was cancelled',
  'logic.retry': 'Retry',
  'logic.cancel': 'Cancel',
};

export const say = wordsOf(WORDS);
