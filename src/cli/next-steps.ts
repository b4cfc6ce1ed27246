import { join, relative } from 'node:path';
import type { Report } from '../model/report.js';
import { CONFIG_FILE, type Settings } from '../model/settings.js';
import { code, count } from '../model/words.js';
import { toText, type Style } from '../report/terminal/style.js';
import { isInside } from '../system/paths.js';

/** What the user may want to type next. */
export function nextSteps(report: Report, settings: Settings, outWasGiven: boolean, style: Style): string {
  const steps = [...afterEmptyChange(report, settings), ...afterFindings(report, settings, outWasGiven)];
  return steps.length === 0
    ? ''
    : toText(['', ...steps.flatMap((step) => style.item(style.paint.dim('→'), step))]);
}

function afterEmptyChange({ mutagate: { outcome, base } }: Report, { all }: Settings): string[] {
  if (outcome !== 'nothing-to-mutate' || all) return [];
  return [
    `Compared with commit ${base.slice(0, 7)}. \`--base <ref>\` picks another; \`--all\` mutates whole files.`,
  ];
}

function afterFindings(
  { mutagate: { findings } }: Report,
  settings: Settings,
  outWasGiven: boolean,
): string[] {
  if (findings.length === 0) return [];
  const { workingDirectory, out, reporters } = settings;
  const folder = isInside(workingDirectory, out) ? relative(workingDirectory, out) || '.' : out;
  const tests = findings.flatMap((finding) => finding.tests).length;
  const apply = code(outWasGiven ? `mutagate apply --out ${shellWord(folder)}` : 'mutagate apply');
  const ignore = findings.find(({ ignoreComment }) => ignoreComment)?.ignoreComment;
  const imported = findings.find(({ importedFrom }) => importedFrom !== undefined);
  return [
    tests > 0 &&
      `${apply} adds ${count(tests, 'verified test')}. Check the expected values: they are what the code does today.`,
    ignore !== undefined && `Not worth a test? Put a comment like ${code(ignore)} above the line.`,
    imported !== undefined &&
      `Not worth a test? Put its id, like ${code(`- id: ${imported.id}`)}, under \`ignore:\` in ${code(CONFIG_FILE)}.`,
    `Every mutant is in ${code(join(folder, reporters.includes('html') ? 'report.html' : 'report.json'))}.`,
  ].filter((step) => step !== false);
}

function shellWord(text: string): string {
  if (/^[\w./:-]+$/.test(text)) return text;
  return process.platform === 'win32' ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}
