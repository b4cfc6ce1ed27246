import { posix } from 'node:path';
import { asPath, type CiPlanner, type WorkflowStep } from '../../model/workflow.js';
import { fromRoot } from '../../system/paths.js';
import { manifestOf } from './composer.js';
import { isTest } from './mutator.js';
import { CONFIGS, suiteOf } from './suite.js';

export const phpCi: CiPlanner = {
  manifests: ['composer.json', ...CONFIGS],
  // Many a JavaScript library has a composer.json only to be listed on Packagist.
  isProject: (folder, files) =>
    [...files].some((path) => (folder === '' || path.startsWith(`${folder}/`)) && isTest(path)),
  plan(project, files) {
    const folder = fromRoot(project.root, project.directory) || '.';
    const reads = ['composer.json', 'composer.lock']
      .map((name) => posix.join(folder, name))
      .filter((path) => files.has(path));
    const { config, require, 'require-dev': development } = manifestOf(project.directory);
    const version = /\d+\.\d+/.exec(config?.platform?.php ?? '')?.[0];
    const needs = Object.keys({ ...require, ...development });
    const hasFramework = needs.some((name) => /phpunit|pestphp/.test(name));
    const setUp: WorkflowStep = {
      uses: 'shivammathur/setup-php@v2',
      with: {
        'php-version': version ?? 'latest',
        coverage: 'pcov',
        extensions: needs.flatMap((name) => /^ext-([\w-]+)$/.exec(name)?.[1] ?? []).join(', ') || undefined,
        tools: hasFramework ? undefined : 'phpunit',
      },
    };
    const install: WorkflowStep = {
      run: 'composer install --no-interaction --no-progress',
      'working-directory': folder === '.' ? undefined : asPath(folder),
    };
    return Promise.resolve({
      summary: `${reads.length > 0 ? 'Composer, and ' : ''}${version ? `PHP ${version}` : 'the latest PHP'}`,
      steps: reads.length > 0 ? [setUp, install] : [setUp],
      reads,
      hasTests: suiteOf(project) !== undefined,
      advice: version
        ? []
        : ['The PHP version is a guess. `config.platform.php` in composer.json settles it.'],
    });
  },
};
