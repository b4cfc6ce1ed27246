import { once } from 'node:events';
import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { runJob } from '../support/github/workflow.mjs';
import { startPullRequest } from './pull-request.js';

/** The cache service that the toolkit speaks to on GitHub Enterprise Server. */
async function startCacheService() {
  const entries: { key: string; version: string; archive: Buffer }[] = [];
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url!, service.url);
    const body = await buffer(request);
    const answer = (status: number, json?: object) =>
      response.writeHead(status).end(json && JSON.stringify(json));
    const entry = entries[Number(pathname.split('/').at(-1)) - 1];
    if (service.isDown) return answer(403);
    if (pathname.startsWith('/archives/'))
      return response.writeHead(200, { 'content-length': entry.archive.length }).end(entry.archive);
    if (pathname.endsWith('/caches'))
      return answer(201, {
        cacheId: entries.push({ ...JSON.parse(String(body)), archive: Buffer.alloc(0) }),
      });
    if (request.method === 'PATCH') entry.archive = body;
    if (entry) return answer(204);
    const starts = searchParams.get('keys')!.split(',');
    const at = entries.findLastIndex(
      ({ key, version }) =>
        version === searchParams.get('version') && starts.some((start) => key.startsWith(start)),
    );
    return at === -1
      ? answer(204)
      : answer(200, { cacheKey: entries[at].key, archiveLocation: `${service.url}archives/${at + 1}` });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const service = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    entries,
    isDown: false,
  };
  return service;
}

it("carries verdicts from one job to the next through the workflow's cache, and can do without it", async () => {
  const { folder, github } = await startPullRequest(
    {
      'twice.js': 'exports.twice = (n) => n * 2;',
      'twice.test.js': `require('fs').writeFileSync(process.env.RAN, '');
require('node:test')('doubles', () => require('assert').equal(require('./twice.js').twice(3), 6));`,
    },
    { 'package.json': JSON.stringify({ scripts: { test: 'node --test' } }) },
  );
  const service = await startCacheService();
  const RAN = join(folder, 'ran');
  async function job(link?: string) {
    rmSync(RAN, { force: true });
    const env = {
      ...(link && { GITHUB_WORKSPACE: link }),
      RAN,
      RUNNER_TEMP: folder,
      ACTIONS_CACHE_URL: service.url,
      ACTIONS_RUNTIME_TOKEN: 'runtime-token',
    };
    const install = (workspace: string) => link && symlinkSync(workspace, link, 'junction');
    const { exitCode, commands, outputs } = await runJob(github, folder, { env, install });
    return {
      exitCode,
      commands,
      score: outputs.score,
      testsRan: existsSync(RAN),
      saved: service.entries.length,
    };
  }
  const passed = { exitCode: 0, commands: [], score: '100' };

  expect(await job()).toEqual({ ...passed, testsRan: true, saved: 1 });
  expect(await job()).toEqual({ ...passed, testsRan: false, saved: 1 });
  expect(await job(join(folder, 'link'))).toEqual({ ...passed, testsRan: true, saved: 2 });
  service.isDown = true;
  expect(await job()).toEqual({ ...passed, testsRan: true, saved: 2 });
});
