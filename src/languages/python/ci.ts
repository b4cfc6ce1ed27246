import { posix } from 'node:path';
import type { Project } from '../../model/runner.js';
import { code } from '../../model/words.js';
import { asPath, type CiPlan, type CiPlanner, type WorkflowStep } from '../../model/workflow.js';
import { foldersUpFrom, fromRoot } from '../../system/paths.js';
import { quoteForShell } from '../../system/shell.js';
import { textOf } from '../common/projects.js';
import { MANIFESTS, mentionsPytest, testFilesOf, wantsPytest } from './project/layout.js';
import { isTest } from './test-files.js';

const FOR_TESTS = ['test', 'tests', 'testing', 'dev'];
const REQUIREMENTS =
  /^(?:requirements(?:[-_./](?:base|dev|test|tests|testing))?|(?:dev|test|tests)[-_./]requirements)\.txt$/;
const LOCKED = [
  { lock: 'uv.lock', tool: 'uv', install: 'uv sync --locked --all-extras' },
  { lock: 'poetry.lock', tool: 'poetry', install: 'poetry install --all-extras --no-interaction' },
  { lock: 'pdm.lock', tool: 'pdm', install: 'pdm install --group :all' },
  { lock: 'Pipfile.lock', tool: 'pipenv', install: 'pipenv sync --dev' },
];

/** The first name for the tests' dependencies that a table of the manifest has. */
function nameForTests(manifest: string, table: string): string | undefined {
  const [, rest = ''] = manifest.split(new RegExp(String.raw`^\[${table}\]`, 'm'));
  const body = rest.split(/^\[/m)[0] ?? '';
  return FOR_TESTS.find((name) => new RegExp(String.raw`^${name}\s*=`, 'm').test(body));
}

function installWithPip(project: Project, own: readonly string[]): { run: string; reads: string[] } {
  const { directory } = project;
  const [pyproject, setupCfg] = [textOf(directory, 'pyproject.toml'), textOf(directory, 'setup.cfg')];
  const isPackage =
    own.includes('setup.py') ||
    /^\[(?:project|tool\.poetry)\]/m.test(pyproject) ||
    /^\[metadata\]/m.test(setupCfg);
  const extra =
    nameForTests(pyproject, 'project.optional-dependencies') ??
    nameForTests(setupCfg, 'options.extras_require') ??
    /extras_require[^]*?["'](tests?|testing|dev)["']\s*:/.exec(textOf(directory, 'setup.py'))?.[1];
  const group = nameForTests(pyproject, 'dependency-groups');
  const reads = own.filter((path) => REQUIREMENTS.test(path)).sort();
  const needsPytest =
    mentionsPytest(project) || testFilesOf(project).some((path) => wantsPytest(directory, path));
  const wanted = [
    ...reads.flatMap((path) => ['-r', path]),
    ...(isPackage ? ['-e', extra ? `.[${extra}]` : '.'] : []),
    ...(group ? ['--group', group] : []),
    ...(needsPytest ? ['pytest'] : []),
  ];
  const lines = [group && '--upgrade pip', wanted.map(quoteForShell).join(' ')].filter(Boolean);
  return { run: lines.map((line) => `python -m pip install ${line}`).join('\n'), reads };
}

function plan(project: Project, files: ReadonlySet<string>): Promise<CiPlan> {
  const { root, directory } = project;
  const around = [...foldersUpFrom(directory, root)].map((each) => fromRoot(root, each));
  const nearest = (name: string): string | undefined =>
    around.map((each) => posix.join(each, name)).find((path) => files.has(path));
  const folder = fromRoot(root, directory);
  const versionFile = nearest('.python-version');
  const locked = LOCKED.find(({ lock }) =>
    lock === 'uv.lock' ? nearest(lock) : files.has(posix.join(folder, lock)),
  );
  const own = [...files]
    .filter((path) => path.startsWith(folder))
    .map((path) => posix.relative(folder, path));
  const { run, reads } = locked
    ? { run: `pipx install ${locked.tool}\n${locked.install}`, reads: [] }
    : installWithPip(project, own);

  const steps: WorkflowStep[] = [
    {
      uses: 'actions/setup-python@v6',
      with: versionFile ? { 'python-version-file': asPath(versionFile) } : { 'python-version': '3.x' },
    },
    ...(run ? [{ run, 'working-directory': folder ? asPath(folder) : undefined }] : []),
  ];
  return Promise.resolve({
    summary: `${locked?.tool ?? 'pip'}, and ${versionFile ? `Python from ${code(versionFile)}` : 'the latest Python'}`,
    steps,
    reads: [
      versionFile ?? [],
      (locked && nearest(locked.lock)) ?? [],
      reads.map((path) => posix.join(folder, path)),
    ].flat(),
    hasTests: testFilesOf(project).length > 0,
    advice: versionFile ? [] : ['The version of Python is a guess. A `.python-version` file settles it.'],
  });
}

/** A manifest beside another language's often serves only its docs or tools. */
function isProject(folder: string, files: ReadonlySet<string>): boolean {
  const prefix = folder === '' ? '' : `${folder}/`;
  const own = [...files].filter((path) => path.startsWith(prefix) && path.endsWith('.py'));
  const hasOnlyRequirements = !MANIFESTS.some((name) => files.has(prefix + name));
  const needsTests = hasOnlyRequirements || files.has(`${prefix}package.json`);
  return !/(?:^|\/)tests?$/.test(folder) && own.some((path) => !needsTests || isTest(path));
}

export const pythonCi: CiPlanner = { manifests: [...MANIFESTS, 'requirements.txt'], isProject, plan };
