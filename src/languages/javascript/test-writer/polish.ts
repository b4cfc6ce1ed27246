import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { debuglog } from 'node:util';
import type { Project } from '../../../model/runner.js';
import { applyEdit, type Span, type TextEdit } from '../../../model/source.js';
import { assetPath } from '../../../system/assets.js';
import { createTemporaryFolder } from '../../../system/temporary-folder.js';
import { within } from '../../../system/concurrency.js';
import { startTestProcess, testEnvironment, type TestProcess } from '../../../system/test-process.js';
import { installedVersion, toolFolders } from '../project/packages.js';
import { POLISH_FILES, type FileToPolish, type PolishedTest } from '../runtime/polish/protocol.js';
import { isTypeScript } from '../syntax/dialect.js';
import type { WrittenTest } from './write/write-tests.js';

/** Once the tools have loaded. */
const USUAL_MS = { format: 200, check: 900 };

/** Has the project's own formatter and compiler go over new tests. They load in another process, during the search. */
export class Polisher {
  /** How long it is likely to take. */
  readonly usualMs: number = 0;
  private readonly folder = createTemporaryFolder();
  private readonly process?: TestProcess;

  constructor(
    private readonly project: Project,
    likelyFiles: readonly string[],
  ) {
    const paths = [...new Set(likelyFiles)].map((path) => join(project.root, path));
    const has = (name: string, path: string): boolean => installedVersion(name, dirname(path)) !== undefined;
    const isNeeded = paths.some(
      (path) =>
        has('prettier', path) ||
        has('@biomejs/biome', path) ||
        (isTypeScript(path) && has('typescript', path)),
    );
    if (!isNeeded) return;
    this.usualMs = paths.some(isTypeScript) ? USUAL_MS.check : USUAL_MS.format;
    this.process = startTestProcess('node', {
      args: [
        assetPath('runtime', 'javascript', 'polish', 'polish.js'),
        this.folder.path,
        ...paths.slice(0, 10),
      ],
      cwd: project.directory,
      env: testEnvironment(toolFolders(project)),
    });
  }

  /** The tests that the compiler accepts, formatted. If it does not finish by the deadline, none that it should check. */
  async polish(tests: readonly WrittenTest[], deadline: number): Promise<WrittenTest[]> {
    if (!this.process || tests.length === 0) return [...tests];
    const groups = [...new Set(tests.map(({ home }) => home.file.source.path))].map((path) =>
      tests.filter(({ home }) => home.file.source.path === path),
    );
    const request = join(this.folder.path, POLISH_FILES.request);
    writeFileSync(`${request}.part`, JSON.stringify(groups.map((group) => this.describe(group))));
    renameSync(`${request}.part`, request);
    const [start, exitCode] = [Date.now(), await within(deadline - Date.now(), this.process.exitCode)];
    debuglog('mutagate')(
      'polishing %d tests ended with %s after %d ms',
      tests.length,
      exitCode,
      Date.now() - start,
    );
    if (exitCode !== 0) return tests.filter(({ home }) => !isTypeScript(home.file.source.path));
    const results = JSON.parse(
      readFileSync(join(this.folder.path, POLISH_FILES.answer), 'utf8'),
    ) as PolishedTest[];
    const ordered = groups.flat();
    return tests.flatMap((test) => {
      const { lines = test.lines, complaint } = results[ordered.indexOf(test)] ?? {};
      if (complaint !== undefined) debuglog('mutagate')('%s\n%s', complaint, test.lines.join('\n'));
      return complaint === undefined ? { ...test, lines } : [];
    });
  }

  close(): void {
    this.process?.kill();
    this.folder.remove();
  }

  /** One file with all of its new tests. */
  private describe(tests: readonly WrittenTest[]): FileToPolish {
    const { file, model } = (tests[0] as WrittenTest).home;
    const imports = [
      ...new Set(tests.flatMap(({ additions }) => additions.map(({ statement }) => statement))),
    ];
    const edits = tests.map(({ offset, lines }): TextEdit => ({
      span: { start: offset, end: offset },
      replacement: `\n;${lines.join('\n')}\n`,
    }));
    const sorted = edits.toSorted((a, b) => a.span.start - b.span.start);
    const spanOf = (edit: TextEdit): Span => {
      const start = sorted
        .slice(0, sorted.indexOf(edit))
        .reduce((at, each) => at + each.replacement.length, edit.span.start);
      return { start, end: start + edit.replacement.length };
    };
    return {
      path: join(this.project.root, file.source.path),
      model: join(this.project.root, model.source.path),
      text: [sorted.reduceRight(applyEdit, file.source.text), ...imports].join('\n'),
      tests: tests.map(({ lines, depth }, at) => ({ lines, depth, span: spanOf(edits[at] as TextEdit) })),
    };
  }
}
