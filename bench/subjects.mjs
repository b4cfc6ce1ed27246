// The changes that are measured. They were chosen before anything was timed: the tarballs ship the tests, the tests
// pass offline, and the change has some 20 to 250 mutants. None may be dropped for its result.

/**
 * @typedef {object} Subject
 * @property {string} name Names the row.
 * @property {string} package
 * @property {string} base The release before the change.
 * @property {string} head The release after it.
 * @property {string[]} paths The files or folders to mutate.
 * @property {string} test The `test` script: the project's own, without linters, builds and coverage.
 * @property {string} [testOne] Runs only the test file that follows it, where `test` names files itself.
 * @property {Record<string, string>} packages All that the source and its tests import, at exact versions.
 * @property {{ plugin: 'vitest' | 'jest' | 'mocha' | 'tap', options?: object }} stryker Its runner, and its options.
 * @property {Record<string, string>} [files] Config that the tarball lacks.
 * @property {Record<string, string>} [moves] Files to move, from and to, in both releases.
 * @property {object} [manifest] Keys to replace in `package.json`.
 * @property {string[]} [flags] For Mutagate.
 * @property {boolean} [extra] Runs without StrykerJS, and stays out of the means.
 * @property {string} [partOf] The subject that has all of its mutants too. A total counts them once.
 */

/** @type {Subject} */
const qs = {
  name: 'qs',
  package: 'qs',
  base: '6.14.0',
  head: '6.15.0',
  paths: ['lib'],
  test: "tape 'test/**/*.js'",
  testOne: 'tape',
  packages: {
    'es-value-fixtures': '1.7.1',
    'for-each': '0.3.5',
    'has-bigints': '1.1.0',
    'has-override-mistake': '1.0.1',
    'has-property-descriptors': '1.0.2',
    'has-proto': '1.2.0',
    'has-symbols': '1.1.0',
    'iconv-lite': '0.5.2',
    'mock-property': '1.1.2',
    'object-inspect': '1.14.0',
    'safer-buffer': '2.1.2',
    'side-channel': '1.1.1',
    tape: '5.11.0',
  },
  stryker: { plugin: 'tap', options: { tap: { testFiles: ['test/{parse,stringify,utils}.js'] } } },
};

/** @type {Subject} */
const zod = {
  name: 'zod',
  package: 'zod',
  base: '4.1.12',
  head: '4.1.13',
  paths: ['src/v4/core/schemas.ts'],
  test: 'vitest run',
  packages: { vitest: '4.1.12' },
  stryker: { plugin: 'vitest', options: { vitest: { related: true } } },
  files: {
    // The three excluded files need development tools from zod's monorepo.
    'vitest.config.ts': `import { defineConfig } from 'vitest/config';
const conditions = ['@zod/source'];
export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions, externalConditions: conditions } },
  test: { include: ['src/v4/**/*.test.ts'], exclude: ['**/{datetime,file,to-json-schema}.test.ts'] },
});
`,
  },
};

const jestOptions = { jest: { enableFindRelatedTests: true } };

/** Each file is a process of its own, and must print TAP. */
const nodeTest = {
  plugin: /** @type {const} */ ('tap'),
  options: { tap: { testFiles: ['test/**/*.test.js'], nodeArgs: ['--test-reporter=tap'] } },
};

/** @type {Subject[]} */
export const subjects = [
  {
    name: 'entities',
    package: 'entities',
    base: '6.0.1',
    head: '7.0.0',
    // The encoder's half of a release of 300 mutants.
    paths: ['src/encode.ts', 'src/escape.ts'],
    test: 'vitest run',
    packages: { vitest: '4.1.12' },
    stryker: { plugin: 'vitest', options: { vitest: { related: true } } },
    files: {
      // The excluded file reads data that is not in the tarball.
      'vitest.config.ts': `import { defineConfig } from 'vitest/config';
export default defineConfig({ test: { include: ['src/**/*.spec.ts'], exclude: ['src/index.spec.ts'] } });
`,
    },
  },
  {
    name: 'comment-parser',
    package: 'comment-parser',
    base: '1.4.1',
    head: '1.4.5',
    paths: ['src'],
    test: 'jest --coverage=false',
    packages: { '@types/jest': '30.0.0', jest: '30.5.2', 'ts-jest': '29.4.15', typescript: '5.9.3' },
    stryker: {
      plugin: 'jest',
      // ts-jest checks types, and would reject the instrumented source.
      options: { ...jestOptions, disableTypeChecks: 'src/**/*.ts' },
    },
  },
  {
    name: 'css-to-react-native',
    package: 'css-to-react-native',
    base: '2.3.2',
    head: '3.0.0',
    paths: ['src'],
    test: 'jest',
    packages: {
      '@babel/core': '7.29.21',
      '@babel/preset-env': '7.29.20',
      camelize: '1.0.1',
      'css-color-keywords': '1.0.0',
      jest: '30.5.2',
      'postcss-value-parser': '4.2.0',
    },
    stryker: { plugin: 'jest', options: jestOptions },
    // The tarball lacks its Babel config. As a `.babelrc`, StrykerJS's Babel 8 would load it and refuse the preset.
    manifest: {
      jest: {
        transform: {
          '\\.js$': ['babel-jest', { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }],
        },
      },
    },
  },
  {
    name: 'fraction.js',
    package: 'fraction.js',
    base: '5.2.2',
    head: '5.3.4',
    paths: ['src'],
    test: 'mocha tests/*.js',
    testOne: 'mocha',
    packages: { mocha: '11.8.0' },
    stryker: { plugin: 'mocha', options: { mochaOptions: { spec: ['tests/*.js'] } } },
    // The tests load the build, which is the source with its exports appended. So that stands in for the source.
    moves: { 'dist/fraction.js': 'src/fraction.js' },
    manifest: { main: './src/fraction.js', exports: './src/fraction.js' },
  },
  {
    name: 'find-my-way',
    package: 'find-my-way',
    base: '9.5.0',
    head: '9.6.0',
    paths: ['index.js', 'lib'],
    // The project runs these through borp, a wrapper of `node --test`.
    test: 'node --test test/*.test.js test/http2/*.test.js',
    testOne: 'node --test',
    packages: {
      'fast-deep-equal': '3.1.3',
      'fast-querystring': '1.1.2',
      proxyquire: '2.1.3',
      rfdc: '1.4.1',
      'safe-regex2': '5.1.2',
    },
    stryker: nodeTest,
  },
  {
    name: 'fast-json-stringify',
    package: 'fast-json-stringify',
    base: '6.2.0',
    head: '6.3.0',
    paths: ['index.js', 'lib'],
    test: 'node --test',
    packages: {
      '@fastify/merge-json-schemas': '0.2.2',
      '@sinclair/typebox': '0.34.52',
      ajv: '8.20.0',
      'ajv-formats': '3.0.1',
      // Its standalone output requires the package by name.
      'fast-json-stringify': 'file:.',
      'fast-uri': '3.1.9',
      'is-my-json-valid': '2.20.6',
      'json-schema-ref-resolver': '3.0.1',
      rfdc: '1.4.1',
      webpack: '5.114.1',
    },
    stryker: nodeTest,
    files: { '.gitignore': 'node_modules\n.cache\n' },
  },
  qs,
  { ...qs, name: 'qs-node', flags: ['--runner', 'node'], extra: true, partOf: 'qs' },
  { ...zod, partOf: 'zod-whole' },
  { ...zod, name: 'zod-whole', paths: ['src'], extra: true },
];
