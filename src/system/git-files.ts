import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

async function lsFiles(folder: string, options: string[]): Promise<string[]> {
  // In a git hook these variables would point git at another repository.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^GIT_(DIR|INDEX_FILE|WORK_TREE)$/.test(name)),
  );
  const args = ['ls-files', '-z', '--exclude-standard', ...options];
  const { stdout } = await promisify(execFile)('git', args, {
    cwd: folder,
    env,
    maxBuffer: Infinity,
    windowsHide: true,
  });
  return stdout.split('\0').filter((line) => line !== '' && !/(^|[/\t])node_modules(\/|$)/.test(line));
}

/** What `git ls-files` lists with these options, leaving out ignored files. */
export const listFiles = (
  folder: string,
  ...options: ('--cached' | '--others' | '--directory')[]
): Promise<string[]> => lsFiles(folder, options);

export const listIgnoredFiles = (root: string): Promise<string[]> =>
  lsFiles(root, ['--others', '--ignored', '--', ':(exclude,glob)**/node_modules/**']);

/** Each tracked file's mode and content id, and the files that are new or no longer match theirs. */
export async function describeTree(
  root: string,
): Promise<{ index: Map<string, string>; differing: string[] }> {
  const [staged, differing] = await Promise.all([
    lsFiles(root, ['--stage']),
    lsFiles(root, ['--modified', '--others']),
  ]);
  const entries = staged.map((line): [string, string] => {
    const tab = line.indexOf('\t');
    return [line.slice(tab + 1), line.slice(0, tab)];
  });
  return { index: new Map(entries), differing };
}
