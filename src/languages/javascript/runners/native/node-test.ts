import { type FastRunner, type Project, RunnerUnfit } from '../../../../model/runner.js';
import { code } from '../../../../model/words.js';
import { assetPath } from '../../../../system/assets.js';
import { quoteForShell } from '../../../../system/shell.js';
import type { Word } from '../../project/script-steps.js';
import { lineOf, onlyTestStep } from '../invocation.js';
import { type NativeFramework, NativeSession } from './session.js';

type Option = [name: string, value?: string];

const TAKES_VALUE =
  /^(-r|-C|--(require|import|(experimental-)?loader|conditions|env-file(-if-exists)?|disable-warning|unhandled-rejections|tsconfig|experimental-(test-isolation|specifier-resolution|default-type)|test-(reporter(-destination)?|name-pattern|skip-pattern|concurrency|timeout|shard|isolation|global-setup|coverage-\w+)))$/;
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
  if (!/^(node|tsx)$/.test(program?.value ?? '')) return undefined;
  const options: Option[] = program?.value === 'tsx' ? [['--import', 'tsx']] : [];
  const variables = { ...env };
  // Node reads no option after the first word that is none.
  while (words[0]?.value.startsWith('-')) {
    const [, name = '', attached] = /^([^=]+)(?:=(.*))?$/s.exec(words.shift()?.value ?? '') ?? [];
    if (name === '--') break;
    const value = attached ?? (TAKES_VALUE.test(name) ? words.shift()?.value : undefined);
    if (name === '--tsconfig') variables.TSX_TSCONFIG_PATH = value ?? '';
    else options.push([name, value]);
  }
  return options.some(([name]) => name === '--test')
    ? { options, patterns: words, env: variables }
    : undefined;
}

const flags = (options: Option[]): string[] =>
  options.flatMap(([name, value]) =>
    value === undefined ? [name] : name.startsWith('--') ? [`${name}=${value}`] : [name, value],
  );

const node = (...words: string[]): string => ['node', ...words].map(quoteForShell).join(' ');

export function nodeTestOf(project: Project): NativeFramework {
  const { options: all = [], patterns = [], env = {} } = readCommand(project) ?? {};
  const [unserved] = all.find(([name]) => UNSERVED.test(name)) ?? [];
  if (unserved) throw new RunnerUnfit(`the test script has ${code(unserved)}`);
  const options = all.filter(([name]) => !UNWANTED.test(name));
  // The project's own set-up is loaded later, so that it sees the first run's switches.
  const isSetUp = ([name, value]: Option): boolean => PRELOADS.test(name) && value?.startsWith('.') === true;
  const required = options.filter(isSetUp).map(([, value = '']) => value);
  const early = options.filter((option) => !isSetUp(option));
  const script = (name: string): string => assetPath('runtime', 'javascript', 'node-test', name);
  const listed = lineOf(patterns);
  return {
    title: '`node --test`',
    env,
    runsFilesTogether: false,
    maxParallel: Number(all.find(([name]) => name === '--test-concurrency')?.[1]) || Infinity,
    required,
    listCommand: `${node(...flags(early.filter(([name]) => /types$/.test(name))), script('list-files.js'))} ${listed}`,
    workerCommand: node(
      ...flags(early),
      '--test-reporter=dot',
      script('worker.js'),
      ...flags(options.filter(isSetUp)),
    ),
    plainCommand: (paths) =>
      `${node(...flags(options), '--test', ...paths)} ${paths.length > 0 ? '' : listed}`,
  };
}

export const nodeTestRunner: FastRunner = {
  name: 'node-test',
  detect: (project) => readCommand(project) !== undefined,
  open: async (project) => NativeSession.open(project, nodeTestOf(project)),
};
