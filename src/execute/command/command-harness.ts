import type { Harness } from '../../model/harness.js';
import type { TestCommand } from '../../model/runner.js';
import { type SourceFile, withEdit } from '../../model/source.js';
import type { Job } from '../job.js';

/** The reference: for each mutant, one text edit and a fresh run of the whole test command. */
export const commandHarness = ({ sources, language }: Job, command: TestCommand): Harness => ({
  // Where builds are cached, the sources are written anew, so that the time holds a build like a mutant's.
  control: (copy, limits) => copy.run(command, language.buildOutput ? [...sources.values()] : [], limits),
  runWith: (edited, copy, limits) => copy.run(command, edited, limits),
  test(mutant, copy, limits) {
    const source = sources.get(mutant.file) as SourceFile;
    return copy.run(command, [withEdit(source, mutant)], limits);
  },
});
