import { describe, expect, it } from 'vitest';
import { javascriptMutator } from '../../../src/languages/javascript/mutator.js';
import { applyEdit, type Span } from '../../../src/model/source.js';
import { projectWith, Repository, type Files } from '../../support/repository.js';

export const fileOf = (text: string, path = 'src/code.tsx') => ({ path, text, encoding: 'utf8' as const });

export const words = (text: string) => text.trim().split(/\s+/);

/** Code with one edit marked in it: `«a→b»` makes `b` of `a`, and `«a»` removes it. */
export function readMark(example: string) {
  const [before, mark, after] = example.split(/[«»]/);
  const [original, replacement = ''] = mark.split('→');
  const span = { start: before.length, end: before.length + original.length };
  return { text: before + original + after, span, replacement };
}

/** The first candidate, of any operator or of the given one, that makes the marked edit. */
export async function marked(example: string, { operator, path }: { operator?: string; path?: string } = {}) {
  const { text, ...edit } = readMark(example);
  const parsed = await javascriptMutator.parse(fileOf(text, path));
  const operators = operator ? [operator] : javascriptMutator.operators.map(({ name }) => name);
  const candidate = parsed
    .candidates(new Set(operators))
    .find((each) => applyEdit(text, each) === applyEdit(text, edit));
  if (!candidate) throw new Error(`No operator makes ${example}`);
  return { parsed, candidate, codeIn: (span?: Span) => span && text.slice(span.start, span.end) };
}

export async function isSetAsideBy(rule: string, example: string, path?: string) {
  const { parsed, candidate } = await marked(example, { path });
  return parsed.noiseFinder(new Set([rule]))(candidate)?.name === rule;
}

export function describeRule(
  rule: string,
  { skips, keeps }: { skips: string[]; keeps: string[] },
  title = rule,
) {
  describe(title, () => {
    it.each(skips)('sets aside %s', async (code) => expect(await isSetAsideBy(rule, code)).toBe(true));
    it.each(keeps)('tests %s', async (code) => expect(await isSetAsideBy(rule, code)).toBe(false));
  });
}

/** A project whose files git lists, though none is committed. */
export function gitProjectWith(files: Files) {
  const project = projectWith(files);
  new Repository(project.root).git('init', '--template=');
  return project;
}

/** Each call as a statement that is removed. */
export const removed = (calls: string) => words(calls).map((call) => `«${call};»`);
