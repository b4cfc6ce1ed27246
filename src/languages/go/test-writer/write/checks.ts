import { qualified, unqualified, type Check } from '../protocol.js';

/** One check, in a test that has the value in `got`. `label` is how a message names it. */
export interface Assertion extends Check {
  got: string;
  label: string;
  /** A statement that must come first, which an `if` can hold. */
  first?: string;
}

export interface Style {
  /** The line before has set `err`; or this assignment does. */
  mustSucceed(assignment: string | undefined): string[];
  check(assertion: Assertion): string[];
  panics(statement: string, message: string, label: string): string[];
}

function quote(text: string): string {
  return /["\\]/.test(text) && !text.includes('`') ? `\`${text}\`` : JSON.stringify(text);
}

const escaped = (text: string): string => text.replaceAll('%', '%%');

const failure = (isGuard: boolean, message: string, ...args: string[]): string =>
  `t.${isGuard ? 'Fatalf' : 'Errorf'}(${[quote(message), ...args].join(', ')})`.replace(
    /^(t\.\w+)f(\([^%]*\))$/,
    '$1$2',
  );

const when = (first: string | undefined, condition: string, body: string): string[] => [
  `if ${[first, condition].filter(Boolean).join('; ')} {`,
  body,
  '}',
];

function comparison({ kind }: Check, got: string): [differs: string, verb: string] {
  if (kind === 'deep') return [`!${qualified('reflect', 'DeepEqual')}(${got}, want)`, '%+v'];
  if (kind === 'time') return [`!${got}.Equal(want)`, '%v'];
  if (kind === 'inexact') return [`${qualified('math', 'Abs')}(${got}-want) > 1e-9`, '%v'];
  if (kind.endsWith('bytes'))
    return [`!${qualified('bytes', 'Equal')}(${got}, want)`, kind === 'bytes' ? '%x' : '%q'];
  return [`${got} != want`, kind === 'string' ? '%q' : '%v'];
}

/** Digits beyond the tolerance would only be in the way. */
const rounded = ({ kind, want }: Check): string =>
  kind === 'inexact' && !want.includes('e') ? want.replace(/(\.\d{10})\d+/, '$1') : want;

function plainEquality(assertion: Assertion, hasWant: () => boolean): string[] {
  const { got, first, kind, isGuard } = assertion;
  const [label, want] = [escaped(assertion.label), rounded(assertion)];
  if (kind === 'bool')
    return when(
      first,
      want === 'true' ? `!${got}` : got,
      failure(isGuard, `${label} = ${want !== 'true'}, want ${want}`),
    );
  const isName = /^\w+$/.test(got);
  const name = isName ? got : 'got';
  const [differs, verb] = comparison(assertion, name);
  const report = failure(isGuard, `${label} = ${verb}, want ${verb}`, name, 'want');
  const [, value = got] = /^got := ([^]*)$/.exec(first ?? '') ?? [];
  if (!want.includes('{') && unqualified(want + value).length < 70)
    return when(isName && !first ? `want := ${want}` : `got, want := ${value}, ${want}`, differs, report);
  const fetch = first ?? (isName ? undefined : `got := ${got}`);
  if (hasWant())
    return when(`want := (${want})`, differs.replace(name, got), report.replace(`, ${name},`, `, ${got},`));
  return first
    ? [first, `want := ${want}`, ...when(undefined, differs, report)]
    : [`want := ${want}`, ...when(fetch, differs, report)];
}

/** The standard library alone, with its got and want. */
export function plainStyle(): Style {
  let wants = 0;
  return {
    mustSucceed: (assignment) => when(assignment, 'err != nil', 't.Fatal(err)'),
    check(assertion) {
      const { got, first, how, want, isGuard } = assertion;
      const label = escaped(assertion.label);
      const fail = (message: string, ...args: string[]): string => failure(isGuard, message, ...args);
      switch (how) {
        case 'no-error':
          return when(first, `${got} != nil`, fail(`${label} = %v, want nil`, got));
        case 'error':
          return when(first, `${got} == nil`, fail(`${label} = nil, want an error`));
        case 'error-is':
          return when(
            first,
            `!${qualified('errors', 'Is')}(${got}, ${want})`,
            fail(`${label} = %v, want %v`, got, want),
          );
        case 'nil':
          return when(first, `${got} != nil`, fail(`${label} = %v, want nil`, got));
        case 'not-nil':
          return when(first, `${got} == nil`, fail(`${label} = nil, want a value`));
        case 'length':
          if (want === '0') return when(first, `len(${got}) != 0`, fail(`${label} = %v, want it empty`, got));
          return when(
            first,
            `len(${got}) != ${want}`,
            fail(`len(${label}) = %d, want ${want}`, `len(${got})`),
          );
        default:
          return plainEquality(assertion, () => wants++ > 0);
      }
    },
    panics: (statement, message, label) => [
      'defer func() {',
      ...(message === ''
        ? when(undefined, 'recover() == nil', failure(false, `${escaped(label)} did not panic`))
        : when(
            `got, want := ${qualified('fmt', 'Sprint')}(recover()), ${message}`,
            'got != want',
            failure(false, `${escaped(label)} panics with %q, want %q`, 'got', 'want'),
          )),
      '}()',
      statement,
    ],
  };
}

/** `paths` are those of the packages that the tests assert with: `require`, `assert` or both. */
export function testifyStyle(paths: readonly string[]): Style {
  const call = (isGuard: boolean, name: string, ...args: string[]): string => {
    const path = paths.find((each) => each.endsWith(isGuard ? 'require' : 'assert')) ?? paths[0] ?? '';
    return `${qualified(path, name)}(${['t', ...args].join(', ')})`;
  };
  return {
    mustSucceed(assignment) {
      if (assignment === undefined) return [call(true, 'NoError', 'err')];
      if (assignment.startsWith('err := '))
        return [call(true, 'NoError', assignment.slice('err := '.length))];
      return [assignment, call(true, 'NoError', 'err')];
    },
    check(assertion) {
      const { first, how, kind, isGuard, want } = assertion;
      const [, name, value] = /^(\w+) := ([^\n]{1,70})$/.exec(first ?? '') ?? [];
      const isInlined = name === assertion.got && value !== undefined;
      const got = isInlined ? value : assertion.got;
      const line = (method: string, ...args: string[]): string[] => [
        ...(first && !isInlined ? [first] : []),
        call(isGuard, method, ...args),
      ];
      if (how === 'error-is') return line('ErrorIs', got, want);
      if (how === 'length') return want === '0' ? line('Empty', got) : line('Len', got, want);
      const simple = { 'no-error': 'NoError', error: 'Error', nil: 'Nil', 'not-nil': 'NotNil' }[
        how as string
      ];
      if (simple) return line(simple, got);
      if (kind === 'bool') return line(want === 'true' ? 'True' : 'False', got);
      return kind === 'inexact' ? line('InDelta', rounded(assertion), got, '1e-9') : line('Equal', want, got);
    },
    panics: (statement, message, label) =>
      message === ''
        ? [call(false, 'Panics', `func() { ${statement} }`)]
        : plainStyle().panics(statement, message, label),
  };
}
