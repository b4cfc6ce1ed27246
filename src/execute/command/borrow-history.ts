import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { withSlashes } from '../../system/paths.js';

const STATE = /^(HEAD|index|sharedindex\..*|refs|reftable|packed-refs|shallow|info)$/;
/** These would lead back to the original's files, or give the tests its credentials. */
const UNWANTED_SETTING = /^\s*(worktree|bare|extraheader|path|fsmonitor)\s*=.*$/gim;

const follow = (pointer: string): string =>
  resolve(dirname(pointer), readFileSync(pointer, 'utf8').replace('gitdir:', '').trim());

function copyState(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from).filter((each) => STATE.test(each)))
    cpSync(join(from, name), join(to, name), { recursive: true });
}

/** A repository that borrows the original's objects: git works in the copy, and can't change the original. */
export function borrowHistory(root: string, copy: string): void {
  const dotGit = join(root, '.git');
  const own = statSync(dotGit).isFile() ? follow(dotGit) : dotGit;
  const isLinked = existsSync(join(own, 'commondir'));
  const common = isLinked ? follow(join(own, 'commondir')) : own;
  const target = isLinked ? join(dirname(copy), '.history') : join(copy, '.git');
  copyState(common, target);
  mkdirSync(join(target, 'objects', 'info'), { recursive: true });
  writeFileSync(join(target, 'objects', 'info', 'alternates'), `${join(common, 'objects')}\n`);
  const config = readFileSync(join(common, 'config'), 'utf8');
  writeFileSync(join(target, 'config'), config.replace(UNWANTED_SETTING, ''));
  if (!isLinked) return;

  // The copy is a linked work tree too: two reftables can't be joined by copying their files.
  const linked = join(target, 'worktrees', 'copy');
  copyState(own, linked);
  writeFileSync(join(linked, 'commondir'), '../..\n');
  writeFileSync(join(linked, 'gitdir'), `${withSlashes(join(copy, '.git'))}\n`);
  writeFileSync(join(copy, '.git'), `gitdir: ${linked}\n`);
}
