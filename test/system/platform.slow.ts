// CI runs these on macOS and Windows too.
import { once } from 'node:events';
import { readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { copyRepository } from '../../src/execute/command/copy-repository.js';
import { quoteForShell } from '../../src/system/shell.js';
import { socketAddress } from '../../src/system/socket-address.js';
import { startTestProcess } from '../../src/system/test-process.js';
import { projectWith, Repository, temporaryFolder } from '../support/repository.js';

const start = (script: string, words: string[] = []) =>
  startTestProcess([process.execPath, 'script.js', ...words].map(quoteForShell).join(' '), {
    cwd: projectWith({ 'script.js': script }).root,
    env: process.env,
  });

it('hands any word through the shell', async () => {
  const words = [
    '',
    'a b',
    "it's",
    'say "a & b"',
    '%PATH%',
    '$HOME',
    '^(a|b)$',
    'C:\\a b\\',
    'a\\%b',
    'a\\"b',
    'é',
  ];
  const child = start('console.log(JSON.stringify(process.argv.slice(2)))', words);
  expect(await child.exitCode).toBe(0);
  expect(JSON.parse(child.output())).toEqual(words);
});

it('gives a process that was killed no exit code', async () => {
  const child = start('console.log("up"); setInterval(() => {}, 1000)');
  await expect.poll(() => child.output(), { timeout: 60_000 }).toContain('up');
  child.kill();
  expect(await child.exitCode).toBeNull();
});

it('has a socket for each folder, however deep they lie', async () => {
  const deep = 'd'.repeat(110);
  const names = ['a', 'b'].map((name) => `mutagate-test-${process.pid}-${name}`);
  const { root } = projectWith(Object.fromEntries(names.map((name) => [`${deep}/${name}/file`, ''])));
  for (const name of names) {
    const address = socketAddress(join(root, deep, name));
    const server = createServer((socket) => socket.end(name)).listen(address);
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    expect(String(await once(connect(address), 'data'))).toBe(name);
  }
  expect(readdirSync(root)).toEqual([deep]);
});

it('turns a link to the copy, by whichever name it knows the repository', () => {
  const { root } = Repository.create({ 'src/a.js': '' });
  const alias = join(temporaryFolder(), 'alias');
  symlinkSync(root, alias, 'junction');
  symlinkSync(join(alias, 'src'), join(root, 'lib'), 'junction');
  const { copy } = copyRepository(root, temporaryFolder());
  expect(realpathSync.native(join(copy, 'lib'))).toBe(join(copy, 'src'));
});
