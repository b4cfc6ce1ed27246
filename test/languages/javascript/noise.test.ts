import { describeRule, removed, words } from './support.js';

describeRule('tracing', {
  skips: [
    ...removed('Sentry.setTag(a) Sentry.setExtras(a) performance.measure(a)'),
    'getActiveSpan(); «rootSpan.addEvent(a);»',
    'startSpan(); «span.end();»',
    "x = trace.getTracer('«a»');",
    "x = performance.mark('«a»');",
  ],
  keeps: [
    ...removed('myperformance.mark(a) performance.marks(a) span.end()'),
    'tracer; «span.remove();»',
    'tracer; «spanner.end();»',
    "x = restartSpan('«a»');",
    "x = startSpanning('«a»');",
    'tracer.startActiveSpan(a, () => b «+→-» c);',
  ],
});

describeRule('metrics', {
  skips: [
    ...removed('app.httpMetrics.requests.inc() telemetry.record("a") statsd.count("a")'),
    "x = metrics.gauge('«a»');",
    'const jobs = meter.createCounter(a); «jobs.add(1);»',
    'const jobs = this.appMeter.createUpDownCounter(a); «jobs.add(1);»',
    "const { Gauge } = require('prom-client'); const size = new Gauge(a); «size.set(1);»",
    ...words('metrics ../telemetry ./metrics.mjs ./metrics.ts').map(
      (from) => `import { jobs } from '${from}'; «jobs.add(1);»`,
    ),
    "import { totals } from './metrics'; «totals.bytes += n;»",
  ],
  keeps: [
    ...removed(
      'increment() metrics.flush() metrics.record(a) metrics.add("a") metrics.set("a") metricsPage.inc()',
    ),
    'x = metrics.gauge(() => a «+→-» b);',
    ...words(
      'game.createCounter meters.createCounter meter.recreateCounter meter.createCounters new(meter.createCounter)',
    ).map((maker) => `const jobs = ${maker}(a); «jobs.add(1);»`),
    "import { Gauge } from 'prom-client'; const size = Gauge; «size.set(1);»",
    ...words('./biometrics ./metrics/store').map((from) => `import { jobs } from '${from}'; «jobs.add(1);»`),
    "import { add } from './metrics'; «add(1);»",
    "const { jobs } = load('./metrics'); «jobs.add(1);»",
    "import { totals } from './metrics'; «totals.bytes = n;»",
    "import { totals } from './metrics'; «delete totals.bytes;»",
    "import { totals } from './metrics'; f = () => «totals.hits++→undefined»",
  ],
});

describeRule('waiting', {
  skips: [
    ...[
      'this.sleep(1)',
      'sleep(Math.min(this.delay, attempt))',
      'Bun.sleep(-1)',
      'wait(retry ? 1 : delayMs || 2)',
      'sleep(deadline - Date.now())',
      'new Promise((done) => { setTimeout(done, 1); })',
    ].map((call) => `«await ${call};»`),
    'sleep(«1→2»);',
    'setInterval(go, «1→2»);',
    'x = AbortSignal.timeout(«1→2»);',
    ...words('timeout BACKOFF_MS pollInterval retryDelayInSeconds').map(
      (name) => `export const ${name} = «1→2»;`,
    ),
    'class A { timeout = «1→2»; }',
    "get({ 'timeout': «1→2» });",
    'let delay = 1; delay = delay * 2; «await sleep(delay);»',
  ],
  keeps: [
    ...[
      'sleeper(1)',
      'asleep(1)',
      'player.pause(1)',
      'sleep(1, a)',
      'sleep(a)',
      'sleep(userDelay)',
      'sleep(_)',
      'sleep("1")',
      'sleep(Math.min(a, 1))',
      'sleep(getDelay())',
      'sleep(my.Date.now())',
      'sleep(Date.nowish())',
    ].map((call) => `«await ${call};»`),
    ...[
      'Promise((done) => setTimeout(go, 1))',
      'Promise((done) => setInterval(done, 1))',
      'Promise((done) => done)',
      'Promise(go)',
      'Promise()',
      'Job((done) => setTimeout(done, 1))',
    ].map((made) => `«await new ${made};»`),
    '«sleep(1);»',
    'setTimeout(go, 1, «2→3»);',
    'resetTimeout(go, «1→2»);',
    'setTimeouts(go, «1→2»);',
    ...words('interval delay maxRetry userRetryDelay').map((name) => `export const ${name} = «1→2»;`),
    'x = { timeout: «1→2» };',
    'get({ size: «1→2» });',
    'export const timeout = base «*→/» 2;',
    'get({ [timeout]: a «+→-» 1 });',
    'let delay = 1; delay = ttl; «await sleep(delay);»',
    'const delay = ttl; «await sleep(delay);»',
    'if (tokens «<→<=» 1) await sleep(1);',
  ],
});

