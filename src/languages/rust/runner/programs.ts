import { dirname, join } from 'node:path';
import { filesUnder } from '../../common/dependents.js';
import { textOf } from '../../common/projects.js';
import { MENTIONS_TESTS, type Crate } from '../project/metadata.js';

const FINDS_A_PROGRAM = /cargo_bin|escargot|current_exe|"(?:cargo|CARGO)"|["/]target["/]/;
const EXAMPLES_FOLDER = /["/]examples["/]/;

const namesOf = ({ targets }: Crate, kind: string): string[] =>
  targets.filter((target) => target.kind.includes(kind)).map(({ name }) => name);

/** The texts of the crate's integration tests with their helpers, and of its other files that hold tests. */
function testTextsOf({ targets }: Crate): string[] {
  const folders = new Map(
    targets
      .filter(({ test }) => test)
      .map(({ src_path, kind }) => [dirname(src_path), kind.includes('test')]),
  );
  return [...folders].flatMap(([folder, isForTests]) =>
    filesUnder(folder, '.')
      .filter((path) => path.endsWith('.rs'))
      .map((path) => textOf(join(folder, path)))
      .filter((text) => isForTests || MENTIONS_TESTS.test(text)),
  );
}

/**
 * Whether the crate's tests seem to start an example, or another crate's program. No dependency leads to those, and
 * `cargo test` builds neither for a single target.
 */
export function startsOtherPrograms(crate: Crate, crates: readonly Crate[]): boolean {
  const others = crates.filter((each) => each !== crate && namesOf(each, 'bin').length > 0);
  const names = new Set(others.flatMap((each) => [each.name, ...namesOf(each, 'bin')]));
  const hasExamples = namesOf(crate, 'example').length > 0;
  if (names.size === 0 && !hasExamples) return false;
  const namesOne = (text: string): boolean =>
    [...text.matchAll(/(?<=["/])[\w-]+(?=["/])/g)].some(([word]) => names.has(word));
  return testTextsOf(crate).some(
    (text) => FINDS_A_PROGRAM.test(text) && (namesOne(text) || (hasExamples && EXAMPLES_FOLDER.test(text))),
  );
}
