import type { Change, PullRequestRefs } from '../model/change.js';
import type { Settings } from '../model/settings.js';
import { pullRequestLines, workingTreeLines } from './changed-lines.js';
import { findCommits } from './commits.js';
import { touchedFiles } from './diff.js';
import { listFiles, markedGenerated, openRepository } from './repository.js';
import { readRevisions } from './revisions.js';
import { languageByPath, selectFiles } from './select-files.js';
import type { SourceKind } from './source-kind.js';

/** The source files to mutate, with their added and edited lines. Changes neither the index nor any file. */
export async function readChange(
  settings: Settings,
  languages: readonly SourceKind[],
  pullRequest?: PullRequestRefs,
): Promise<Change> {
  const repository = await openRepository(settings.workingDirectory);
  const { root, git } = repository;
  const [commits, { tracked, untracked }] = await Promise.all([
    findCommits(repository, settings, pullRequest),
    listFiles(repository),
  ]);

  const whole = settings.all || repository.commit === undefined;
  const range = { from: commits.base, to: pullRequest && commits.tested };
  const edited = repository.commit === undefined ? undefined : await touchedFiles(git, range);
  const { present, deleted } = edited && !whole ? edited : { present: tracked, deleted: [] };
  const isOwned = (path: string): boolean => languageByPath(path, languages) !== undefined;
  // In a workflow, new files come from earlier steps, not from the author.
  const candidates = (pullRequest ? present : [...present, ...untracked]).filter(isOwned);
  const known = [...tracked, ...untracked, ...deleted];
  const hasAttributes = known.some((path) => path.endsWith('.gitattributes'));
  const generated = await markedGenerated(repository, hasAttributes ? candidates : []);

  const comparison = {
    git,
    commits,
    whole,
    files: selectFiles(candidates, { root, settings, languages, known, generated }),
    deleted: deleted.filter(isOwned),
  };
  const paths = edited ? [...edited.present, ...edited.deleted, ...(pullRequest ? [] : untracked)] : [];
  const mutated = new Set(comparison.files.map(({ path }) => path));
  const isCode = (path: string): boolean =>
    mutated.has(path) ||
    (isOwned(path) && !languageByPath(path, languages)?.testReader?.foreignPath.test(path));
  const [files, revisions] = await Promise.all([
    pullRequest ? pullRequestLines(comparison) : workingTreeLines(comparison, new Set(untracked)),
    readRevisions(repository, { range, paths, workingDirectory: settings.workingDirectory, isCode }),
  ]);
  const touched = whole ? [] : candidates;
  return { root, ...commits, files: files.filter(({ lines }) => lines.size > 0), touched, revisions };
}
