// Builds dist/. Name bundles to build only those: `node scripts/bundle.mjs cli`.
import ncc from '@vercel/ncc';
import { buildSync, transformSync } from 'esbuild';
import { createHash, randomUUID } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, constants } from 'node:zlib';
import ts from 'typescript';
import { GRAMMARS } from './grammars.mjs';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const source = join(root, 'src');
const dist = join(root, 'dist');

/** @param {string} path @param {string | Buffer} content */
function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  // A run that is using dist/ must never read half a file.
  const partial = `${path}.${randomUUID()}`;
  writeFileSync(partial, content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
  renameSync(partial, path);
}

/** The same on Windows, or dist/ would be stale there. @param {string} path */
const nameOf = (path) => relative(root, path).split(sep).join('/');

/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));

/** @param {string | Buffer} code */
const minified = (code) =>
  transformSync(String(code), { minify: true, target: 'es2022', legalComments: 'none' }).code;

/**
 * esbuild joins the source and minifies, for ncc takes four times as long over that.
 * ncc adds the dependencies and their licences.
 * @param {string} name @param {string} entry
 */
async function bundle(name, entry) {
  const joined = join(root, '.build', name);
  rmSync(joined, { recursive: true, force: true });
  buildSync({
    absWorkingDir: root,
    entryPoints: { index: join(source, entry) },
    outdir: joined,
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'es2022',
  });
  const options = {
    quiet: true,
    cache: false,
    assetBuilds: false,
    target: 'es2022',
    license: 'licenses.txt',
  };
  const { code, assets } = await ncc(join(joined, 'index.js'), options);
  rmSync(joined, { recursive: true });
  const strays = Object.keys(assets).filter(
    (path) => !/^(\d+\.index\.js|licenses\.txt|package\.json)$/.test(path),
  );
  if (strays.length > 0) {
    throw new Error(
      `ncc took a path in the source for an asset, and copied ${strays.join(', ')}. It searches this whole repository for \`resolve(folder, 'name')\`: write it with \`join\`.`,
    );
  }
  write(join(dist, name, 'index.js'), minified(code));
  for (const [path, asset] of Object.entries(assets))
    write(join(dist, name, path), path.endsWith('.js') ? minified(asset.source) : asset.source);
}

/** Code for the user's test process has no dependencies, so it is only stripped of types, and stays readable. */
function runtime() {
  for (const path of filesIn(join(source, 'languages'))) {
    const [language, folder, ...rest] = relative(join(source, 'languages'), path).split(/[\\/]/);
    if (folder !== 'runtime' || rest.includes('__pycache__')) continue;
    if (!path.endsWith('.ts')) {
      write(join(dist, 'runtime', language, ...rest), readFileSync(path));
      continue;
    }
    // Vite serves this one as text. The rest is CommonJS, which `--require` and Jest can load on any version of Node.
    const fileName = rest.join('/') === 'vitest/runner.ts' ? 'module.mts' : 'script.cts';
    const compilerOptions = {
      target: 'es2022',
      module: 'node16',
      esModuleInterop: true,
      removeComments: true,
    };
    const { outputText } = ts.transpileModule(readFileSync(path, 'utf8'), { compilerOptions, fileName });
    write(join(dist, 'runtime', language, ...rest).replace(/ts$/, 'js'), outputText);
  }
  // The cache is good for one build only, and the version number does not change with each.
  const hash = createHash('sha256');
  for (const path of filesIn(source)) hash.update(readFileSync(path));
  write(join(dist, 'runtime', 'package.json'), `{ "type": "commonjs", "build": "${hash.digest('hex')}" }\n`);
}

function types() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const emit = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    outDir: join(dist, 'types'),
  };
  const declarations = new Map();
  ts.createProgram([join(source, 'index.ts')], { ...options, ...emit }).emit(undefined, (path, text) =>
    declarations.set(join(path), text),
  );
  // Only what the entry's declarations lead to is public.
  const wanted = new Set([join(dist, 'types', 'index.d.ts')]);
  for (const path of wanted) {
    const text = declarations.get(path);
    write(path, text);
    for (const [, module] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g)) {
      wanted.add(join(dirname(path), `${module}.d.ts`));
    }
  }
}

const installed = (/** @type {string[]} */ ...path) => join(root, 'node_modules', ...path);

/** @param {string} name */
function licenceOf(name) {
  const { license } = JSON.parse(readFileSync(installed(name, 'package.json'), 'utf8'));
  const file = readdirSync(installed(name)).find((each) => /^(un)?licen[cs]e/i.test(each));
  return `${name}\n${license}\n${file ? readFileSync(installed(name, file), 'utf8') : ''}`;
}

function assets() {
  const viewer = join(root, 'node_modules', 'mutation-testing-elements');
  cpSync(
    join(viewer, 'dist', 'mutation-test-elements.js'),
    join(dist, 'assets', 'mutation-test-elements.js'),
  );
  write(join(dist, 'assets', 'licenses.txt'), licenceOf('mutation-testing-elements'));
  for (const [entry, extension] of Object.entries({ 'page.ts': 'js', 'page.css': 'css' })) {
    const entryPoints = [join(source, 'report', 'html', 'browser', entry)];
    const [file] = buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles;
    write(join(dist, 'assets', `report-page.${extension}`), file.text);
  }
  write(join(dist, 'package.json'), '{ "type": "module" }\n');
}

function grammars() {
  for (const name of ['web-tree-sitter.js', 'web-tree-sitter.wasm'])
    write(join(dist, 'grammars', name), readFileSync(installed('web-tree-sitter', name)));
  // GitHub downloads the whole action for each run, and this makes them a fifteenth of the size.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };
  for (const [name, path] of Object.entries(GRAMMARS)) {
    const packed = brotliCompressSync(readFileSync(installed(...path)), { params });
    write(join(dist, 'grammars', `${name}.wasm.br`), packed);
  }
  const packages = new Set(['web-tree-sitter', ...Object.values(GRAMMARS).map(([name]) => name)]);
  write(join(dist, 'grammars', 'licenses.txt'), [...packages].map(licenceOf).join('\n\n'));
}

const parts = {
  runtime,
  assets,
  grammars,
  cli: () => bundle('cli', 'cli.ts'),
  action: () => bundle('action', 'action.ts'),
  library: () => bundle('library', 'index.ts'),
  types,
};

const stamp = join(dist, 'stamp');

/** Changes whenever anything that goes into dist/, or dist/ itself, does. */
function fingerprint() {
  const hash = createHash('sha256');
  const settings = [
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    'scripts/bundle.mjs',
    'scripts/grammars.mjs',
  ].map((name) => join(root, name));
  for (const path of [...settings, ...filesIn(source), ...filesIn(dist).filter((each) => each !== stamp)]) {
    hash.update(nameOf(path)).update(readFileSync(path));
  }
  return `${hash.digest('hex')}\n`;
}

const named = process.argv.slice(2);
if (named.length > 0) {
  for (const name of named) await parts[name]();
} else if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== fingerprint()) {
  rmSync(dist, { recursive: true, force: true });
  for (const build of Object.values(parts)) await build();
  write(stamp, fingerprint());
}
