import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves on a free local port whatever `read` returns for a path. */
export async function serve(read: (path: string) => string | Buffer | undefined, headers = {}) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    // The browser asks for an icon by itself, and would log a 404.
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    const body = read(pathname);
    if (body === undefined) return response.writeHead(404).end();
    response
      .writeHead(200, { 'Content-Type': TYPES[extname(pathname)] ?? 'text/plain', ...headers })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
