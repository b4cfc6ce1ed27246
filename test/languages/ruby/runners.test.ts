import { describe, expect, it } from 'vitest';
import { ruby } from '../../../src/languages/ruby/index.js';
import { projectWith, type Files } from '../../support/repository.js';
import {
  ciPlan,
  copyOf,
  coveringFirstLine,
  fileOf,
  harnessOf,
  inFolder,
  LIMITS,
  mutantIn,
  onlyOnPath,
  taskOf,
  type Answer,
} from '../common/support.js';

const CART = fileOf('gem/lib/cart.rb', '1\n2');
const MUTANT = mutantIn(CART, '2');

async function opened(names: string[], touched: string[] = [], answer?: Answer) {
  onlyOnPath();
  const project = inFolder(projectWith(Object.fromEntries(names.map((name) => [`gem/${name}`, '']))), 'gem');
  const harness = await harnessOf(ruby, taskOf(project, [CART], [MUTANT], touched));
  return { harness, copy: copyOf(project, answer) };
}

describe('the Ruby runners', () => {
  it.each<[Files, string[]]>([
    [{ 'spec/a_spec.rb': '' }, ['rspec']],
    [{ 'test/a_test.rb': '' }, ['minitest']],
    [{ 'spec/a_spec.rb': '', 'test/a_test.rb': '' }, ['rspec', 'minitest']],
  ])('that serve %j are %j', (files, expected) => {
    const project = projectWith(files);
    expect(ruby.copyRunners?.filter((each) => each.detect(project)).map(({ name }) => name)).toEqual(
      expected,
    );
  });

  it('run the named and the changed specs and then all, up to the first failure', async () => {
    const specs = ['spec/a_spec.rb', 'spec/b_spec.rb', 'spec/cart_spec.rb'];
    const { harness, copy } = await opened(specs, ['gem/spec/b_spec.rb']);
    await harness.test(MUTANT, copy, LIMITS, 'first');
    const shared = { directory: copy.project.directory, env: { MUTAGATE_BAIL: '1' } };
    expect(copy.ran).toEqual([
      { ...shared, command: 'rspec spec/cart_spec.rb spec/b_spec.rb', isShortcut: true },
      { ...shared, command: 'rspec' },
    ]);
  });

  it.each<[string[], string[]]>([
    [['spec/cart_spec.rb'], ['rspec']],
    [['spec/a_spec.rb'], ['rspec']],
    [
      ['bin/rails', 'config/application.rb', 'test/a_test.rb', 'test/cart_test.rb'],
      ['ruby bin/rails test test/cart_test.rb', 'ruby bin/rails test'],
    ],
  ])('take a shortcut only where it leaves some tests out: %j', async (names, expected) => {
    const { harness, copy } = await opened(names);
    await harness.control(copy, LIMITS);
    expect(copy.ran.map(({ command }) => command)).toEqual(expected);
  });

  it('put no more than eight files first', async () => {
    const specs = [...'abcdefghij'].map((name) => `spec/${name}_spec.rb`);
    const { harness, copy } = await opened(
      specs,
      specs.slice(0, 9).map((name) => `gem/${name}`),
    );
    await harness.control(copy, LIMITS);
    expect(copy.ran[0]?.command).toBe(`rspec ${specs.slice(0, 8).join(' ')}`);
  });

  it.each([
    [
      'F\r\nFirst failure: spec/a_spec.rb\tCart is free\r\n',
      { file: 'gem/spec/a_spec.rb', name: 'Cart is free' },
    ],
    ['expected "First failure: a\tb"', undefined],
  ])('name the test that fails in %j', async (output, killedBy) => {
    const { harness, copy } = await opened(['spec/a_spec.rb'], [], () => ({ status: 'failed', output }));
    expect((await harness.test(MUTANT, copy, LIMITS, 'first')).evidence).toEqual({ killedBy });
  });

  it('measure coverage with all tests', async () => {
    const { harness, copy } = await opened(
      ['spec/a_spec.rb', 'spec/cart_spec.rb'],
      [],
      coveringFirstLine(CART.path),
    );
    expect(await harness.survey?.(copy, LIMITS)).toEqual(new Map([[MUTANT, { status: 'NoCoverage' }]]));
    expect(copy.ran[0]?.command).toBe('rspec');
  });
});

describe('the workflow for Ruby', () => {
  it('installs the frameworks where there is no bundle', async () => {
    expect(
      await ciPlan(ruby, {
        'spec/a_spec.rb': '',
        'test/a_test.rb': '',
        '.tool-versions': 'nodejs 22\n# ruby 3',
      }),
    ).toEqual({
      summary: 'the latest Ruby',
      steps: [
        { uses: 'ruby/setup-ruby@v1', with: { 'ruby-version': 'ruby' } },
        { run: 'gem install rspec minitest' },
      ],
      reads: [],
      hasTests: true,
      advice: [],
    });
  });

  it('sets up the bundle of a folder, and warns of its database', async () => {
    const files = {
      'a/gems.rb': '',
      'a/gems.locked': '',
      'a/.tool-versions': 'nodejs 22\nruby 3.3',
      'a/config/database.yml': '',
    };
    const inputs = { 'ruby-version': '.tool-versions', 'bundler-cache': true, 'working-directory': 'a' };
    expect(await ciPlan(ruby, files, 'a')).toEqual({
      summary: 'Bundler, and Ruby from `a/.tool-versions`',
      steps: [{ uses: 'ruby/setup-ruby@v1', with: inputs }],
      reads: ['a/gems.rb', 'a/gems.locked', 'a/.tool-versions'],
      hasTests: false,
      advice: [expect.stringContaining('starts no database')],
    });
  });

  it('reads the lockfile, and installs no gem where there are no tests', async () => {
    expect((await ciPlan(ruby, { Gemfile: '', 'Gemfile.lock': '' })).reads).toEqual([
      'Gemfile',
      'Gemfile.lock',
    ]);
    expect((await ciPlan(ruby, { '.rspec': '' })).steps).toHaveLength(1);
  });

  it('takes a folder for a project by its own tests', () => {
    const files = new Set(['app/spec/a_spec.rb', 'ap/a.rb']);
    expect(['app', 'ap'].map((folder) => ruby.ci.isProject?.(folder, files))).toEqual([true, false]);
  });
});
