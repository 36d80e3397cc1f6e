import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';

/** Stands between a browser and a test's server. The next request for each path in `lost` breaks off. */
export async function lossyLine(origin: string) {
  const lost = new Set<string>();
  const server = createServer((request, response) => {
    const address = new URL(request.url, origin);
    // After the start of an answer, so that the browser does not try again by itself.
    if (lost.delete(address.pathname))
      return void request.resume().on('end', () => {
        response.writeHead(200, { 'Content-Length': 100 }).write('{', () => response.destroy());
      });
    const { method, headers } = request;
    const onward = forward(address, { method, headers, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    lost,
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
