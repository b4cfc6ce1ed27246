import { Repository } from '../support/repository.js';

export const ADULT = 'exports.adult = (age) => age >= 18;\n';

/** One mutant and no test framework, so that a run takes little time. */
export const QUICK = ['--test-command', 'node check.cjs', '--operators', 'boundary', '--workers', '1'];

/** A new function whose test misses the boundary. */
export const adultProject = () =>
  Repository.create({ 'check.cjs': "require('node:assert').ok(require('./adult.js').adult(30));\n" }).write({
    'adult.js': ADULT,
  });
