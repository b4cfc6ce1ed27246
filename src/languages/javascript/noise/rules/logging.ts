import { isFunction } from '../../syntax/nodes.js';
import { constantValueOf, moduleOf } from '../../syntax/variables.js';
import { is, textOf, upFrom, type Path } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';
import { asArgument, chainOf, field, headOf, isCall, setOf, wordsOf } from '../shapes.js';

const LEVELS = setOf('trace debug verbose silly http info log notice warn warning error fatal');
const LIBRARIES = setOf('winston pino bunyan loglevel log4js');
const DERIVES_LOGGER = setOf('child withFields withContext withTag');
const MAKES_LOGGER = /^(?:getLogger|useLogger|createDebug|createDebugger|debuglog)$/;

/** These logs are records that someone relies on. */
const RECORDS = setOf('audit security access compliance transaction activity event change billing');

/** Their `log` speaks to the person at the terminal. */
const PROMPTS = /^@clack\/|^@actions\//;

const CONSOLE_FOR_DEVELOPERS = setOf('debug trace time timeEnd timeLog timeStamp count profile profileEnd');
const DEBUG_TAG = /^['"`]\W*(?:DEBUG|TRACE)\b|^['"`]\s*\[(?:debug|trace)\]/;
const DEBUG_SWITCH = /^(?:[\w.]+\.)?(?:is)?_*debug(?:_?(?:mode|enabled))?_*$/i;

function isLoggerName(name: string): boolean {
  const words = wordsOf(name);
  if (words.some((word) => RECORDS.has(word))) return false;
  return words.at(-1) === 'logger' || words.join() === 'log' || LIBRARIES.has(name);
}

function isLogCall(call: Path): boolean {
  if (!isCall(call)) return false;
  const chain = chainOf(call.node).filter((name) => !DERIVES_LOGGER.has(name));
  const [method = '', owner] = chain.toReversed();
  if (owner === 'console') return CONSOLE_FOR_DEVELOPERS.has(method) || isDebugPrint(call);
  if (owner === undefined) return isDebugFunction(headOf(call));
  if (chain.some((name) => RECORDS.has(name))) return false;
  return LEVELS.has(method) && isLoggerName(owner) && !PROMPTS.test(moduleOf(headOf(call)) ?? '');
}

/** Other output on the console may be what the program is for, so it must say itself that it is not. */
function isDebugPrint(call: Path): boolean {
  const message = field(call, 'arguments', 0);
  if (message && DEBUG_TAG.test(textOf(message))) return true;
  return [...upFrom(call)].some(({ key, parent }) => {
    const isGuarded = key === 'consequent' && is(parent, 'IfStatement');
    return isGuarded && DEBUG_SWITCH.test(textOf(parent, parent.node.test));
  });
}

function isDebugFunction(name: Path): boolean {
  if (!is(name, 'Identifier')) return false;
  const value = constantValueOf(name);
  return /^(?:debug|debugLog|logDebug)$/.test(name.node.name) || (value !== undefined && makesLogger(value));
}

function makesLogger(call: Path): boolean {
  if (!isCall(call)) return false;
  const [method = '', owner = ''] = chainOf(call.node).toReversed();
  if (MAKES_LOGGER.test(method) || (DERIVES_LOGGER.has(method) && isLoggerName(owner))) return true;
  const isFactory = is(field(call, 'callee'), 'Identifier') && moduleOf(headOf(call)) === 'debug';
  return isFactory || /^require\(.debug.\)\([^()]*\)$/.test(textOf(call));
}

export const logging: NoiseRule = {
  name: 'logging',
  reason: 'Only a log changes.',
  isAction: isLogCall,
  isValue(path) {
    const call = asArgument(path)?.call;
    return call !== undefined && !isFunction(path) && (isLogCall(call) || makesLogger(call));
  },
  skips: [
    "«logger.debug('attempt ' + (n + 1));»",
    '«this.log?.warn({ id, late: due < now }, `${user.getName()} is ${JSON.stringify(rows.map((r) => r.id))}`)»',
    "«req.log.child({ job: 'sync' }).info('done');»",
    "const say = require('debug')(«'app:db'»); «say('open');»",
    "«console.debug('state', a + b);» «console.log('[debug] here');»",
    '«if (process.env.DEBUG) console.log(n + 1);»',
    "«if (size > limit) { logger.warn('big'); } else if (size === 0) logger.info('empty');»",
    "«for (const row of rows) logger.debug(row.n * 2);» «rows.forEach((row) => log.info('row', row));»",
    "«switch (kind) { case 'a': logger.info('a'); break; default: logger.info('other'); }»",
    "«verbose && logger.info('on');»",
    "try { save(); } catch (error) «{ logger.error('failed', error); }»",
    'load().catch((error) => «logger.error(error)»);',
    "function run() { «const took = end - start;» work(); «if (took > 100) logger.warn('slow');» }",
    "logger.debug(«'charged'», charge(n + 1));",
    "if (tryLock(a + 1)) «{ logger.info('locked'); logger.info('go'); }»",
    "if (n > 9) { «logger.warn('big');» return 9; } go();",
    "const took = end - start; «logger.info('took', took);» report(took);",
    "let sent = 0; for (const a of b) { sent++; «logger.info('sent', sent);» } done(sent);",
    "while (!queue.isEmpty()) «{ logger.info('waiting'); }»",
    "const logger = options.logger || fallback; «logger.info('on');»",
    'export const limit = a + 1; «logger.info(limit);»',
  ],
  keeps: [
    'console.log(n + 1);',
    "console.error('No such file: ' + name);",
    'logger.debug(charge(n + 1));',
    'logger.debug(ids.map(charge));',
    'logger.info(count++);',
    "auditLogger.info('deleted ' + id);",
    "const log = []; log.push('a');",
    'x = Math.log(n + 1);',
    "import { log } from '@clack/prompts'; log.info('Done');",
    "logger.level = 'debug';",
  ],
};
