import postcss from 'postcss';
import { CSS_FUNCTIONS } from './data.js';

const namesIn = (text, pattern) =>
  [...text.replace(/'[^']*'|"[^"]*"/g, '').matchAll(pattern)].map(([, name]) => name);

export const functionsIn = (text) =>
  namesIn(text, /(?<![:\w-])([a-z-]+)\(/g).flatMap((name) => CSS_FUNCTIONS.get(name) ?? []);

export const selectorsIn = (text) => namesIn(text, /:([a-z][a-z-]+)/g).map((name) => `css.selectors.${name}`);

const declared = (property, value) => [
  `css.properties.${property}`,
  ...namesIn(value, /(?<![\w#-])([a-z][a-z-]+)(?![\w(-])/gi).map(
    (word) => `css.properties.${property}.${word}`,
  ),
  ...namesIn(value, /\d([a-z]+)\b/g).map((unit) => `css.types.length.${unit}`),
  ...functionsIn(value),
];

function usedBy(node) {
  const nesting = node.type !== 'decl' && node.parent.type === 'rule' ? ['css.selectors.nesting'] : [];
  if (node.type === 'decl') return declared(node.prop, node.value);
  if (node.type === 'rule') return [...nesting, ...selectorsIn(node.selector)];
  if (node.type !== 'atrule') return [];
  const rule = `css.at-rules.${node.name}`;
  return [...nesting, rule, ...namesIn(node.params, /\(([a-z-]+)/g).map((name) => `${rule}.${name}`)];
}

/** What the `@supports` rules around a node have asked for. */
function askedFor({ parent }) {
  if (!parent) return [];
  const asks = parent.name === 'supports' && !/\bnot\b/.test(parent.params) ? parent.params : '';
  const [, property = '', value = ''] = /\(([a-z-]+):(.*)\)/.exec(asks) ?? [];
  return [...declared(property, value), ...selectorsIn(asks), ...askedFor(parent)];
}

/** The features that a style sheet relies on. Each has its path in MDN's data, and a prefix that it also comes with. */
export function cssFeatures(text) {
  const found = [];
  postcss.parse(text).walk((node) => {
    const asked = askedFor(node);
    const hasPrefixed = node.parent.nodes.some(({ prop }) => prop === `-webkit-${node.prop}`);
    for (const feature of usedBy(node))
      if (!asked.includes(feature)) found.push({ feature, prefix: hasPrefixed ? '-webkit-' : undefined });
  });
  return found;
}
