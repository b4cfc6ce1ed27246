import { join } from 'node:path';
import type { Task } from '../../../model/harness.js';
import type { Mutant, TestRef } from '../../../model/mutant.js';
import type { SourceFile } from '../../../model/source.js';
import { fromRoot } from '../../../system/paths.js';
import { likeliestFirst, textOf } from '../../common/projects.js';
import { classNameOf, isTestSource, moduleOf, ownFilesOf } from '../project/layout.js';
import { filtersOf, isLeftOut, type PitestFilters } from '../project/pitest.js';
import { failureIn } from './output.js';
import { topLevelOf } from './reports.js';

const MOST_LIKELY = 3;

/** The project's test classes: which to leave out, and which to try first. */
export class TestClasses {
  /** Those that the project's settings for PIT leave out. */
  readonly leftOut: string[];
  /** Each one's full name, by its file. */
  private readonly names = new Map<string, string>();
  private readonly lastKillers = new Map<string, string>();
  private readonly filters = new Map<string, PitestFilters>();

  constructor(private readonly task: Task) {
    const { root, directory } = task.project;
    for (const own of ownFilesOf(directory).filter(isTestSource)) {
      const path = fromRoot(root, join(directory, own));
      this.names.set(path, classNameOf({ path, text: textOf(root, path) }));
    }
    this.leftOut = [...this.names]
      .filter(([path, name]) =>
        isLeftOut(name, this.filtersFor(path).targetTests, this.filtersFor(path).excludedTestClasses),
      )
      .map(([, name]) => name);
  }

  /** Whether the project's settings for PIT leave its class or method out. */
  isExcluded({ file, definition }: Mutant): boolean {
    const { targetClasses, excludedClasses, excludedMethods } = this.filtersFor(file);
    const name = classNameOf(this.task.sources.get(file) as SourceFile);
    const method = definition.split('.').at(-1) ?? '';
    return isLeftOut(name, targetClasses, excludedClasses) || isLeftOut(method, undefined, excludedMethods);
  }

  likelyKillersOf({ file, definition }: Mutant): string[] {
    const last = this.lastKillers.get(`${file} ${definition}`);
    const { likely } = likeliestFirst(file, [...this.names.keys()], (test) => this.task.touched.has(test));
    const names = likely.slice(0, MOST_LIKELY).map((path) => this.names.get(path) ?? '');
    const killer = last ?? (names.length === 0 ? this.lastKillers.get(file) : undefined);
    return killer === undefined || names.includes(killer) ? names : [killer];
  }

  /** The test that the output blames, which from now on is the likeliest for this code. */
  noteKill({ file: source, definition }: Mutant, output: string): TestRef | undefined {
    const { owner = '', method = '' } = failureIn(output) ?? {};
    const [file, name] =
      [...this.names].find(([, each]) => `.${each}`.endsWith(`.${topLevelOf(owner)}`)) ?? [];
    if (file === undefined || name === undefined) return undefined;
    this.lastKillers.set(`${source} ${definition}`, name).set(source, name);
    return { file, name: [...owner.replace(/.*\./, '').split('$'), method].filter(Boolean).join(' > ') };
  }

  private filtersFor(path: string): PitestFilters {
    const { root, directory } = this.task.project;
    const module = moduleOf(join(root, path), directory);
    const filters = this.filters.get(module) ?? filtersOf(module, directory);
    this.filters.set(module, filters);
    return filters;
  }
}
