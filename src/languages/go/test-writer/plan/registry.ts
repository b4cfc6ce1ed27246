import type { GoPackage } from '../../project/packages.js';
import { isExported, wordsIn } from '../read/imports.js';
import { parametersOf, type Declaration, type GoFunction, type Outline } from '../read/outline.js';
import { typeArguments } from './generics.js';

export const SEARCH_TEST = 'TestMutagateSearch';
export const ENGINE_FOLDER = 'mutagatesearch';

/** How callers get values of other packages' types. Each is linked only if the code has the word. */
const MAKERS: [word: RegExp, path: string, name: string, params: string[], samples?: string[][]][] = [
  [/\bhttp\.ResponseWriter\b/, 'net/http/httptest', 'NewRecorder', []],
  [/\bhttp\.Request\b/, 'net/http/httptest', 'NewRequest', ['method', 'target', 'body'], [['GET', 'POST', 'PUT', 'DELETE'], ['/', '/?a=1']]],
  [/\burl\.URL\b/, 'net/url', 'Parse', ['rawURL'], [['https://example.com/a?b=c', '/a/b']]],
  [/\bbig\.Int\b/, 'math/big', 'NewInt', ['n']],
  [/\bnet\.IP\b/, 'net', 'ParseIP', ['ip'], [['192.0.2.1', '2001:db8::1']]],
  [/\bnetip\.Addr\b/, 'net/netip', 'MustParseAddr', ['ip'], [['192.0.2.1', '2001:db8::1']]],
  [/\bregexp\.Regexp\b/, 'regexp', 'MustCompile', ['pattern'], [['a+', '[0-9]+']]],
  [/\bbufio\.Reader\b/, 'bufio', 'NewReader', ['r']],
];

const strings = (words: readonly string[]): string => `[]string{${words.map((word) => JSON.stringify(word)).join(', ')}}`;

export interface Surface {
  /** The functions that the search may call. */
  functions: GoFunction[];
  /** The names that it must leave alone. */
  harmful: ReadonlySet<string>;
  /** Whether the tests are in the package itself. */
  seesUnexported: boolean;
}

/** The test file that hands the package to the engine. It has one item to a line, so that one that fails to compile can go. */
export function registryOf({ name, importPath }: GoPackage, outline: Outline, surface: Surface): string {
  const signatures = surface.functions.flatMap(({ parameters }) => parameters.map(({ type }) => type)).join(' ');
  const makers = MAKERS.filter(
    ([word, path]) => word.test(signatures) && outline.files.some(({ imports }) => imports.some((each) => each.path === path.replace('/httptest', ''))),
  );
  const isUsable = (each: Declaration): boolean => !surface.harmful.has(each.name) && !each.file.imports.some(({ path }) => path === 'C');
  const variables = outline.variables.filter(
    (each) => isUsable(each) && (isExported(each.name) || (surface.seesUnexported && /^err[A-Z]/.test(each.name))),
  );
  const types = outline.types.filter((each) => isUsable(each) && !each.spec.field('type')?.is('interface_type'));
  const constants = outline.constants.filter(
    (each) => (isExported(each.name) || surface.seesUnexported) && hasOwnType(each, outline),
  );
  return [
    `package ${name}`,
    `import mutagateSearch "${importPath}/${ENGINE_FOLDER}"`,
    'import mutagateTesting "testing"',
    ...makers.map(([, path], at) => `import mutagateMaker${at} "${path}"`),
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
    '}, Variables: []mutagateSearch.Named{',
    ...variables.map((each) => `{"${each.name}", &${each.name}},`),
    '}}) }',
    '',
  ].join('\n');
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

function entryFor({ key, name, owner, parameters, results, node }: GoFunction, outline: Outline): string | undefined {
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
    const inferred = new Set(wordsIn([...parameters, ...parametersOf(list)].map(({ type }) => type).join(' ')));
    const canInfer = !node.field('parameters')?.text.includes('...') && parametersOf(list).every((each) => inferred.has(each.name));
    spelling = canInfer ? name : value;
  }
  const resultNames = results.flatMap((each) => each.name || []);
  return `{Name: "${key}", Value: ${value}, Spelling: "${spelling}", Params: ${strings(parameters.map((each) => each.name))}, Results: ${strings(results.map(({ type }) => type))}, ResultNames: ${strings(resultNames)}},`;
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
