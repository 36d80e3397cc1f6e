import type { Example } from './example.js';

const control = (name: string, more?: object) => ({
  type: 'Control',
  scope: `#/properties/${name}`,
  ...more,
});

const category = (label: string, ...elements: object[]) => ({ type: 'Category', label, elements });

const grid: Example = {
  id: 'grid',
  name: 'Grid and sections',
  about: 'A UI schema of react-jsonschema-form, with a layout grid, side labels and a section that folds.',
  schema: {
    title: 'Shipping label',
    properties: {
      street: { type: 'string' },
      number: { type: 'string' },
      postcode: { type: 'string' },
      town: { type: 'string' },
      parcel: { properties: { kilograms: { type: 'number' }, contents: { type: 'string' } } },
      customs: { properties: { value: { type: 'number' }, origin: { type: 'string' } } },
    },
  },
  ui: {
    'ui:layoutGrid': {
      'ui:row': [
        { 'ui:col': { size: 9, children: ['street'] } },
        { 'ui:col': { size: 3, children: ['number'] } },
        { 'ui:col': { size: 4, children: ['postcode'] } },
        { 'ui:col': { size: 8, children: ['town'] } },
        { 'ui:columns': { size: 12, children: ['parcel', 'customs'] } },
      ],
    },
    street: { 'ui:placeholder': 'Mill Lane', 'ui:help': 'No post office boxes.' },
    parcel: { 'ui:labelPosition': 'side' },
    customs: { 'ui:collapsed': true },
  },
};

const tabs: Example = {
  id: 'tabs',
  name: 'Tabs and rules',
  about: 'A UI schema of JSON Forms, with tabs, a rule that shows a field, and a list with detail.',
  schema: {
    title: 'Band',
    properties: {
      name: { type: 'string' },
      founded: { type: 'integer' },
      onTour: { type: 'boolean' },
      nextStop: { type: 'string' },
      members: {
        type: 'array',
        items: { properties: { name: { type: 'string' }, plays: { enum: ['Bass', 'Drums', 'Keys'] } } },
      },
    },
    required: ['name'],
  },
  ui: {
    type: 'Categorization',
    elements: [
      category(
        'About',
        { type: 'HorizontalLayout', elements: [control('name'), control('founded')] },
        control('onTour', { options: { toggle: true } }),
        control('nextStop', {
          rule: { effect: 'SHOW', condition: { scope: '#/properties/onTour', schema: { const: true } } },
        }),
      ),
      category('Members', { type: 'ListWithDetail', scope: '#/properties/members' }),
    ],
  },
  data: {
    name: 'The Null Pointers',
    founded: 2019,
    onTour: true,
    members: [
      { name: 'Mira', plays: 'Bass' },
      { name: 'Tomas', plays: 'Drums' },
    ],
  },
};

const steps: Example = {
  id: 'steps',
  name: 'Steps',
  about: 'Each step must be valid before the next opens.',
  schema: {
    title: 'Join the library',
    properties: {
      name: { type: 'string' },
      born: { type: 'string', format: 'date', title: 'Date of birth' },
      branch: { enum: ['Central', 'Riverside', 'Book bus'] },
      rules: { type: 'boolean', const: true, title: 'I will bring the books back' },
    },
    required: ['name', 'branch', 'rules'],
  },
  ui: {
    type: 'Categorization',
    options: { variant: 'stepper' },
    elements: [
      category('You', control('name'), control('born')),
      category('Branch', control('branch', { options: { format: 'radio' } })),
      category('Promise', control('rules')),
    ],
  },
};

const inSchema: Example = {
  id: 'languages',
  name: 'Translated labels',
  about: 'The look and the translations are in the schema itself. Switch to Deutsch or العربية.',
  schema: {
    t: { en: { title: 'Order bread' }, de: { title: 'Brot bestellen' }, ar: { title: 'اطلب الخبز' } },
    properties: {
      kilograms: {
        type: 'number',
        default: 1.5,
        view: { sizeSm: 4 },
        t: { de: { title: 'Kilogramm' }, ar: { title: 'كيلوغرام' } },
      },
      flour: {
        enum: ['rye', 'wheat'],
        widget: 'OptionsRadio',
        ttEnum: true,
        view: { sizeSm: 8 },
        t: {
          de: { title: 'Mehl', enum: { rye: 'Roggen', wheat: 'Weizen' } },
          ar: { title: 'الدقيق', enum: { rye: 'جاودار', wheat: 'قمح' } },
        },
      },
      note: { type: 'string', widget: 'Text', t: { de: { title: 'Notiz' }, ar: { title: 'ملاحظة' } } },
    },
    required: ['flour'],
  },
};

export const layouts = [grid, tabs, steps, inSchema];
