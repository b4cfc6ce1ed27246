import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { debuglog } from 'node:util';
import type { Mutant } from '../../../../model/mutant.js';
import type { Project } from '../../../../model/runner.js';
import type { DraftTest } from '../../../../model/test-writer.js';
import { foldersUpFrom } from '../../../../system/paths.js';
import { textOf } from '../../../common/projects.js';
import type { GoPackage } from '../../project/packages.js';
import { goEnv } from '../../project/toolchain.js';
import { qualified, type FoundTest } from '../protocol.js';
import { isExported } from '../read/imports.js';
import type { Outline } from '../read/outline.js';
import type { TestFile } from '../read/test-files.js';
import { bodyOf } from './body.js';
import { plainStyle, testifyStyle, type Style } from './checks.js';
import { resolveNames, withTest } from './file-text.js';
import { homeFor, type Side } from './homes.js';
import { titlesOf } from './title.js';

const TESTIFY = /^github\.com\/stretchr\/testify\/(?:assert|require)$/;
const DIVIDER = '\n\n// ----\n\n';

interface Context {
  project: Project;
  touched: readonly string[];
  tested: GoPackage;
  outline: Outline;
  tests: readonly TestFile[];
  mutants: ReadonlyMap<string, Mutant>;
}

/** Writes what the search has found in the way of the package's own tests. */
export function writeTests(found: readonly FoundTest[], context: Context): DraftTest[] {
  const { project, tested, outline, tests, mutants } = context;
  const names = tests.flatMap((file) => file.tests.map(({ name }) => name));
  const usesUnderscores = 2 * names.filter((name) => name.includes('_')).length > names.length;
  const taken = new Set(tests.flatMap(({ words }) => [...words]));
  const titles = new Map<string, string>();
  const hasAny = minorVersion(project, tested) >= 18;
  const written = withoutWeaker(found).flatMap((test) => {
    const mutant = mutants.get(test.mutant);
    const source = outline.files.find((file) => file.source.path === mutant?.file);
    if (!mutant || !source) return [];
    const called = outline.functions.find(
      ({ name, owner = '' }) => name === test.function && test.owner.replace(/\[.*/, '') === owner,
    );
    const side = sideOf(test, tested);
    if (!side) return [];
    const home = homeFor((called?.file ?? source).source.path, test.function, side, {
      ...context,
      root: project.root,
    });
    const body = bodyOf(test, styleFor(home, tests), tested.importPath).join('\n');
    const title = titles.get(body) ?? unique(titlesOf(test, mutant, source.root, usesUnderscores), taken);
    titles.set(body, title);
    const resolved = resolveNames(
      `func ${title}(t *${qualified('testing', 'T')}) {\n${body}\n}`,
      home,
      tested,
      hasAny,
    );
    return resolved ? { test, home, title, ...resolved } : [];
  });
  const codes = formatted(written.map(({ code }) => code));
  return written.flatMap(({ test, home, title, missing }, at) => {
    const code = codes[at];
    if (code === undefined) return [];
    const patchedText = withTest(home, { code, missing }, test.function, tested);
    // Two findings may have led to the same test.
    const twins = written.filter((other) => other.title === title).flatMap((other) => other.test.kills ?? []);
    const kills = [...new Set([...(test.kills ?? []), ...twins])];
    const shows = test.isKnownCall ? 'weak-assertion' : undefined;
    return {
      finding: test.finding,
      file: home.source,
      patchedText,
      title,
      code,
      kills,
      shows,
    };
  });
}

/** Undefined if it needs both the package's unexported names and the external tests' fakes. */
function sideOf(
  { setUp, call, checks, isInternal }: FoundTest,
  { importPath, name }: GoPackage,
): Side | undefined {
  const code = [...setUp, call, ...checks.map(({ want }) => want)].join('\n');
  const members = code.split(`«${importPath} ${name}»`).slice(1);
  const needsInside = isInternal || !members.every(isExported);
  if (code.includes(`«${importPath}_test `)) return needsInside ? undefined : 'external';
  return needsInside ? 'internal' : 'either';
}

/** A finding's later test may be its earlier one with a closer check. */
function withoutWeaker(found: readonly FoundTest[]): FoundTest[] {
  const replaces = (later: FoundTest, test: FoundTest): boolean =>
    later.finding === test.finding && (test.kills ?? []).every((id) => later.kills?.includes(id));
  return found.filter((test, at) => !found.slice(at + 1).some((later) => replaces(later, test)));
}

function unique(titles: readonly string[], taken: Set<string>): string {
  const [title = ''] = titles;
  let name = titles.find((each) => !taken.has(each)) ?? title;
  for (let n = 2; taken.has(name); n++) name = `${title}${/\d$/.test(title) ? '_' : ''}${n}`;
  taken.add(name);
  return name;
}

/** A new file follows the package's others. */
function styleFor(home: TestFile, tests: readonly TestFile[]): Style {
  const models = home.source.text === '' ? tests : [home];
  const paths = models
    .flatMap(({ imports }) => imports.map(({ path }) => path))
    .filter((path) => TESTIFY.test(path));
  return paths.length > 0 ? testifyStyle(paths) : plainStyle();
}

function minorVersion({ root }: Project, { folder }: GoPackage): number {
  const manifest = [...foldersUpFrom(join(root, folder), root)]
    .map((each) => textOf(each, 'go.mod'))
    .find(Boolean);
  return Number(/^go 1\.(\d+)/m.exec(manifest ?? '')?.[1] ?? 0);
}

/** Through the toolchain's own gofmt, all at once if that goes. Undefined for one that it rejects. */
function formatted(codes: readonly string[]): (string | undefined)[] {
  if (codes.length === 0) return [];
  const input = codes.join(DIVIDER);
  const run = (command: string): ReturnType<typeof spawnSync> =>
    spawnSync(command, { input, encoding: 'utf8', windowsHide: true });
  const own = run(join(goEnv().GOROOT ?? '', 'bin', 'gofmt'));
  const { status, stdout, stderr, error } = own.error ? run('gofmt') : own;
  if (status === 0) return String(stdout).trim().split(DIVIDER);
  if (codes.length > 1 && !error) return codes.flatMap((code) => formatted([code]));
  debuglog('mutagate')('gofmt fails: %s\n%s', error ?? stderr, input);
  return codes.map(() => undefined);
}
