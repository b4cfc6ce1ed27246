import { delimiter, join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ruby } from '../../../src/languages/ruby/index.js';
import { assetPath } from '../../../src/system/assets.js';
import { quoteForShell } from '../../../src/system/shell.js';
import { projectWith, type Files } from '../../support/repository.js';
import { fileOf, inFolder, listedProject, onlyOnPath, setVariables } from '../common/support.js';

const LOADER = quoteForShell(assetPath('runtime', 'ruby', 'load_tests.rb'));
const [TEST, SPEC] = [{ 'test/a_test.rb': '' }, { 'spec/a_spec.rb': '' }];
const BUNDLE = { Gemfile: '', 'Gemfile.lock': '' };
const [PLAIN, IN_SPEC] = [`ruby -Ilib -Itest LOADER test`, `ruby -Ilib -Ispec LOADER spec`];

function commandOf(files: Files, programs = ['bundle', 'rake'], folder = '.', BUNDLE_GEMFILE?: string) {
  onlyOnPath(...programs);
  setVariables({ BUNDLE_GEMFILE });
  return ruby.findTestCommand(inFolder(projectWith(files), folder))?.command.replace(LOADER, 'LOADER');
}

describe('the Ruby test command', () => {
  it.each<[Files, string | undefined]>([
    [{ ...SPEC, ...BUNDLE }, 'bundle exec rspec'],
    [{ ...SPEC, 'gems.rb': '', 'gems.locked': '' }, 'bundle exec rspec'],
    [{ ...SPEC, Gemfile: '' }, 'rspec'],
    [{ ...TEST, ...BUNDLE }, `bundle exec ${PLAIN}`],
    [{ ...TEST, ...BUNDLE, Rakefile: 'task :test' }, 'bundle exec rake test'],
    [{ ...TEST, Gemfile: '', Rakefile: 'task :test' }, PLAIN],
    [{ ...SPEC, 'spec/spec_helper.rb': "require 'minitest'" }, IN_SPEC],
    [{ ...SPEC, 'spec/helper.rb': 'Minitest' }, IN_SPEC],
    [{ 'spec/a_spec.rb': 'a.must_equal 1' }, IN_SPEC],
    [{ 'spec/a_spec.rb': 'a.must_equal 1', '.rspec': '' }, 'rspec'],
    [{ 'spec/a_spec.rb': 'RSpec.describe Minitest' }, 'rspec'],
    [{ 'test/a_spec.rb': '', '.rspec': '--default-path test' }, 'rspec'],
    [{ 'checks/a_spec.rb': '', '.rspec': '--default-path=checks\n--color' }, 'rspec'],
    [{ ...TEST, '.rspec': '' }, PLAIN],
    [{ ...TEST, 'tests/test_b.rb': '' }, 'ruby -Ilib -Itest -Itests LOADER test tests'],
    [{ 'test/system/a_test.rb': '', 'test/dummy/a_test.rb': '', 'spec/spec_helper.rb': '' }, undefined],
    [{ 'test/models/system/a_test.rb': '' }, PLAIN],
    [{ ...TEST, 'bin/rails': '', 'test/dummy/a.rb': '' }, 'ruby bin/rails test'],
    [{ ...TEST, 'bin/rails': '' }, PLAIN],
    [{ ...TEST, 'config/application.rb': '' }, PLAIN],
    [
      { ...TEST, Rakefile: 't.libs << "ext" << "gone"\nt.libs = []', 'ext/a.rb': '', 'libs/a.rb': '' },
      'ruby -Ilib -Itest -Iext LOADER test',
    ],
    [{ 'a_test.rb': "require 'test/unit'", 'b_test.rb': '' }, 'ruby -Ilib -I. LOADER a_test.rb'],
    [
      { 'a.rb': 'RSpec.describe A', 'a_spec.rb.bak': 'RSpec.describe A', 'my_test_a.rb': 'RSpec.describe A' },
      undefined,
    ],
    [{ 'a_spec.rb': '# RSpec.describe A', 'a_test.rb': "# require 'minitest/autorun'" }, undefined],
  ])('of %j', (files, expected) => {
    expect(commandOf(files)).toBe(expected);
  });

  it.each<[string, string]>([
    ['Rake::TestTask.new do |t|', 'rake test'],
    ['Minitest::TestTask.create(:test)', 'rake test'],
    ['task("test") { go }\ntask default: :rubocop', 'rake test'],
    ['Rake::TestTask.new(:bench)', PLAIN],
    ['task "test:unit"', PLAIN],
    ['task :tests', PLAIN],
    ['task :test => [:compile, :standard]', PLAIN],
  ])('with %j in the Rakefile is %s', (Rakefile, expected) => {
    expect(commandOf({ ...TEST, Rakefile })).toBe(expected);
  });

  it('does without Bundler and Rake where they are not installed', () => {
    expect(commandOf({ ...SPEC, ...BUNDLE }, [])).toBe('rspec');
    expect(commandOf({ ...TEST, Rakefile: 'task :test' }, [])).toBe(PLAIN);
  });

  it('uses the bundle of a folder above, or the one that the environment names', () => {
    expect(commandOf({ ...BUNDLE, 'a/spec/a_spec.rb': '' }, ['bundle'], 'a')).toBe('bundle exec rspec');
    expect(commandOf(SPEC, ['bundle'], '.', 'gemfiles/a.gemfile')).toBe('bundle exec rspec');
  });

  it('is none for a folder that is gone', () => {
    expect(commandOf({}, [], 'gone')).toBeUndefined();
  });
});

