import { readChange } from './change/read-change.js';
import { listFiles, openRepository } from './change/repository.js';
import { readText } from './change/select-files.js';
import { filesLike } from './change/source-kind.js';
import { changedSettings } from './config/changed-settings.js';
import { explainSurvivors } from './explain/explain-survivors.js';
import type { Imported } from './import/to-candidates.js';
import type { ChangedFile } from './model/change.js';
import type { ParsedSource } from './model/language.js';
import type { TestedMutant } from './model/mutant.js';
import type { Report } from './model/report.js';
import type { Settings } from './model/settings.js';
import { LineIndex } from './model/source.js';
import { count } from './model/words.js';
import { onChangedLines } from './mutate/changed-lines.js';
import { identify } from './mutate/ids.js';
import { readIgnoreSetting, withoutIgnoredFindings } from './mutate/ignore-setting.js';
import type { RunContext } from './pipeline.js';
import { buildReport } from './report/build-report.js';
import { groupBy } from './system/group-by.js';

type ImportedMutant = TestedMutant & Imported;

/** Reads other tools' results, keeps the mutants of the change, and explains and judges them as our own. */
export async function importResults(
  paths: readonly string[],
  settings: Settings,
  context: RunContext,
): Promise<Report> {
  // `mutagate run` has no use for the readers.
  const stage = await import('./import/index.js');
  const results = stage.readResults(paths, settings);
  const { workingDirectory } = settings;
  const repository = await openRepository(workingDirectory);
  const { root } = repository;
  const files = new stage.RepositoryFiles(await listFiles(repository));
  const matches = stage.matchFiles(results, {
    root,
    workingDirectory,
    files,
    read(path) {
      const file = readText(root, path);
      return file?.isCut ? undefined : file;
    },
  });

  const byPath = groupBy(matches, ({ source }) => source?.path ?? '');
  const change = await readChange(
    settings,
    [filesLike([...byPath.keys()].filter(Boolean))],
    context.pullRequest,
  );
  const notices = stage.reviewAgainst(change, results, matches, settings.all);
  const idsTaken = new Set<string>();
  const mutants = change.files.flatMap((file) => {
    const own = byPath.get(file.path) ?? [];
    const source = own[0]?.source;
    if (!source) return [];
    const candidates = stage.toCandidates(source, own, (path) => files.testFile(path));
    return mutantsOfChange(candidates, file, { idsTaken, settings, parsed: stage.plainSource(source) });
  });

  const toolOf = new Map(mutants.map(({ id, tool }) => [id, tool]));
  const findings = explainSurvivors(mutants, change, []).map((finding) => ({
    ...finding,
    importedFrom: toolOf.get(finding.mutants[0] ?? ''),
  }));
  const runners = [...new Set(results.map(({ tool }) => tool))];
  const execution = { mutants, runners, projects: [], baselineMs: 0, deadline: Infinity, notices: [] };
  const report = buildReport({
    change,
    settings,
    languages: [{ dialectOf: stage.languageOf }],
    mutation: { mutants, skippedFiles: [], notices },
    weakenings: changedSettings(change.revisions ?? []),
    ...withoutIgnoredFindings({ execution, findings }, settings.ignore),
  });
  const total = matches.reduce((sum, { file }) => sum + file.size, 0);
  if (mutants.length === 0) report.mutagate.reason = whyEmpty(total, runners, settings);
  return report;
}

function mutantsOfChange(
  candidates: Imported[],
  file: ChangedFile,
  { idsTaken, settings, parsed }: { idsTaken: Set<string>; settings: Settings; parsed: ParsedSource },
): ImportedMutant[] {
  const lines = new LineIndex(file.text);
  const reasonFor = readIgnoreSetting(settings.ignore, parsed, lines);
  // Both steps keep a candidate's other fields. Ids come first, so that they don't depend on the changed lines.
  const mutants = onChangedLines(identify(candidates, file, idsTaken), file, lines) as ImportedMutant[];
  return mutants.map((mutant) => {
    const reason = reasonFor(mutant);
    return reason === undefined ? mutant : { ...mutant, verdict: { status: 'Ignored', reason } };
  });
}

function whyEmpty(total: number, tools: readonly string[], { all }: Settings): string {
  const found = `Nothing to mutate: ${tools.join(' and ')} made ${count(total, 'mutant')}`;
  if (total === 0) return `${found}.`;
  return `${found}, and none is ${all ? 'in the selected files' : 'on a changed line'}.`;
}
