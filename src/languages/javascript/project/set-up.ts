import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Project, SetUp } from '../../../model/runner.js';
import { foldersUpFrom } from '../../../system/paths.js';
import { testEnvironment } from '../../../system/test-process.js';
import { readManifest, toolFolders } from './packages.js';

/** Compilers that are not written in JavaScript read these unseen, and a new one changes things too. */
const CONFIG_FILE =
  /(^|\/)(package(-lock)?\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-[\w-]+\.yaml|bun\.lockb?|[tj]sconfig[^/]*\.json|[^/]+\.(config|workspace)\.[^/]+|\.[^/]*rc(\.\w+)?|\.env[^/]*|\.(nvmrc|node-version))$|(^|\/)(__mocks__|patches)\//;
/** Files that git ignores: what the package manager says that it installed, and local settings. */
const UNTRACKED_FILES = [
  ...['node_modules/.package-lock.json', 'node_modules/.pnpm/lock.yaml', 'node_modules/.yarn-state.yml'],
  ...['node_modules/.yarn-integrity', '.env', '.env.local', '.env.test', '.env.test.local'],
];
/** Node and the test tools read these outside the tests. */
const TOOL_VARIABLE = /^(CI|TZ|LANG|LC_\w+|(NODE|VITE|VITEST|JEST|MOCHA|BABEL|TS_NODE|TS_JEST|TSX|SWC)_\w+)$/;
const VARIABLE_IN_TEXT = /\bprocess\.env\b(?:\??\.(\w+)|\[["'](\w+)["']\])?|\b(loadEnv)\(/g;

function variablesReadBy(path: string): string[] {
  try {
    const text = /\.[cm]?[jt]s$/.test(path) ? readFileSync(path, 'utf8') : '';
    return [...text.matchAll(VARIABLE_IN_TEXT)].map(([, dotted, quoted]) => dotted ?? quoted ?? '*');
  } catch {
    return [];
  }
}

/** What decides how every test of the project runs. `files` are all of the repository's, from its root. */
export async function describeSetUp(
  project: Project,
  files: readonly string[],
  configFiles: readonly string[],
): Promise<SetUp> {
  const { root, directory } = project;
  const env = testEnvironment(toolFolders(project));
  const { stdout } = await promisify(execFile)('node', ['--version'], { env, cwd: directory }).catch(() => ({
    stdout: '',
  }));
  const all = [
    ...files.filter((path) => CONFIG_FILE.test(path)).map((path) => join(root, path)),
    ...[...foldersUpFrom(directory, root)].flatMap((folder) =>
      UNTRACKED_FILES.map((name) => join(folder, name)),
    ),
    ...configFiles,
  ];
  const isForTests = (path: string): boolean =>
    configFiles.includes(path) || /(vite|vitest|jest|babel|mocha)[^\\/]*$/.test(path);
  const inScripts = JSON.stringify(readManifest(directory)?.scripts ?? {}).matchAll(/\$\{?(\w+)/g);
  return {
    toolchain: stdout.trim(),
    files: all,
    variables: [
      ...Object.keys(process.env).filter((name) => TOOL_VARIABLE.test(name)),
      ...all.filter(isForTests).flatMap(variablesReadBy),
      ...[...inScripts].map(([, name = '']) => name),
    ],
  };
}
