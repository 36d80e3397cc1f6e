import { capitalize, humanize } from '../text/humanize.js';

type Transform = (text: string) => string;

const words: Transform = (text) => text.replace(/\S+/g, capitalize);
const beauty: Transform = (text) => words(text.replace(/[_.-]+/g, ' ').trim()) || text;

/** `firstName` → `First Name`, as JSON Forms labels a key. */
export const startCase: Transform = (key) => words(humanize(key.replace(/(\p{L})(\d)/gu, '$1 $2')));

/** UI-Schema's `tt` and `ttEnum`. */
export const TRANSFORMS = new Map<unknown, Transform>([
  [true, beauty],
  [false, String],
  [0, String],
  ['upper', (text) => text.toUpperCase()],
  ['lower', (text) => text.toLowerCase()],
  ['upper-beauty', (text) => beauty(text).toUpperCase()],
  ['lower-beauty', (text) => beauty(text.toLowerCase())],
  ['beauty-text', (text) => (Number.isNaN(+text) ? beauty(text) : text)],
  ['beauty-igno-lead', (text) => text.replace(/[^_.-].*/s, beauty)],
  ['ol', (text) => (/^\d+$/.test(text) ? `${+text + 1}.` : text)],
]);
