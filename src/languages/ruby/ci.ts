import { posix } from 'node:path';
import { code } from '../../model/words.js';
import { asPath, type CiPlanner, type WorkflowStep } from '../../model/workflow.js';
import { fromRoot } from '../../system/paths.js';
import { textOf } from '../common/projects.js';
import { isTest } from './mutator.js';
import { suitesOf } from './suites.js';

export const rubyCi: CiPlanner = {
  manifests: ['Gemfile', 'gems.rb', '.rspec'],
  // A Gemfile with no tests beside it is there for Jekyll, CocoaPods or fastlane.
  isProject: (folder, files) =>
    [...files].some((path) => (folder === '' || path.startsWith(`${folder}/`)) && isTest(path)),
  plan(project, files) {
    const folder = fromRoot(project.root, project.directory) || '.';
    const present = (...names: string[]): string[] =>
      names.map((name) => posix.join(folder, name)).filter((path) => files.has(path));
    const suites = suitesOf(project);
    const bundle = present('Gemfile', 'Gemfile.lock', 'gems.rb', 'gems.locked');
    const pin = present('.ruby-version', '.tool-versions').find(
      (path) => path.endsWith('.ruby-version') || /^ruby /m.test(textOf(project.root, path)),
    );
    const setUp: WorkflowStep = {
      uses: 'ruby/setup-ruby@v1',
      with: {
        'ruby-version': pin ? posix.basename(pin) : 'ruby',
        'bundler-cache': bundle.length > 0 || undefined,
        'working-directory': folder === '.' ? undefined : asPath(folder),
      },
    };
    const gems = suites.map(({ framework }) => framework).join(' ');
    return Promise.resolve({
      summary: `${bundle.length > 0 ? 'Bundler, and ' : ''}${pin ? `Ruby from ${code(pin)}` : 'the latest Ruby'}`,
      steps: bundle.length > 0 || gems === '' ? [setUp] : [setUp, { run: `gem install ${gems}` }],
      reads: [...bundle, ...(pin ? [pin] : [])],
      hasTests: suites.length > 0,
      advice:
        present('config/database.yml').length > 0
          ? ['The workflow starts no database. Add the service and the steps that your tests need.']
          : [],
    });
  },
};
