/** Some mutants, and the test files that must run once in any shard that has them. */
export interface Load {
  mutants: number;
  tests: ReadonlySet<string>;
}

/** A test file's run with no mutant costs about as much as this many mutants. */
const TEST_FILE_COST = 3;

/** Puts each set of tests next to the one that is most like it, so that neighbours share their baseline. */
export function likeWithLike<Item extends Pick<Load, 'tests'>>(items: readonly Item[]): Item[] {
  const left = items.toSorted((a, b) => b.tests.size - a.tests.size);
  const chain: Item[] = [];
  for (let next = left.shift(); next;) {
    chain.push(next);
    const { tests } = next;
    const likeness = left.map((other) => overlapOf(tests, other.tests));
    [next] = left.splice(likeness.indexOf(likeness.reduce((a, b) => Math.max(a, b), 0)), 1);
  }
  return chain;
}

function overlapOf(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const test of b) if (a.has(test)) shared += 1;
  return shared / (a.size + b.size - shared || 1);
}

/** Cuts the list into `count` runs, of which the costliest costs as little as it can. Gives each load's run, from 0. */
export function balance(loads: readonly Load[], count: number): number[] {
  const runs: number[] = [];
  // Each run gets the least limit under which the rest still fits, so that the last are not left empty.
  for (let run = 0; runs.length < loads.length; run++) {
    const rest = loads.slice(runs.length);
    const [size = rest.length] = fill(rest, leastLimit(rest, count - run));
    const spare = Math.max(1, rest.length - (count - run - 1));
    for (let taken = Math.min(size, spare); taken > 0; taken--) runs.push(run);
  }
  return runs;
}

function leastLimit(loads: readonly Load[], count: number): number {
  const all = new Set([...new Set(loads.map(({ tests }) => tests))].flatMap((tests) => [...tests]));
  let [low, high] = [0, loads.reduce((sum, { mutants }) => sum + mutants, TEST_FILE_COST * all.size)];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (fill(loads, middle).length <= count) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The lengths of the runs that are filled up to the limit, one after the other. A load above it stands alone. */
function fill(loads: readonly Load[], limit: number): number[] {
  const sizes: number[] = [];
  let [size, mutants, tests] = [0, 0, new Set<string>()];
  let added: Load['tests'] | undefined;
  for (const load of loads) {
    const needed = load.mutants > 0 && load.tests !== added ? load.tests : undefined;
    for (const test of needed ?? []) tests.add(test);
    added = needed ?? added;
    mutants += load.mutants;
    if (load.mutants > 0 && mutants > load.mutants && mutants + TEST_FILE_COST * tests.size > limit) {
      sizes.push(size);
      [size, mutants, tests] = [0, load.mutants, new Set(load.tests)];
    }
    size += 1;
  }
  return [...sizes, size];
}
