import { describe, expect, it } from 'vitest';
import { ruby } from '../../../src/languages/ruby/index.js';
import { ciPlan } from '../common/support.js';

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
