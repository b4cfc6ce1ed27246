import type { Report } from '../../src/model/report.js';
import { sampleReport } from './sample-report.js';

/** A report with every section, and with `text` in every field that a stranger can fill. */
export function hostileReport(text: string): Report {
  const report = sampleReport(
    {
      runner: text,
      problem: { cause: `Cause ${text}`, remedy: `Remedy ${text}`, output: `Output ${text}` },
      weakenings: [{ kind: 'setting', file: `a${text}.yml`, line: 1, description: `lowers ${text}` }],
      skippedFiles: [{ file: `b${text}.js`, reason: text }],
    },
    text,
  );
  const [finding] = report.mutagate.findings;
  const [shown, other] = report.files[finding.file].mutants;
  Object.assign(shown, { id: `m${text}`, mutatorName: text, replacement: text, coveredBy: ['t'] });
  Object.assign(other, { status: 'Survived', statusReason: text, description: `\`${text}\` ${text}` });
  Object.assign(finding, { id: `f${text}`, mutants: [shown.id, other.id], ignoreComment: `// ${text}` });
  Object.assign(finding.tests[0], { file: `c${text}.js`, kills: [shown.id] });
  return { ...report, testFiles: { [`d${text}.js`]: { tests: [{ id: 't', name: text }] } } };
}
