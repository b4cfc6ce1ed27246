import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const PROJECT_ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Null deletes the file. */
export type Files = Record<string, string | Buffer | null>;

/** A folder that is removed when the current test ends. */
export function temporaryFolder() {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'mutagate-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** A real git repository on the branch `main`. */
export class Repository {
  constructor(readonly root: string) {}

  static create(files: Files = {}, root = join(temporaryFolder(), 'project')) {
    mkdirSync(root, { recursive: true });
    const repository = new Repository(root);
    repository.git('init', '--initial-branch=main');
    repository.commit({ '.gitignore': 'node_modules\n', ...files });
    return repository;
  }

  git(...args: string[]) {
    const identity = [
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
    ];
    return execFileSync('git', [...identity, ...args], {
      cwd: this.root,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.root, name);
      mkdirSync(dirname(path), { recursive: true });
      if (content === null) rmSync(path);
      else writeFileSync(path, content);
    }
    return this;
  }

  read(name: string) {
    return readFileSync(join(this.root, name), 'utf8');
  }

  /** Returns the commit's id. */
  commit(files: Files = {}, message = 'Change') {
    this.write(files);
    this.git('add', '--all');
    this.git('commit', '--allow-empty', '--message', message);
    return this.git('rev-parse', 'HEAD');
  }

  /** Makes packages of this project's own node_modules importable, as if installed. */
  install(...packages: string[]) {
    for (const name of packages) {
      const installed = join(PROJECT_ROOT, 'node_modules', name);
      this.link(join('node_modules', name), installed);
      const { bin = {} } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
      for (const [command, script] of Object.entries<string>(
        typeof bin === 'string' ? { [name]: bin } : bin,
      )) {
        this.link(join('node_modules', '.bin', command), join(installed, script));
      }
    }
    return this;
  }

  link(name: string, target: string) {
    mkdirSync(dirname(join(this.root, name)), { recursive: true });
    symlinkSync(target, join(this.root, name));
  }
}

/** A project with these files, and no git. */
export function projectWith(files: Files) {
  const { root } = new Repository(temporaryFolder()).write(files);
  return { root, directory: root };
}

export type Toolchain = 'previous' | 'current' | 'next';

const packagesOf = (toolchain: Toolchain) =>
  join(PROJECT_ROOT, 'test', 'toolchains', toolchain, 'node_modules');

/** A project with the toolchain's packages installed in the folder above it. `change` is not yet committed. */
export function projectOn(toolchain: Toolchain, manifest: object, change: Files, base: Files = {}) {
  const folder = temporaryFolder();
  symlinkSync(packagesOf(toolchain), join(folder, 'node_modules'), 'junction');
  return Repository.create(
    { 'package.json': JSON.stringify(manifest), ...base },
    join(folder, 'project'),
  ).write(change);
}

export const VITEST_MANIFEST = JSON.stringify({
  type: 'module',
  scripts: { test: 'vitest run' },
  devDependencies: { vitest: '*' },
});

/** A Vitest project whose `change` is not yet committed, on top of `base`. */
export const vitestProject = (change: Files, base: Files = {}) =>
  Repository.create({ 'package.json': VITEST_MANIFEST, ...base })
    .install('vitest')
    .write(change);
