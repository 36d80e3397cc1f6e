export const PROSE_TEXTS = { 'prose.more': 'Read more', 'prose.less': 'Read less' };
