const text = { type: 'string' };
const choice = { enum: ['Red', 'Dark green', 'Blue'] };
const many = { type: 'array', uniqueItems: true, items: choice };

/** Each widget that takes one value: its schema, and a valid value. */
export const SAMPLES: Record<string, [schema: object, value: unknown]> = {
  text: [text, 'Ines'],
  textarea: [text, 'a\nb'],
  password: [text, 'secret'],
  email: [text, 'ines@example.com'],
  url: [text, 'https://example.com'],
  tel: [text, '+33 1 23'],
  color: [text, '#336699'],
  date: [{ ...text, format: 'date' }, '2026-03-01'],
  time: [{ ...text, format: 'time' }, '14:30:00Z'],
  datetime: [{ ...text, format: 'date-time' }, '2026-03-01T14:30:00Z'],
  number: [{ type: 'number' }, 1.5],
  updown: [{ type: 'integer' }, 2],
  range: [{ type: 'integer', minimum: 0, maximum: 10 }, 4],
  rating: [{ type: 'integer', minimum: 1, maximum: 5 }, 3],
  checkbox: [{ type: 'boolean' }, true],
  switch: [{ type: 'boolean' }, true],
  select: [choice, 'Dark green'],
  radio: [choice, 'Dark green'],
  buttons: [choice, 'Dark green'],
  search: [choice, 'Dark green'],
  checkboxes: [many, ['Dark green']],
  multiselect: [many, ['Dark green']],
  file: [text, 'data:text/plain;name=a.txt;base64,YQ=='],
  json: [{}, { a: [1] }],
};

export const NAMES = Object.keys(SAMPLES);

export const byName = (make: (name: string) => unknown, names = NAMES) =>
  Object.fromEntries(names.map((name) => [name, make(name)]));

export const VALUES = byName((name) => SAMPLES[name][1]);

/** A form's properties for these widgets, each in a field of its own name. */
export function withWidgets(names = NAMES, root = {}) {
  const described = (name: string) => ({
    ...SAMPLES[name][0],
    title: `The ${name}`,
    description: `About ${name}.`,
  });
  return {
    schema: { properties: byName(described, names), ...root },
    uiSchema: byName((name) => ({ 'ui:widget': name }), names),
  };
}

/** An error for each field, as a server would send it. */
export const complaints = (names = NAMES, message = 'Not this.') =>
  names.map((name) => ({ pointer: `/${name}`, message }));

/** An array, a map and a choice of branches. */
export const CONTAINERS = {
  schema: {
    title: 'Order',
    properties: {
      list: { title: 'List', type: 'array', items: { type: 'string', minLength: 1 } },
      map: { title: 'Map', type: 'object', additionalProperties: { type: 'number' } },
      pay: {
        title: 'Pay',
        oneOf: [
          { title: 'Card', properties: { card: text }, required: ['card'] },
          { title: 'Bank', properties: { iban: text }, required: ['iban'] },
        ],
      },
    },
  },
  uiSchema: { list: { 'ui:copyable': true } },
  data: { list: ['a', 'b'], map: { x: 1 }, pay: { card: '1' } },
};
