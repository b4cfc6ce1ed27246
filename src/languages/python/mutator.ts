import { defineMutator } from '../common/mutator.js';
import { markers } from './markers.js';
import { noiseRules, noisyCalls } from './noise.js';
import { operators } from './operators.js';
import { syntax } from './syntax/index.js';
import { isTest } from './test-files.js';

const TOOLING =
  /(?:^|\/)(?:setup|conftest|noxfile|manage|fabfile|hatch_build|versioneer|_version|\w+_pb2(?:_grpc)?)\.py$|(?:^|\/)(?:migrations|alembic|venv)\/|^testing\//;

export const pythonMutator = defineMutator({
  dialects: { '.py': 'python' },
  grammarOf: () => 'python',
  syntax,
  lineComment: '#',
  isTest,
  isLeftOut: ({ path }) => TOOLING.test(path),
  operators,
  noisyCalls,
  noiseRules,
  markers,
});
