import type * as TypeScript from 'typescript';
import type { Span } from '../../../../model/source.js';
import {
  complaintsIn,
  configFor,
  createProgram,
  loadCompiler,
  type Compiler,
  type Complaint,
} from './compiler.js';

/** In a longer file, only the statements that were edited are checked, where the compiler can do that. */
const LONGEST_WHOLE_CHECK = 30_000;

/** Checks versions of one file with the project's own compiler and config. */
export class FileChecker {
  private program?: TypeScript.Program;
  private needsGlobalTypes = false;

  private constructor(
    private readonly ts: Compiler,
    private readonly path: string,
    private readonly config: TypeScript.ParsedCommandLine,
  ) {}

  static create(path: string): FileChecker | undefined {
    const ts = loadCompiler(path);
    const config = ts && configFor(ts, path);
    return ts && config && new FileChecker(ts, path, config);
  }

  /** The file's statements and the members of its classes: an edit in one seldom changes what is said of another. */
  unitsOf(text: string): Span[] {
    const { ts } = this;
    const { statements } = ts.createSourceFile(this.path, text, ts.ScriptTarget.Latest);
    const nodes = statements.flatMap((node): readonly TypeScript.Node[] =>
      ts.isClassDeclaration(node) ? node.members : [node],
    );
    return nodes.map(({ pos, end }) => ({ start: pos, end }));
  }

  /** What is wrong with the file as it is. Reading every package of global types takes longest, and most files need none. */
  checkOriginal(text: string, edited: readonly number[]): Complaint[] {
    if (this.check(text, edited).length === 0) return [];
    this.needsGlobalTypes = true;
    return this.check(text, edited);
  }

  check(text: string, edited: readonly number[]): Complaint[] {
    const { ts, path, config } = this;
    const terms = { oldProgram: this.program, withoutGlobalTypes: !this.needsGlobalTypes };
    this.program = createProgram(ts, config, new Map([[path, text]]), terms);
    return complaintsIn(ts, this.program, path, text.length > LONGEST_WHOLE_CHECK ? edited : undefined);
  }
}
