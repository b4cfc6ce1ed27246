import { expect, it } from 'vitest';
import { allMutants } from '../../src/model/report.js';
import { run, spec } from '../execute/support.js';
import { type Files, vitestProject } from '../support/repository.js';

const NAMES = ['first', 'second', 'third'];
const SIZE = 150;

/** Each function has more mutants than the whole limit has time for, as a mutant that fails takes its time about it. */
function slowFunction(folder: string, name: string, size = SIZE): Files {
  const items = Array.from({ length: size }, (_, at) => `    n > ${at},\n`).join('');
  return {
    [`${folder}src/${name}.js`]: `export function ${name}(n) {\n  return [\n${items}  ];\n}\n`,
    [`${folder}test/${name}.test.js`]: spec(
      `import { ${name} } from '../src/${name}.js';`,
      `it('compares', async () => {
  const isRight = [...Array(${SIZE}).keys()].every((n) => !${name}(n)[n]);
  if (!isRight) await new Promise((resolve) => setTimeout(resolve, 200));
  expect(isRight).toBe(true);
});`,
    ),
  };
}

const inOneProject = () => vitestProject(Object.assign({}, ...NAMES.map((name) => slowFunction('', name))));

const inThreePackages = () =>
  vitestProject(Object.assign({}, ...NAMES.map((name) => slowFunction(`packages/${name}/`, name))), {
    'package.json': JSON.stringify({ workspaces: ['packages/*'] }),
    ...Object.fromEntries(
      NAMES.map((name) => [
        `packages/${name}/package.json`,
        JSON.stringify({ name, type: 'module', scripts: { test: 'vitest run' } }),
      ]),
    ),
  });

it.each([
  ['a fast runner', inOneProject, ['--time-limit', '12s']],
  ['a monorepo', inThreePackages, ['--time-limit', '18s']],
  ['the command runner', inOneProject, ['--time-limit', '35s', '--runner', 'command']],
])('tests some mutants of every function before all of any, with %s', async (_, create, flags) => {
  const { report, notices, exitCode, stdout } = await run(create(), ['--operators', 'boundary', ...flags]);
  const statuses = Object.values(report.files).map(({ mutants }) =>
    [...new Set(mutants.map(({ status }) => status))].sort(),
  );
  expect(statuses).toEqual(Array(3).fill(['Killed', 'Pending']));
  const left = allMutants(report).filter(({ status }) => status === 'Pending').length;
  expect(notices).toEqual([
    expect.stringMatching(new RegExp(`left ${left} mutants untested: \\d+ of ${SIZE} in `)),
  ]);
  for (const name of NAMES) expect(stdout).toContain(name);
  expect(exitCode).toBe(3);
});

it('gives a package that needs more than its share the time that the others leave over', async () => {
  const project = inThreePackages();
  for (const name of NAMES) project.write(slowFunction(`packages/${name}/`, name, name === 'first' ? 40 : 1));
  const { statuses, notices } = await run(project, [
    '--operators',
    'boundary',
    '--workers',
    '1',
    '--time-limit',
    '45s',
  ]);
  expect({ statuses, notices }).toEqual({ statuses: Array(42).fill('Killed'), notices: [] });
});
