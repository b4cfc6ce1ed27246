import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join, sep } from 'node:path';
import type { Copy, Limits } from '../../../model/harness.js';
import { groupBy } from '../../../system/group-by.js';
import { hasAny, textOf } from '../../common/projects.js';
import { asFilePath } from './build-tool.js';
import { compileOurs, jdkCommand, withAgent } from './jdk.js';
import type { TestClass } from './reports.js';

/** How the build tool starts the JVM for one module's tests. */
export interface Suite {
  javaHome: string;
  directory: string;
  classPath: string[];
  modulePath: string[];
  arguments: string[];
  env: Record<string, string>;
  /** The file with the system properties that are no arguments. */
  properties: string;
  launcher: 'PlatformLauncher' | 'JUnit4Launcher';
  classes: TestClass[];
}

export interface Recording {
  suites: Suite[];
  /** By a module's folder: what only its compiler needs. */
  compilePaths: Map<string, string[]>;
}

type Facts = Record<string, string[] | undefined>;

const folderOf = ({ scratch }: Copy): string => join(scratch, 'records');

/** Builds the agent, and returns the variables that turn it on. Undefined without a JDK. */
export async function startRecording(
  copy: Copy,
  limits: Limits,
): Promise<Record<string, string> | undefined> {
  const [folder, classes] = [folderOf(copy), join(copy.scratch, 'recorder')];
  const [jar, manifest] = [`${classes}.jar`, `${classes}.txt`];
  for (const each of [folder, classes]) mkdirSync(each, { recursive: true, mode: 0o700 });
  writeFileSync(manifest, 'Premain-Class: mutagate.Recorder\n');
  const home = process.env.JAVA_HOME;
  const { status } = await copy.run(
    {
      build: compileOurs(home, ['Recorder'], classes),
      command: jdkCommand(home, 'jar', ['cfm', jar, manifest, '-C', classes, '.']),
      directory: copy.project.directory,
    },
    [],
    limits,
  );
  return status === 'passed' ? { ...withAgent(jar, folder), MUTAGATE_RECORDS: folder } : undefined;
}

/** Undefined unless every class that ran can be run again without the build tool. */
export function readRecording(copy: Copy, classes: readonly TestClass[]): Recording | undefined {
  const records = readdirSync(folderOf(copy))
    .filter((name) => name.endsWith('.record'))
    .map((name) => takeFacts(join(folderOf(copy), name)));
  const jvms = [
    ...groupBy(
      records.filter((facts) => facts.classes),
      (facts) => facts.classes?.[0] ?? '',
    ).values(),
  ];
  // One module's tests may run in several JVMs, but not in several ways.
  if (jvms.some((forks) => new Set(forks.map(setUpOf)).size > 1)) return undefined;

  const suites = jvms.flatMap(([facts = {}]) => suiteOf(facts, copy) ?? []);
  for (const each of classes) {
    const holds = (folder: string): boolean => hasAny(folder, `${asFilePath(each.name)}.class`);
    const nearness = (suite: Suite): number =>
      Math.max(
        0,
        ...[...suite.classPath, ...suite.modulePath]
          .filter(holds)
          .map((folder) => sharedSteps(folder, each.report)),
      );
    const [suite] = suites.filter((one) => nearness(one) > 0).sort((a, b) => nearness(b) - nearness(a));
    if (!suite) return undefined;
    suite.classes.push(each);
  }
  const compilers = records.filter((facts) => facts.module);
  return {
    suites: suites.filter((suite) => suite.classes.length > 0),
    compilePaths: new Map(compilers.map((facts) => [facts.module?.[0] ?? '', entriesOf(facts.classPath)])),
  };
}

/** Surefire hands over system properties in a file. Gradle's own differ from worker to worker. */
function setUpOf({ classPath, argument = [], file = [] }: Facts): string {
  const properties = textOf(`${file[0]}.properties`).split('\n').sort();
  const settings = [...argument, ...properties].filter((each) => !/^(?:#|(?:-D)?org\.gradle\.)/.test(each));
  return JSON.stringify([classPath, settings]);
}

/** The file holds the environment, so it does not stay. */
function takeFacts(file: string): Facts {
  const facts: Facts = { file: [file] };
  for (const entry of readFileSync(file, 'utf8').split('\0')) {
    const [kind, value] = splitAtEquals(entry);
    (facts[kind] ??= []).push(value);
  }
  rmSync(file);
  return facts;
}

function suiteOf(facts: Facts, copy: Copy): Suite | undefined {
  const { junit = [], argument = [], variable = [] } = facts;
  const modulePath = entriesOf(facts.modulePath);
  const classPath = [...new Set([...entriesOf(facts.classPath), ...junit])].filter(
    (each) => !modulePath.includes(each),
  );
  if (junit.length === 0) return undefined;
  const inherited = copy.environment();
  const isAdded = ([name, value]: [string, string]): boolean =>
    name !== '' && name !== 'JAVA_TOOL_OPTIONS' && inherited[name] !== value;
  const isOfTheTool = (each: string): boolean =>
    each.includes(folderOf(copy)) || each.includes('worker.org.gradle.');
  return {
    javaHome: facts.home?.[0] ?? '',
    directory: facts.directory?.[0] ?? '',
    // With modules, the tests' classes are patched in, and on neither path.
    classPath: [
      ...new Set([...classPath, ...(facts.classes ?? []).filter((each) => !modulePath.includes(each))]),
    ],
    modulePath,
    arguments: [
      ...(facts.assertions?.[0] === 'true' ? ['-ea'] : []),
      ...argument.filter((each) => !isOfTheTool(each)),
    ],
    env: Object.fromEntries(variable.map(splitAtEquals).filter(isAdded)),
    properties: `${facts.file?.[0]}.properties`,
    launcher: junit.some((jar) => jar.includes('junit-platform-launcher'))
      ? 'PlatformLauncher'
      : 'JUnit4Launcher',
    classes: [],
  };
}

const entriesOf = ([path = '']: string[] = []): string[] => path.split(delimiter).filter(Boolean);

function splitAtEquals(text: string): [string, string] {
  const at = text.indexOf('=');
  return [text.slice(0, Math.max(at, 0)), text.slice(at + 1)];
}

function sharedSteps(a: string, b: string): number {
  const others = b.split(sep);
  return a.split(sep).findIndex((step, at) => step !== others[at]);
}