describe('the projects of a Ruby file', () => {
  const user = (Gemfile: string) => ({
    'gem/spec/a_spec.rb': '',
    'app/spec/a_spec.rb': '',
    'app/Gemfile': Gemfile,
    'app/Gemfile.lock': '',
  });
  it.each<[Files, string[]]>([
    [{ 'gem/test/a_test.rb': '', 'gem/lib/a_spec.rb': 'RSpec.describe A' }, ['gem']],
    [{ 'gem/lib/a_spec.rb': 'RSpec.describe A', 'gem/Gemfile': '' }, [join('gem', 'lib')]],
    [{ ...SPEC, 'gem/a.gemspec': '' }, ['']],
    [{ 'gem/a.gemspec': '', 'gem/lib/Gemfile.erb': '' }, ['gem']],
    [user('source "a"\ngem "a", path: "../gem"'), ['gem', 'app']],
    [user("gem 'a', :path => '../gem'"), ['gem', 'app']],
    [user('# gem "a", path: "../gem"'), ['gem']],
    [{ 'gem/spec/a_spec.rb': '', 'app/spec/a_spec.rb': '', 'app/Gemfile': 'path "../gem"' }, ['gem']],
  ])('in %j', async (files, expected) => {
    const { root } = listedProject(files);
    const [projects] = await ruby.findProjects(['gem/lib/a.rb'], { root, directory: root });
    expect(projects?.map(({ directory }) => relative(root, directory))).toEqual(expected);
  });
});

it('tells Ruby test files from their helpers', () => {
  const tests = ['a_spec.rb', 'test_a.rb', 'test/test_a.rb', 'gem/tests/unit/tc_a.rb'];
  const others = [
    'a_spec.rbs',
    'test_a.rbs',
    'test/test_a.rbs',
    'lib/test_a.rb',
    'latest/test_a.rb',
    'test/test_helper.rb',
    'test_helper.rb',
  ];
  expect([...tests, ...others].filter((path) => ruby.isTest(path))).toEqual(tests);
});

it('leaves out generated Ruby and tooling, but not what is named alike', () => {
  const sources = ['cabin/a.rb', 'lib/my_extconf.rb', 'gem/app/tasks/a.rb'];
  const others = ['lib/a_pb.rb', 'gem/bin/a.rb', 'rails_helper.rb'];
  expect([...sources, ...others].filter((path) => ruby.isSource(fileOf(path)))).toEqual(sources);
  expect(['a.rb', 'a.erb'].map((path) => ruby.dialectOf(path))).toEqual(['ruby', undefined]);
});

describe('the environment of Ruby tests', () => {
  const copy = {
    home: inFolder({ root: '/home' }, '.'),
    project: inFolder({ root: '/copy' }, '.'),
    scratch: '',
  };

  it('preloads the runtime, and turns off what would serve old code', () => {
    setVariables({ RUBYOPT: undefined, RUBYLIB: undefined, BUNDLE_GEMFILE: undefined });
    const variables = ruby.environment?.(copy);
    expect(variables).toMatchObject({ DISABLE_SPRING: '1', DISABLE_BOOTSNAP_COMPILE_CACHE: '1' });
    expect(variables?.RUBYOPT).toMatch(/^-r\S*mutagate_preload$/);
    expect(variables).not.toHaveProperty('BUNDLE_GEMFILE');
  });

  it("keeps the user's options, and points their paths into the copy", () => {
    const RUBYLIB = ['/home/lib', '/opt/lib', 'ext'].join(delimiter);
    setVariables({ RUBYOPT: '-W0', RUBYLIB, BUNDLE_GEMFILE: '/home/Gemfile' });
    const variables = ruby.environment?.(copy);
    expect(variables?.RUBYOPT).toMatch(/mutagate_preload -W0$/);
    expect(variables?.RUBYLIB?.split(delimiter).slice(0, 3)).toEqual([join('/copy/lib'), '/opt/lib', 'ext']);
    expect(variables?.BUNDLE_GEMFILE).toBe(join('/copy/Gemfile'));
  });
});

it.each([
  ['Finished\r\n0 examples, 0 failures\r\n', 'no-tests'],
  ['0 runs, 0 assertions, 0 failures', 'no-tests'],
  ['0 examples, 0 failures\n12 runs, 3 assertions', undefined],
  ['1 example, 0 failures\n0 tests, 0 assertions', undefined],
  ['0 examples, 0 failures, 1 error occurred outside of examples', undefined],
  ['10 examples, 0 failures', undefined],
  ['', undefined],
])('reads %j as %s', (output, meaning) => {
  expect(ruby.readOutput(output)).toBe(meaning);
});

it('asks Ruby whether a file compiles only after a syntax error, and if Ruby is there', () => {
  onlyOnPath('ruby');
  expect(ruby.syntaxCheck?.('a.rb', 'SyntaxError')).toBe('ruby -c -- a.rb');
  expect(ruby.syntaxCheck?.('a.rb', 'NoMethodError')).toBeUndefined();
  onlyOnPath();
  expect(ruby.syntaxCheck?.('a.rb', 'SyntaxError')).toBeUndefined();
});
