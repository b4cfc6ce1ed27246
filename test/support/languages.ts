import { spawnSync } from 'node:child_process';
import { describe } from 'vitest';
import type { Mutator } from '../../src/model/language.js';
import type { Report } from '../../src/model/report.js';
import { applyEdit, LineIndex, type Span } from '../../src/model/source.js';
import { mutagate } from './cli.js';
import { Repository, type Files } from './repository.js';

/** A suite that needs a toolchain, which `probe` must show to work. Without it the suite is skipped, or under `.ci/run` fails. */
export function describeWith(toolchain: string, probe: string, body: () => void) {
  if (spawnSync(probe, { shell: true, stdio: 'ignore' }).status === 0) return describe(toolchain, body);
  if (process.env.REQUIRE_TOOLCHAINS) throw new Error(`${toolchain} is missing: \`${probe}\` fails.`);
  process.stderr.write(`Skipping the tests that need ${toolchain}: \`${probe}\` fails.\n`);
  return describe.skip(toolchain, body);
}

/** Each text that the operator makes of the source. */
export async function mutated(language: Mutator, path: string, text: string, operator: string) {
  const parsed = await language.parse({ path, text, encoding: 'utf8' });
  return parsed.candidates(new Set([operator])).map((candidate) => applyEdit(text, candidate));
}

/** What the operator proposes, with the code that each of its spans holds. */
export async function proposed(language: Mutator, path: string, text: string, operator: string) {
  const parsed = await language.parse({ path, text, encoding: 'utf8' });
  const codeIn = (span?: Span) => span && text.slice(span.start, span.end);
  return parsed.candidates(new Set([operator])).map((candidate) => ({
    ...candidate,
    original: codeIn(candidate.span),
    subject: codeIn(candidate.subject),
    context: codeIn(candidate.context),
  }));
}

/** For each candidate, what it replaces and the noise rule or marker that sets it aside, if any. */
export async function setAside(language: Mutator, path: string, text: string) {
  const parsed = await language.parse({ path, text, encoding: 'utf8' });
  const ruleFor = parsed.noiseFinder(new Set(language.noiseRules.map(({ name }) => name)));
  return parsed.candidates(new Set(language.operators.map(({ name }) => name))).map((candidate) => ({
    operator: candidate.operator,
    original: text.slice(candidate.span.start, candidate.span.end),
    by: parsed.markedReason?.(candidate) ?? ruleFor(candidate)?.name,
  }));
}

/** Each mutant as `operator: original → replacement`, with its status. */
export const verdictsOf = (report: Report): Record<string, string> =>
  Object.fromEntries(
    Object.values(report.files).flatMap(({ source, mutants }) =>
      mutants.map(({ location, mutatorName, replacement, status }) => {
        const { start, end } = new LineIndex(source).span(location);
        return [`${mutatorName}: ${source.slice(start, end)} → ${replacement}`, status];
      }),
    ),
  );

/** Runs the built command line on a repository in which `change` is not yet committed. */
export async function testChange(base: Files, change: Files, args: string[] = [], env = {}) {
  const repository = Repository.create(base).write(change);
  return { repository, ...(await mutagate(repository.root, ['run', '--base', 'main', ...args], env)) };
}
