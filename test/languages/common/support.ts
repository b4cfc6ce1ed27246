import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Copy } from '../../../src/model/harness.js';
import type { Language, Mutator } from '../../../src/model/language.js';
import type { Mutant } from '../../../src/model/mutant.js';
import type { Project } from '../../../src/model/runner.js';
import { LineIndex, type SourceFile, type Span } from '../../../src/model/source.js';
import { proposed, setAside } from '../../support/languages.js';
import { projectWith, Repository, temporaryFolder, type Files } from '../../support/repository.js';

export const fileOf = (path: string, text = ''): SourceFile => ({ path, text, encoding: 'utf8' });

/** What an operator proposes, with code in place of each span, and the rest of its line in place of each anchor. */
export async function proposals(language: Mutator, text: string, operator: string) {
  const codeIn = (span?: Span) => span && text.slice(span.start, span.end);
  const lineFrom = (offset: number) => text.slice(offset).split('\n')[0];
  return (await proposed(language, 'a', text, operator)).map((each) => ({
    ...each,
    level: each.level,
    anchor: lineFrom(each.anchor),
    cluster: codeIn(each.cluster),
    bypasses: each.bypasses?.map(codeIn),
    yieldsTo: (each.yieldsTo ?? []).map(
      (rival) => `${rival.twin ? 'twin ' : ''}${rival.operator} at ${lineFrom(rival.anchor)}`,
    ),
  }));
}

/** Each as `original → replacement`, and with its level where that is above its operator's. */
export const edits = async (language: Mutator, text: string, operator: string) =>
  (await proposals(language, text, operator)).map(
    ({ original, replacement, level }) => `${original} → ${replacement}${level ? ` (${level})` : ''}`,
  );

/** The rule or marker that sets aside each of an operator's candidates. */
export const excuses = async (language: Mutator, text: string, operator: string) =>
  (await setAside(language, 'a', text)).filter((each) => each.operator === operator).map(({ by }) => by);

/** Sets variables until the test ends. Undefined takes one away. */
export function setVariables(variables: Record<string, string | undefined>) {
  const set = (name: string, value?: string) =>
    value === undefined ? Reflect.deleteProperty(process.env, name) : Reflect.set(process.env, name, value);
  for (const [name, value] of Object.entries(variables)) {
    const before = process.env[name];
    onTestFinished(() => void set(name, before));
    set(name, value);
  }
}

/** Until the test ends, the `PATH` holds only empty files of these names. */
export function onlyOnPath(...programs: string[]) {
  const names = programs.map((name) => (process.platform === 'win32' ? `${name}.exe` : name));
  const { root } = projectWith(Object.fromEntries(names.map((name) => [name, ''])));
  setVariables({ PATH: root });
}

export const inFolder = ({ root }: { root: string }, folder: string): Project => ({
  root,
  directory: join(root, folder),
});

/** Replaces the first place in the file that has this code. */
export function mutantIn({ path, text }: SourceFile, original: string, replacement = 'X'): Mutant {
  const start = text.indexOf(original);
  return {
    id: original,
    file: path,
    line: new LineIndex(text).position(start).line,
    span: { start, end: start + original.length },
    anchor: start,
    replacement,
    operator: 'number',
    definition: '',
    description: '',
    hint: '',
    gap: 'input',
  };
}

/** The places of a copy, for what only reads or prepares it. */
export const copyOf = (project: Project) => ({ project, home: project, scratch: temporaryFolder() }) as Copy;

/** A project in which git can list the files, though none is committed. */
export function listedProject(files: Files) {
  const project = projectWith(files);
  new Repository(project.root).git('init', '--template=');
  return project;
}

/** The plan for the workflow of a folder among these files. */
export const ciPlan = ({ ci }: Language, files: Files, folder = '.') =>
  ci.plan(inFolder(projectWith(files), folder), new Set(Object.keys(files)));
