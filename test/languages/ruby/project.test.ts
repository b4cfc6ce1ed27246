import { expect, it } from 'vitest';
import { ruby } from '../../../src/languages/ruby/index.js';
import { Repository, type Files } from '../../support/repository.js';

const TEST = { 'test/a_test.rb': "require 'minitest/autorun'\n" };

it.each<[Files, string | undefined]>([
  [{ 'spec/a_spec.rb': 'describe(A) {}' }, 'rspec'],
  [{ 'a_spec.rb': 'RSpec.describe(A) {}' }, 'rspec a_spec.rb'],
  [{ 'spec/a_spec.rb': "require 'minitest/autorun'" }, 'ruby -Ilib -Ispec LOADER spec'],
  [{ 'test_a.rb': "require 'minitest/autorun'" }, 'ruby -Ilib -I. LOADER test_a.rb'],
  [{ ...TEST, 'spec/a_spec.rb': '' }, 'rspec && ruby -Ilib -Itest LOADER test'],
  [{ ...TEST, 'bin/rails': '', 'config/application.rb': '' }, 'ruby bin/rails test'],
  [{ ...TEST, Rakefile: 'Rake::TestTask.new\ntask test: :rubocop' }, 'ruby -Ilib -Itest LOADER test'],
  [{ Gemfile: '', 'test/a.test.js': '' }, undefined],
])('finds the test command of %j', (files, expected) => {
  const { root } = Repository.create(files);
  const command = ruby.findTestCommand({ root, directory: root })?.command;
  expect(command?.replace(/'[^']*load_tests\.rb'|\S*load_tests\.rb/, 'LOADER')).toBe(expected);
});

it('plans CI for a tested bundle, and not for a Gemfile that serves a site', async () => {
  const files = { ...TEST, Gemfile: '', '.ruby-version': '3.3', 'site/Gemfile': '' };
  const [{ root }, paths] = [Repository.create(files), new Set(Object.keys(files))];
  expect(['', 'site'].map((folder) => ruby.ci.isProject?.(folder, paths))).toEqual([true, false]);
  expect((await ruby.ci.plan({ root, directory: root }, paths)).steps).toEqual([
    { uses: 'ruby/setup-ruby@v1', with: { 'ruby-version': '.ruby-version', 'bundler-cache': true } },
  ]);
});
