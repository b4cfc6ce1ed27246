import { type Files, projectOn, type Toolchain } from '../support/repository.js';

/** One way to run a project's tests. Fixtures are written once, as ES modules, and turned into its form. */
export interface SetUp {
  title: string;
  runner: string;
  toolchain: Toolchain;
  script: string;
  /** `module` and `commonjs` are run as they are written; `compiled` keeps `import` in a package of no type. */
  form: 'module' | 'commonjs' | 'compiled';
  ending?: 'ts';
  /** What a test file starts with, so that it has `describe`, `it` and `beforeEach`. */
  header?: string;
  manifest?: object;
  files?: Files;
}

const VITEST = { runner: 'vitest', script: 'vitest run', form: 'module' } as const;
const JEST = { runner: 'jest', script: 'jest', form: 'commonjs' } as const;
const MOCHA = { runner: 'mocha', script: `mocha '*.test.*'`, form: 'commonjs' } as const;
const NODE_TEST = {
  runner: 'node-test',
  script: 'node --test *.test.*',
  form: 'module',
  header: `import { beforeEach, describe, it } from 'node:test';`,
} as const;

const TAPE = {
  runner: 'tape',
  toolchain: 'current',
  script: `tape '*.test.js'`,
  form: 'commonjs',
  header: `import tape from 'tape'; const describe = (_, body) => body(); const it = (name, body) => tape(name, async () => body());`,
} as const;

