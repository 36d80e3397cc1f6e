import { createRequire } from 'node:module';
import { OLDEST } from './oldest.js';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

const entryAt = (feature) =>
  feature.split('.').reduce((node, key) => (node && Object.hasOwn(node, key) ? node[key] : undefined), data);

export const isKnown = (feature) => !!entryAt(feature)?.__compat;

const isUpTo = (since, version) =>
  since.replace('≤', '').localeCompare(version, 'en', { numeric: true }) <= 0;

/** The oldest supported browsers that lack a feature, by its path in MDN's data. `prefix` counts too. */
export function lacking(feature, prefix) {
  const support = entryAt(feature)?.__compat?.support;
  const has = ({ mdn, version }) =>
    [support[mdn]]
      .flat()
      .some(
        (way) =>
          way.version_added &&
          !way.flags &&
          !way.alternative_name &&
          (!way.prefix || way.prefix === prefix) &&
          isUpTo(way.version_added, version) &&
          !(way.version_removed && isUpTo(way.version_removed, version)),
      );
  return support ? OLDEST.filter((one) => !has(one)).map(({ mdn, version }) => `${mdn} ${version}`) : [];
}

/** CSS functions lie at several depths among the types. */
export const CSS_FUNCTIONS = new Map(
  ['.gradient', '.image', '.basic-shape', '.transform-function', '.easing-function', '.color', ''].flatMap(
    (group) =>
      Object.keys(entryAt(`css.types${group}`) ?? {}).map((name) => [name, `css.types${group}.${name}`]),
  ),
);
