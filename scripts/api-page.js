const code = (text) => (text ? `\`${text.replace(/\s+/g, ' ').replaceAll('|', '\\|')}\`` : '');
const prose = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

const table = (title, head, rows) =>
  `## ${title}\n\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`;

const described = (title, name, items) =>
  table(
    title,
    [name, 'Meaning'],
    items.map((item) => [code(item.name), prose(item.description)]),
  );

/** The manual's page on the element, from its declaration in the manifest. */
export function apiPage({ members, attributes, events, slots, cssParts, cssProperties }) {
  const open = members.filter((member) => !member.static);
  const property = ({ name, type, description, readonly, default: preset }) => [
    code(name),
    attributes
      .filter(({ fieldName }) => fieldName === name)
      .map((attribute) => code(attribute.name))
      .join(', '),
    code(type?.text.startsWith('(') ? 'function' : type?.text.replace(/( \| (null|undefined))+$/, '')),
    [prose(description), preset && `Default: ${code(preset)}.`, readonly && 'Read only.']
      .filter(Boolean)
      .join(' '),
  ];
  const method = ({ name, parameters = [], description }) => ({
    name: `${name}(${parameters.map((parameter) => parameter.name).join(', ')})`,
    description,
  });
  return [
    '# API',
    '<!-- `npm run generate` writes this from the comments in the source. -->',
    'This is `<json-schema-form>`. The tag of each other [theme](themes.md) has the same API. An attribute for an object holds JSON, and `lang` works as on any element. `updateComplete` resolves when the form can be used.',
    table(
      'Properties',
      ['Property', 'Attribute', 'Type', 'Meaning'],
      open.filter(({ kind }) => kind === 'field').map(property),
    ),
    described('Methods', 'Method', open.filter(({ kind }) => kind === 'method').map(method)),
    described('Events', 'Event', events),
    'Events bubble and are composed.',
    described('Slots', 'Slot', slots),
    described('Parts', 'Part', cssParts),
    described('CSS properties', 'Property', cssProperties),
  ].join('\n\n');
}
