import { MUST_SUCCEED, qualified, unqualified, type Check, type FoundTest } from '../protocol.js';
import type { Assertion, Style } from './checks.js';

const LONGEST_LABEL = 48;
const STATUS_NAMES: Record<string, string> = {
  200: 'OK', 201: 'Created', 202: 'Accepted', 204: 'NoContent', 301: 'MovedPermanently', 302: 'Found', 400: 'BadRequest',
  401: 'Unauthorized', 403: 'Forbidden', 404: 'NotFound', 405: 'MethodNotAllowed', 409: 'Conflict', 500: 'InternalServerError',
}; // prettier-ignore

/** The statements of a test, not yet indented. `ownPath` is the package under test. */
export function bodyOf(test: FoundTest, style: Style, ownPath: string): string[] {
  const { call, results, checks, setUp } = test;
  const lines = setUp.flatMap((line) =>
    line.startsWith(MUST_SUCCEED) ? style.mustSucceed(line.slice(MUST_SUCCEED.length) || undefined) : line,
  );
  const shown = unqualified(call, ownPath).replace(/^\w+\.(?=\w+\()/, '');
  const label = shown.length <= LONGEST_LABEL && !/[\n`]/.test(shown) ? shown : `${test.function}()`;
  const [only] = checks as [Check, ...Check[]];
  if (only.how === 'panics') return settled([...lines, ...style.panics(call, only.want, label)]);

  const assertions = checks.map((check) => assertionOf(check, test, label));
  const named = results.filter((name) => name !== '_');
  const statement = named.length > 0 ? `${results.join(', ')} := ${call}` : call;
  const gap = lines.length > 1 ? [''] : [];
  const isOneStep =
    checks.length === 1 &&
    named.length === 1 &&
    only.path === '' &&
    only.how !== 'yields' &&
    shown.length < 70 &&
    !call.includes('\n');
  if (isOneStep && (only.how !== 'equals' || results.length === 1)) {
    const [assertion] = assertions as [Assertion];
    const direct = only.kind === 'bool' ? { got: call } : { first: statement };
    return settled([...lines, ...gap, ...style.check({ ...assertion, ...direct, isGuard: false })]);
  }
  // A call that only returns an error goes into the `if` that checks it.
  const isInCheck =
    named.join() === 'err' &&
    checks.filter(({ root }) => root === 'err').length === 1 &&
    only.root === 'err' &&
    !call.includes('\n');
  const checked = assertions.flatMap((assertion, at) => {
    const isGuard = assertion.isGuard && at < checks.length - 1;
    if (assertion.how !== 'yields')
      return style.check({ ...assertion, isGuard, first: isInCheck && at === 0 ? statement : undefined });
    const read = `content, err := ${qualified('io', 'ReadAll')}(${assertion.got})`;
    return [
      read,
      ...style.mustSucceed(undefined),
      ...style.check({ ...assertion, how: 'equals', got: 'string(content)', label: 'content' }),
    ];
  });
  return settled([...lines, ...gap, ...(isInCheck ? [] : [statement]), ...checked]);
}

function assertionOf(check: Check, { results }: FoundTest, call: string): Assertion {
  const { root, path } = check;
  const status = root === 'rec' && path === '.Code' && STATUS_NAMES[check.want];
  if (status)
    return { ...check, got: 'rec.Code', label: 'status', want: qualified('net/http', `Status${status}`) };
  const got = root + path;
  if (!results.includes(root))
    return { ...check, got, label: call.endsWith('()') || call.length < 30 ? `after ${call}, ${got}` : got };
  if (root === 'err') return { ...check, got, label: `${call} error${path && ' text'}` };
  return { ...check, got, label: root === 'got' ? call + path : `${call} ${got}` };
}

/** `:=` needs a new variable on its left. */
function settled(lines: readonly string[]): string[] {
  let hasErr = false;
  return lines.map((line) => {
    const [, names] = /^((?:\w+, )*)err := /.exec(line) ?? [];
    const isOld = hasErr && names !== undefined && /^(?:_, )*$/.test(names);
    hasErr ||= names !== undefined;
    return isOld ? line.replace(':=', '=') : line;
  });
}
