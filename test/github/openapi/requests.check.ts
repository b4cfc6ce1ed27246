// Run by scripts/check-openapi.mjs, which fetches the description.
import { readFileSync } from 'node:fs';
import { validate as validateQuery } from '@octokit/graphql-schema';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { expect, it } from 'vitest';
import { findPull } from '../../../src/github/find-pull.js';
import { TOKENS } from '../../support/github/stand-in.mjs';
import { ROUTES } from '../../support/github/routes.mjs';
import { openPullRequest } from '../pull-request.js';
import { FILE, killingTest, numberedSource, onLine, survivors, TEST_FILE } from '../reports.js';

const api = JSON.parse(readFileSync(process.env.OPENAPI_DESCRIPTION!, 'utf8'));
const ajv = addFormats(new Ajv({ strict: false, allErrors: true, validateSchema: false }));
const resolve = (node) =>
  node.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at[key], api)
    : node;

/** The description lets unknown fields pass, so a misspelt one would go unseen. */
function unknownFields(schema, value, path = ''): string[] {
  const { items, properties = {} } = resolve(schema);
  if (Array.isArray(value)) return value.flatMap((item) => unknownFields(items, item, path));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]) =>
    name in properties
      ? unknownFields(properties[name], inner, `${path}/${name}`)
      : `${path}/${name} is unknown`,
  );
}

function faultsOf({ route, query = {}, body, status }: any): string[] {
  const [method, path] = route.split(' ');
  const operation = api.paths[path]?.[method.toLowerCase()];
  if (!operation) return ['no such operation'];
  const faults: string[] = [];
  const parameters = (operation.parameters ?? [])
    .map(resolve)
    .filter((parameter) => parameter.in === 'query');
  for (const name of Object.keys(query)) {
    if (!parameters.some((parameter) => parameter.name === name)) faults.push(`?${name} is unknown`);
  }
  if (status < 300 && !(status in operation.responses)) faults.push(`GitHub never answers ${status}`);
  const schema = operation.requestBody?.content['application/json'].schema;
  if (!schema) return body === undefined ? faults : [...faults, 'it takes no body'];
  const validate = ajv.compile(schema);
  if (!validate(body))
    faults.push(...validate.errors!.map((error) => `${error.instancePath} ${error.message}`));
  return [...faults, ...unknownFields(schema, body)];
}

async function everyKindOfRequest() {
  const suite = "import { a } from '../src/a.js';\n\nit('adds', () => a());\n";
  const { github, post, clientFor } = await openPullRequest({
    [FILE]: numberedSource(60),
    [TEST_FILE]: suite,
  });
  const test = killingTest(suite, `${suite.replace('{ a }', '{ a, b }')}it('is new', () => b());\n`, 'm60');
  for (let id = 0; id < 101; id += 1) github.addComment({ user: null, body: 'Thanks' });
  await post(survivors(2));
  github.refuses = ({ path, line }) => path === FILE && line === 3;
  github.fail(/check-runs$|PATCH .*check-runs/, { status: 502, stored: true, times: 1 });
  github.fail(/PATCH .*check-runs/, { status: 502, stored: true, times: 1 });
  await post(survivors(60));
  await post(survivors(2), { token: TOKENS.noChecks, runUrl: 'https://github.example.com/run' });
  await findPull(
    clientFor(),
    { head_sha: 'abc', head_branch: 'gone', head_repository: github.repository() },
    github.repository(),
  );
  await post([]);
  await post([onLine(3), onLine(60, { finding: { tests: [test] } })]);
  return github.requests;
}

it("sends only requests that GitHub's description allows", async () => {
  const requests = await everyKindOfRequest();
  expect(new Set(requests.map(({ route }) => route))).toEqual(new Set(Object.keys(ROUTES)));
  expect(requests.filter(({ body }) => body?.start_line)).toMatchObject([{ status: 201 }]);
  const rest = requests.filter(({ route }) => route !== 'POST /graphql');
  expect(rest.flatMap((request) => faultsOf(request).map((fault) => `${request.route}: ${fault}`))).toEqual(
    [],
  );
});

it("asks only what GitHub's GraphQL schema allows", async () => {
  const sent = (await everyKindOfRequest()).filter(({ route }) => route === 'POST /graphql');
  const queries = [...new Set<string>(sent.map(({ body }) => body.query))];
  expect(queries.map((query) => validateQuery(query))).toEqual([[], []]);
  expect(validateQuery(queries[1].replace('isResolved', 'isSolved'))).toHaveLength(1);
});

it('notices a request that it does not allow', async () => {
  const requests = await everyKindOfRequest();
  const [review, check] = ['/reviews', '/check-runs'].map((end) =>
    requests.find(({ route }) => route.endsWith(end)),
  );
  const altered = (request, fields) => faultsOf({ ...request, body: { ...request.body, ...fields } }).join();
  const annotations = Array(51).fill(check.body.output.annotations[0]);

  expect(altered(review, { event: 'REMARK' })).toContain('/event must be equal to one of');
  expect(altered(review, { comments: [{ path: 'a', body: 'b', lines: 1 }] })).toContain(
    '/comments/lines is unknown',
  );
  expect(altered(check, { head_sha: undefined })).toContain("required property 'head_sha'");
  expect(altered(check, { output: { ...check.body.output, annotations } })).toContain('more than 50');
  expect(faultsOf({ ...review, status: 201 })).toEqual(['GitHub never answers 201']);
  expect(faultsOf({ route: 'GET /user', query: { page: '2' } })).toEqual(['?page is unknown']);
  expect(faultsOf({ route: 'GET /nowhere' })).toEqual(['no such operation']);
});
