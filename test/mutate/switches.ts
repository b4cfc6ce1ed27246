import { inspect } from 'node:util';
import { createContext, runInContext } from 'node:vm';
import ts from 'typescript';
import { expect } from 'vitest';
import { instrument } from '../../src/languages/javascript/schemata/instrument.js';
import { parseProgram } from '../../src/languages/javascript/syntax/parse.js';
import type { Mutant } from '../../src/model/mutant.js';
import { applyEdit, type TextEdit } from '../../src/model/source.js';
import { mutate, sourceFile } from './support.js';

export const path = 'src/code.tsx';
const MOST_ROUNDS = 200;
const realm = createContext({
  __mutagateSees: (...args: unknown[]) => args[2],
  __mutagateLoop: () => undefined,
});

/** Makes each loop call `round`, so that an endless one ends at the same point with and without switches. */
const countRounds: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const round = () =>
    factory.createExpressionStatement(
      factory.createCallExpression(factory.createIdentifier('round'), [], []),
    );
  const visit = (node: ts.Node, parent?: ts.Node): ts.Node => {
    const visited = ts.visitEachChild(node, (child) => visit(child, node), context);
    const isBody = parent && ts.isIterationStatement(parent, false) && parent.statement === node;
    return isBody ? factory.createBlock([round(), visited as ts.Statement]) : visited;
  };
  return visit(file) as ts.SourceFile;
};

export function compile(text: string, useDefineForClassFields = true) {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.React,
    jsxFactory: 'h',
    alwaysStrict: false,
    useDefineForClassFields,
  };
  const transformers = { after: [countRounds] };
  const { outputText } = ts.transpileModule(text, { fileName: path, compilerOptions, transformers });
  return runnable(outputText);
}

/** For JavaScript whose loops call `round` themselves. */
export function runnable(code: string) {
  const program = runInContext(`async (log, attempt, round, __mutagate) => {${code}\n}`, realm);

  return async (...on: number[]) => {
    const seen: string[] = [];
    const hits = new Set<number>();
    let rounds = 0;
    const log = (...values: unknown[]) => void seen.push(inspect(values, { depth: 6 }));
    const fail = (error: Error) => log('threw', error?.name);
    const attempt = (action: () => unknown) => {
      try {
        log(action());
      } catch (error) {
        fail(error as Error);
      }
    };
    const round = () => {
      if (++rounds > MOST_ROUNDS) throw new RangeError();
    };
    await program(log, attempt, round, (number: number) => hits.add(number) && on.includes(number)).catch(
      fail,
    );
    return { seen, hits };
  };
}

export const withSwitches = (text: string, edits: TextEdit[], file = path) =>
  instrument(
    sourceFile(text, file),
    edits.map((edit, number) => ({ number, mutant: edit as Mutant })),
  );

export async function instrumentAll(text: string, file = path) {
  const { mutants, skippedFiles } = await mutate(text, { path: file, level: 'deep' });
  expect(skippedFiles).toEqual([]);
  return { mutants, ...withSwitches(text, mutants, file) };
}

export async function expectSwitchesToMatchEdits(
  source: string,
  load = (text: string) => compile(text),
  file = path,
) {
  const { mutants, text, unplaced } = await instrumentAll(source, file);
  const run = load(text);
  const original = await load(source)();
  const allOff = await run();

  expect(unplaced.map((number) => mutants[number].description)).toEqual([]);
  expect(original.seen.at(-1)).not.toContain('threw');
  expect(allOff.seen).toEqual(original.seen);
  expect(text.split('\n')).toHaveLength(source.split('\n').length);
  for (const [number, mutant] of mutants.entries()) {
    const edited = applyEdit(source, mutant);
    parseProgram(sourceFile(edited, file));
    const { seen } = await load(edited)();
    expect((await run(number)).seen, edited).toEqual(seen);
    if (!allOff.hits.has(number)) expect(seen, edited).toEqual(original.seen);
  }
}
