import type { Example } from './example.js';

const choices: Example = {
  id: 'checkout',
  name: 'Choices, conditions',
  about: 'oneOf, if and dependentRequired. Switch a branch and back: what you typed returns.',
  schema: {
    title: 'Checkout',
    properties: {
      delivery: {
        oneOf: [
          {
            title: 'To my door',
            properties: { street: { type: 'string' }, postcode: { type: 'string', pattern: '^[0-9]{5}$' } },
            required: ['street', 'postcode'],
          },
          {
            title: 'Collect from a shop',
            properties: { shop: { enum: ['Old Town', 'Harbour', 'Station'] } },
            required: ['shop'],
          },
        ],
      },
      company: { type: 'string', description: 'A company also needs a tax number.' },
      taxNumber: { type: 'string' },
      gift: { type: 'boolean', title: 'This is a gift' },
    },
    required: ['delivery'],
    dependentRequired: { company: ['taxNumber'] },
    if: { properties: { gift: { const: true } }, required: ['gift'] },
    then: { properties: { greeting: { type: 'string', maxLength: 120 } }, required: ['greeting'] },
  },
  data: { delivery: { shop: 'Harbour' } },
};

const maps: Example = {
  id: 'service',
  name: 'Maps and recursion',
  about: 'Keys that the person names, a value of several types, allOf, and a schema that contains itself.',
  schema: {
    title: 'Service',
    allOf: [{ $ref: '#/$defs/image' }],
    properties: {
      port: { type: ['integer', 'string'] },
      environment: {
        type: 'object',
        propertyNames: { pattern: '^[A-Z_][A-Z0-9_]*$' },
        additionalProperties: { type: 'string' },
      },
      fallback: { $ref: '#', title: 'Fallback service' },
    },
    $defs: { image: { properties: { image: { type: 'string' } }, required: ['image'] } },
  },
  data: { image: 'shop:2.4', port: 8080, environment: { LOG_LEVEL: 'info', REGION: 'north' } },
};

const faults: Example = {
  id: 'faults',
  name: 'A faulty schema',
  about: 'Each fault is underlined and explained under Diagnostics. The rest of the form works.',
  schema: {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Five faults',
    properties: {
      name: { type: 'string' },
      age: { type: 'int' },
      home: { $ref: '#/definitions/adress' },
      size: { enum: ['S', 'M'], default: 'XL' },
      floor: { type: 'integer', minimum: 9, maximum: 1 },
    },
    definitions: { address: { type: 'string' } },
  },
  ui: { name: { 'ui:widget': 'txet' } },
};

export const logic = [choices, maps, faults];
