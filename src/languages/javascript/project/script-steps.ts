import { existsSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import type { Project } from '../../../model/runner.js';
import { readManifest, testScriptIn, toolFolders } from './packages.js';

/** One command of a script, without the launchers and coverage tools around it. */
export interface Step {
  /** A `check` judges the text and not the behaviour, so it must never kill a mutant. */
  kind: 'test' | 'build' | 'check';
  env: Record<string, string>;
  words: Word[];
}

export interface Word {
  /** As written, for the shell. */
  raw: string;
  /** As the program receives it. */
  value: string;
}

const TOKEN = /\s*(&&|(?:[^\s'"\\&|;<>()`$]|\\.|'[^']*'|"(?:[^"\\`$]|\\.)*")+)/y;
const CHECK_TOOLS =
  /^(eslint|tslint|oxlint|oxfmt|biome|prettier|dprint|xo|standard|ts-standard|semistandard|jshint|stylelint|eclint|markdownlint(-cli2)?|remark|tsd|tstyche|dtslint|flow|attw|publint|knip|size-limit|depcheck|depcruise|svelte-check|codecov|coveralls)$/;
const CHECK_SCRIPTS =
  /(^|[:-])(lint\w*|format|fmt|prettier|style|types?|typings?|typecheck|type-check|audit|size|spell\w*|readme|docs?|versions?|prebuild|licen[cs]es?)($|[:-])/;
const BUILD_TOOLS =
  /^(tsc|vue-tsc|tsup|tsdown|babel|swc|esbuild|rollup|rolldown|webpack|unbuild|rimraf|rm|mkdir|cp)$/;
const BUILD_SCRIPTS = /(^|[:-])(build|compile|bundle|clean|generate)($|[:-])/;
/** A program of the project's that only gets things ready, such as `node scripts/install.mjs`. */
const SET_UP_PROGRAM =
  /^((node|tsx|ts-node|bash|sh) )?(\.\/)?((scripts?|tools|bin)\/)?(install|set-?up|prepare|generate|codegen|build|bundle|compile|clean)([-_](?!test|spec|check)\w+)*\.([cm]?[jt]s|sh)( |$)/;
const SET_UP_COMMAND =
  /^((vite|next|nuxi|nuxt|astro|tsup|ng) (build|prepare)|(prisma|graphql-codegen|buf) generate|playwright install|svelte-kit sync)( |$)/;
/** The options of nyc and c8 that take no value. */
const COVERAGE_FLAGS =
  /^(--(all|100|check-coverage|per-file|silent|skip-full|clean|cache|no-.*|.*=.*)|-[as])$/;

/** The name under which `test-command` is read as a script. */
const GIVEN = 'test-command';

/** Splits at `&&`. Undefined if the script uses any more of the shell than that. */
function split(script: string): Word[][] | undefined {
  const commands: Word[][] = [[]];
  const text = script.trimEnd();
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    const raw = TOKEN.exec(text)?.[1];
    if (raw === undefined) return undefined;
    const value = raw.replace(
      /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/g,
      (all, single?: string, double?: string, escaped?: string) =>
        // On Windows, `config\jest.json` is a path.
        single ??
        double?.replace(/\\(["\\])/g, '$1') ??
        (process.platform === 'win32' && escaped !== '"' ? all : (escaped ?? '')),
    );
    if (raw === '&&') commands.push([]);
    else commands.at(-1)?.push({ raw, value });
  }
  return commands;
}

class ScriptReader {
  private readonly scripts: Record<string, string>;

  constructor(private readonly project: Project) {
    const scripts = readManifest(project.directory)?.scripts ?? {};
    this.scripts = project.command === undefined ? scripts : { ...scripts, [GIVEN]: project.command };
  }

  /** The steps of a script and of its `pre` script. What comes after the tests can't change their result. */
  expand(name: string, added: Word[], env: Step['env'], callers: string[]): Step[] {
    const script = this.scripts[name];
    if (script === undefined || callers.includes(name)) return [];
    // Alone, `prebuild` is npm's hook for `build`.
    if (CHECK_SCRIPTS.test(name) && name !== 'prebuild') return [];
    const before = this.expand(`pre${name}`, [], env, [...callers, name]);
    const commands = split(script);
    const steps: Step[] = commands
      ? commands.flatMap((words, at) =>
          this.read(at === commands.length - 1 ? [...words, ...added] : words, env, [...callers, name]),
        )
      : [
          {
            kind: 'test',
            env,
            words: [{ raw: `(${[script, ...added.map((word) => word.raw)].join(' ')})`, value: '' }],
          },
        ];
    const asBuild = (step: Step): Step => (step.kind === 'test' ? { ...step, kind: 'build' } : step);
    return [...before.map(asBuild), ...(BUILD_SCRIPTS.test(name) ? steps.map(asBuild) : steps)];
  }

  private read(words: Word[], env: Step['env'], callers: string[]): Step[] {
    const [first, ...rest] = words;
    if (!first) return [];
    const [, variable, value = ''] = /^(\w+)=(.*)$/s.exec(first.value) ?? [];
    if (variable !== undefined) return this.read(rest, { ...env, [variable]: value }, callers);
    if (first.value === 'cross-env') return this.read(rest, env, callers);
    if (first.value === 'nyc' || first.value === 'c8') return this.readCovered(rest, env, callers);
    const listed = /^(run-[sp]|npm-run-all2?)$/.test(first.value) ? this.scriptsMatching(rest) : undefined;
    if (listed) return listed.flatMap((name) => this.expand(name, [], env, callers));
    const launched = /^(npm|npx|pnpm|yarn)$/.test(first.value)
      ? this.readLaunch(first.value, rest, env, callers)
      : undefined;
    return launched ?? [{ kind: kindOf(words.map((word) => word.value)), env, words }];
  }

  /** The scripts that `npm-run-all` is given, by name or by a pattern such as `test:*`. */
  private scriptsMatching(words: Word[]): string[] | undefined {
    const patterns = words
      .map(({ value }) => value)
      .filter((value) => !/^(-[spcln]+|--[a-z-]+)$/.test(value));
    const asPath = (name: string): string => name.replaceAll(':', '/');
    const found = patterns.map((pattern) =>
      Object.keys(this.scripts).filter((name) => picomatch.isMatch(asPath(name), asPath(pattern))),
    );
    return found.every((names) => names.length > 0) ? found.flat() : undefined;
  }

  /** A coverage threshold would fail on any mutant that skips code, and that is no kill. */
  private readCovered(words: Word[], env: Step['env'], callers: string[]): Step[] {
    let at = 0;
    for (let word = words[0]; word?.value.startsWith('-'); word = words[at]) {
      at += word.value === '--' || COVERAGE_FLAGS.test(word.value) ? 1 : 2;
    }
    const command = words.slice(at);
    return /^(report|check-coverage)$/.test(command[0]?.value ?? '') ? [] : this.read(command, env, callers);
  }

  private readLaunch(manager: string, args: Word[], env: Step['env'], callers: string[]): Step[] | undefined {
    const words = withoutSilent(manager, args).filter((word) => word.value !== '--');
    const verb = /^(run|run-script|exec)$/.exec(words[0]?.value ?? '')?.[0];
    const [name, ...added] = verb ? words.slice(1) : words;
    if (!name) return undefined;
    if ((name.value === 'npm' ? added[0] : name)?.value === 'audit') return [];
    const pattern = manager === 'pnpm' && verb === 'run' ? /^\/(.+)\/$/.exec(name.value)?.[1] : undefined;
    if (pattern !== undefined) {
      const names = Object.keys(this.scripts).filter((each) => new RegExp(pattern).test(each));
      return names.flatMap((each) => this.expand(each, added, env, callers));
    }
    // Options before `--` are npm's own, such as `--workspaces`.
    const hasOwnOptions = manager === 'npm' && added.length > 0 && !args.some((word) => word.value === '--');
    if (manager !== 'npx' && verb !== 'exec' && name.value in this.scripts) {
      return hasOwnOptions ? undefined : this.expand(name.value, added, env, callers);
    }
    const isInstalled =
      /^(vitest|jest|mocha)$/.test(name.value) ||
      toolFolders(this.project).some((bin) => existsSync(join(bin, name.value)));
    return isInstalled ? this.read([name, ...added], env, callers) : undefined;
  }
}

/** npm reads its options up to `--`, and the others up to the name. After that, `-s` is the program's. */
function withoutSilent(manager: string, args: Word[]): Word[] {
  const end = args.findIndex(({ value }) =>
    manager === 'npm' ? value === '--' : !/^(-.*|run|run-script|exec)$/.test(value),
  );
  return args.filter(({ value }, at) => (end !== -1 && at > end) || !['--silent', '-s'].includes(value));
}

function kindOf([program = '', ...args]: string[]): Step['kind'] {
  if (CHECK_TOOLS.test(program) || (program.endsWith('tsc') && args.includes('--noEmit'))) return 'check';
  const line = [program, ...args].join(' ');
  return BUILD_TOOLS.test(program) || SET_UP_PROGRAM.test(line) || SET_UP_COMMAND.test(line)
    ? 'build'
    : 'test';
}

/** What `npm test` does in the project, step by step; without linters, audits and other checks of the text. */
export function readTestScript(project: Project): Step[] {
  const { command, directory, part } = project;
  if (command === undefined && testScriptIn(directory) === undefined) return [];
  const steps = new ScriptReader(project).expand(command === undefined ? 'test' : GIVEN, [], {}, []);
  const chosen = steps.filter(({ kind }) => kind === 'test')[part ?? -1];
  return steps.filter((step) => step.kind === 'build' || (step.kind === 'test' && (chosen ?? step) === step));
}