describeRule('flag-default', {
  skips: [
    "x = import.meta.env.HOST || ('«a»' as string);",
    'x = parseInt(process.env.PORT) || «1→2»;',
    'x = process.env.PORT« ?? 1»;',
    'x = useFlag(a, «true→false»);',
    'x = ldClient.variation(a, b, «true→false»);',
    "cli.option('-p', a, «1→2»);",
    "cli.option(a, { 'default': «1→2» });",
  ],
  keeps: [
    "x = process.env.HOST && '«a»';",
    'x = «process.env.PORT ?? »1;',
    'x = process.env.PORT« ?? this»;',
    ...words(
      'toNumber(process.env.A) Numbers(process.env.A) Number() a.process.env.A process.envs.A env',
    ).map((read) => `x = ${read} || «1→2»;`),
    'x = useFlag(«true→false»);',
    'x = useFlag(a, «true→false», b);',
    'x = useFlag(a, b «+→-» 1);',
    "x = useFlag('admin-page', «true→false»);",
    ...words('useFlags reuseFlag cache.get flags.set flags.getAll flags.forget myflags.get flagship.get').map(
      (name) => `x = ${name}(a, «true→false»);`,
    ),
    "cli.option('-p', «1→2»);",
    "cli.option('a-b', a, «1→2»);",
    'cli.option(a, { size: «1→2» });',
  ],
});

const filled = (loop: string, size = 'n') => `const out = new Array(«${size}»); ${loop}`;

describeRule('capacity-hint', {
  skips: [
    ...words('readableHighWaterMark DEFAULT_SIZE_HINT').map((name) => `export const ${name} = «1→2»;`),
    filled('for (let i = 0; i < n; i++) { out[i] = i; } go(out);'),
    filled('for (let i = 0; i < n; i++) out[i] = i;'),
  ],
  keeps: [
    ...words('tideHighWaterMark sizeHintText').map((name) => `export const ${name} = «1→2»;`),
    "x = { sizeHint: '«a»' };",
    'x = «{ sizeHint: 1, a: 2 }→{}»;',
    'x = «{ sizeHint: 1, ...a }→{}»;',
    filled('for (let i = 0; i < take(); i++) out[i] = i;', 'take()'),
    ...[
      'for (let i = 1; i < n; i++) out[i] = i;',
      'for (let i = 0; i > n; i++) out[i] = i;',
      'for (let i = 0; i < m; i++) out[i] = i;',
      'for (let i = 0; ok; i++) out[i] = i;',
      'for (let i = 0; i < n; i += 2) out[i] = i;',
      'for (let i = 0; i < n; i++) out[j] = i;',
      'for (let i = 0; i < n; i++) x = out[i];',
      'for (let i = 0; i < n; i++) out[i] = out.length;',
      'for (let i = 0; i < n; i++) { if (a) break; out[i] = i; }',
      'for (let i = 0; i < n; i++) { if (a) continue; out[i] = i; }',
      'if (a) for (let i = 0; i < n; i++) out[i] = i;',
    ].map((loop) => filled(loop)),
  ],
});

const memo = (test: string, value = 'g(n)', head = 'function f(n, given)') =>
  `${head} { if («${test}→false») return cache.get(n); const v = ${value}; cache.set(n, v); return v; }`;

