/** With more options than these, a select is searched and checkboxes become a select. */
export const MANY = { select: 100, checkboxes: 20 };

/** The built-in widgets of each kind of field; the first is the default. */
const WIDGETS = {
  string: [
    'text',
    'textarea',
    'password',
    'email',
    'url',
    'tel',
    'color',
    'date',
    'time',
    'datetime',
    'dateparts',
    'datetimeparts',
    'file',
  ],
  number: ['number', 'updown', 'range', 'rating'],
  boolean: ['checkbox', 'switch', 'radio', 'buttons', 'select'],
  enum: ['select', 'radio', 'buttons', 'search'],
  multi: ['checkboxes', 'multiselect', 'tags'],
  array: ['array', 'table', 'list', 'files'],
} as const;

/** Other libraries' names and the formats, in lower case without hyphens or a final `widget`. */
const ALIASES: Readonly<Record<string, string>> = {
  uri: 'url',
  iri: 'url',
  idnemail: 'email',
  phone: 'tel',
  colour: 'color',
  colorpicker: 'color',
  altdate: 'dateparts',
  altdatetime: 'datetimeparts',
  dataurl: 'file',
  hostname: 'text',
  ipv4: 'text',
  ipv6: 'text',
  slider: 'range',
  toggle: 'switch',
  button: 'buttons',
  buttongroup: 'buttons',
  buttongroupboolean: 'buttons',
  radiogroup: 'radio',
  radiogroupboolean: 'radio',
  checkboxgroup: 'checkboxes',
  selectmultiple: 'multiselect',
  autocomplete: 'search',
};

export function canonicalWidget(name: string): string {
  if (!name) return name;
  const plain = name.toLowerCase().replace(/-|widget$/g, '');
  return Object.hasOwn(ALIASES, plain) ? (ALIASES[plain] as string) : plain;
}

export const isBuiltInWidget = (name: string): boolean =>
  [...Object.values(WIDGETS).flat(), 'hidden', 'json', 'object'].includes(canonicalWidget(name));

/** The first of the wanted names that is a widget for this kind of field. */
export function pickWidget(kind: keyof typeof WIDGETS, ...wanted: (string | false | undefined)[]): string {
  const known: readonly string[] = WIDGETS[kind];
  for (const name of wanted) {
    const widget = name && canonicalWidget(name);
    if (widget && known.includes(widget)) return widget;
  }
  return WIDGETS[kind][0];
}
