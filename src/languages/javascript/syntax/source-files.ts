import type { SourceFile } from '../../../model/source.js';

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;

/** Folders that hold no product code, wherever they are. */
const NEVER_SOURCE = new RegExp(
  `^${anyOf(`
    __\\w+__ tests? e2e(?:[-_]tests?)? (?:unit|integration|smoke|browser|type|dts|runtime)[-_]tests?
    tests?[-_](?:d|dts|e2e|utils?|helpers?|support|fixtures?|data|setup|types) testdata testutils?
    node_modules bower_components jspm_packages vendored third[-_]?party flow-typed generated \\.(?!server$|client$|well-known$).+
  `)}$`,
  'i',
);

/** Beside a package's source these hold no product code. Within it, they may be features: `src/build/`, `app/docs/`. */
const NOT_SOURCE_OUTSIDE = new RegExp(
  `^${anyOf(`
    dist(?:[-_].+)? build out coverage vendor public static storybook-static specs? cypress playwright
    bench(?:marks?|es)? perf examples? samples? demos? playgrounds? docs? scripts typings
  `)}$`,
  'i',
);

/** Unless a router made them the name of a page. */
const NOT_SOURCE_UNLESS_ROUTE = /^(?:fixtures?|mocks?|stories|benchmarks)$/i;

const SOURCE_ROOT = /^(?:src|source|lib|app|pages|routes|server|client|components)$/;
const ROUTER_ROOT = /^(?:app|pages|routes)$/;
const WORKSPACE = /^(?:packages|apps|libs|services)$/;

const NOT_SOURCE_NAME = new RegExp(
  anyOf(String.raw`
    \.(?:tests?|spec|test-d|spec-d|e2e|e2e-spec)\.
    \.(?:cy|bench|benchmark|stories|story|mocks?|fixtures?|min|bundle|gen|generated|pb)\.\w+$ _pb\.\w+$
    \.d\.(?:\w+\.)?[cm]?ts$ ^\. ^(?:gulpfile|gruntfile|jakefile|dangerfile)\.
    ^tests?[-_.]?(?:utils?|helpers?|setup|support|env)\. ^setup[-_.]?(?:tests?|jest|vitest)\. ^spec[-_]helper\. ^tests?\.
    ^(?:jest|vitest|karma|webpack|rollup|playwright)\.(?:setup|workspace|conf|config|preset|common|base|dev|prod)\.
  `),
  'i',
);

/** `parse_test.js` is a test and `ab-test.ts` is not, which only their text can tell. */
const MAYBE_TEST_NAME = /(?:^|[-_])(?:tests?|spec)\.\w+$|^test[-_]/i;
const LOOKS_LIKE_TEST = /^[ \t]*(?:await )?(?:describe|it|test|suite|expect|assert|t|QUnit|Deno\.test)[.(]/m;

const CONFIG_NAME = /\.(?:config|conf)(?:\.[\w-]+)?\.\w+$/;
const TOOL = /^(?:vite|eslint|babel|prettier|postcss|tailwind|next|nuxt|svelte|astro|tsup|stryker)\./;

const LEADING_COMMENTS =
  /^(?:#!.*)?(?:\s|\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->|<script\b[^>]*>|['"]use \w+['"];?)*/;
const GENERATED =
  /@generated\b|\bdo not (?:edit|modify)(?: (?:this file|it|manually|by hand|directly)|[.!]|\s*$)|^\W*(?:auto-?generated|(?:code )?generated (?:by|from|with|using))\b|\b(?:file|code) (?:is|was|has been) (?:auto(?:matically)?[- ]?)?generated\b/im;
const TEST_IMPORT =
  /^(?:import\b[^;'"]*|(?:const|let|var)\b[^;'"]*\brequire\()['"](?:vitest|@jest\/globals|node:test|bun:test|ava|tape|uvu|@playwright\/test)['"]/m;
const TEST_CALL = /^(?:describe|it|test|suite|beforeEach|beforeAll|afterEach|afterAll)(?:\.\w+)*\(/m;

const MINIFIED_LINE = 1000;

const TEST_PATH =
  /(?:[._-](?:test|spec)|(?:^|\/)test(?:[-_][^/]+)?|(?:^|\/)(?:__tests__|tests?|specs?)\/.*)\.[cm]?[jt]sx?$/;
const TEST_SUPPORT =
  /(?:^|[/._-])(?:node_modules|set-?up|config|helpers?|utils?|support|fixtures?|mocks?)(?:[/_-]|\.\w+$)/i;

export const isTest = (path: string): boolean =>
  TEST_PATH.test(path) &&
  (/\.(?:test|spec)\.\w+$/.test(path) ? !path.includes('node_modules/') : !TEST_SUPPORT.test(path));

/** Whether tests should cover the file. */
export function isSource({ path, text }: SourceFile): boolean {
  const folders = path.split('/');
  const name = folders.pop() ?? '';
  if (NOT_SOURCE_NAME.test(name) || folders.some(holdsNoSource)) return false;
  if (MAYBE_TEST_NAME.test(name) && LOOKS_LIKE_TEST.test(text)) return false;
  // Within the source, `database.config.ts` is the product's own code.
  if (CONFIG_NAME.test(name) && (TOOL.test(name) || !folders.some((folder) => SOURCE_ROOT.test(folder))))
    return false;
  const header = LEADING_COMMENTS.exec(text.slice(0, 3000))?.[0] ?? '';
  return !GENERATED.test(header) && !isMinified(text) && !(TEST_CALL.test(text) && TEST_IMPORT.test(text));
}

function holdsNoSource(folder: string, depth: number, folders: string[]): boolean {
  const above = folders.slice(0, depth);
  if (NEVER_SOURCE.test(folder)) return true;
  if (NOT_SOURCE_UNLESS_ROUTE.test(folder)) return !above.some((each) => ROUTER_ROOT.test(each));
  if (folder === 'vendor' && /^(?:src|lib)$/.test(above.at(-1) ?? '')) return true;
  // `packages/build` is a package's name.
  const isPackage =
    WORKSPACE.test(above.at(-1) ?? '') && /^(?:build|static|public|vendor|coverage|scripts)$/.test(folder);
  return NOT_SOURCE_OUTSIDE.test(folder) && !isPackage && !above.some((each) => SOURCE_ROOT.test(each));
}

/** Most of it is on very long lines, and those hold code rather than one long string. */
function isMinified(text: string): boolean {
  const long = text
    .split('\n')
    .filter((line) => line.length > MINIFIED_LINE)
    .join('');
  if (long.length < text.length / 2) return false;
  return (long.match(/[;{}(),=][a-zA-Z_$]/g) ?? []).length > long.length / 50;
}
