import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** What `git ls-files` lists with these options, leaving out ignored files. */
export async function listFiles(root: string, ...options: ('--cached' | '--others')[]): Promise<string[]> {
  // In a git hook these variables would point git at another repository.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^GIT_(DIR|INDEX_FILE|WORK_TREE)$/.test(name)),
  );
  const args = ['ls-files', '-z', '--exclude-standard', ...options];
  const { stdout } = await promisify(execFile)('git', args, {
    cwd: root,
    env,
    maxBuffer: Infinity,
    windowsHide: true,
  });
  return stdout.split('\0').filter((path) => path !== '' && !path.split('/').includes('node_modules'));
}
