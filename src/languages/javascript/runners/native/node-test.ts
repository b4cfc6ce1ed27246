import { type FastRunner, type Project, RunnerUnfit } from '../../../../model/runner.js';
import { code } from '../../../../model/words.js';
import { assetPath } from '../../../../system/assets.js';
import { quoteForShell } from '../../../../system/shell.js';
import type { Word } from '../../project/script-steps.js';
import { lineOf, onlyTestStep } from '../invocation.js';
import { NativeSession } from './session.js';

type Option = [name: string, value?: string];

const TAKES_VALUE =
  /^(-r|-C|--(require|import|(experimental-)?loader|conditions|env-file(-if-exists)?|disable-warning|experimental-test-isolation|test-(reporter(-destination)?|name-pattern|skip-pattern|concurrency|timeout|shard|isolation|global-setup|coverage-\w+)))$/;
/** They change what is reported, or judge coverage. */
const UNWANTED =
  /^--(test|watch|test-(reporter.*|coverage-.*|update-snapshots|concurrency)|experimental-test-coverage)$/;
/** The parent process of `node --test` acts on these, and a worker has none. */
const UNSERVED =
  /^--(experimental-)?test-(name-pattern|skip-pattern|only|shard|isolation|global-setup|rerun.*|random.*)$/;
const PRELOADS = /^(-r|--require|--import)$/;

function readCommand(
  project: Project,
): { options: Option[]; patterns: Word[]; env: Record<string, string> } | undefined {
  const { words: [program, ...words] = [], env = {} } = onlyTestStep(project) ?? {};
  if (!/^(node|tsx)$/.test(program?.value ?? '') || !words.some(({ value }) => value === '--test'))
    return undefined;
  const options: Option[] = program?.value === 'tsx' ? [['--import', 'tsx']] : [];
  const patterns: Word[] = [];
  for (let word = words.shift(); word; word = words.shift()) {
    const [, name, value] = /^(-[^=]+)(?:=(.*))?$/s.exec(word.value) ?? [];
    if (name === undefined) patterns.push(word);
    else options.push([name, value ?? (TAKES_VALUE.test(name) ? words.shift()?.value : undefined)]);
  }
  return { options, patterns, env };
}

const flags = (options: Option[]): string[] =>
  options.flatMap(([name, value]) =>
    value === undefined ? [name] : name.startsWith('--') ? [`${name}=${value}`] : [name, value],
  );

const node = (...words: string[]): string => ['node', ...words].map(quoteForShell).join(' ');

export const nodeTestRunner: FastRunner = {
  name: 'node-test',
  detect: (project) => readCommand(project) !== undefined,
  async open(project) {
    const { options: all = [], patterns = [], env = {} } = readCommand(project) ?? {};
    const [unserved] = all.find(([name]) => UNSERVED.test(name)) ?? [];
    if (unserved) throw new RunnerUnfit(`the test script has ${code(unserved)}`);
    const options = all.filter(([name]) => !UNWANTED.test(name));
    // The project's own set-up is loaded later, so that it sees the first run's switches.
    const isSetUp = ([name, value]: Option): boolean =>
      PRELOADS.test(name) && value?.startsWith('.') === true;
    const required = options.filter(isSetUp).map(([, value = '']) => value);
    const early = options.filter((option) => !isSetUp(option));
    const script = (name: string): string => assetPath('runtime', 'javascript', 'node-test', name);
    const listed = lineOf(patterns);
    return NativeSession.open(project, {
      title: '`node --test`',
      env,
      runsFilesTogether: false,
      maxParallel: Number(all.find(([name]) => name === '--test-concurrency')?.[1]) || Infinity,
      required,
      listCommand: `${node(...flags(early.filter(([name]) => /types$/.test(name))), script('list-files.js'))} ${listed}`,
      workerCommand: node(...flags(early), '--test-reporter=dot', script('worker.js'), ...required),
      plainCommand: (paths) =>
        `${node(...flags(options), '--test', ...paths)} ${paths.length > 0 ? '' : listed}`,
    });
  },
};
