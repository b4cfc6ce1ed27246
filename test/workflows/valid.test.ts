import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { PROJECT_ROOT } from '../support/repository.js';
import { completed, workflowBlocks } from './fragments.js';
import { actionErrors, readOwn, workflowErrors } from './parser.js';

const find = (...patterns: string[]) => globSync(patterns, { cwd: PROJECT_ROOT }).sort();

const files = find('.github/workflows/*.{yml,yaml}');
const blocks = find('README.md', 'docs/**/*.md').flatMap((page) =>
  workflowBlocks(readOwn(page)).map((text, index) => [`${page}, workflow ${index + 1}`, text] as const),
);

describe("GitHub's parser accepts", () => {
  test('action.yml', () => expect(actionErrors(readOwn('action.yml'))).toEqual([]));

  test.each(files)('%s', async (path) => expect(await workflowErrors(readOwn(path))).toEqual([]));

  test.each(blocks)('%s', async (_, text) => expect(await workflowErrors(completed(text))).toEqual([]));
});

describe('the check itself', () => {
  test('finds the workflows and the pages', () => {
    expect(files).toContain('.github/workflows/ci.yml');
    expect(blocks.map(([name]) => name)).toEqual(
      expect.arrayContaining(['README.md, workflow 1', 'docs/recipes.md, workflow 1']),
    );
  });

  test('finds a block in a list, and passes over a config file', () => {
    const page = '1. Add:\n\n   ```yml\n   - run: make\n   ```\n\n```yaml\nthreshold: 90\n```\n';
    expect(workflowBlocks(page)).toEqual(['- run: make']);
  });

  const CALL = 'uses: OWNER/mutagate/.github/workflows/shards.yml@v1';
  test.each([
    ['on: pull_requests', 'pull_requests'],
    ['permissions: { check: write }', 'check'],
    ['- run: echo ${{ step.a }}', 'step'],
    ['- { run: make, if: canceled() }', 'canceled'],
    ['steps: [{ use: actions/checkout@v7 }]', 'use'],
    ['test: { runs-on: linux, timeout: 5 }', 'timeout'],
    ['on: push\njobs: { a: { needs: b, runs-on: linux, steps: [{ run: make }] } }', 'depend'],
    ['- { uses: OWNER/mutagate@v1, with: { treshold: 80 } }', 'no input treshold'],
    ['- { uses: $/., with: { only: a } }', 'no input only'],
    ['with: { shards: 4 }', 'no input shards'],
    ['- { id: m, uses: ./ }\n- run: echo ${{ steps.m.outputs.folder }}', 'no output folder'],
    [`mutate: { ${CALL}, with: { shard: 4 } }`, 'no input shard'],
    [`permissions: { checks: read }\njobs: { mutate: { ${CALL} } }`, 'grant checks: write'],
  ])('refuses %j', async (text, fault) => {
    expect((await workflowErrors(completed(text))).join('\n')).toContain(fault);
  });

  test('refuses a bad action.yml', () => {
    expect(actionErrors(readOwn('action.yml').replace('  main:', '  start:')).join()).toContain('start');
  });
});
