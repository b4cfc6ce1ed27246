import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { OWNER, REPO, SERVER_URL, TOKENS } from './stand-in.mjs';

const PROJECT_ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const NOT_INHERITED =
  /^(VITEST|GITHUB_|RUNNER_|INPUT_|ACTIONS_|npm_|(NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL)$)/;

/** In place of `npm ci`: links this project's Vitest. */
export function linkVitest(workspace) {
  const vitest = join(PROJECT_ROOT, 'node_modules', 'vitest');
  mkdirSync(join(workspace, 'node_modules', '.bin'), { recursive: true });
  symlinkSync(vitest, join(workspace, 'node_modules', 'vitest'), 'junction');
  if (process.platform === 'win32') {
    writeFileSync(join(workspace, 'node_modules', '.bin', 'vitest.cmd'), `@node "${vitest}\\vitest.mjs" %*`);
  } else symlinkSync(join(vitest, 'vitest.mjs'), join(workspace, 'node_modules', '.bin', 'vitest'));
}

/**
 * Runs one job against the stand-in, in a new folder under `folder`: a shallow checkout, `install`, and the built
 * action. By default the event is `pull_request`, on the merge commit. `checkout` names another commit, or none.
 */
export async function runJob(github, folder, options = {}) {
  const { inputs = {}, env = {}, install = linkVitest, node = process.execPath } = options;
  const { event = 'pull_request', sha = github.origin.merge() } = options;
  const { payload = { pull_request: github.pullRequest() } } = options;
  const job = mkdtempSync(join(folder, 'job-'));
  const [workspace, eventFile, outputFile, summaryFile] = [
    'workspace',
    'event.json',
    'output',
    'summary',
  ].map((name) => join(job, name));
  const { checkout = sha } = options;
  if (checkout) github.origin.checkOut(checkout, workspace);
  else mkdirSync(workspace);
  await install(workspace);
  writeFileSync(eventFile, JSON.stringify({ repository: github.repository(), ...payload }));
  for (const file of [outputFile, summaryFile]) writeFileSync(file, '');

  const action = parse(readFileSync(join(PROJECT_ROOT, 'action.yml'), 'utf8'));
  const child = spawn(node, [join(PROJECT_ROOT, action.runs.main)], {
    cwd: workspace,
    env: {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))),
      ...inputVariables(action, inputs),
      CI: 'true',
      GITHUB_ACTIONS: 'true',
      GITHUB_API_URL: github.url,
      GITHUB_GRAPHQL_URL: github.graphqlUrl,
      GITHUB_SERVER_URL: SERVER_URL,
      GITHUB_REPOSITORY: `${OWNER}/${REPO}`,
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: eventFile,
      GITHUB_SHA: sha,
      GITHUB_RUN_ID: '7',
      GITHUB_WORKSPACE: workspace,
      GITHUB_OUTPUT: outputFile,
      GITHUB_STEP_SUMMARY: summaryFile,
      ...env,
    },
  });
  const [stdout, stderr, [exitCode]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  const written = readFileSync(outputFile, 'utf8').matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2$/gm);
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
  return {
    exitCode,
    stdout,
    stderr,
    workspace,
    outputs,
    commands: [...commandsIn(stdout), ...commandsIn(stderr)],
    summary: readFileSync(summaryFile, 'utf8'),
    report: outputs.report ? JSON.parse(readFileSync(outputs.report, 'utf8')) : undefined,
  };
}

/** The runner sets every input that action.yml declares, to its default or to nothing. */
function inputVariables(action, inputs) {
  const unknown = Object.keys(inputs).find((name) => !(name in action.inputs));
  if (unknown) throw new Error(`action.yml has no input called ${unknown}`);
  return Object.fromEntries(
    Object.entries(action.inputs).map(([name, { default: preset = '' }]) => [
      `INPUT_${name.toUpperCase()}`,
      String(inputs[name] ?? preset.replace('${{ github.token }}', TOKENS.workflow)),
    ]),
  );
}

/** The lines of a log that the runner would obey. */
function commandsIn(log) {
  const commands = [];
  let resume;
  for (const line of log.split(/\r\n|\r|\n/).map((raw) => raw.trim())) {
    if (resume) resume = line === resume ? undefined : resume;
    else if (line.startsWith('::stop-commands::')) resume = `::${line.slice('::stop-commands::'.length)}::`;
    else if (line.startsWith('::') || line.includes('##[')) commands.push(line);
  }
  return commands;
}