const vitestHeader = `import { beforeEach, describe, it } from 'vitest';`;
const tsconfig = JSON.stringify({
  compilerOptions: {
    module: 'commonjs',
    target: 'es2022',
    esModuleInterop: true,
    skipLibCheck: true,
    types: ['node', 'jest'],
  },
});
const typed = { form: 'compiled', ending: 'ts', files: { 'tsconfig.json': tsconfig } } as const;
const jestTransform = (transformer: unknown) => ({ jest: { transform: { '\\.ts$': transformer } } });
const babelPresets = [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'];

/** A script with no framework, as small as one can be. */
const HARNESS = `const tests = [], hooks = [];
Object.assign(globalThis, { describe: (_, body) => body(), it: (_, body) => tests.push(body), beforeEach: (hook) => hooks.push(hook) });
for (const file of require('fs').readdirSync('.')) if (file.includes('.test.')) require('./' + file);
(async () => { for (const test of tests) { for (const hook of hooks) hook(); await test(); } })();`;

/** Each runner in its commonest form. */
export const MAIN_SET_UPS: SetUp[] = [
  { ...VITEST, title: 'Vitest 4', toolchain: 'current', header: vitestHeader },
  { ...JEST, title: 'Jest 30', toolchain: 'current' },
  { ...MOCHA, title: 'Mocha 12', toolchain: 'current' },
  { ...NODE_TEST, title: 'node:test', toolchain: 'current' },
  { ...TAPE, title: 'tape' },
  {
    title: 'a script',
    runner: 'node',
    toolchain: 'current',
    script: 'node harness.js',
    form: 'commonjs',
    files: { 'harness.js': HARNESS },
  },
];

export const OTHER_SET_UPS: SetUp[] = [
  { ...VITEST, title: 'Vitest 3', toolchain: 'previous', header: vitestHeader },
  {
    ...VITEST,
    title: 'Vitest 3 in threads, with happy-dom',
    toolchain: 'previous',
    script: 'vitest run --globals --pool=threads --environment=happy-dom',
  },
  {
    ...VITEST,
    title: 'Vitest 4 on CommonJS',
    toolchain: 'current',
    script: 'vitest run --globals',
    form: 'commonjs',
  },
  { ...VITEST, title: 'Vitest 5 on Node 24', toolchain: 'next', header: vitestHeader },
  { ...JEST, title: 'Jest 29', toolchain: 'previous' },
  {
    ...JEST,
    ...typed,
    title: 'Jest 29 with ts-jest',
    toolchain: 'previous',
    manifest: jestTransform('ts-jest'),
  },
  {
    ...JEST,
    ...typed,
    title: 'Jest 30 with ts-jest',
    toolchain: 'current',
    manifest: jestTransform('ts-jest'),
  },
  {
    ...JEST,
    ...typed,
    title: 'Jest 30 with @swc/jest',
    toolchain: 'current',
    manifest: jestTransform('@swc/jest'),
  },
  {
    ...JEST,
    ...typed,
    title: 'Jest 30 with Babel and jsdom',
    toolchain: 'current',
    script: 'jest --env=jsdom',
    manifest: { babel: { presets: babelPresets } },
  },
  {
    ...JEST,
    title: 'Jest 29 on ES modules',
    toolchain: 'previous',
    script: 'NODE_OPTIONS=--experimental-vm-modules jest',
    form: 'module',
  },
  {
    ...JEST,
    title: 'Jest 30 on ES modules and Node 24',
    toolchain: 'next',
    script: 'NODE_OPTIONS=--experimental-vm-modules jest',
    form: 'module',
  },
  { ...MOCHA, title: 'Mocha 10', toolchain: 'previous' },
  { ...MOCHA, title: 'Mocha 12 on ES modules', toolchain: 'current', form: 'module' },
  { ...MOCHA, title: 'Mocha 12 on ES modules and Node 24', toolchain: 'next', form: 'module' },
  {
    ...MOCHA,
    ...typed,
    title: 'Mocha with ts-node',
    toolchain: 'current',
    script: `mocha -r ts-node/register '*.test.ts'`,
  },
  {
    ...MOCHA,
    ...typed,
    title: 'Mocha with tsx',
    toolchain: 'current',
    form: 'module',
    script: `mocha --import=tsx '*.test.ts'`,
    files: {},
  },
  {
    ...MOCHA,
    title: 'Mocha with Babel',
    toolchain: 'current',
    form: 'compiled',
    script: `mocha -r @babel/register '*.test.js'`,
    manifest: { babel: { presets: babelPresets } },
  },
  { ...NODE_TEST, title: 'node:test on CommonJS', toolchain: 'current', form: 'commonjs' },
  {
    ...NODE_TEST,
    title: 'node:test with tsx',
    toolchain: 'current',
    ending: 'ts',
    script: 'node --import tsx --test *.test.ts',
  },
  {
    ...NODE_TEST,
    title: 'node:test with tsx on Node 24',
    toolchain: 'next',
    ending: 'ts',
    script: 'tsx --test *.test.ts',
  },
  { ...NODE_TEST, title: 'node:test on CommonJS and Node 24', toolchain: 'next', form: 'commonjs' },
  {
    ...NODE_TEST,
    title: "node:test with Node 24's own TypeScript",
    toolchain: 'next',
    ending: 'ts',
    script: 'node --test',
  },
  { ...TAPE, title: 'tape on ES modules', form: 'module' },
  { ...TAPE, title: 'tape with an option of its own', runner: 'node', script: `tape --strict '*.test.js'` },
  {
    title: 'AVA',
    runner: 'node',
    toolchain: 'current',
    script: 'ava',
    form: 'module',
    header: `import test from 'ava'; const describe = (_, body) => body(); const it = (name, body) => test.serial(name, async (t) => { await body(); t.pass(); });`,
  },
  {
    title: 'uvu',
    runner: 'node',
    toolchain: 'current',
    script: `uvu . test.js$`,
    form: 'module',
    header: `import { test as it } from 'uvu'; const describe = (_, body) => body(); queueMicrotask(() => it.run());`,
  },
];

export const setUpOf = (title: string) =>
  [...MAIN_SET_UPS, ...OTHER_SET_UPS].find((each) => each.title === title)!;

const toCommonJs = (text: string) =>
  text
    .replace(/\bimport (\{[^}]*\}|\w+) from ('[^']*');/g, 'const $1 = require($2);')
    .replace(/^export const (\w+) =/gm, 'const $1 = exports.$1 =')
    .replace(/^export function (\w+)/gm, 'exports.$1 = $1; function $1');

/** Scripts whose names start with `node_modules/` are left as they are. */
export function projectFor(setUp: SetUp, change: Record<string, string>) {
  const { form, ending = 'js', header = '', toolchain, script } = setUp;
  const files = Object.entries(change).map(([name, text]) => {
    if (name.startsWith('node_modules/') || !name.endsWith('.js')) return [name, text];
    const whole = name.includes('.test.')
      ? `import assert from 'node:assert/strict'; ${header}\n${text}`
      : text;
    const imported = whole.replace(/(from '\.\/\w+)\.js'/g, form === 'compiled' ? "$1'" : `$1.${ending}'`);
    return [name.replace(/js$/, ending), form === 'commonjs' ? toCommonJs(imported) : imported];
  });
  const manifest = {
    type: form === 'module' ? 'module' : undefined,
    scripts: { test: script },
    ...setUp.manifest,
  };
  return projectOn(toolchain, manifest, Object.fromEntries(files), setUp.files);
}
