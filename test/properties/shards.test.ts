import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadSettings } from '../../src/config/load-settings.js';
import { explainSurvivors } from '../../src/explain/explain-survivors.js';
import { LANGUAGES } from '../../src/languages/index.js';
import type { Mutant, Status } from '../../src/model/mutant.js';
import { allMutants, type Report } from '../../src/model/report.js';
import { takeShard } from '../../src/mutate/shards/take-shard.js';
import { buildReport } from '../../src/report/build-report.js';
import { mergeReports } from '../../src/report/merge/merge-reports.js';
import { changedFile, mutateFiles } from '../mutate/support.js';
import { temporaryFolder } from '../support/repository.js';
import { programs } from './programs.js';
import { tries } from './support.js';

const STATUSES: Status[] = [
  'Killed',
  'Killed',
  'Timeout',
  'Survived',
  'NoCoverage',
  'CompileError',
  'Pending',
];

const essence = (report: Report) => ({
  verdicts: Object.fromEntries(allMutants(report).map(({ id, status }) => [id, status])),
  survivors: report.mutagate.findings.flatMap(({ mutants }) => mutants).sort(),
  gate: [report.mutagate.outcome, report.mutagate.score, report.mutagate.reason],
});

it("merges any number of shards, in any order, to one run's verdicts", async () => {
  const settings = loadSettings({ runner: 'command', threshold: 50 }, temporaryFolder());
  const orders = fc
    .integer({ min: 1, max: 9 })
    .chain((count) => fc.shuffledSubarray([...Array(count).keys()], { minLength: count }));
  const statuses = fc.array(fc.constantFrom(...STATUSES), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(programs, { minLength: 1, maxLength: 3 }),
      orders,
      statuses,
      async (texts, order, dealt) => {
        const files = texts.map((text, at) => changedFile(text, `src/${at}.js`));
        const change: any = { root: settings.workingDirectory, base: 'a', head: 'b', tested: 'b', files };
        const mutation = await mutateFiles(files);
        const reportOn = (mutants: Mutant[], shard?: any) => {
          const tested = mutants.map((mutant) => ({
            ...mutant,
            verdict: { status: dealt[parseInt(mutant.id, 16) % dealt.length] },
          }));
          const execution: any = { mutants: tested, runners: ['command'], notices: [] };
          const findings = explainSurvivors(tested, change, LANGUAGES);
          return buildReport({
            change,
            settings,
            languages: LANGUAGES,
            mutation,
            execution,
            findings,
            shard,
          });
        };
        const parts = [];
        for (const at of order) {
          const part = await takeShard(
            mutation.mutants,
            { index: at + 1, count: order.length },
            { change, settings, languages: LANGUAGES },
          );
          parts.push({ name: String(at), report: reportOn(part.mutants, part.shard) });
        }
        expect(parts.flatMap(({ report }) => allMutants(report))).toHaveLength(mutation.mutants.length);
        expect(essence(mergeReports(parts, settings))).toEqual(essence(reportOn(mutation.mutants)));
      },
    ),
    tries(25),
  );
});
