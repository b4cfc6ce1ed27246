import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { planConfig } from '../../src/init/config-text.js';
import { writeFiles } from '../../src/init/files.js';
import { forksWorkflow, mainWorkflow } from '../../src/init/workflows.js';
import { projectWith } from '../support/repository.js';

describe('the config file', () => {
  it.each([
    [{}, 'app/.mutagate.yml', 'threshold: 90\n'],
    [
      { '.mutagate.yml': '# ours\nthreshold: 50\nall: true\n' },
      '.mutagate.yml',
      '# ours\nthreshold: 90\nall: true\n',
    ],
    [{ '.mutagate.yml': 'all: true\n', 'app/.mutagate.yml': '~\n' }, 'app/.mutagate.yml', 'threshold: 90\n'],
  ])('among %j is %s', (files, path, text) => {
    const { root } = projectWith(files);
    const project = { root, directory: join(root, 'app') };
    expect(planConfig(project, { threshold: '90' })).toEqual([{ path: join(root, path), text }]);
    expect(planConfig(project, {})).toEqual([]);
  });
});

describe('writing the files', () => {
  function plan(...names: string[]) {
    const { root } = projectWith({ same: 'a\r\n', one: 'old', two: 'old' });
    const files = names.map((name) => ({ path: join(root, name), text: 'a\n' }));
    return { root, files, read: (name: string) => readFileSync(join(root, name), 'utf8') };
  }

  it('leaves one that differs only in its line endings, and replaces another if forced', () => {
    const { root, files, read } = plan('new/a', 'same', 'one');
    expect(writeFiles(files, root, true).map(({ state }) => state)).toEqual(['new', 'same', 'changed']);
    expect(['new/a', 'same', 'one'].map(read)).toEqual(['a\n', 'a\r\n', 'a\n']);
  });

  it.each([
    [['one'], '`one` already exists with other content, so nothing was written.'],
    [['one', 'two'], '`one` and `two` already exist with other content, so nothing was written.'],
    [['one/below'], /^Cannot write .*below: /],
  ])('writes none when %j is in the way', (names, cause) => {
    const { root, files, read } = plan('new', ...names);
    expect(() => writeFiles(files, root, false)).toThrow(cause);
    expect(() => read('new')).toThrow('ENOENT');
  });
});

describe('the workflows', () => {
  const inputs = { 'working-directory': 'app' };
  const PLAN = {
    name: 'Gate',
    action: 'o/m@v1',
    inputs,
    setUp: [{ run: 'npm ci' }],
    shards: 1,
    forks: false,
  };
  const MAY_POST = { contents: 'read', 'pull-requests': 'write', checks: 'write' };
  const CHECKOUT = { uses: 'actions/checkout@v7', with: { 'fetch-depth': 2, 'persist-credentials': false } };
  const upload = (name: string, file: string) => ({
    if: '${{ !cancelled() && steps.mutagate.outputs.out }}',
    uses: 'actions/upload-artifact@v7',
    with: {
      name,
      path: `\${{ steps.mutagate.outputs.out }}/${file}`,
      'include-hidden-files': true,
      overwrite: true,
    },
  });
  const publishing = (from = {}) => [
    { uses: 'actions/checkout@v7', with: { 'persist-credentials': false } },
    {
      uses: 'actions/download-artifact@v8',
      with: { pattern: 'mutagate-json*', path: '${{ runner.temp }}/mutagate', ...from },
    },
    {
      id: 'mutagate',
      uses: 'o/m@v1',
      with: { ...inputs, mode: 'publish', reports: '${{ runner.temp }}/mutagate/**/report.json' },
    },
  ];

  it('test each pull request and merge group in one job', () => {
    expect(mainWorkflow({ ...PLAN, inputs: {} })).toBe(`name: Gate

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write # the comments
  checks: write # the check

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  mutate:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
          persist-credentials: false # or the tests could read the token
      - run: npm ci
      - uses: o/m@v1
`);
  });

  it('keep the write token from the shards, and publish whatever became of them', () => {
    const { permissions, jobs } = parse(mainWorkflow({ ...PLAN, shards: 2 }));
    expect(permissions).toEqual({ contents: 'read' });
    expect(jobs.shard.strategy).toEqual({ 'fail-fast': false, matrix: { shard: [1, 2] } });
    expect(jobs.shard.steps).toEqual([
      CHECKOUT,
      { run: 'npm ci' },
      {
        id: 'mutagate',
        uses: 'o/m@v1',
        with: { ...inputs, shard: '${{ matrix.shard }}/${{ strategy.job-total }}' },
      },
      upload('mutagate-json-${{ matrix.shard }}', 'report.json'),
    ]);
    expect(jobs.publish).toMatchObject({ needs: 'shard', if: 'always()', permissions: MAY_POST });
    expect(jobs.publish.steps).toEqual([...publishing(), upload('mutagate-html', 'report.html')]);
  });

  it("hand a fork's report to a second workflow, which runs none of its code", () => {
    expect(parse(mainWorkflow({ ...PLAN, forks: true })).jobs.mutate.steps.slice(2)).toEqual([
      { id: 'mutagate', uses: 'o/m@v1', with: inputs },
      upload('mutagate-json', 'report.json'),
    ]);
    const { name, on, permissions, jobs } = parse(forksWorkflow(PLAN));
    expect({ name, on, permissions }).toEqual({
      name: 'Gate for forks',
      on: { workflow_run: { workflows: ['Gate'], types: ['completed'] } },
      permissions: { actions: 'read', ...MAY_POST },
    });
    expect(jobs.publish.if.replaceAll('github.event.workflow_run', 'run').split(' &&\n')).toEqual([
      "run.event == 'pull_request'",
      'run.head_repository.id != github.event.repository.id',
      "(run.conclusion == 'success' || run.conclusion == 'failure')",
    ]);
    expect(jobs.publish.steps).toEqual(
      publishing({ 'run-id': '${{ github.event.workflow_run.id }}', 'github-token': '${{ github.token }}' }),
    );
  });
});
