// A small schema with one of each thing that the settings view treats in its own way.
const string = { type: 'string' };
const object = (properties, required = undefined) => ({ type: 'object', properties, required });

export const SCHEMA = {
  ...object(
    {
      name: string,
      port: { type: ['integer', 'null'], default: 80 },
      host: { ...string, description: 'Without the port. See https://example.com/hosts and `hosts.txt`.' },
      secret: { ...string, format: 'password' },
      report: { type: 'boolean' },
      tls: { type: 'boolean' },
      log: object({ level: { enum: ['quiet', 'all'] } }),
      routes: { type: 'array', items: object({ path: string, name: string }) },
      hooks: { type: 'array', items: object({ command: string }) },
      storage: {
        oneOf: [
          object({ type: { const: 'disk' }, folder: string }, ['type']),
          object({ type: { const: 's3' }, bucket: string }, ['type']),
        ],
      },
      tuning: object(Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`knob${index}`, string]))),
    },
    ['name'],
  ),
  if: { properties: { tls: { const: true } }, required: ['tls'] },
  then: { properties: { certificate: string } },
};

export const DATA = {
  name: 'web',
  port: 8080,
  secret: 'hunter2',
  routes: [
    { path: '/', name: 'home' },
    { path: '/cart', name: 'shop' },
  ],
};
