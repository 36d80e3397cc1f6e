// Cuts a document to what its schema describes. It reads the schema as a validator does, not as the form does.
import { compileSchema } from '../packages/core/schema/compile.js';
import { itemSchema, propertySchemas, shownInPlace } from '../packages/core/schema/rules.js';
import { Evaluator } from '../packages/core/validation/evaluator.js';

export function described(schema: object, document: unknown) {
  const evaluator = new Evaluator({ formats: false });

  function applying(nodes, value) {
    const parts = new Set<(typeof nodes)[number]>(nodes);
    for (const node of parts) {
      const { anyOf = [], oneOf = [], dependencies = [], if: test, then, else: otherwise } = node.rules;
      const found = [
        ...shownInPlace(node),
        ...[...anyOf, ...oneOf].filter((alternative) => evaluator.accepts(alternative, value)),
        test && (evaluator.accepts(test, value) ? then : otherwise),
        ...dependencies.map(({ trigger, schema }) => Object.hasOwn(Object(value), trigger) && schema),
      ];
      for (const part of found) if (part) parts.add(part);
    }
    return [...parts];
  }

  function cut(nodes, value) {
    if (typeof value !== 'object' || value === null) return value;
    const parts = applying(nodes, value);
    if (Array.isArray(value)) {
      return value.map((item, index) =>
        cut(
          parts.flatMap((part) => itemSchema(part, index) ?? []),
          item,
        ),
      );
    }
    const isFreeForm = parts.every(
      ({ rules }) => !rules.properties?.size && !rules.patternProperties?.length,
    );
    const entries = Object.entries(value).flatMap(([key, child]) => {
      const schemas = parts.flatMap((part) => propertySchemas(part, key));
      const isDescribed = schemas.length || parts.some(({ rules }) => rules.required?.includes(key));
      return isDescribed || isFreeForm ? [[key, cut(schemas, child)]] : [];
    });
    return Object.fromEntries(entries);
  }

  return cut([compileSchema(schema)], document);
}
