import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { Change } from '../../src/model/change.js';
import { Repository, temporaryFolder } from '../support/repository.js';
import { changeIn, clone, isShallow, padHistory, source } from './support.js';

/** The branch edits line 20. The base then adds 6 lines at the top, after the commit that the event names. */
function openPullRequest() {
  const origin = Repository.create({ 'a.js': source('a', 25), 'b.js': source('b', 2) });
  padHistory(origin, 'main', 60);
  const baseSha = origin.git('rev-parse', 'HEAD');
  origin.git('switch', '--create', 'feature');
  const headSha = origin.commit({ 'a.js': source('a', 25, 20) });
  origin.git('switch', 'main');
  const tip = origin.commit({ 'a.js': source('top', 6) + source('a', 25) });
  origin.git('switch', '--create', 'merged');
  origin.git('merge', '--no-ff', '--no-edit', 'feature');
  const merge = origin.git('rev-parse', 'HEAD');
  return { origin, tip, merge, pullRequest: { headSha, baseSha, baseRef: 'main' } };
}

/** As actions/checkout does it. */
function checkOut(origin: Repository, commit: string, depth = 1) {
  const local = new Repository(temporaryFolder());
  local.git('init');
  local.git('remote', 'add', 'origin', pathToFileURL(origin.root).href);
  local.git('fetch', '--no-tags', ...(depth > 0 ? [`--depth=${depth}`] : []), 'origin', commit);
  local.git('checkout', '--detach', commit);
  return local;
}

const mapped = ({ files }: Change) => Object.fromEntries(files.map(({ path, lines }) => [path, [...lines]]));

describe("a pull request's merge commit", () => {
  it.each([1, 2, 0])("has its lines mapped to the head's at depth %i", async (depth) => {
    const { origin, tip, merge, pullRequest } = openPullRequest();
    const local = checkOut(origin, merge, depth);
    if (depth !== 1) local.git('remote', 'remove', 'origin');
    const change = await changeIn(local, { pullRequest });
    expect(mapped(change)).toEqual({ 'a.js': [[26, 20]] });
    expect(change).toMatchObject({ base: tip, head: pullRequest.headSha, tested: merge });
    expect(isShallow(local)).toBe(depth > 0);
  });

  it('is not blamed for what earlier steps did to the files', async () => {
    const { origin, merge, pullRequest } = openPullRequest();
    const local = checkOut(origin, merge).write({
      'a.js': `stamp();\n${source('top', 6, 2)}${source('a', 25, 20).replace('n - 20', '(n - 20)')}`,
      'b.js': source('b', 2, 1),
      'built.js': source('c', 1),
    });
    expect(mapped(await changeIn(local, { pullRequest }))).toEqual({ 'a.js': [[27, 20]] });
  });

  it('takes a named base, which it fetches', async () => {
    const { origin, merge, pullRequest } = openPullRequest();
    const change = await changeIn(checkOut(origin, merge), { pullRequest, base: 'origin/main' });
    expect(mapped(change)).toEqual({ 'a.js': [[26, 20]] });
  });

  it('names the remedy when its parents cannot be fetched', async () => {
    const { origin, merge, pullRequest } = openPullRequest();
    const local = checkOut(origin, merge);
    local.git('remote', 'set-url', 'origin', `${origin.root}-gone`);
    await expect(changeIn(local, { pullRequest })).rejects.toThrow(/To fix: .*fetch-depth/);
  });
});

describe("a pull request's head", () => {
  it.each([1, 0])('is compared with the merge base at depth %i', async (depth) => {
    const { origin, pullRequest } = openPullRequest();
    const local = checkOut(origin, pullRequest.headSha, depth);
    expect(mapped(await changeIn(local, { pullRequest }))).toEqual({ 'a.js': [[20, 20]] });
    if (depth === 0) expect(isShallow(local)).toBe(false);
  });

  it("is not blamed for base commits that it merged after the event's base", async () => {
    const { origin, merge, pullRequest } = openPullRequest();
    const change = await changeIn(checkOut(origin, merge), {
      pullRequest: { ...pullRequest, headSha: merge },
    });
    expect(mapped(change)).toEqual({ 'a.js': [[26, 26]] });
  });

  it('still has its change after it was merged', async () => {
    const { origin, merge, pullRequest } = openPullRequest();
    origin.git('branch', '--force', 'main', merge);
    const local = clone(origin, '--branch=feature');
    expect(mapped(await changeIn(local, { pullRequest }))).toEqual({ 'a.js': [[20, 20]] });
  });

  it('is compared with what was there before a push to the base branch', async () => {
    const { origin, tip, pullRequest } = openPullRequest();
    const push = { ...pullRequest, headSha: tip };
    const [file] = (await changeIn(checkOut(origin, tip), { pullRequest: push })).files;
    expect([...file.lines.keys()]).toEqual([1, 2, 3, 4, 5, 6]);
    const lost = { ...push, baseSha: '1'.repeat(40) };
    await expect(changeIn(checkOut(origin, tip), { pullRequest: lost })).rejects.toThrow('lacks the history');
  });

  it('must be in the checkout, which would otherwise show no change', async () => {
    const { origin, tip, pullRequest } = openPullRequest();
    await expect(changeIn(checkOut(origin, tip), { pullRequest })).rejects.toThrow(
      "does not hold the pull request's head",
    );
  });
});

describe('a private repository', () => {
  const header = (token: string) => `basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;

  /** Serves the repository over HTTP to requests with exactly one header, for the token `right`. */
  async function privateCheckout() {
    const { origin, merge, pullRequest } = openPullRequest();
    const server = createServer((request, response) => {
      if (request.headersDistinct.authorization?.join() !== header('right'))
        return response.writeHead(403).end();
      const listing = request.method === 'GET';
      const args = ['upload-pack', '--stateless-rpc', ...(listing ? ['--advertise-refs'] : []), origin.root];
      const git = spawn('git', args, { env: { ...process.env, GIT_PROTOCOL: 'version=2' } });
      response.setHeader(
        'content-type',
        `application/x-git-upload-pack-${listing ? 'advertisement' : 'result'}`,
      );
      request.pipe(git.stdin);
      git.stdout.pipe(response);
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const serverUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const local = checkOut(origin, merge);
    local.git('remote', 'set-url', 'origin', `${serverUrl}/team/project`);
    const read = (token: string) =>
      changeIn(local, { pullRequest: { ...pullRequest, credentials: { serverUrl, token } } });
    return { local, serverUrl, read };
  }

  it('is fetched with the token, which is neither stored nor shown', async () => {
    const { local, read } = await privateCheckout();
    const failure = await read('wrong').catch((error) => JSON.stringify(error.problem));
    expect(failure).toContain('403');
    expect(failure).not.toMatch(new RegExp(`wrong|${header('wrong').slice(6)}`));
    expect(mapped(await read('right'))).toEqual({ 'a.js': [[26, 20]] });
    expect(local.read('.git/config')).not.toContain('extraheader');
  });

  it("is fetched with the checkout's own credentials, when it kept them", async () => {
    const { local, serverUrl, read } = await privateCheckout();
    local.git('config', `http.${serverUrl}/.extraheader`, `AUTHORIZATION: ${header('right')}`);
    expect(mapped(await read('other'))).toEqual({ 'a.js': [[26, 20]] });
  });
});
