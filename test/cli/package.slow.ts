import spawn from 'cross-spawn';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { startNode, userEnvironment } from '../support/cli.js';
import { PROJECT_ROOT, Repository, temporaryFolder, vitestProject } from '../support/repository.js';
import { adultProject, QUICK } from './project.js';

const execute = (command: string, args: string[], cwd: string) =>
  spawn.sync(command, args, { cwd, env: userEnvironment(), encoding: 'utf8' });

function npm(cwd: string, ...args: string[]) {
  // Offline, with an empty cache: the package must need nothing else.
  const { status, stdout, stderr } = execute(
    'npm',
    [...args, '--offline', '--cache', temporaryFolder()],
    cwd,
  );
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

function install(specifier: string) {
  const consumer = new Repository(temporaryFolder()).write({ 'package.json': '{ "type": "module" }' });
  npm(consumer.root, 'install', '--no-audit', specifier);
  return consumer;
}

function expectToRun({ root }: Repository) {
  const { status, stdout } = execute(join(root, 'node_modules/.bin/mutagate'), QUICK, adultProject().root);
  expect([status, stdout]).toEqual([1, expect.stringContaining('age > 18')]);
}

describe('installed elsewhere', () => {
  it('runs from the packed package, as a command and as a library', async () => {
    const folder = temporaryFolder();
    const consumer = install(join(folder, npm(PROJECT_ROOT, 'pack', '--pack-destination', folder)));
    expectToRun(consumer);

    consumer.write({
      'use.js': `import { list, merge, run, UserError } from 'mutagate';
        const options = { cwd: process.argv[2], operators: ['boundary'], workers: 1 };
        const listed = await list(options);
        const tested = await run({ ...options, testCommand: 'node check.cjs', threshold: 0 });
        const merged = await merge(['.mutagate'], { cwd: options.cwd, threshold: 50 });
        const refused = await list({ ...options, treshold: 1 }).catch((error) => error instanceof UserError);
        const statuses = [listed, tested].map(({ files }) => files['adult.js'].mutants[0].status);
        console.log(...statuses, tested.mutagate.outcome, merged.mutagate.outcome, refused);`,
    });
    expect(await startNode('use.js', [adultProject().root], consumer.root).finished).toEqual({
      exitCode: 0,
      stdout: 'Pending Survived pass fail true\n',
      stderr: '',
    });

    const types = join(consumer.root, 'node_modules/mutagate/dist/types');
    const declarations = readdirSync(types, { recursive: true, encoding: 'utf8' }).filter((n) =>
      n.endsWith('.ts'),
    );
    expect(declarations).toContain('index.d.ts');
    for (const name of declarations)
      expect(readFileSync(join(types, name), 'utf8')).not.toMatch(/from ['"][^.]/);
  });

  it('runs from a git URL', () => {
    const origin = join(temporaryFolder(), 'mutagate');
    for (const name of ['dist', 'action.yml', 'package.json', 'package-lock.json']) {
      cpSync(join(PROJECT_ROOT, name), join(origin, name), { recursive: true });
    }
    Repository.create({}, origin);
    expectToRun(install(`git+${pathToFileURL(origin).href}`));
  });

  it('runs its Vitest runner from dist/ alone, in a path with a space', async () => {
    const dist = join(temporaryFolder(), 'my tools', 'dist');
    cpSync(join(PROJECT_ROOT, 'dist'), dist, { recursive: true });
    const repository = vitestProject({
      'adult.js': 'export const adult = (age) => age >= 18;\n',
      'adult.test.js': `import { expect, it } from 'vitest';
        import { adult } from './adult.js';
        it('admits at 18', () => expect(adult(18)).toBe(true));`,
    });
    const args = ['--operators', 'boundary'];
    const { exitCode } = await startNode(join(dist, 'cli/index.js'), args, repository.root).finished;
    const { mutagate } = JSON.parse(repository.read('.mutagate/report.json'));
    expect([exitCode, mutagate]).toMatchObject([0, { runner: 'vitest', score: 100 }]);
    expect(repository.read('.mutagate/report.html')).toContain('mutation-test-report-app');
  });
});
