import type { SourceFile } from '../../model/source.js';
import { defineMutator } from '../common/mutator.js';
import { markers } from './markers.js';
import { noiseRules, noisyCalls } from './noise.js';
import { operators } from './operators.js';
import { syntax } from './syntax/index.js';
import { isTest } from './test-files.js';
import { trainingOperators } from './training/index.js';

const TOOLING =
  /(?:^|\/)(?:conftest|noxfile|fabfile|hatch_build|versioneer|_version|\w+_pb2(?:_grpc)?)\.py$|(?:^|\/)(?:migrations|alembic|venv)\/|^testing\//;

/** A package may have a `setup.py` or `manage.py` of its own. */
const isLauncher = ({ path, text }: SourceFile): boolean =>
  /(?:^|\/)(?:setup|manage)\.py$/.test(path) &&
  (!path.includes('/') || /\b(?:setuptools|distutils|execute_from_command_line)\b/.test(text));

export const pythonMutator = defineMutator({
  dialects: { '.py': 'python' },
  grammarOf: () => 'python',
  syntax,
  lineComment: '#',
  isTest,
  isLeftOut: (file) => TOOLING.test(file.path) || isLauncher(file),
  operators: [...operators, ...trainingOperators],
  noisyCalls,
  noiseRules,
  markers,
});
