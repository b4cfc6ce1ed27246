import { briefOn, REMINDER } from '../model/agent-brief.js';
import type { Report } from '../model/report.js';
import { LineIndex } from '../model/source.js';
import { describeMutant, testsById } from './finding-view.js';
import { GENERATOR } from './generator.js';

/** `agent.json`: every survivor, with what a coding agent needs to write its test. */
export function renderAgentReport(report: Report): string {
  const tests = testsById(report);
  const mutants = report.mutagate.findings.flatMap((finding) => {
    const { source = '', mutants: all = [] } = report.files[finding.file] ?? {};
    const lines = new LineIndex(source);
    return finding.mutants
      .flatMap((id) => all.find((mutant) => mutant.id === id) ?? [])
      .map((mutant) => {
        const { id, mutatorName: operator, replacement, location, coveredBy = [] } = mutant;
        const reachedBy = coveredBy.flatMap((test) => tests.get(test) ?? []);
        const description = describeMutant(mutant);
        return briefOn(
          { id, operator, replacement, span: lines.span(location), description, reachedBy },
          finding,
          source,
        );
      });
  });
  const whole = {
    generated_at: new Date().toISOString(),
    msi: report.mutagate.score ?? 0,
    escaped_count: mutants.length,
    reminder: REMINDER,
    mutants,
    ...GENERATOR,
  };
  return `${JSON.stringify(whole, null, 2)}\n`;
}
