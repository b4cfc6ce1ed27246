import { debuglog } from 'node:util';
import type { Finding } from '../../../model/finding.js';
import type { Copy } from '../../../model/harness.js';
import type { Mutant } from '../../../model/mutant.js';
import { contains, type SourceFile } from '../../../model/source.js';
import type { CopySearchRequest, Drafts } from '../../../model/test-writer.js';
import { shareOut } from '../../../system/concurrency.js';
import { readSourceFile } from '../../../system/text-file.js';
import { listPackages, type GoPackage } from '../schemata/index.js';
import { SearchPlan } from './plan/plan-search.js';
import { Dependencies } from './read/dependencies.js';
import { readFakes } from './read/fakes.js';
import { Harm } from './read/harm.js';
import type { Import } from './read/imports.js';
import { readOutline, type Outline } from './read/outline.js';
import { readTestFile } from './read/test-files.js';
import { searchPackage } from './search-package.js';
import { writeTests } from './write/write-tests.js';

/** In a huge change, the search would never get to the rest. */
const MOST_FINDINGS = 200;
/** Less is not enough for a package's two builds. */
const SHORTEST_SHARE_MS = 4_000;

/** Searches for calls that tell the findings' mutants from the original, and writes each as a test. */
export async function draftTests(request: CopySearchRequest): Promise<Drafts> {
  const { copies, deadline } = request;
  const packages = await listPackages(copies[0], deadline - Date.now());
  const findings = request.findings.slice(0, MOST_FINDINGS);
  const wanted = [
    ...new Set(findings.flatMap(({ file }) => packages.find(({ files }) => files.includes(file)) ?? [])),
  ];
  const turns = Math.max(
    1,
    Math.min(
      Math.ceil(wanted.length / copies.length),
      Math.floor((deadline - Date.now()) / SHORTEST_SHARE_MS),
    ),
  );
  const shareMs = (deadline - Date.now()) / turns;
  const drafts: Drafts = { tests: [], harmless: [] };
  await shareOut(wanted.slice(0, turns * copies.length), copies, async (tested, copy) => {
    try {
      const own = findings.filter(({ file }) => tested.files.includes(file));
      const { tests, harmless } = await draftFor(
        tested,
        own,
        { ...request, packages, copy },
        Math.min(deadline, Date.now() + shareMs),
      );
      drafts.tests.push(...tests);
      drafts.harmless.push(...harmless);
    } catch (error) {
      debuglog('mutagate')('the search in %s failed: %O', tested.importPath, error);
    }
  });
  return drafts;
}

async function draftFor(
  tested: GoPackage,
  findings: readonly Finding[],
  request: CopySearchRequest & { packages: GoPackage[]; copy: Copy },
  deadline: number,
): Promise<Drafts> {
  const { copy, packages, files } = request;
  const read = (path: string): SourceFile =>
    files.find((file) => file.path === path) ?? readSourceFile(copy.project.root, path);
  const [dependencies, outline] = await Promise.all([
    Dependencies.of(tested.importPath, copy, deadline - Date.now()),
    readOutline(tested.files.map(read)),
  ]);
  // Code that can't be read can't be guarded.
  if (outline.files.some(({ hasFaults }) => hasFaults)) return { tests: [], harmless: [] };
  const tests = tested.testFiles.map(read).map(readTestFile);
  const harm = new Harm(outline, dependencies);
  const mutants = new Map<string, Mutant>(request.mutants.map((mutant) => [mutant.id, mutant]));
  const wanted = findings.map((finding) => ({
    finding,
    mutants: finding.mutants.flatMap((id) => mutants.get(id) ?? []),
  }));
  const { functions, types, constants, variables } = outline;
  const reserved = [
    tested.name,
    ...[...outline.files, ...tests].flatMap(({ imports }) =>
      imports.map((each) => dependencies.nameOf(each)),
    ),
    ...[...functions.filter(({ owner }) => !owner), ...types, ...constants, ...variables].map(
      ({ name }) => name,
    ),
  ];
  const plan = (watchesComparisons: boolean): SearchPlan =>
    new SearchPlan(outline, tests, harm, wanted, watchesComparisons);
  // The package under test has its own guards.
  const aroundTests = {
    nameOf: (each: Import) => dependencies.nameOf(each),
    isHarmful: (path: string, member: string) =>
      path === tested.importPath ? harm.names.has(member) : dependencies.isHarmful(path, member),
  };
  const fakes = {
    internal: await readFakes(
      tests.filter(({ isExternal }) => !isExternal),
      harm.names,
      aroundTests,
    ),
    external: await readFakes(
      tests.filter(({ isExternal }) => isExternal),
      new Set(),
      aroundTests,
    ),
  };
  const found = await searchPackage(
    { copy, packages, tested, outline, dependencies, fakes, reserved, plan },
    deadline,
  );
  const isHarmless = ({ finding, mutants: [shown] }: (typeof wanted)[number]): boolean =>
    found.harmless.includes(finding.id) && shown !== undefined && onlyDecides(shown, outline);
  return {
    tests: writeTests(found.tests, { ...request, tested, outline, tests, mutants }),
    harmless: wanted.filter(isHarmless).map(({ finding }) => finding.id),
  };
}

/** That nothing noticed the loss of a call says more about the inputs than about the code. Nor is printing watched. */
function onlyDecides({ gap, operator, file, span }: Mutant, { functions }: Outline): boolean {
  const home = functions.find((each) => each.file.source.path === file && contains(each.node, span));
  // Few of the errors that a condition may look at can be provoked.
  const line = home?.node.source.slice(home.node.source.lastIndexOf('\n', span.start), span.end) ?? '';
  return (
    gap === 'input' &&
    !/err/i.test(line) &&
    !operator.includes('call') &&
    home !== undefined &&
    !/\bPrint|\bStd(?:out|err)\b|[lL]og(?:ger)?\./.test(home.node.text)
  );
}
