import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { StartedHost } from '../start-host';

const STARTING = { live: true, ready: false, problems: ['It is starting.'] };

/** Answers from the first moment, so that a host that waits for its database can say so. */
export async function serveProbes(
  address: { host: string; port: number },
  started: () => StartedHost | undefined,
): Promise<Server> {
  const answer = async (path = ''): Promise<[status: number, type: string, body: string]> => {
    const host = started();
    if (path === '/metrics') {
      return [
        200,
        'text/plain; version=0.0.4; charset=utf-8',
        (await host?.metrics.metrics()) ?? '',
      ];
    }
    if (path !== '/health/live' && path !== '/health/ready')
      return [404, 'text/plain', 'Not found'];
    const health = (await host?.health()) ?? STARTING;
    const well = path === '/health/live' ? health.live : health.ready;
    return [well ? 200 : 503, 'application/json', JSON.stringify(health)];
  };
  const server = createServer((request, response) => {
    answer(request.url?.split('?')[0]).then(
      ([status, type, body]) => response.writeHead(status, { 'content-type': type }).end(body),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(address), 'listening');
  return server;
}
