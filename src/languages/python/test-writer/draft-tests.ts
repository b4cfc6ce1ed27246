import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { TestedMutant } from '../../../model/mutant.js';
import type { SourceFile } from '../../../model/source.js';
import type { CopySearchRequest, Drafts, DraftTest } from '../../../model/test-writer.js';
import { decodeText } from '../../../system/text-file.js';
import { startSearchProcess } from './search-process.js';
import { findTestHomes } from './test-homes.js';

const MOST_FINDINGS = 200;
const MOST_TEST_FILES = 12;

interface LineEdit {
  /** How many lines come before it. */
  line: number;
  removes: number;
  adds: string[];
}

interface Answer {
  draft?: Omit<DraftTest, 'file' | 'patchedText'> & { file: string; edits: LineEdit[] };
  /** Comes last. */
  harmless?: string[];
}

export async function draftTests(request: CopySearchRequest): Promise<Drafts> {
  const [copy] = request.copies;
  const drafts: Drafts = { tests: [], harmless: [] };
  // The same seed gives the same search. Another process checks that no test depends on it.
  const search = startSearchProcess<Answer>('draft', copy, planSearch(request), { PYTHONHASHSEED: '0' });
  try {
    for (;;) {
      const { draft, harmless = [] } = (await search.receive(request.deadline - Date.now())) ?? {};
      if (!draft) return { ...drafts, harmless };
      const { edits, ...test } = draft;
      const file = readTestFile(copy.home.root, relative(copy.project.root, draft.file).replaceAll(sep, '/'));
      drafts.tests.push({ ...test, file, patchedText: applyLineEdits(file.text, edits) });
    }
  } finally {
    await search.close();
    await copy.restore([]);
  }
}

function planSearch({ copies, files, mutants, touched, deadline, ...request }: CopySearchRequest): object {
  const [{ home, project }] = copies;
  const inCopy = (path: string): string => join(project.root, path);
  const byId = new Map(mutants.map((mutant) => [mutant.id, mutant]));
  const findings = request.findings.slice(0, MOST_FINDINGS).map(({ id, file, mutants: ids }) => ({
    id,
    file,
    members: ids.flatMap((each) => byId.get(each) ?? []),
  }));
  const survivors = findings.flatMap(({ members }) => members);
  const sources = files
    .map((file) => ({ ...file, own: survivors.filter((mutant) => mutant.file === file.path) }))
    .filter(({ own }) => own.length > 0)
    .map((source) => ({ ...source, ...findTestHomes(home, source.path, source.own, touched) }));
  const texts = new Map(sources.map(({ path, text }) => [path, text]));
  const ranked = sources.flatMap(({ related }) => related.map((path, rank) => ({ path, rank })));
  const others = ranked.filter(({ rank }) => rank > 0).sort((a, b) => a.rank - b.rank);
  const testFiles = [...ranked.filter(({ rank }) => rank === 0), ...others.slice(0, MOST_TEST_FILES)];
  const covering = survivors.flatMap(({ verdict }) => verdict.coveredBy ?? []);
  return {
    deadline,
    workers: copies.length,
    testFiles: [...new Set(testFiles.map(({ path }) => inCopy(path)))],
    coveringTests: [...new Set(covering.map(({ name }) => /(\w+)(?:\[.*)?$/s.exec(name)?.[1]))],
    sources: sources.map(({ path, text, namesake }) => ({
      file: inCopy(path),
      text,
      home: inCopy(namesake),
    })),
    findings: findings.map(({ id, file, members }) => ({
      id,
      file: inCopy(file),
      mutants: members.map((mutant) => inCodePoints(mutant, texts.get(file) ?? '')),
    })),
  };
}

/** Python counts an emoji as one. */
function inCodePoints({ id, span, replacement }: TestedMutant, text: string): object {
  const count = (offset: number): number =>
    offset - (text.slice(0, offset).match(/[\u{10000}-\u{10FFFF}]/gu)?.length ?? 0);
  return { id, start: count(span.start), end: count(span.end), replacement };
}

function readTestFile(root: string, path: string): SourceFile {
  const file = join(root, path);
  return { path, ...decodeText(existsSync(file) ? readFileSync(file) : Buffer.alloc(0)) };
}

function applyLineEdits(text: string, edits: readonly LineEdit[]): string {
  const ending = /\r?\n/.exec(text)?.[0] ?? '\n';
  const lines = text === '' ? [] : text.split(/(?<=\n)/);
  // From the end, so that the numbers stay true. Lines that are added above a replaced one go in after it is replaced.
  const ordered = edits.toSorted((a, b) => a.line - b.line || a.removes - b.removes).reverse();
  for (const { line, removes, adds } of ordered) {
    if (lines[line - 1]?.endsWith('\n') === false) lines[line - 1] += ending;
    lines.splice(line, removes, ...adds.map((each) => each + ending));
  }
  return lines.join('');
}
