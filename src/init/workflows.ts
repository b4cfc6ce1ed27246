import type { WorkflowStep } from '../model/workflow.js';
import { noted, renderWorkflow } from './render.js';

/** Paths in it are ready to stand in a workflow. */
export interface Blueprint {
  name: string;
  /** The `uses:` reference of Mutagate's action. */
  action: string;
  /** What every step of that action is given. */
  inputs: WorkflowStep['with'];
  setUp: WorkflowStep[];
  /** A pattern for the folder of reports, where the action's `out` output would not do as one. */
  out?: string;
  shards: number;
  forks: boolean;
}

const RUNNER = 'ubuntu-latest';
const TEST_MINUTES = 30;
const PUBLISH_MINUTES = 10;
const CHECKOUT = 'actions/checkout@v7';
const OUT = '${{ steps.mutagate.outputs.out }}';
const DOWNLOADS = '${{ runner.temp }}/mutagate';

/** The reusable workflows use these names too, so either kind can publish for the other. */
const JSON_ARTIFACT = 'mutagate-json';
const HTML_ARTIFACT = 'mutagate-html';

const MAY_READ = { contents: 'read' };
const MAY_POST = {
  ...MAY_READ,
  'pull-requests': noted('write', 'the comments'),
  checks: noted('write', 'the check'),
};

/** Tests each pull request, and each group of a merge queue. */
export function mainWorkflow(blueprint: Blueprint): string {
  const isSharded = blueprint.shards > 1;
  return renderWorkflow({
    name: blueprint.name,
    on: { pull_request: null, merge_group: null },
    permissions: isSharded ? MAY_READ : MAY_POST,
    concurrency: { group: '${{ github.workflow }}-${{ github.ref }}', 'cancel-in-progress': true },
    jobs: isSharded
      ? { shard: shardJob(blueprint), publish: publishJob(blueprint) }
      : { mutate: wholeJob(blueprint) },
  });
}

/** Posts what the main workflow found in a fork's pull request. */
export function forksWorkflow(blueprint: Blueprint): string {
  const run = 'github.event.workflow_run';
  const conditions = [
    `${run}.event == 'pull_request'`,
    `${run}.head_repository.id != github.event.repository.id`,
    `(${run}.conclusion == 'success' || ${run}.conclusion == 'failure')`,
  ];
  const from = { 'run-id': `\${{ ${run}.id }}`, 'github-token': '${{ github.token }}' };
  const workflow = {
    name: `${blueprint.name} for forks`,
    on: { workflow_run: { workflows: [blueprint.name], types: ['completed'] } },
    permissions: { actions: noted('read', "the other run's reports"), ...MAY_POST },
    concurrency: {
      group: `\${{ github.workflow }}-\${{ ${run}.head_repository.id }}-\${{ ${run}.head_branch }}`,
    },
    jobs: {
      publish: { if: conditions.join(' &&\n'), ...job(PUBLISH_MINUTES, publishSteps(blueprint, from)) },
    },
  };
  return renderWorkflow(
    workflow,
    "This workflow holds a write token: never check out or run the fork's code in it.",
  );
}

const job = (minutes: number, steps: object[], more: object = {}): object => ({
  'runs-on': RUNNER,
  'timeout-minutes': minutes,
  ...more,
  steps,
});

function wholeJob(blueprint: Blueprint): object {
  const { action, inputs, forks } = blueprint;
  return job(TEST_MINUTES, [
    ...prepareSteps(blueprint),
    { id: forks ? 'mutagate' : undefined, uses: action, with: inputs },
    ...(forks ? [uploadStep(blueprint, JSON_ARTIFACT, 'report.json')] : []),
  ]);
}

function shardJob(blueprint: Blueprint): object {
  const { action, inputs, shards } = blueprint;
  const steps = [
    ...prepareSteps(blueprint),
    {
      id: 'mutagate',
      uses: action,
      with: { ...inputs, shard: '${{ matrix.shard }}/${{ strategy.job-total }}' },
    },
    uploadStep(blueprint, `${JSON_ARTIFACT}-\${{ matrix.shard }}`, 'report.json'),
  ];
  const matrix = { shard: Array.from({ length: shards }, (_, index) => index + 1) };
  return job(TEST_MINUTES, steps, { strategy: { 'fail-fast': false, matrix } });
}

function publishJob(blueprint: Blueprint): object {
  const steps = [...publishSteps(blueprint), uploadStep(blueprint, HTML_ARTIFACT, 'report.html')];
  return {
    needs: 'shard',
    if: noted('always()', 'a skipped job would pass a required check'),
    ...job(PUBLISH_MINUTES, steps, { permissions: MAY_POST }),
  };
}

const prepareSteps = ({ setUp }: Blueprint): object[] => [
  {
    uses: CHECKOUT,
    with: { 'fetch-depth': 2, 'persist-credentials': noted(false, 'or the tests could read the token') },
  },
  ...setUp,
];

const publishSteps = ({ action, inputs }: Blueprint, from: WorkflowStep['with'] = {}): object[] => [
  { uses: noted(CHECKOUT, 'for .mutagate.yml'), with: { 'persist-credentials': false } },
  { uses: 'actions/download-artifact@v8', with: { pattern: `${JSON_ARTIFACT}*`, path: DOWNLOADS, ...from } },
  {
    id: 'mutagate',
    uses: action,
    with: { ...inputs, mode: 'publish', reports: `${DOWNLOADS}/**/report.json` },
  },
];

const uploadStep = ({ out = OUT }: Blueprint, name: string, file: string): WorkflowStep => ({
  if: '${{ !cancelled() && steps.mutagate.outputs.out }}',
  uses: 'actions/upload-artifact@v7',
  with: { name, path: `${out}/${file}`, 'include-hidden-files': true, overwrite: true },
});
