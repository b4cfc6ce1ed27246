import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import type { Project } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import { assetPath } from '../../../system/assets.js';
import type { GoPackage } from '../project/packages.js';
import type { Switchboard, SwitchedFile } from './switched-file.js';

/** It sorts first, so its variables are set before any other of the package's. */
const RUNTIME_FILE = '0_mutagate.go';
const COMPILER_ERROR = /^(\S.*?\.go):(\d+)(?::\d+)?: (.*)/gm;

/** The files that the go command reads in place of the project's. */
export class Overlay {
  readonly path: string;
  /** By the absolute path that each stands in for. */
  private readonly standIns = new Map<string, string>();
  private batch = 0;

  constructor(
    private readonly folder: string,
    private readonly project: Project,
    private readonly files: readonly SwitchedFile[],
  ) {
    this.path = join(folder, 'overlay.json');
    mkdirSync(folder, { recursive: true });
  }

  /** Puts this batch's mutants behind the switches. */
  load(batch: number, files: Iterable<SwitchedFile> = this.files): void {
    this.batch = batch;
    for (const each of files) this.write({ path: each.file.path, text: each.render(batch) });
    writeFileSync(this.path, JSON.stringify({ Replace: Object.fromEntries(this.standIns) }));
  }

  write({ path, text }: Pick<SourceFile, 'path' | 'text'>): void {
    const original = join(this.project.root, path);
    const standIn =
      this.standIns.get(original) ?? join(this.folder, `${this.standIns.size}-${posix.basename(path)}`);
    this.standIns.set(original, standIn);
    writeFileSync(standIn, text);
  }

  /** Exported names would clash where two mutated packages are imported with a dot. */
  addRuntime({ folder, name }: GoPackage, { functions, probes }: Switchboard, isExported: boolean): void {
    const text = readFileSync(assetPath('runtime', 'go', 'switches.go'), 'utf8')
      .replaceAll('Mutagate', isExported ? 'Mutagate' : 'mutagate')
      .replace(/^package switches/m, `package ${name}`)
      .replace(/(mutagateFunctions +=) 0/, `$1 ${functions}`)
      .replace(/(mutagateProbes +=) 0/, `$1 ${probes}`);
    this.write({ path: posix.join(folder, RUNTIME_FILE), text });
  }

  /** Takes out the switches that the compiler's errors are about. False if there are none. */
  mend(output: string): boolean {
    const blamed = new Set<SwitchedFile>();
    for (const [, name = '', line, message = ''] of output.matchAll(COMPILER_ERROR)) {
      const named = resolve(this.project.directory, name);
      const file = this.files.find((each) => {
        const original = join(this.project.root, each.file.path);
        return named === original || named === this.standIns.get(original);
      });
      if (file?.blame(Number(line), message.trim())) blamed.add(file);
    }
    this.load(this.batch, blamed);
    return blamed.size > 0;
  }
}
