import { debuglog } from 'node:util';
import type { TextEdit } from '../../../model/source.js';
import type { Drafts, SearchRequest } from '../../../model/test-writer.js';
import { readSourceFile } from '../../../system/text-file.js';
import { isSource } from '../syntax/source-files.js';
import { Catalogue } from './plan/catalogue.js';
import { Planner, wordsOf, type Quarry } from './plan/plan-search.js';
import { TestHomes, type Home } from './plan/test-homes.js';
import { tracedSource } from './plan/traced-source.js';
import { tracedTest } from './plan/traced-test.js';
import { Polisher } from './polish.js';
import { Modules } from './read/modules.js';
import { readTestFile, type TestFile } from './read/test-file.js';
import { fileToRun, SearchRun } from './run-search.js';
import { Timetable } from './timetable.js';
import { toDraft, writeTests } from './write/write-tests.js';

/** More than can be run within the budget, as a rule. */
const MOST_FILES = 30;
/** In a huge change, the search would never get to the rest. */
const MOST_FINDINGS = 200;

/** Searches for calls that tell the findings' mutants from the original, and writes each as a test. */
export async function draftTests(request: SearchRequest): Promise<Drafts> {
  const { project, session, files, runner } = request;
  const modules = new Modules(project.root, files);
  const testHomes = new TestHomes(request, modules, await session.testFiles());
  const catalogue = new Catalogue(project.root, modules, runner !== 'vitest' && runner !== 'jest');
  const planner = new Planner(request, modules, testHomes, catalogue);
  const quarries: Quarry[] = [];
  for (const [number, finding] of request.findings.slice(0, MOST_FINDINGS).entries())
    quarries.push(...[(await planner.quarryOf(finding, number)) ?? []].flat());
  if (quarries.length === 0) return { tests: [], harmless: [] };

  const homes = await homesToRun(quarries, testHomes);
  const polisher = new Polisher(
    project,
    quarries.map((quarry) => quarry.homes[0].model.source.path),
  );
  try {
    const tests = homes.map(fileToRun);
    const helpers = helpersOf(tests, modules, request);
    const copiesIn = (file: TestFile): TextEdit[] =>
      planner.copies.filter((copy) => copy.file === file).map((copy) => copy.toEdit());
    await session.overlay(
      new Map([
        ...[...new Set(quarries.map(({ source }) => source))].map(
          (source) =>
            [source.path, tracedSource(source, files.indexOf(source), planner.switchesIn(source))] as const,
        ),
        ...[...tests, ...helpers].map(
          (file) => [file.source.path, tracedTest(file, catalogue, copiesIn(file))] as const,
        ),
      ]),
    );
    debuglog('mutagate')('the search is planned, with %d ms left', request.deadline - Date.now());
    const timetable = new Timetable(request.deadline, request.workers, polisher.usualMs);
    const search = new SearchRun(request, planner, tests, timetable);
    await search.run(quarries);
    const answers = quarries.flatMap((quarry) => {
      const answer = search.answers.get(quarry);
      return answer ? [{ quarry, ...answer }] : [];
    });
    const written = writeTests(answers, { request, modules, catalogue, homes, copies: planner.copies });
    return {
      tests: (await polisher.polish(written, timetable.polishDeadline)).map(toDraft),
      harmless: answers
        .filter(({ isHarmless, quarry }) => isHarmless && onlyDecides(quarry))
        .map(({ quarry }) => quarry.finding.id),
    };
  } finally {
    polisher.close();
  }
}

/** That nothing noticed the loss of a call or an assignment says more about the inputs than about the code. */
const onlyDecides = ({ mutants: [shown] }: Quarry): boolean =>
  shown?.gap === 'input' && !shown.operator.includes('call');

/** Each finding's best, then their next, then others that load the same sources. One for each file that is run. */
async function homesToRun(quarries: readonly Quarry[], testHomes: TestHomes): Promise<Home[]> {
  const homes = new Map<TestFile, Home>();
  const add = (home: Home): void => {
    if (homes.size < MOST_FILES) homes.set(home.model, { file: home.model, model: home.model });
  };
  for (const { homes: own } of quarries) add(own[0]);
  for (const { homes: own } of quarries) own.forEach(add);
  for (const { source, task } of quarries.slice(0, MOST_FILES)) {
    if (homes.size < MOST_FILES) (await testHomes.othersFor(source, wordsOf(task.clues), homes)).forEach(add);
  }
  return [...homes.values()];
}

/** The tests' own modules. What these call is recorded in the place of the calls to them, which may assert. */
function helpersOf(
  tests: readonly TestFile[],
  modules: Modules,
  { project, files }: SearchRequest,
): TestFile[] {
  const helpers = new Map<string, TestFile | undefined>();
  for (const test of tests) {
    for (const [local, { specifier }] of test.links) {
      const path = modules.resolve(test.source.path, specifier);
      if (path === undefined || files.some((file) => file.path === path)) continue;
      if (!helpers.has(path)) {
        const source = readSourceFile(project.root, path);
        const isAsserting = !isSource(source) && /\b(expect|assert)[.(]|\bthrow new\b/.test(source.text);
        const isHelper = isAsserting && /test|spec/i.test(path) && modules.outline(path) !== undefined;
        helpers.set(
          path,
          isHelper && !tests.some((each) => each.source.path === path) ? readTestFile(source) : undefined,
        );
      }
      if (helpers.get(path)) test.links.delete(local);
    }
  }
  return [...helpers.values()].flatMap((helper) => helper ?? []);
}