describeRule('memoisation', {
  skips: [
    ...['n in cache', 'cache.get(n)', 'cache.get(n) != null'].map((test) => memo(test)),
    ...[
      'new RegExp(n)',
      'new Intl.Collator(n)',
      'new RangeError(n)',
      'given.trim()',
      'g.call(n)',
      'prefetch(n)',
      'thence(n)',
    ].map((value) => memo('cache.has(n)', value)),
    'function f(n) { if (cache.has(n)) «{ return cache.get(n); }→{}» return (cache[n] = g(n)); }',
    'function f(n) { if («memoized[n] === undefined→true») memoized[n] = g(n); return memoized[n]; }',
  ],
  keeps: [
    ...[
      'cache.has(m)',
      'cache.get(n) !== 1',
      'cache.get(n) > null',
      'cache.get(n) === null',
      'cache.n',
      '-cache.has(n)',
    ].map((test) => memo(test)),
    ...['fetch(n)', 'g(n).then(h)', 'given(n)', 'given.call(n)', 'new RegExpSet(n)', 'new a.RegExp(n)'].map(
      (value) => memo('cache.has(n)', value),
    ),
    memo('cache.has(n)', 'g(n)', 'function once(n)'),
    memo('cache.has(n)', 'g(n)', 'async function f(n)'),
    ...words('caches uncached').map((name) => memo('cache.has(n)').replaceAll('cache', name)),
    'function f(n) { if («cache.has(n)→true») return cache.get(n); cache.set(n, 1); }',
    'function f(n) { if («cache.has(n)→false») return 1; cache.set(n, 1); }',
    'function f(n) { if («cache.has(n)→false») throw cache.get(n); cache.set(n, 1); }',
    'function f(n) { if («cache.has(n)→false») return cache.get(n); else cache.set(n, 1); }',
    'function f(n) { if («!cache.has(n)→false») cache.set(n, 1); return cache.get(n); }',
    'function f(n) { if (!cache.has(n)) { «cache.set(n, 1);» } return cache.get(n); }',
    'function f(n) { if (a) go(); «cache.set(n, 1);» }',
    'if (!cache.has(n)) { «cache.set(n, 1);» }',
  ],
});

describeRule('own-name', {
  skips: ["const $Row = define('«$Row»', () => a) as B;"],
  keeps: [
    "const myRow = define('«myRow»', () => a);",
    "const Row = define(() => a, '«Row»');",
    "Row = define('«Row»', () => a);",
    "Row.displayName = '«Cell»';",
    "Row.displayName === '«Row»';",
  ],
});

describeRule('blank-field', {
  skips: ['class A { constructor() { «this.a = void 0;» } }'],
  keeps: ['a.b = undefined;', 'a = undefined;', 'this.a ??= undefined;', 'go();'].map(
    (statement) => `class A { constructor() { «${statement}» } }`,
  ),
});

describeRule('impossible-size', {
  skips: [
    'x = «a.length < 0→false»',
    'x = «0 <= a.length→true»',
    '(a: Set<K>) => «a.size >= 0→true»',
    'x = «a.length > -1→true»',
    'x = «a.length == -1→false»',
    'x = «a.length === -1→false»',
    'x = «a.length != -1→true»',
    'x = «a.length !== -1→true»',
    'x = «a.findIndex(f) >= -1→true»',
    'x = a.length «<→<=» 0.5',
    'x = a.length > -«2→3»',
    '(a: ReadonlyMap<K, V>) => «a.size >= 0→true»',
  ],
  keeps: [
    'x = «a.length <= 0→false»',
    'x = «0 < a.length→true»',
    'x = «a.length >= 1→true»',
    'x = «a.length == 0→false»',
    'x = «a.length + 1→a.length - 1»',
    'x = «b < a.length→true»',
    'x = «a.length == 5→false»',
    'x = «a.length !== 5→true»',
    'x = «a.length != 5→true»',
    'x = a.length «<→<=» 5',
    'x = a.length «>→>=» 5',
    'x = a.length > «5→6»',
    'x = a.length > «-1→1»',
    'x = «a.length < b→false»',
    'x = «a.indexOf(b) > -1→true»',
    'x = «!(a.length >= 0)→true»',
    ...words('indexOf(b) a.indexOfAll(b) a.myindexOf(b)').map((call) => `x = «${call} >= -1→true»`),
    ...['new Box()', 'new BitSet()', 'new Setting()', 'Set'].map(
      (value) => `const a = ${value}; x = «a.size >= 0→true»`,
    ),
    ...['a: Box', 'a: BitSet', 'a: Setting', 'a?: Set<K>', 'a: any', 'a'].map(
      (parameter) => `(${parameter}) => «a.size >= 0→true»`,
    ),
    '(a: Set<K>) => «a.count >= 0→true»',
    'let n = a.length; n--; x = «n >= 0→true»',
    'let n = a.length; for (n of b); x = «n >= 0→true»',
    'let n = a.length; [n] = b; x = «n >= 0→true»',
    'var n = m, m = n; x = «n >= 0→true»',
  ],
});
