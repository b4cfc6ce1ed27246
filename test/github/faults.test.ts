import { describe, expect, it } from 'vitest';
import { Failures } from '../../src/github/failures.js';
import { isRateLimit, isRefusal, isServerFault, waitAskedBy } from '../../src/github/faults.js';

const answer = (status: unknown, headers = {}, message = 'No') =>
  Object.assign(new Error(message), { status, response: { headers } });

it.each([
  [answer(500), [isServerFault]],
  [answer(429), [isRateLimit]],
  [answer(403, { 'retry-after': '1' }), [isRateLimit]],
  [answer(403, { 'x-ratelimit-remaining': '0' }), [isRateLimit]],
  [answer(403, {}, 'A secondary Rate Limit'), [isRateLimit]],
  [answer(403, { 'x-ratelimit-remaining': '9' }), [isRefusal]],
  [answer(404, { 'x-ratelimit-remaining': '0' }), [isRefusal]],
  [answer(422), []],
  [answer('500'), []],
  [new Error('No'), []],
  [undefined, []],
])('tells what kind of fault %j is', (error, kinds) => {
  expect([isServerFault, isRateLimit, isRefusal].filter((is) => is(error))).toEqual(kinds);
});

it.each([
  [{ 'retry-after': '3' }, 3000],
  [{ 'retry-after': '0' }, 0],
  [{ 'retry-after': 'Thu, 01 Jan 1970 00:01:45 GMT' }, 5000],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '107' }, 7000],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '90' }, 0],
  [{ 'x-ratelimit-remaining': '1', 'x-ratelimit-reset': '107' }, 60_000],
  [{ 'retry-after': 'soon' }, 60_000],
])("waits for %j by the server's clock", (headers, wait) => {
  expect(waitAskedBy(answer(429, { date: 'Thu, 01 Jan 1970 00:01:40 GMT', ...headers }))).toBe(wait);
});

describe('the notice of failures', () => {
  const noticeOf = (errors: [string, unknown][], restriction?: string) => {
    const failures = new Failures();
    for (const [part, error] of errors) failures.add(part, error);
    return failures.notice(restriction);
  };

  it.each([
    ['Too late.', 'Too late. The'],
    [Object.assign(answer(500), { response: undefined }), 'GitHub did not answer (No). The'],
    [answer(502, {}, 'Bad v1.2. - https://docs.example.com/a'), 'GitHub answered 502 (Bad v1.2). The step'],
    [answer(401), 'GitHub answered 401 (No). Check the `github-token` input.'],
    [answer(403, {}, 'Use a GitHub App'), "GitHub answered 403 (Use a GitHub App). A personal token can't"],
    [answer(403), 'GitHub answered 403 (No). The job needs the permissions'],
  ])('explains %j', (error, explanation) => {
    expect(noticeOf([['the check', error]])).toContain(`Could not post the check. ${explanation}`);
  });

  it('names each part and each cause once', () => {
    expect(
      noticeOf([
        ['a', 'One'],
        ['a', 'Later'],
        ['b', 'One'],
        ['c', 'Two'],
      ]),
    ).toBe("Could not post a, b, or c. One. Two. The step's exit code still follows the result.");
  });

  it("blames the event's token only if all was refused", () => {
    expect(noticeOf([], 'Read-only.')).toBeUndefined();
    expect(noticeOf([['a', answer(403)]], 'Read-only.')).toBe('Read-only.');
    expect(
      noticeOf(
        [
          ['a', answer(403)],
          ['b', answer(500)],
        ],
        'Read-only.',
      ),
    ).toContain('a or b');
  });
});
