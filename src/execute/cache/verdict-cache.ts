import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Mutant } from '../../model/mutant.js';
import { CACHE_FOLDER } from '../../model/settings.js';
import { assetPath } from '../../system/assets.js';
import { fromRoot, isInside } from '../../system/paths.js';
import { replaceFile } from '../../system/replace-file.js';
import type { Job } from '../job.js';
import { digestOf, Fingerprints } from './fingerprints.js';
import { ProjectCache } from './project-cache.js';
import type { Records } from './records.js';

const FILE = 'verdicts';

const none = (): Records => ({ projects: {} });

/** Records are written and read by one build only, so their form needs no version of its own. */
const thisBuild = (): string =>
  `${process.platform} ${digestOf(readFileSync(assetPath('runtime', 'package.json')))}`;

/** What earlier runs found, in one file: a line with the digest of the rest, a line with the build, and the records. */
export class VerdictCache {
  private isChanged = false;

  private constructor(
    private readonly folder: string,
    private readonly prints: Fingerprints,
    private readonly records: Records,
    private readonly notices: Set<string>,
  ) {}

  static async open(root: string, out: string, notices: Set<string>): Promise<VerdictCache> {
    const folder = join(out, CACHE_FOLDER);
    const prints = await Fingerprints.take(root, (path) =>
      isInside(out === root ? folder : out, join(root, path)),
    );
    const path = join(folder, FILE);
    // A commit must not bring its own verdicts.
    const records = prints.tracked.has(fromRoot(root, path)) ? none() : read(path);
    const cache = new VerdictCache(folder, prints, records ?? none(), notices);
    cache.isChanged = !records;
    if (!records) notices.add('The cache was damaged, so it was dropped and every mutant was tested.');
    return cache;
  }

  forProject(job: Job, runner: string): ProjectCache {
    const { root, directory, part, command } = job.project;
    const key = JSON.stringify([fromRoot(root, directory), part, command, runner]);
    return new ProjectCache(job, this.prints, this.records.projects[key], (record) => {
      this.records.projects[key] = record;
      this.isChanged = true;
    });
  }

  async typeErrors(
    survivors: readonly Mutant[],
    find: () => Promise<[string, string][]>,
  ): Promise<[string, string][]> {
    const asked = digestOf([this.prints.tree, ...survivors.map(({ id }) => id)].join());
    if (this.records.typeErrors?.asked === asked) return this.records.typeErrors.found;
    const found = await find();
    // With no project in it, only `command` has run, and that leaves no cache.
    this.isChanged ||= Object.keys(this.records.projects).length > 0;
    this.records.typeErrors = { asked, found };
    return found;
  }

  save(): void {
    if (!this.isChanged) return;
    const body = `${thisBuild()}\n${JSON.stringify(this.records)}`;
    try {
      replaceFile(join(this.folder, '.gitignore'), '*\n');
      replaceFile(join(this.folder, FILE), `${digestOf(body)}\n${body}`);
    } catch (error) {
      this.notices.add(`The cache could not be saved (${(error as NodeJS.ErrnoException).code}).`);
    }
  }
}

/** Undefined if the file is damaged. */
function read(path: string): Records | undefined {
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    return /^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '') ? none() : undefined;
  }
  const [digest = '', build, records = ''] = text.split('\n');
  if (digest !== digestOf(text.slice(digest.length + 1))) return undefined;
  return build === thisBuild() ? (JSON.parse(records) as Records) : none();
}
