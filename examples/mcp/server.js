// Starts an MCP server over stdio, and passes its tools, calls and questions to and from one local page.
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { ElicitRequestSchema } from '@modelcontextprotocol/sdk/types.js';

const everything = () => [
  process.execPath,
  fileURLToPath(import.meta.resolve('@modelcontextprotocol/server-everything/dist/index.js')),
  'stdio',
];
const [command, ...args] = process.argv.length > 2 ? process.argv.slice(2) : everything();

/** The call under way: `reply` answers the page's open request, and `answer` the server's open question. */
let call;

const client = new Client(
  { name: 'example-mcp', version: '1.0.0' },
  { capabilities: { elicitation: { form: {} } } },
);
client.setRequestHandler(ElicitRequestSchema, ({ params }) => {
  if (!call || call.answer) return { action: 'cancel' };
  call.reply({ elicitation: params });
  return new Promise((resolve) => (call.answer = resolve));
});
await client.connect(new StdioClientTransport({ command, args }));

async function listTools(cursor) {
  const { tools, nextCursor } = await client.listTools({ cursor });
  return nextCursor ? [...tools, ...(await listTools(nextCursor))] : tools;
}

/** Both give the next step of the call: `{ elicitation }`, `{ result }` or `{ error }`. */
function startCall(params) {
  call?.answer?.({ action: 'cancel' });
  return new Promise((reply) => {
    const own = (call = { reply });
    // A person may take a while over a question.
    client
      .callTool(params, undefined, { timeout: 600_000 })
      .then(
        (result) => ({ result }),
        (error) => ({ error: error.message }),
      )
      .then((step) => {
        if (call === own) call = undefined;
        own.reply(step);
      });
  });
}

function answerQuestion(result) {
  if (!call?.answer) return { error: 'The server no longer waits for this answer.' };
  return new Promise((reply) => {
    call.answer(result);
    Object.assign(call, { reply, answer: undefined });
  });
}

async function respond(request, path) {
  const asJson = async (value) => ['application/json', JSON.stringify(await value)];
  if (path === 'tools') return asJson(listTools());
  if (path === 'call') return asJson(startCall(await json(request)));
  if (path === 'answer') return asJson(answerQuestion(await json(request)));
  if (path === '') return ['text/html', await readFile(new URL('index.html', import.meta.url))];
  const file = path === 'page.js' ? path : /^dist\/[\w/-]+\.js$/.test(path) && `../../${path}`;
  return file && ['text/javascript', await readFile(new URL(file, import.meta.url))];
}

// Tools act with your rights, so only a page that knows this address may call them.
const base = `/${randomUUID()}/`;
const server = createServer(async (request, response) => {
  try {
    const found = request.url.startsWith(base) && (await respond(request, request.url.slice(base.length)));
    if (!found) return response.writeHead(404).end('Not found');
    response.writeHead(200, { 'Content-Type': `${found[0]}; charset=utf-8` }).end(found[1]);
  } catch (error) {
    response.writeHead(500).end(error.message);
  }
});
server.listen(0, '127.0.0.1', () => console.log(`Open http://127.0.0.1:${server.address().port}${base}`));

for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => client.close().finally(() => process.exit()));
