import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { parse } from 'yaml';
import { PROJECT_ROOT } from '../support/repository.js';

// The package imports JSON in a way that Node refuses, so it is bundled first.
const [bundle] = buildSync({
  stdin: {
    contents: `export * from '@actions/workflow-parser';
      export { parseAction } from '@actions/workflow-parser/actions/action-parser';
      export { convertActionTemplate } from '@actions/workflow-parser/actions/action-template';`,
    resolveDir: PROJECT_ROOT,
  },
  bundle: true,
  platform: 'node',
  write: false,
}).outputFiles;
const loaded = { exports: {} as any };
new Function('module', 'require', bundle!.text)(loaded, createRequire(import.meta.url));
const github = loaded.exports;

const OUR_ACTION = /^([^/]+\/mutagate@.+|\.\/|\$\/\.)$/;
const OUR_WORKFLOW = /^(?:[^/]+\/mutagate|[.$])\/(\.github\/workflows\/[^@]+)/;
const ACCESS = ['none', 'read', 'write'];

export const readOwn = (path: string) => readFileSync(join(PROJECT_ROOT, path), 'utf8');

const messagesOf = (context: any): string[] => context.errors.getErrors().map((error: any) => error.message);

export function actionErrors(content: string) {
  const { context, value } = github.parseAction(
    { name: 'action.yml', content },
    new github.NoOperationTraceWriter(),
  );
  if (value) github.convertActionTemplate(context, value);
  return messagesOf(context);
}

/** What GitHub's parser says against the workflow; else what it asks of our action or workflows in vain. */
export async function workflowErrors(content: string) {
  const { context, value } = github.parseWorkflow(
    { name: 'workflow.yml', content },
    new github.NoOperationTraceWriter(),
  );
  if (value) await github.convertWorkflowTemplate(context, value);
  const errors = messagesOf(context);
  if (errors.length > 0) return errors;
  const { jobs, permissions } = parse(content);
  return Object.values<any>(jobs).flatMap((job) =>
    job.uses ? callErrors({ permissions, ...job }) : stepErrors(job),
  );
}

const unknown = (what: string, names: string[], known: object) =>
  names.filter((name) => !Object.hasOwn(known, name)).map((name) => `There is no ${what} ${name}`);

const action = parse(readOwn('action.yml'));

function stepErrors(job: any): string[] {
  return job.steps
    .filter(({ uses }: any) => OUR_ACTION.test(uses))
    .flatMap((step: any) => {
      const read = JSON.stringify(job).matchAll(new RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, 'g'));
      return [
        ...unknown('input', Object.keys(step.with ?? {}), action.inputs),
        ...unknown('output', [...new Set([...read].map(([, name]) => name!))], action.outputs),
      ];
    });
}

/** GitHub refuses to start a called job that asks for more than its caller grants. */
function callErrors({ uses, with: inputs = {}, permissions = {} }: any): string[] {
  const path = OUR_WORKFLOW.exec(uses)?.[1];
  if (path === undefined) return [];
  const { on, jobs } = parse(readOwn(path));
  const lacking = Object.values<any>(jobs)
    .flatMap((job) => Object.entries<string>(job.permissions ?? {}))
    .filter(([scope, access]) => ACCESS.indexOf(permissions[scope]) < ACCESS.indexOf(access));
  return [
    ...unknown('input', Object.keys(inputs), on.workflow_call.inputs),
    ...lacking.map(([scope, access]) => `The caller must grant ${scope}: ${access}`),
  ];
}
