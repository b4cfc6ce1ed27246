// Python: a part of the standard library for the census, and source releases from PyPI against mutmut.
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { exec } from '../tools.mjs';

const MUTMUT = '3.10.0';
const PACKAGES = [`mutmut==${MUTMUT}`, 'pytest==9.2.0', 'pytest-cov', 'pytz', 'text-unidecode'];
const LIBRARY = ['asyncio', 'json', 'tomllib', 'dataclasses.py', 'statistics.py', 'traceback.py'];
const COMPILE_EACH = `
import json, sys, warnings
warnings.simplefilter("ignore")
rejected = []
for at, text in enumerate(json.load(sys.stdin)):
    try:
        compile(text, "mutant", "exec")
    except SyntaxError:
        rejected.append(at)
print(rejected)
`;

/** @type {import('./contract.mjs').Census} */
export const census = {
  name: 'asyncio and five more modules of the standard library',
  prepare(work) {
    const library = exec(
      'python3',
      ['-c', 'import sysconfig; print(sysconfig.get_path("stdlib"))'],
      work,
    ).trim();
    const folder = join(work, 'census');
    const filter = (/** @type {string} */ path) => basename(path) !== '__pycache__';
    for (const name of LIBRARY) cpSync(join(library, name), join(folder, name), { recursive: true, filter });
    return folder;
  },
  rejects(files) {
    const input = JSON.stringify(files.map(({ text }) => text));
    return JSON.parse(execFileSync('python3', ['-c', COMPILE_EACH], { input, encoding: 'utf8' }));
  },
};

/** The one virtual environment of both tools. @param {string} work */
function installTools(work) {
  const environment = join(work, 'environment');
  if (!existsSync(join(environment, 'bin', 'mutmut'))) {
    exec('python3', ['-m', 'venv', environment], work);
    exec(join(environment, 'bin', 'pip'), ['install', '--quiet', ...PACKAGES], work);
  }
  return environment;
}

/** @typedef {{ name: string, version: string, source: string, paths: string[], alsoCopy: string[], flags?: string[] }} Release */

/** `alsoCopy` is what the tests need besides `source`, which mutmut must be told. @type {Release[]} */
const RELEASES = [
  { name: 'schedule', version: '1.2.2', source: 'schedule', paths: ['schedule/__init__.py'], alsoCopy: [] },
  {
    name: 'semver',
    version: '3.2.2',
    source: 'src',
    paths: ['src/semver/version.py'],
    alsoCopy: ['docs', 'README.rst', '.pytest.ini'],
    // Mutagate turns coverage off too. That file's tests fail under mutmut with no mutant on.
    flags: ['--no-cov', '--ignore=tests/test_pysemver-cli.py'],
  },
  {
    name: 'python-slugify',
    version: '9.2.1',
    source: 'slugify',
    paths: ['slugify/slugify.py', 'slugify/_legacy.py'],
    alsoCopy: ['tools', 'README.md'],
  },
];

/** @type {import('./contract.mjs').Subject[]} */
export const subjects = RELEASES.map(({ name, version, paths }) => ({
  name,
  prepare(work) {
    const environment = installTools(work);
    const folder = join(work, name);
    if (!existsSync(folder)) {
      const archives = join(work, 'archives', name);
      const release = ['--no-deps', '--no-binary', name, '--dest', archives, `${name}==${version}`];
      exec(join(environment, 'bin', 'pip'), ['download', '--quiet', ...release], work);
      mkdirSync(folder);
      exec('tar', ['-xf', join(archives, readdirSync(archives)[0]), '--strip-components=1'], folder);
    }
    const PATH = [join(environment, 'bin'), process.env.PATH].join(delimiter);
    return { folder, paths, env: { VIRTUAL_ENV: environment, PATH } };
  },
}));

/** @type {import('./contract.mjs').Peer} */
export const peer = {
  name: `mutmut ${MUTMUT}`,
  setUp({ folder, paths }, work) {
    const {
      source,
      alsoCopy,
      flags = [],
    } = /** @type {Release} */ (RELEASES.find(({ name }) => name === basename(folder)));
    const settings = Object.entries({
      source_paths: [source],
      only_mutate: paths,
      also_copy: alsoCopy,
      pytest_add_cli_args: flags,
    });
    const lines = settings.map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
    appendFileSync(join(folder, 'pyproject.toml'), `\n[tool.mutmut]\n${lines.join('\n')}\n`);
    rmSync(join(folder, 'mutants'), { recursive: true, force: true });
    return [join(installTools(work), 'bin', 'mutmut'), 'run'];
  },
  count(_, log) {
    const [, judged] = [...log.matchAll(/(\d+)\/\d+ +🎉/gu)].at(-1) ?? [];
    if (!Number(judged)) throw new Error(`mutmut judged no mutant:\n${log.slice(-2000)}`);
    return Number(judged);
  },
};
