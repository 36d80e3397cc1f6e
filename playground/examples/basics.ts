import type { Example } from './example.js';

const booking: Example = {
  id: 'booking',
  name: 'Book a cabin',
  about: 'Edit the schema or fill in the form: the other side follows.',
  schema: {
    title: 'Book a cabin',
    properties: {
      name: { type: 'string', minLength: 2 },
      email: { type: 'string', format: 'email' },
      arrival: { type: 'string', format: 'date' },
      nights: { type: 'integer', minimum: 2 },
      cabin: { enum: ['Lake', 'Forest', 'Summit'] },
      extras: { type: 'array', uniqueItems: true, items: { enum: ['Sauna', 'Canoe', 'Bikes'] } },
      pets: { type: 'boolean', title: 'Bringing a dog' },
    },
    required: ['name', 'email', 'arrival', 'cabin'],
    if: { properties: { pets: { const: true } }, required: ['pets'] },
    then: { properties: { dog: { type: 'string', title: 'Name of the dog' } }, required: ['dog'] },
  },
  ui: {
    name: { 'ui:span': { xs: 12, sm: 6 } },
    email: { 'ui:span': { xs: 12, sm: 6 } },
    arrival: { 'ui:span': { xs: 12, sm: 6 } },
    nights: { 'ui:span': { xs: 12, sm: 6 }, 'ui:widget': 'updown' },
    cabin: { 'ui:widget': 'button-group' },
    extras: { 'ui:inline': true },
    pets: { 'ui:widget': 'switch' },
    'ui:submitButtonOptions': { submitText: 'Book now' },
  },
  data: {
    name: 'Ines Berg',
    email: 'ines@example.com',
    arrival: '2027-06-18',
    nights: 3,
    cabin: 'Lake',
    extras: ['Sauna', 'Canoe'],
  },
};

const contact: Example = {
  id: 'contact',
  name: 'Contact form',
  about: 'A schema is all it takes. The editors read YAML and comments too.',
  schema: `title: Write to us
type: object
required: [email, message]
properties:
  # Without a title, the key is made readable.
  fullName:
    type: string
  email:
    type: string
    format: email
  topic:
    enum: [Question, Fault, Praise]
    default: Question
  message:
    type: string
    minLength: 10
    ui:widget: textarea
`,
};

const widgets: Example = {
  id: 'widgets',
  name: 'Every widget',
  about: 'The type and the format choose a widget, and ui:widget chooses another. Try each theme.',
  schema: {
    title: 'Widgets',
    properties: {
      text: { type: 'string', examples: ['Amber', 'Basalt', 'Chalk'] },
      password: { type: 'string', format: 'password' },
      website: { type: 'string', format: 'uri' },
      phone: { type: 'string', format: 'tel' },
      date: { type: 'string', format: 'date' },
      time: { type: 'string', format: 'time' },
      dateAndTime: { type: 'string', format: 'date-time' },
      colour: { type: 'string', format: 'color', default: '#0ea5e9' },
      number: { type: 'number', multipleOf: 0.01 },
      stepper: { type: 'integer', default: 2 },
      slider: { type: 'integer', minimum: 0, maximum: 10, default: 7 },
      rating: { type: 'number', minimum: 0, maximum: 5, multipleOf: 0.5, default: 3.5 },
      checkbox: { type: 'boolean' },
      switch: { type: 'boolean', default: true },
      select: { enum: ['North', 'East', 'South', 'West'] },
      search: { enum: ['Alder', 'Birch', 'Cedar', 'Elm'] },
      radios: { enum: ['Tea', 'Coffee'] },
      buttons: { enum: ['S', 'M', 'L'], default: 'M' },
      checkboxes: { $ref: '#/$defs/days' },
      multiSelect: { $ref: '#/$defs/days' },
      file: { type: 'string', format: 'data-url' },
      files: { type: 'array', items: { type: 'string', format: 'data-url' } },
      dateByParts: { type: 'string', format: 'date' },
      longText: { type: 'string', description: 'Descriptions may have **Markdown**.' },
      json: { type: 'object', title: 'JSON' },
      token: { type: 'string', default: 'hidden, but in the data' },
    },
    $defs: { days: { type: 'array', uniqueItems: true, items: { enum: ['Friday', 'Saturday', 'Sunday'] } } },
  },
  ui: {
    'ui:columns': 2,
    stepper: { 'ui:widget': 'updown' },
    slider: { 'ui:widget': 'range' },
    rating: { 'ui:widget': 'rating' },
    switch: { 'ui:widget': 'switch' },
    search: { 'ui:widget': 'search' },
    radios: { 'ui:widget': 'radio' },
    buttons: { 'ui:widget': 'button-group' },
    multiSelect: { 'ui:widget': 'select' },
    dateByParts: { 'ui:widget': 'alt-date', 'ui:span': 12 },
    longText: { 'ui:widget': 'textarea', 'ui:enableMarkdownInDescription': true },
    json: { 'ui:widget': 'json' },
    token: { 'ui:widget': 'hidden' },
  },
};

const lists: Example = {
  id: 'recipe',
  name: 'Lists and tables',
  about: 'Add, copy and remove rows. Move them by their buttons, or by their handle with a pointer or keys.',
  schema: {
    title: 'Recipe',
    properties: {
      name: { type: 'string' },
      ingredients: {
        type: 'array',
        minItems: 1,
        items: {
          properties: { food: { type: 'string' }, grams: { type: 'number', exclusiveMinimum: 0 } },
          required: ['food', 'grams'],
        },
      },
      steps: { type: 'array', items: { type: 'string', minLength: 1 } },
      oven: {
        type: 'array',
        prefixItems: [
          { type: 'integer', title: 'Degrees' },
          { title: 'Heat', enum: ['Fan', 'Grill'] },
        ],
        items: false,
      },
    },
    required: ['name', 'ingredients'],
  },
  ui: { ingredients: { 'ui:widget': 'table' }, steps: { 'ui:copyable': true } },
  data: {
    name: 'Flatbread',
    ingredients: [
      { food: 'Flour', grams: 250 },
      { food: 'Yoghurt', grams: 200 },
    ],
    steps: ['Knead, and rest for 20 minutes', 'Roll out and bake'],
    oven: [240, 'Fan'],
  },
};

const validation: Example = {
  id: 'sign-up',
  name: 'Validation',
  about: 'Submit it as it is, then switch the language or the validator. Wrong data is shown, never dropped.',
  schema: {
    title: 'Create your account',
    properties: {
      handle: {
        type: 'string',
        pattern: '^[a-z0-9_]+$',
        errorMessage: { pattern: 'Use small letters, digits and _' },
      },
      email: { type: 'string', format: 'email' },
      password: { type: 'string', format: 'password', minLength: 10 },
      age: { type: 'integer', minimum: 16 },
      plan: { enum: ['Free', 'Team'] },
      terms: { type: 'boolean', const: true, title: 'I accept the terms' },
    },
    required: ['handle', 'email', 'password', 'terms'],
  },
  data: { handle: 'Ines B', email: 'ines@', age: 12.5, plan: 'Gold' },
};

export const basics = [booking, contact, widgets, lists, validation];
