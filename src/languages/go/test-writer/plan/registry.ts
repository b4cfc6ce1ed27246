import { posix } from 'node:path';
import type { GoPackage } from '../../project/packages.js';
import type { Dependencies } from '../read/dependencies.js';
import type { Fakes } from '../read/fakes.js';
import { isExported, wordsIn } from '../read/imports.js';
import { MAY_OVERFLOW } from '../read/literals.js';
import { parametersOf, type Declaration, type GoFunction, type Outline } from '../read/outline.js';
import { typeArguments } from './generics.js';

export const SEARCH_TEST = 'TestMutagateSearch';
export const ENGINE_FOLDER = 'mutagatesearch';

/** How callers get values of other packages' types. Each is linked only if the code has the word. */
const MAKERS: [word: RegExp, path: string, name: string, params: string[], samples?: string[][]][] = [
  [/\bhttp\.ResponseWriter\b/, 'net/http/httptest', 'NewRecorder', []],
  [
    /\bhttp\.Request\b/,
    'net/http/httptest',
    'NewRequest',
    ['requestMethod', 'requestTarget', 'requestBody'],
    [['GET', 'POST', 'PUT', 'DELETE'], ['/']],
  ],
  [/\burl\.URL\b/, 'net/url', 'Parse', ['rawURL'], [['https://example.com/a?b=c', '/a/b']]],
  [/\bbig\.Int\b/, 'math/big', 'NewInt', ['n']],
  [/\bnet\.IP\b/, 'net', 'ParseIP', ['ip'], [['192.0.2.1', '2001:db8::1']]],
  [/\bnetip\.Addr\b/, 'net/netip', 'MustParseAddr', ['ip'], [['192.0.2.1', '2001:db8::1']]],
  [/\bregexp\.Regexp\b/, 'regexp', 'MustCompile', ['pattern'], [['a+', '[0-9]+']]],
  [/\bbufio\.Reader\b/, 'bufio', 'NewReader', ['r']],
];

const strings = (words: readonly string[]): string =>
  `[]string{${words.map((word) => JSON.stringify(word)).join(', ')}}`;

export interface Surface {
  /** The functions that the search may call. */
  functions: GoFunction[];
  /** The names that it must leave alone. */
  harmful: ReadonlySet<string>;
  /** Whether the tests are in the package itself. */
  seesUnexported: boolean;
}

/** The test file that hands the package to the engine. It has one item to a line, so that one that fails to compile can go. */
export function registryOf(
  { name, importPath }: GoPackage,
  outline: Outline,
  surface: Surface,
  dependencies: Dependencies,
): string {
  const foreign = foreignConstants(outline, dependencies);
  const signatures = surface.functions
    .flatMap(({ parameters }) => parameters.map(({ type }) => type))
    .join(' ');
  const makers = MAKERS.filter(
    ([word, path]) =>
      word.test(signatures) &&
      outline.files.some(({ imports }) =>
        imports.some((each) => each.path === path.replace('/httptest', '')),
      ),
  );
  const isUsable = (each: Declaration): boolean =>
    !surface.harmful.has(each.name) && !each.file.imports.some(({ path }) => path === 'C');
  const variables = outline.variables.filter(
    (each) =>
      isUsable(each) && (isExported(each.name) || (surface.seesUnexported && /^err[A-Z]/.test(each.name))),
  );
  const types = outline.types.filter(
    (each) => isUsable(each) && !each.spec.field('type')?.is('interface_type'),
  );
  const constants = outline.constants.filter(
    (each) => (isExported(each.name) || surface.seesUnexported) && hasOwnType(each, outline),
  );
  return [
    `package ${name}`,
    `import mutagateSearch "${importPath}/${ENGINE_FOLDER}"`,
    'import mutagateTesting "testing"',
    ...makers.map(([, path], at) => `import mutagateMaker${at} "${path}"`),
    ...foreign.map(({ path }, at) => `import mutagateOwner${at} "${path}"`),
    `func ${SEARCH_TEST}(t *mutagateTesting.T) { if err := mutagateSearch.Run(); err != nil { t.Fatal(err) } }`,
    `func init() { mutagateSearch.Register(mutagateSearch.Package{Path: "${importPath}", Name: "${name}", Switch: MutagateSwitch,`,
    'Funcs: []mutagateSearch.Func{',
    ...surface.functions.flatMap((each) => entryFor(each, outline) ?? []),
    ...makers.map(
      ([, path, maker, params, samples = []], at) =>
        `{Name: "${path}.${maker}", From: "${path}", Value: mutagateMaker${at}.${maker}, Params: ${strings(params)}, Samples: [][]string{${samples.map(strings).join(', ')}}},`,
    ),
    '}, Types: []interface{}{',
    ...types.flatMap((each) => instanceOf(each, outline) ?? []).map((type) => `(*${type})(nil),`),
    '}, Constants: []mutagateSearch.Named{',
    ...constants.map((each) => `{"${each.name}", ${each.name}},`),
    ...foreign.map(
      (each, at) => `{"«${each.path} ${each.name}»${each.member}", mutagateOwner${at}.${each.member}},`,
    ),
    '}, Variables: []mutagateSearch.Named{',
    ...variables.map((each) => `{"${each.name}", &${each.name}},`),
    '}}) }',
    '',
  ].join('\n');
}

