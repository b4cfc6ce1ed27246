import { listFiles } from '../../system/git-files.js';
import type { Job } from '../job.js';
import { Workspace } from './workspace.js';

/** A job's copies of the repository, made when first needed. */
export class Workspaces {
  private readonly made: Workspace[] = [];
  private ownFiles?: Promise<Set<string>>;

  constructor(private readonly job: Job) {}

  async take(wanted: number): Promise<[Workspace, ...Workspace[]]> {
    this.ownFiles ??= listFiles(this.job.project.root, '--cached', '--others').then(
      (files) => new Set(files),
    );
    const ownFiles = await this.ownFiles;
    const size = Math.max(1, wanted);
    while (this.made.length < size) this.made.push(new Workspace(this.job, ownFiles));
    return this.made.slice(0, size) as [Workspace, ...Workspace[]];
  }

  remove(): void {
    for (const workspace of this.made.splice(0)) workspace.remove();
  }
}
