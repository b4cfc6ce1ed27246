import type { Report } from '../../../src/model/report.js';
import { LineIndex } from '../../../src/model/source.js';

export const moduleFile = (name: string) => `module ${name}\n\ngo 1.21\n`;

/** One test for each entry, which passes if the expression is true. */
export const testFile = (name: string, checks: Record<string, string>, imports: string[] = [], more = '') =>
  [
    `package ${name}`,
    ...['testing', ...imports].map((path) => `import "${path}"`),
    ...Object.entries(checks).map(
      ([title, check]) => `func Test${title}(t *testing.T) { if !(${check}) { t.Fatal("no") } }`,
    ),
    `${more}\n`,
  ].join('\n');

/** Each mutant as `Name original → replacement`, after the first capitalised name on its line. */
export function mutantsIn({ files, testFiles = {} }: Report) {
  const names = new Map(
    Object.values(testFiles).flatMap(({ tests }) => tests.map(({ id, name }) => [id, name])),
  );
  const named = (ids?: string[]) => ids?.map((id) => names.get(id));
  return Object.fromEntries(
    Object.values(files).flatMap(({ source, mutants }) => {
      const lines = new LineIndex(source);
      return mutants.map(({ location, replacement, status, coveredBy, killedBy }) => {
        const { start, end } = lines.span(location);
        const name = /\b[A-Z]\w+/.exec(lines.lineText(location.start.line))?.[0];
        const verdict = { status, coveredBy: named(coveredBy), killedBy: named(killedBy) };
        return [`${name} ${source.slice(start, end)} → ${replacement}`, verdict];
      });
    }),
  );
}

export const statusesIn = (report: Report) =>
  Object.fromEntries(Object.entries(mutantsIn(report)).map(([key, { status }]) => [key, status]));
