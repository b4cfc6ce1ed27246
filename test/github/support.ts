import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { Client, type Patience } from '../../src/github/client.js';

export class Fault {
  constructor(
    readonly status: number,
    readonly headers: Record<string, string> = {},
  ) {}
}

/** By method and path, such as `GET /pulls/1`. Each call takes the next answer, and the last one stays. */
export type Script = Record<string, unknown[]>;

/** A client of a server on loopback that answers as scripted, and with 404 to all else. It needs no repository. */
export async function scripted(script: Script, patience: Partial<Patience> = {}) {
  const requests: { route: string; query: Record<string, string>; body: any }[] = [];
  const sent = (route: string) => requests.filter((request) => request.route === route);
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url!, 'http://127.0.0.1');
    const route = `${request.method} ${pathname.replace('/repos/example/shop', '')}`;
    const answers = script[route] ?? [new Fault(404)];
    const answer = answers[Math.min(sent(route).length, answers.length - 1)];
    const body = JSON.parse((await text(request)) || '{}');
    requests.push({ route, query: Object.fromEntries(searchParams), body });
    const { status, headers } = answer instanceof Fault ? answer : { status: 200, headers: {} };
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(JSON.stringify(answer instanceof Fault ? { message: 'No' } : answer));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const client = new Client(
    {
      apiUrl: `${url}//`,
      graphqlUrl: `${url}/graphql`,
      token: 'token',
      owner: 'example',
      repo: 'shop',
      fetch,
    },
    { requestMs: 30_000, totalMs: 30_000, retryMs: [1, 1], ...patience },
  );
  return { client, requests, sent, bodies: (route: string) => sent(route).map(({ body }) => body) };
}
