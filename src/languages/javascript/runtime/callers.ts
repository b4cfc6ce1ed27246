import { absolutePath, isProjectFile } from './project-paths.js';

const DEPTH = 14;
/** What stands between a caller and the call that was intercepted. */
const GO_BETWEEN =
  /^node:(fs|net|child_process|events|internal\/(fs|child_process|util|per_context))|[\\/]graceful-fs[\\/]/;

const { captureStackTrace } = Error as { captureStackTrace: (holder: object) => void };

/** The file whose code made the call that is being intercepted: a path, a URL, or one of Node's own names. */
export function callerFile(): string {
  const { stackTraceLimit } = Error;
  const formatter = Reflect.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  const holder: { stack?: NodeJS.CallSite[] } = {};
  try {
    const value = (_: Error, sites: NodeJS.CallSite[]): unknown => sites;
    Reflect.defineProperty(Error, 'prepareStackTrace', { value, configurable: true, writable: true });
    Error.stackTraceLimit = DEPTH;
    captureStackTrace(holder);
    const files = (Array.isArray(holder.stack) ? holder.stack : []).map((site) => site.getFileName() ?? '');
    return files.find((file) => file !== '' && !file.startsWith(__dirname) && !GO_BETWEEN.test(file)) ?? '';
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    if (formatter) Reflect.defineProperty(Error, 'prepareStackTrace', formatter);
    else Reflect.deleteProperty(Error, 'prepareStackTrace');
  }
}

export function isCalledByProject(root: string): boolean {
  const caller = callerFile();
  return caller !== '' && !caller.startsWith('node:') && isProjectFile(root, absolutePath(caller) ?? '');
}

const inPackage = (...names: string[]): RegExp =>
  new RegExp(`node_modules[\\\\/](${names.join('|').replaceAll('/', '[\\\\/]')})[\\\\/]`);

const LOADERS = [
  'tsx',
  'ts-node',
  '@swc-node',
  '@babel/register',
  'pirates',
  'esbuild-register',
  '@esbuild-kit',
];
const LOADER = inPackage(...LOADERS, 'sucrase', 'tsimp');
const TOOL = inPackage(
  ...LOADERS,
  ...[
    '@?vitest',
    'vite',
    'vite-node',
    '@jest',
    'jest-[a-z-]+',
    'ts-jest',
    'babel-jest',
    'mocha',
    'ava',
    'tape',
  ],
  ...['@swc', 'esbuild', 'synckit', '@cspotcode', 'source-map-support', 'code-excerpt'],
);

/** Whether it reads a source only to run it in this process. */
export const isLoader = (file: string): boolean =>
  file.startsWith('node:internal/modules') || LOADER.test(file);

/** Whether it is a test framework or one of its compilers, going about its own business. */
export const isTool = (file: string): boolean => file === '' || file.startsWith('node:') || TOOL.test(file);
