import { isFunction } from '../../syntax/nodes.js';
import { constantValueOf, moduleOf } from '../../syntax/variables.js';
import { is, type Path } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';
import { asArgument, chainOf, field, headOf, isCall, lastName, setOf, wordsOf } from '../shapes.js';

const CLIENTS = setOf('metrics statsd dogstatsd telemetry prometheus');
const MEASURES = setOf('increment decrement inc dec observe gauge timing histogram distribution');

/** Sets and maps have methods of these names too. */
const PLAIN_MEASURES = setOf('add set record count');

const LIBRARY = /prom-client|opentelemetry|hot-shots|statsd/;
const OWN_MODULE = /(?:^|\/)(?:metrics|telemetry)(?:\.[cm]?[jt]s)?$/;

function makesInstrument(path: Path): boolean {
  const name = lastName(path.node);
  if (isCall(path)) return /^create(?:UpDown)?(?:Counter|Histogram|Gauge)$/.test(name) && hasMeter(path);
  return is(path, 'NewExpression') && LIBRARY.test(moduleOf(headOf(path)) ?? '');
}

const hasMeter = (call: Path): boolean => /meter$/i.test(chainOf(call.node).at(-2) ?? '');

function isMeasurement(call: Path): boolean {
  if (!isCall(call)) return false;
  const [method = '', ...owners] = chainOf(call.node).toReversed();
  if (owners.length === 0 || !(MEASURES.has(method) || PLAIN_MEASURES.has(method))) return false;
  const head = headOf(call);
  const value = constantValueOf(head);
  if ((value && makesInstrument(value)) || OWN_MODULE.test(moduleOf(head) ?? '')) return true;
  if (!owners.some((name) => CLIENTS.has(wordsOf(name).at(-1) ?? ''))) return false;
  return MEASURES.has(method) || (method !== 'set' && method !== 'add' && isNamedMetric(call));
}

const isNamedMetric = (call: Path): boolean => is(field(call, 'arguments', 0), 'StringLiteral');

/** `metrics.hits++`, on an object that the file takes from the project's metrics. */
function isCount(path: Path): boolean {
  const isSum = is(path, 'AssignmentExpression') && path.node.operator === '+=';
  const counter = field(path, isSum ? 'left' : 'argument');
  if (!(isSum || is(path, 'UpdateExpression')) || !counter) return false;
  return is(path.parent, 'ExpressionStatement') && OWN_MODULE.test(moduleOf(headOf(counter)) ?? '');
}

export const metrics: NoiseRule = {
  name: 'metrics',
  reason: 'Only a metric changes.',
  isAction: (path) => isMeasurement(path) || isCount(path),
  isValue(path) {
    const call = asArgument(path)?.call;
    return call !== undefined && !isFunction(path) && (isMeasurement(call) || makesInstrument(call));
  },
  skips: [
    "«metrics.increment('orders.' + kind);» «this.statsd.timing('load', Date.now() - start);»",
    "«if (hit) this.metrics.cacheHits.labels('a').inc();»",
    "import { Counter } from 'prom-client'; const jobs = new Counter(«{ name: 'jobs' }»); «jobs.inc();»",
    "const jobs = meter.createCounter(«'jobs'»); «jobs.add(1, { kind: 'a' });»",
    "import { totals } from './metrics.js'; «totals.hits++;»",
  ],
  keeps: [
    'counter.increment();',
    'this.stats.hits++;',
    "const metrics = new Map(); metrics.set('a', n + 1);",
    'const metrics = { total: 0 }; metrics.total += price;',
    'meter.record(kilowatts * hours);',
    "import { Counter } from './counter.js'; const votes = new Counter(1); votes.inc();",
  ],
};
