import { wordsOf } from '../shared/words.js';

export const WORDS = {
  'settings.search': 'Search settings',
  'settings.found': { one: '{count} setting found', other: '{count} settings found' },
  'settings.moreHits': 'Show more results',
  'settings.more': 'Show {count} more',
  'settings.less': 'Show fewer',
  'settings.outline': 'Outline',
  'settings.all': 'All settings',
  'settings.set': 'Set: {count}',
  'settings.errors': 'Errors: {count}',
  'settings.reset': 'Reset',
  'settings.deprecated': 'Deprecated',
  'settings.when': 'Appears when {label} is {value}',
  'settings.whenSet': 'Appears when {label} is set',
  'settings.depends': 'Depends on {label}',
  'settings.inItem': 'Appears when you add to {label}',
};

export const say = wordsOf(WORDS);
