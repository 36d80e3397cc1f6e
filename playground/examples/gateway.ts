import type { Example } from './example.js';

const of = (type: string) => (description: string, preset?: unknown) => ({
  type,
  description,
  default: preset,
});
const [text, flag] = [of('string'), of('boolean')];
const count = (description: string, preset?: number) => ({
  ...of('integer')(description, preset),
  minimum: 0,
});
const choice = (description: string, ...values: string[]) => ({
  description,
  enum: values,
  default: values[0],
});
const list = (description: string, items: object = { type: 'string' }) => ({
  type: 'array',
  description,
  items,
});
const group = (description: string, properties: object, required?: string[]) => ({
  type: 'object',
  description,
  properties,
  required,
});
const shared = (name: string) => ({ $ref: `#/$defs/${name}` });
const tagged = (type: string, properties: object) => ({
  properties: { type: { const: type }, ...properties },
  required: ['type'],
});

const $defs = {
  timeouts: group('In seconds. `0` waits without end.', {
    connect: count('Until the connection stands.', 5),
    handshake: count('Until TLS is agreed.', 10),
    firstByte: count('Until the answer starts.', 30),
    read: count('Between two reads.', 60),
    write: count('Between two writes.', 60),
    idle: count('Before an unused connection is closed.', 120),
    total: count('For the whole exchange.', 0),
    drain: count('For open requests at a shutdown.', 20),
    lookup: count('For a name lookup.', 2),
  }),
  tls: group('Encryption of the connection.', {
    certificate: text('The path of a PEM file.'),
    privateKey: text('The path of its key.'),
    authority: text('Trust only certificates from this issuer.'),
    minimumVersion: choice('Older peers are refused.', '1.2', '1.3'),
    ciphers: list('Empty means those of the system.'),
    verifyPeer: flag('Check the certificate of the other side.', true),
    serverName: text('The name to ask for, if it is not the host.'),
    sessionTickets: flag('Resume earlier sessions.', true),
    allowRenegotiation: { ...flag('TLS 1.3 has none.', false), deprecated: true },
  }),
  retries: group('What happens when an attempt fails.', {
    attempts: count('Including the first.', 1),
    backoff: choice('How the pause grows.', 'exponential', 'linear', 'none'),
    statuses: list('Answers that count as a failure.', { type: 'integer' }),
  }),
};

const connection = { timeouts: shared('timeouts'), tls: shared('tls'), retries: shared('retries') };
const service = (description: string, properties: object) =>
  group(description, {
    enabled: flag('Switches this part on.', false),
    ...properties,
    address: text('Where it is, as `host:port`.'),
    poolSize: count('Connections that are kept open.', 4),
    ...connection,
  });

const route = group(
  '',
  {
    name: text('Shown in logs and metrics.'),
    path: text('A prefix such as `/api`.'),
    upstream: text('Where requests go, as `host:port`.'),
    hosts: list('Only for these host names.'),
    stripPrefix: flag('Remove the matched prefix.', false),
    webSockets: flag('Let connections be upgraded.', false),
    weight: count('Its share among routes of one path.', 1),
    ...connection,
  },
  ['name', 'path'],
);

const schema = () => ({
  title: 'Gateway',
  properties: {
    port: { ...count('Where the gateway listens.', 8080), maximum: 65535 },
    compression: flag('Compress answers, as in https://www.rfc-editor.org/rfc/rfc9110.', true),
    routes: list('The first that matches takes the request.', route),
    logging: service('Where and what to log.', {
      level: choice('The least that is logged.', 'info', 'debug', 'warning', 'error'),
      format: {
        description: 'A name, or a pattern of your own.',
        anyOf: [{ enum: ['json', 'common', 'short'] }, { type: 'string' }],
      },
      redact: list('Headers whose values are left out.'),
    }),
    cache: service('Keeps answers for later requests.', {
      store: {
        oneOf: [
          tagged('memory', { megabytes: count('The most that it holds.', 256) }),
          tagged('disk', { folder: text('It must exist.') }),
          tagged('bucket', { bucket: text('Its name.'), region: text('Where it is kept.') }),
        ],
      },
      lifetime: count('Seconds, where an answer names none.', 60),
      varyBy: list('Headers that are part of the key.'),
    }),
    rateLimit: service('Turns away clients that ask too often.', {
      requests: count('For each client and window.', 100),
      window: count('In seconds.', 60),
      burst: count('Requests above the limit that may wait.', 0),
    }),
    authentication: service('Checks tokens before a request goes on.', {
      issuer: text('The `iss` that a token must have.'),
      audiences: list('One of these must be its `aud`.'),
      clockSkew: count('Seconds that clocks may differ.', 30),
    }),
    metrics: service('Counts requests and their times.', {
      prefix: text('The start of each name.', 'gateway'),
      interval: count('Seconds between reports.', 15),
      perRoute: flag('Count each route by itself.', true),
    }),
    tracing: service('Follows a request through the services.', {
      sampleEvery: count('Trace one in this many.', 100),
      propagation: choice('The headers that carry a trace.', 'w3c', 'b3'),
      serviceName: text('How the gateway appears.', 'gateway'),
    }),
    workers: count('`0` is one for each core.', 0),
    trustedProxies: list('Addresses whose `Forwarded` header is believed.'),
    ...connection,
  },
  $defs,
});

export const gateway: Example = {
  id: 'settings',
  name: 'Settings file',
  about: 'Some 250 settings, of which the file sets a few. Search for “timeout”, or for “region”.',
  view: 'settings',
  schema,
  data: {
    port: 443,
    compression: false,
    routes: [
      { name: 'shop', path: '/', upstream: 'shop:3000' },
      { name: 'api', path: '/api', upstream: 'api:4000', timeouts: { total: 15 } },
      { name: 'chat', path: '/chat', upstream: 'chat:5000', webSockets: true },
    ],
    logging: { level: 'warning', format: 'json' },
    cache: { enabled: true, lifetime: 300 },
  },
};
