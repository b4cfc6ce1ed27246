import { applyEdits, insertion, type TextEdit } from '../../../../model/source.js';
import type { DraftTest, SearchRequest } from '../../../../model/test-writer.js';
import type { Witness } from '../../runtime/search/protocol.js';
import type { Catalogue } from '../plan/catalogue.js';
import type { Quarry } from '../plan/plan-search.js';
import type { TestCopy } from '../plan/test-copy.js';
import type { Home } from '../plan/test-homes.js';
import type { Modules } from '../read/modules.js';
import { FileWriter, type TestText } from './file-writer.js';

export type WrittenTest = TestText & Pick<DraftTest, 'finding' | 'kills' | 'shows'>;

interface Context {
  request: SearchRequest;
  modules: Modules;
  catalogue: Catalogue;
  /** Those that were run, by their numbers. */
  homes: readonly Home[];
  copies: readonly TestCopy[];
}

/** Each witness as a test: in the file that it grew from, or else where its finding belongs. */
export function writeTests(
  answers: readonly { quarry: Quarry; witnesses: Witness[] }[],
  context: Context,
): WrittenTest[] {
  const { request, modules, catalogue, homes, copies } = context;
  const writers = new Map<string, FileWriter>();
  const writerFor = (home: Home): FileWriter => {
    const writer =
      writers.get(home.file.source.path) ?? new FileWriter(home, modules, catalogue, request.runner);
    writers.set(home.file.source.path, writer);
    return writer;
  };
  return answers.flatMap(({ quarry, witnesses }) =>
    witnesses.flatMap((witness): WrittenTest[] => {
      const killed = witness.kills.flatMap((number) => request.mutants[number] ?? []);
      const copy = 'copy' in witness ? copies[witness.copy] : undefined;
      const texts =
        'copy' in witness
          ? [(copy && writerFor({ file: copy.file, model: copy.file }).writeCopy(witness, copy)) ?? []].flat()
          : writerFor(homes[witness.home ?? -1] ?? quarry.homes[0]).writeCalls(witness, killed);
      const shows = witness.knownInput
        ? 'weak-assertion'
        : witness.needsSequence
          ? 'state-dependent'
          : 'missed-edge-case';
      return texts.map((text) => ({
        ...text,
        finding: quarry.finding.id,
        kills: killed.map(({ id }) => id),
        shows,
      }));
    }),
  );
}

export function toDraft({
  home,
  offset,
  indent,
  lines,
  additions,
  title,
  finding,
  kills,
  shows,
}: WrittenTest): DraftTest {
  const { source } = home.file;
  const { text } = source;
  const newline = home.model.source.text.includes('\r\n') ? '\r\n' : '\n';
  const above = text.slice(0, offset);
  const lead = above === '' || above.endsWith('\n') ? (/(\n\s*|\{\r?)\n$/.test(above) ? [] : ['']) : ['', ''];
  const block = [...lead, ...lines.map((line) => line && indent + line), ''].join(newline);
  // Two names for one import statement can't both rewrite it.
  const imports = additions.map(({ edit, statement }, at): TextEdit => {
    const isTaken =
      edit.span.end > edit.span.start &&
      additions.slice(0, at).some((other) => other.edit.span.start === edit.span.start);
    const next = text.indexOf('\n', edit.span.end) + 1;
    return isTaken ? insertion(next, statement + newline) : edit;
  });
  const edits = [...imports, insertion(offset, block)];
  const statements = additions.map(({ statement }) => statement);
  return {
    finding,
    kills,
    shows,
    file: source,
    patchedText: applyEdits(text, edits),
    title,
    code: [...statements, ...(statements.length > 0 ? [''] : []), ...lines].join('\n'),
  };
}
