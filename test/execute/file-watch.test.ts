import { readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { copyFile } from '../../src/execute/file-watch.js';
import { projectWith } from '../support/repository.js';

it('puts a file back as newer than what was built before', () => {
  const { root } = projectWith({ original: 'a', edited: 'b' });
  utimesSync(join(root, 'original'), 1000, 1000);
  copyFile(join(root, 'original'), join(root, 'edited'));
  expect(readFileSync(join(root, 'edited'), 'utf8')).toBe('a');
  expect(statSync(join(root, 'edited')).mtimeMs).toBeGreaterThan(statSync(join(root, 'original')).mtimeMs);
});

it('puts a file back where a mutant has left a folder, or nothing', () => {
  const { root } = projectWith({ original: 'a', 'taken/inner': 'b' });
  for (const path of ['taken', 'gone/deep/file']) {
    copyFile(join(root, 'original'), join(root, path));
    expect(readFileSync(join(root, path), 'utf8')).toBe('a');
  }
});
