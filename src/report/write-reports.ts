import { readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { messageOf, UserError } from '../model/errors.js';
import type { Report } from '../model/report.js';
import type { ReporterName, Settings } from '../model/settings.js';
import { joinPatches } from '../system/patches.js';
import { replaceFile } from '../system/replace-file.js';
import { renderAgentReport } from './agent.js';
import { BADGE_MARK, renderBadge } from './badge.js';
import { GENERATOR } from './generator.js';
import { renderHtml } from './html.js';
import { renderSummary } from './markdown/summary.js';
import { renderSarif } from './sarif.js';
import { renderSummaryJson } from './summary-json.js';

interface Reporter {
  file: string;
  render: (report: Report) => string;
  /** Matches every text that `render` gives, and no file of the user's. */
  mark: RegExp;
}

const hasField = (field: Record<string, string>): RegExp =>
  new RegExp(
    Object.entries(field)
      .map(([key, value]) => `"${key}":\\s*"${value}"`)
      .join(''),
  );

const REPORTERS: Record<ReporterName, Reporter> = {
  html: { file: 'report.html', render: renderHtml, mark: /^<meta name="generator" content="Mutagate">$/m },
  markdown: { file: 'report.md', render: renderSummary, mark: /^### \S+ Mutagate: / },
  sarif: { file: 'report.sarif', render: renderSarif, mark: hasField(GENERATOR) },
  agent: { file: 'agent.json', render: renderAgentReport, mark: hasField(GENERATOR) },
  summary: { file: 'summary.json', render: renderSummaryJson, mark: hasField(GENERATOR) },
  badge: { file: 'badge.json', render: renderBadge, mark: hasField(BADGE_MARK) },
};

export const REPORT_FILE = 'report.json';
const PATCH_FILE = 'killing-tests.patch';
const OWN_FOLDER = '.mutagate';

/** Replaces the last run's reports, and returns the path of report.json. */
export async function writeReports(
  report: Report,
  { out, reporters }: Pick<Settings, 'out' | 'reporters'>,
): Promise<string> {
  const write = (file: string, text: string): void => replaceFile(join(out, file), text);
  const tests = report.mutagate.findings.flatMap((finding) => finding.tests);
  await clearReports(out);
  await inFolder(out, () => {
    if (basename(out) === OWN_FOLDER) write('.gitignore', '*\n');
    write(REPORT_FILE, `${JSON.stringify(report)}\n`);
  });
  const texts = new Map(reporters.map((name) => [REPORTERS[name].file, REPORTERS[name].render(report)]));
  if (tests.length > 0) texts.set(PATCH_FILE, joinPatches(tests));
  await inFolder(out, () => texts.forEach((text, file) => write(file, text)));
  return join(out, REPORT_FILE);
}

/** Call it before a run, so that one that ends early leaves no older report to be taken for its own. */
export async function clearReports(out: string): Promise<void> {
  // In a folder that the user chose, files of these names may be theirs.
  const holds = async (file: string, mark: RegExp): Promise<boolean> =>
    basename(out) === OWN_FOLDER || mark.test(await readFile(join(out, file), 'utf8').catch(() => ''));
  const remove = (file: string): Promise<void> => rm(join(out, file), { force: true });
  await inFolder(out, async () => {
    for (const { file, mark } of Object.values(REPORTERS)) if (await holds(file, mark)) await remove(file);
    // A patch has no room for a mark, so the report that holds its tests vouches for it.
    if (await holds(REPORT_FILE, /"mutagate":\s*\{[^]*"kills":/)) await remove(PATCH_FILE);
    if (await holds(REPORT_FILE, /"mutagate":\s*\{/)) await remove(REPORT_FILE);
  });
}

async function inFolder(out: string, work: () => Promise<void> | void): Promise<void> {
  try {
    await work();
  } catch (error) {
    throw new UserError({
      cause: `Cannot write reports to ${out}: ${messageOf(error)}`,
      remedy: 'Free some disk space, or set `out` to a folder that you can write to.',
    });
  }
}
