import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mutagate } from '../../support/cli.js';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { Repository, type Files } from '../../support/repository.js';
import { CART, MINITEST_PROJECT, VERDICTS } from './fixtures.js';

const BOUNDARY = ['--operators', 'boundary'];
const inFolder = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

describeWith(
  'minitest, Bundler and SimpleCov',
  'ruby -rminitest -rsimplecov -e 0 && bundle -v && rake -V',
  () => {
    it('runs minitest in a subfolder, where the likeliest file fails alone', async () => {
      const base = inFolder('the shop', MINITEST_PROJECT);
      const { report } = await testChange(base, { 'the shop/lib/cart.rb': CART }, BOUNDARY);
      expect(report().mutagate.runner).toBe('minitest');
      expect(verdictsOf(report())).toEqual(VERDICTS);
      expect(report().testFiles?.['the shop/test/all_test.rb']?.tests).toMatchObject([
        { name: 'AllTest > test_free' },
      ]);
    });

    it("agrees under the user's own command, and tells a syntax error from a kill", async () => {
      const settings = `test-command: ruby -Ilib -Itest -rall_test -rcart_test -e0
operators: [boundary, uncompilable]
custom-operators:
  - name: uncompilable
    language: ruby
    query: '((integer) @target (#eq? @target "50"))'
    replacement: '(LIMIT = 50)'
    hint: None.
`;
      const { report } = await testChange(
        { ...MINITEST_PROJECT, '.mutagate.yml': settings },
        { 'lib/cart.rb': CART },
      );
      expect(verdictsOf(report())).toEqual({
        ...VERDICTS,
        'boundary: < → <=': 'Survived',
        'uncompilable: 50 → (LIMIT = 50)': 'CompileError',
      });
    });

    it('tests a local gem through the bundle and the Rake task of the app that uses it', async () => {
      const repository = Repository.create({
        'cart/cart.gemspec':
          "Gem::Specification.new('cart', '1') { |gem| gem.summary = 'Cart'; gem.authors = ['A'] }\n",
        'app/Gemfile': "gem 'cart', path: '../cart'\ngem 'minitest'\ngem 'rake'\n",
        'app/Rakefile':
          "require 'rake/testtask'\nRake::TestTask.new { |task| task.pattern = 'test/*_test.rb' }\n",
        'app/test/all_test.rb': MINITEST_PROJECT['test/all_test.rb'].replace(
          "'test_helper'",
          "'minitest/autorun'\nrequire 'cart'",
        ),
      });
      execFileSync('bundle', ['install', '--local'], { cwd: join(repository.root, 'app'), stdio: 'pipe' });
      repository.write({ 'cart/lib/cart.rb': 'class Cart\n  def self.free?(total) = total >= 50\nend\n' });
      const { report } = await mutagate(repository.root, ['run', '--base', 'main', ...BOUNDARY]);
      expect(verdictsOf(report())).toEqual({ 'boundary: >= → >': 'Killed' });
    });
  },
);
