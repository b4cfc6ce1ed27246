import { join } from 'node:path';
import { expect, it } from 'vitest';
import { nearestFirst, Specs } from '../../src/languages/javascript/runners/specs.js';
import { withSlashes } from '../../src/system/paths.js';
import { projectWith } from '../support/repository.js';

it("puts a source's namesake first, then the nearest, then goes by name", () => {
  const distances = Object.entries({ 'far.js': 3, 'z.js': 1, 'test/fee.spec.ts': 9, 'a.js': 1 });
  expect(nearestFirst(distances, ['src/fee.ts'])).toEqual(['test/fee.spec.ts', 'a.js', 'z.js', 'far.js']);
});

function specsOf() {
  // In two parts, or Vitest would take it for this file's own.
  const pragma = ['// @vitest', 'environment jsdom'].join('-');
  const { root } = projectWith({ 'api/a.js': '', 'api/b.js': '', 'api/dom.js': pragma, 'web/c.js': '' });
  const spec = (project: string, path: string) => ({ project, path: withSlashes(join(root, path)) });
  const own = ['api/a.js', 'api/b.js', 'api/dom.js'].map((path) => spec('api', path));
  return { spec, specs: new Specs(root, [...own, spec('web', 'web/c.js'), spec('edge', 'api/a.js')]) };
}

it('names a file once for each of its projects', () => {
  const { specs, spec } = specsOf();
  expect(specs.get('api/a.js')).toEqual(spec('api', 'api/a.js'));
  expect(specs.get('api/a.js?project=edge')).toEqual(spec('edge', 'api/a.js'));
});

it("puts a new file in its nearest neighbour's project", () => {
  const { specs, spec } = specsOf();
  expect(specs.get('web/new.js')).toEqual(spec('web', 'web/new.js'));
});

it('takes files for alike only in one project and environment', () => {
  const { specs } = specsOf();
  const others = ['api/b.js', 'api/dom.js', 'web/c.js', 'api/a.js?project=edge'];
  expect(others.filter((file) => specs.areSetUpAlike('api/a.js', file))).toEqual(['api/b.js']);
});
