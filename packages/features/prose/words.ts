export const WORDS = { 'prose.more': 'Read more', 'prose.less': 'Read less' };
