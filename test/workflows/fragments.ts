import { marked } from 'marked';
import { parse, stringify } from 'yaml';

const WORKFLOW_KEYS = ['name', 'run-name', 'on', 'permissions', 'concurrency', 'env', 'defaults', 'jobs'];
const STEP_KEYS = ['uses', 'run', 'with'];
const JOB_KEYS = ['steps', 'runs-on', 'strategy', 'needs'];
const LOOKS_LIKE_WORKFLOW = /\b(uses|run|runs-on|steps|jobs|on|with|permissions):|\$\{\{/;

/** The blocks of YAML in a page, in lists and quotes too, but for those that show a config file. */
export function workflowBlocks(markdown: string) {
  const blocks: string[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'code' && /^ya?ml\b/.test(token.lang ?? '')) blocks.push(token.text);
  });
  return blocks.filter((text) => LOOKS_LIKE_WORKFLOW.test(text));
}

/** A whole workflow around a fragment: steps, one step, a job's keys, jobs by name, or a workflow's first lines. */
export function completed(text: string) {
  const value = parse(text);
  if (value.on && value.jobs) return text;
  const entries = Object.entries<any>(Array.isArray(value) ? { steps: value } : value);
  const isStep = entries.some(([key]) => STEP_KEYS.includes(key)) && !/\/workflows\//.test(value.uses);
  if (isStep) return completed(stringify([{ ...(!value.run && { uses: 'OWNER/mutagate@v1' }), ...value }]));

  const top = Object.fromEntries(entries.filter(([key]) => WORKFLOW_KEYS.includes(key)));
  const rest = Object.fromEntries(entries.filter(([key]) => !WORKFLOW_KEYS.includes(key)));
  const isOneJob = Object.keys(rest).length === 0 || [...JOB_KEYS, 'uses'].some((key) => key in rest);
  const given = { ...top.jobs, ...(top.jobs || !isOneJob ? rest : { job: rest }) };
  const needed = Object.values<any>(given).flatMap((job) => job.needs ?? []);
  const jobs = Object.entries<any>({ ...Object.fromEntries(needed.map((name) => [name, {}])), ...given }).map(
    ([name, job]) => [
      name,
      job.uses ? job : { 'runs-on': 'ubuntu-latest', steps: [{ run: 'true' }], ...job },
    ],
  );
  return stringify({ on: 'pull_request', ...top, jobs: Object.fromEntries(jobs) });
}
