import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { code } from '../../model/words.js';
import { ensure } from '../../system/clean-up.js';
import { createTemporaryFolder } from '../../system/temporary-folder.js';
import { fromRoot, isInside } from '../../system/paths.js';
import { quoteForShell } from '../../system/shell.js';
import { copyFile, FileWatch } from '../file-watch.js';
import { listFiles } from '../../system/git-files.js';
import type { Job } from '../job.js';

/** `restore` for a shell, in the backup. $0 is the repository, and $1 the folder for what is displaced. */
const RESTORE = [
  'kept=$1; shift; for f; do',
  'if [ -e "$0/$f" ]; then',
  '[ "$0/$f" -ot "$f" ] || cmp -s "$f" "$0/$f" && continue;',
  'mkdir -p "$kept/${f%/*}" && cp "$0/$f" "$kept/$f";',
  'fi;',
  'mkdir -p "$0/${f%/*}" && cp "$f" "$0/$f";',
  'done',
].join(' ');

/** Workers refuse a mutant's writes, but can't refuse those of a child process. This puts such files back. */
export class TreeGuard {
  private readonly backup = createTemporaryFolder();
  private readonly watch: FileWatch;
  private watching = 0;

  private constructor(
    private readonly job: Job,
    files: string[],
  ) {
    this.watch = new FileWatch(job.project.root, files);
    for (const file of this.watch.files) this.save(file);
  }

  static async create(job: Job): Promise<TreeGuard> {
    const { root } = job.project;
    const files = await listFiles(root, '--cached', '--others');
    const isReport = (file: string): boolean => job.out !== root && isInside(job.out, join(root, file));
    return new TreeGuard(
      job,
      files.filter((file) => !isReport(file)),
    );
  }

  /** Returns the result, and the files that had to be put back. */
  async around<Result>(runMutant: () => Promise<Result>): Promise<{ result: Result; restored: string[] }> {
    // What changed while no mutant was on is the user's, or the unmutated tests'.
    if (this.watching++ === 0) for (const file of this.watch.changed()) this.save(file);
    let restored: string[] = [];
    const restore = ensure(() => (restored = this.restore()), this.restoreCommand());
    const result = await runMutant().finally(() => {
      restore();
      this.watching -= 1;
    });
    return { result, restored };
  }

  remove(): void {
    this.backup.remove();
  }

  private save(file: string): void {
    if (!this.watch.exists(file)) {
      rmSync(join(this.backup.path, file), { force: true });
      return this.watch.forget(file);
    }
    copyFile(join(this.job.project.root, file), join(this.backup.path, file));
    this.watch.accept(file);
  }

  private restoreCommand(): string {
    const words = [RESTORE, this.job.project.root, join(this.job.out, 'displaced')].map(quoteForShell);
    return `cd ${quoteForShell(this.backup.path)} && find . -type f -exec sh -c ${words.join(' ')} {} +`;
  }

  private restore(): string[] {
    const { project, out, notices } = this.job;
    return this.watch.changed().filter((file) => {
      const [path, saved, displaced] = [
        join(project.root, file),
        join(this.backup.path, file),
        join(out, 'displaced', file),
      ];
      const exists = this.watch.exists(file);
      const differs = !exists || !readFileSync(path).equals(readFileSync(saved));
      if (differs) {
        // It may have been the user who saved it just then, so nothing is thrown away.
        try {
          if (exists) copyFile(path, displaced);
        } finally {
          copyFile(saved, path);
        }
        const kept = exists ? ` What it held is in ${code(fromRoot(project.root, displaced))}.` : '';
        notices.add(`${code(file)} was changed while a mutant was on, and has been put back.${kept}`);
      }
      this.watch.accept(file);
      return differs;
    });
  }
}
