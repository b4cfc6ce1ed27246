import type { Report, ReportMutant, RunDetails } from '../../src/model/report.js';
import { makePatch } from '../../src/system/patches.js';

const TEST = "it('ships free at the limit', () => expect(fee(50, 50)).toBe(0));\n";
const SOURCE = 'export const fee = (total, limit) => (total >= limit ? 0 : 5);';

const mutant = (id: string, replacement: string, status: ReportMutant['status']): ReportMutant => ({
  id,
  mutatorName: 'boundary',
  location: { start: { line: 1, column: 45 }, end: { line: 1, column: 47 } },
  replacement,
  description: `\`>=\` becomes \`${replacement}\``,
  status,
});

/** One of two mutants survives, and has a test. `hostile` is put wherever the user's text can be. */
export function sampleReport(details: Partial<RunDetails> = {}, hostile = ''): Report {
  const file = `src/fee${hostile}.js`;
  const patch = makePatch({ path: 'fee.test.js', text: '', encoding: 'utf8' }, TEST) as string;
  return {
    schemaVersion: '2',
    thresholds: { high: 80, low: 60 },
    files: {
      [file]: {
        language: 'javascript',
        source: `${SOURCE}${hostile}\n`,
        mutants: [mutant('m1', '>', 'Survived'), mutant('m2', '<', 'Killed')],
      },
    },
    mutagate: {
      version: 1,
      base: 'a'.repeat(40),
      head: 'b'.repeat(40),
      tested: 'b'.repeat(40),
      runner: 'vitest',
      outcome: 'fail',
      score: 50,
      reason: `The score of 50% is below the threshold of 80%.${hostile}`,
      threshold: 80,
      coveredOnly: false,
      failWhenEmpty: false,
      findings: [
        {
          id: 'f1',
          file,
          line: 1,
          headLine: 1,
          cause: 'missed-edge-case',
          mutants: ['m1'],
          hint: `Test the case where \`total\` equals \`limit\`.${hostile}`,
          tests: [{ file: 'fee.test.js', code: TEST + hostile, patch, kills: ['m1'] }],
        },
      ],
      skippedFiles: [],
      notices: hostile ? [hostile] : [],
      ...details,
    },
  };
}
