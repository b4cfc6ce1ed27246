import { expect, it } from 'vitest';
import { Workers } from '../../src/execute/warm/workers.js';
import { nodeRunner } from '../../src/languages/javascript/runners/node/index.js';
import { scriptProject } from './support.js';

it('never gives one worker to two visits that wait for the same spare', async () => {
  const { root } = scriptProject('node test.js', {});
  const session = await nodeRunner.open({ root, directory: root }, 2);
  const workers = new Workers(session);
  await workers.take('', true);
  workers.prepare('');
  const [first, second] = await Promise.all([workers.take('', true), workers.take('', true)]);
  await session.close();

  expect(first.worker).not.toBe(second.worker);
});
