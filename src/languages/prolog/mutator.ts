import { defineMutator } from '../common/mutator.js';
import type { NoiseRule } from '../common/noise.js';
import { claims } from './claims.js';
import { functorOf, operatorOf, partsOf, siblingsOf } from './clauses.js';
import { conjunctsOf } from './goals.js';
import { OPERATORS } from './operators.js';
import { syntax } from './syntax.js';

const TEST_NAME = /\.plt$|(?:^|\/)(?:tests?_[^/]*|[^/]*[_.-]tests?|tests?)\.(?:pl|pro|prolog)$/;
const LEFT_OUT = /(?:^|\/)(?:(?:pack|INDEX|MKINDEX)\.pl$|t\/)/;
const DETERMINISTIC =
  /^(?:is|=|\\=|\\?==|=:=|=\\=|@?(?:<|>|=<|>=)|\\\+|(?:non)?var|atom(?:ic)?|number|integer|memberchk)$/;

export const isTest = (path: string): boolean => TEST_NAME.test(path);

const idleCut: NoiseRule = {
  name: 'idle-cut',
  reason: 'No clause follows, and no goal before this cut leaves a choice.',
  excuses({ operator }, node) {
    const clause = operator === 'cut-removal' && node.text === '!' ? node.closest('clause') : undefined;
    const { body, head } = clause ? partsOf(clause) : {};
    // Another file may add clauses to a predicate of another module.
    if (!clause || !body || operatorOf(head) === ':' || siblingsOf(clause).at(-1) !== clause) return false;
    const goals = conjunctsOf(body);
    const before = goals.slice(0, goals.indexOf(node));
    return (
      goals.includes(node) &&
      before.every((goal) => DETERMINISTIC.test(operatorOf(goal) ?? functorOf(goal) ?? ''))
    );
  },
};

const debugging: NoiseRule = {
  name: 'debugging',
  reason: 'It changes only a check that is there for debugging.',
  covers: (node, syntax) => syntax.call(node)?.callee === 'assertion',
};

export const prologMutator = defineMutator({
  dialects: { '.pl': 'prolog', '.pro': 'prolog', '.prolog': 'prolog', '.plt': 'prolog' },
  read: async ({ text }) => (await import('./reader/index.js')).readProlog(text),
  syntax,
  lineComment: '%',
  isTest,
  isLeftOut: (file) => LEFT_OUT.test(file.path) || !claims(file),
  operators: OPERATORS,
  levels: { logical: 'standard', comparison: 'standard' },
  noisyCalls: {
    logging: /^(?:debug|print_message|print_message_lines|http_log|syslog|\w+\(user_error\))$/,
  },
  noiseRules: [idleCut, debugging],
});
