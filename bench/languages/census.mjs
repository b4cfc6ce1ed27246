// Lists all mutants of a real package, and hands them to the language's own parser.
import { execFileSync } from 'node:child_process';
import { mutantsOf } from '../mutants.mjs';
import { commitAll, mutagate, spread } from './repository.mjs';

const BATCH = 500;

/** @param {import('./contract.mjs').Census} census @param {string} work @param {number} sample */
export async function takeCensus({ name, prepare, rejects }, work, sample) {
  const cwd = await prepare(work);
  commitAll(cwd);
  const [node, ...args] = [...mutagate, 'list', '--all', '--level', 'deep', '--json', '--base', 'main'];
  const report = JSON.parse(execFileSync(node, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 29 }));
  const mutants = mutantsOf(report);
  const unread = report.mutagate.skippedFiles.map(({ file }) => file);
  const files = new Set([...Object.keys(report.files), ...unread]).size;
  const row = { name, files, unread: unread.length, mutants: mutants.length };
  if (!rejects) return row;

  // A file that the parser rejects as it is says nothing about its mutants.
  const originals = Object.entries(report.files).map(([path, { source }]) => ({ path, text: source }));
  const unfit = new Set((await rejects(originals, work)).map((at) => originals[at].path));
  const checked = spread(
    mutants.filter(({ file }) => !unfit.has(file)),
    sample,
  );
  let rejected = 0;
  for (let from = 0; from < checked.length; from += BATCH) {
    const batch = checked.slice(from, from + BATCH);
    const texts = batch.map(({ file, fileWith, replacement }) => ({
      path: file,
      text: fileWith(replacement),
    }));
    for (const at of await rejects(texts, work)) {
      const { file, line, original, replacement } = batch[at];
      console.error(
        `${file}:${line}: ${JSON.stringify(original.slice(0, 200))} → ${JSON.stringify(replacement.slice(0, 200))}`,
      );
      rejected += 1;
    }
  }
  return { ...row, checked: checked.length, rejected };
}

export const censusMarkdown = (rows) =>
  [
    '| Language | Package | Files | With an unread part | Mutants | Given to its parser | Rejected |',
    '| --- | --- | --- | --- | --- | --- | --- |',
    ...rows.map(
      ({ language, name, files, unread, mutants, checked = 'none', rejected = '' }) =>
        `| ${[language, name, files, unread, mutants, checked, rejected].join(' | ')} |`,
    ),
  ].join('\n');
