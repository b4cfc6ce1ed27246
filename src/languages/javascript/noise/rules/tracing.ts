import { isFunction } from '../../syntax/nodes.js';
import type { Path } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';
import { asArgument, chainOf, isCall, setOf, wordsOf } from '../shapes.js';

const SPAN_METHODS = setOf(
  'setAttribute setAttributes setTag addTags addEvent setStatus recordException updateName end finish',
);
const MARKS =
  /^(?:performance\.(?:mark|measure|clearMarks|clearMeasures)|Sentry\.(?:addBreadcrumb|setTags?|setExtras?|setContext))$/;
const STARTS_SPAN = /^(?:startSpan|startActiveSpan|getTracer)$/;

/** Without one of these, a `span` may as well be an element or a stretch of time. */
const SIGNS_OF_TRACING = /opentelemetry|dd-trace|\btracer\b|\b(?:start|get)(?:Active)?Span\b/;

function isTraceCall(call: Path): boolean {
  if (!isCall(call)) return false;
  const [method = '', owner = ''] = chainOf(call.node).toReversed();
  if (MARKS.test(`${owner}.${method}`)) return true;
  return SPAN_METHODS.has(method) && wordsOf(owner).at(-1) === 'span' && SIGNS_OF_TRACING.test(call.source);
}

export const tracing: NoiseRule = {
  name: 'tracing',
  reason: 'Only a trace changes.',
  isAction: isTraceCall,
  isValue(path) {
    const call = asArgument(path)?.call;
    if (!call || isFunction(path)) return false;
    return isTraceCall(call) || STARTS_SPAN.test(chainOf(call.node).at(-1) ?? '');
  },
  skips: [
    "const span = tracer.startSpan(«'load'»); «span.setAttribute('rows', n + 1);» «span.end();»",
    "tracer.startActiveSpan(«'load'», (span) => { load(n + 1); «span.end();» });",
    "«performance.mark('start');»",
  ],
  keeps: [
    "const span = document.createElement('span'); span.setAttribute('class', 'on');",
    'response.end();',
  ],
};
