import { join } from 'node:path';
import { expect, it } from 'vitest';
import { corpusIn, inputsIn, stage, withProbesAt, type Site } from '../../../src/languages/common/fuzzing.js';
import { Node } from '../../../src/languages/common/tree/node.js';
import type { Mutant } from '../../../src/model/mutant.js';
import { projectWith, Repository, temporaryFolder } from '../../support/repository.js';
import { fileOf, inFolder, mutantIn } from './support.js';

it("names a corpus from the repository's root", () => {
  expect(corpusIn(inFolder(projectWith({}), 'app'), 'corpus')).toBe('app/corpus');
});

it.each(['.', '..', 'link/corpus'])('takes no corpus at %j, which is not inside the repository', (folder) => {
  const project = projectWith({});
  new Repository(project.root).link('link', temporaryFolder());
  expect(() => corpusIn(project, folder)).toThrow(
    /is no folder inside the repository\.\nTo fix: Name a folder/,
  );
});

it('stages only the given inputs, each named by its place', () => {
  const folder = join(projectWith({ 'inputs/old': '' }).root, 'inputs');
  const bytes = Buffer.from('a');
  stage(folder, [{ name: 'a', bytes }, { name: 'b' }, { name: 'c', bytes }]);
  expect(inputsIn(folder)).toEqual(['0', '2'].map((name) => ({ name, bytes })));
});

it('has no inputs in a missing folder, and makes one to stage in', () => {
  const folder = join(temporaryFolder(), 'a', 'b');
  expect(inputsIn(folder)).toEqual([]);
  stage(folder, [{ name: 'a', bytes: Buffer.from('a') }]);
  expect(inputsIn(folder)).toHaveLength(1);
});

it('puts one probe at each site of a file', () => {
  const file = fileOf('a.c', '{ if (x) a;b; }');
  const siteAt = (start: number, end: number, how: Site['how']): Site => ({
    node: new Node(file.text, '', start, end),
    how,
  });
  const [body, arm, next] = [siteAt(0, 15, 'inside'), siteAt(9, 11, 'wraps'), siteAt(11, 13, 'before')];
  const wanted = new Map<Mutant, Site | undefined>([
    [mutantIn(fileOf('b.c', 'a'), 'a'), arm],
    [mutantIn(file, 'if'), undefined],
    [mutantIn(file, 'b'), next],
    [mutantIn(file, 'a'), arm],
    [mutantIn(file, 'x'), body],
    [mutantIn(file, 'a;'), arm],
  ]);
  const sites = new Map<Mutant, string>();
  expect(withProbesAt(file, [...wanted.keys()], (mutant) => wanted.get(mutant), sites)).toBe(
    '{mutagateReach(2);  if (x) {mutagateReach(1); a;}mutagateReach(0); b; }',
  );
  expect([...sites.values()]).toEqual(['0', '1', '2', '1']);
});