/** The other packages' constants that the code names, by which a test names such values too. */
function foreignConstants(
  { files }: Outline,
  dependencies: Dependencies,
): { path: string; name: string; member: string }[] {
  const found = files.flatMap(({ source, imports }) =>
    [...source.text.matchAll(/\b([a-z]\w*)\.([A-Z]\w*)\b(?![({])/g)].flatMap(([, left, member = '']) => {
      const path = imports.find((each) => dependencies.nameOf(each) === left)?.path;
      return path && dependencies.isTypedConstant(path, member)
        ? { path, name: dependencies.nameOf({ path, offset: 0 }), member }
        : [];
    }),
  );
  return [...new Map(found.map((each) => [`${each.path}.${each.member}`, each])).values()];
}

/** An untyped constant may fit no type at all. In a group, one with no value repeats the one before. */
function hasOwnType({ spec }: Declaration, { types }: Outline): boolean {
  const model = spec.parent?.named.findLast((each) => each.start <= spec.start && each.field('value'));
  const type = model?.field('type') ?? model?.field('value')?.named[0]?.field('function');
  return types.some(({ name }) => name === type?.text);
}

function instanceOf({ name, spec }: Declaration, outline: Outline): string | undefined {
  const list = spec.field('type_parameters');
  const chosen = list && typeArguments(list, outline);
  return list ? chosen && `${name}[${chosen.join(', ')}]` : name;
}

function entryFor(
  { key, name, owner, parameters, results, mentions, node }: GoFunction,
  outline: Outline,
): string | undefined {
  let [value, spelling] = [name, ''];
  const list = node.field('type_parameters');
  if (owner) {
    const declared = outline.types.find((each) => each.name === owner);
    const type = declared && instanceOf(declared, outline);
    if (!type) return undefined;
    value = `(${parameters[0]?.type.startsWith('*') ? '*' : ''}${type}).${name}`;
  } else if (list) {
    const chosen = typeArguments(list, outline);
    if (!chosen) return undefined;
    value = `${name}[${chosen.join(', ')}]`;
    const inferred = new Set(
      wordsIn([...parameters, ...parametersOf(list)].map(({ type }) => type).join(' ')),
    );
    const canInfer =
      !node.field('parameters')?.text.includes('...') &&
      parametersOf(list).every((each) => inferred.has(each.name));
    spelling = canInfer ? name : value;
  }
  const groups = outline.constants
    .filter((each) => mentions.has(each.name))
    .filter((each) => new RegExp(`(?:return|[^=!<>]=) ${each.name}$`, 'm').test(node.text))
    .flatMap(({ spec: { parent } }) => (parent && !MAY_OVERFLOW.test(parent.text) ? parent : []));
  const returned = outline.constants
    .filter((each) => isExported(each.name) && groups.some((group) => group === each.spec.parent))
    .filter((each) => mentions.has(each.name) || each.spec.parent?.text.includes('iota'))
    .map((each) => `{"${each.name}", ${each.name}}`);
  const resultNames = results.flatMap((each) => each.name || []);
  return `{Name: "${key}", Value: ${value}, Spelling: "${spelling}", Params: ${strings(parameters.map((each) => each.name))}, Results: ${strings(results.map(({ type }) => type))}, ResultNames: ${strings(resultNames)}, Returned: []mutagateSearch.Named{${returned.join(', ')}}},`;
}

/** They sort after the registry, so their `init` runs after its. */
export function fakeFilesOf(
  { name, importPath, folder }: GoPackage,
  fakes: Record<'internal' | 'external', Fakes>,
): { path: string; text: string }[] {
  return Object.entries(fakes).flatMap(([side, { types, makers }]) => {
    const suffix = side === 'external' ? '_test' : '';
    const listed = makers.map(
      (each) =>
        `{Name: "${side}.${each.name}", From: "${importPath}${suffix}", Value: ${each.name}, Params: ${strings(each.parameters.map((parameter) => parameter.name))}}`,
    );
    const text = `package ${name}${suffix}
import mutagateSearch "${importPath}/${ENGINE_FOLDER}"
func init() { mutagateSearch.AddFakes([]interface{}{${types.map((type) => `(*${type})(nil)`).join(', ')}}, []mutagateSearch.Func{${listed.join(', ')}}) }
`;
    return types.length > 0 ? { path: posix.join(folder, `mutagate_with_${side}_fakes_test.go`), text } : [];
  });
}

/** What the probes in the package's files call, so that those need no import. */
export const probeFunctionsOf = ({ name, importPath }: GoPackage): string => `package ${name}

import mutagateSearch "${importPath}/${ENGINE_FOLDER}"
import mutagateClock "time"

func mutagateBlock(id int) { mutagateSearch.Block(id) }
func mutagateForbid() { mutagateSearch.Forbid() }
func mutagateRecording() bool { return mutagateSearch.Recording }
func mutagateEnter(name string, args ...interface{}) { mutagateSearch.Enter(name, args...) }
func mutagateCompare(id int, a, b interface{}) int { mutagateSearch.Compare(id, a, b); return 0 }
func mutagateNow(t mutagateClock.Time) mutagateClock.Time { return t.Add(mutagateSearch.ClockShift()) }
func mutagateSinceThen(d mutagateClock.Duration) mutagateClock.Duration { return d + mutagateSearch.ClockShift() }
func mutagateUntilThen(d mutagateClock.Duration) mutagateClock.Duration { return d - mutagateSearch.ClockShift() }
`;
