// The parts of jest-circus that the adapter relies on, so that one sandbox can run a test file many times.
import { dirname, join } from 'node:path';
import { existsSync } from 'node:fs';
import { describeError, type Recorder } from '../recorder.js';

interface Block {
  name: string;
  parent?: Block;
  mode?: string;
  children?: Block[];
  errors?: unknown[];
}

interface State {
  rootDescribeBlock: Block;
  currentDescribeBlock: Block;
  /** Late versions of Jest 30 can retry a whole block. */
  describeRetryOptions?: WeakMap<Block, unknown>;
}

export type EventHandler = (
  event: { name: string; test?: Block; describeBlock?: Block },
  state: State,
) => unknown;

type Realm = Record<symbol, unknown>;

const testsIn = (block: Block): Block[] => block.children?.flatMap(testsIn) ?? [block];
const blocksIn = (block: Block): Block[] =>
  block.children ? [block, ...block.children.flatMap(blocksIn)] : [];
const nameOf = (test: Block): string =>
  test.parent?.parent ? `${nameOf(test.parent)} > ${test.name}` : test.name;
const errorOf = ({ errors = [] }: Block): string | undefined =>
  errors.length > 0 ? describeError([errors[0]].flat()[0]) : undefined;

function mayBeRetried(block: Block | undefined, state: State, realm: Realm): boolean {
  if (!block) return Number(realm[Symbol.for('RETRY_TIMES')]) > 0;
  return state.describeRetryOptions?.has(block) === true || mayBeRetried(block.parent, state, realm);
}

/** The state holds only lists and maps that start empty. */
function blankCopy<Value extends object>(value: Value): Value {
  const entries = Object.entries(value).map(([key, field]: [string, unknown]) => {
    const isContainer = /Array|Map|Set/.test(Object.prototype.toString.call(field));
    return [key, isContainer ? new ((field as object).constructor as new () => unknown)() : field];
  });
  return Object.fromEntries(entries) as Value;
}

/** Loads jest-circus into the sandbox. The returned function puts it back as it was then. */
export function loadCircus(testRunner: string, realm: Realm, load: (path: string) => unknown): () => void {
  const folder = dirname(testRunner);
  const bundled = join(folder, 'jestAdapterInit.js');
  let handlers: EventHandler[] = [];
  if (existsSync(bundled)) {
    load(bundled);
    handlers = realm[Symbol.for('EVENT_HANDLERS')] as EventHandler[];
  } else {
    // Jest 29 hides its list of handlers, to which each run adds.
    load(join(folder, 'build', 'legacy-code-todo-rewrite', 'jestAdapterInit.js'));
    const state = load(join(folder, 'build', 'state.js')) as { addEventHandler(handler: EventHandler): void };
    state.addEventHandler((event, current) => callInTurn(handlers, event, current));
    state.addEventHandler = (handler) => handlers.push(handler);
  }
  const key = Object.getOwnPropertySymbols(realm).findLast(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  );
  if (!key || !handlers) throw new Error('This version of Jest is not laid out as Mutagate expects.');
  const blank = blankCopy(realm[key] as State);
  const root = blankCopy(blank.rootDescribeBlock);
  const builtIn = handlers.length;
  return () => {
    const block = blankCopy(root);
    realm[key] = { ...blankCopy(blank), rootDescribeBlock: block, currentDescribeBlock: block };
    handlers.length = builtIn;
  };
}

/** Some events are sent with no wait, and their handlers must all run at once. */
function callInTurn(handlers: EventHandler[], ...args: Parameters<EventHandler>): unknown {
  if (/_definition$|^add_|^error$/.test(args[0].name)) return handlers.forEach((handler) => handler(...args));
  return handlers.reduce<Promise<unknown>>(
    (last, handler) => last.then(() => handler(...args)),
    Promise.resolve(),
  );
}

/** Tells the recorder what circus does, and has circus skip what the recorder does not want. */
export function recordEvents(recorder: Recorder, realm: Realm): EventHandler {
  const indexes = new Map<Block, number>();
  const done = new Map<Block, number>();
  const isWanted = (test: Block): boolean => recorder.shouldRun(indexes.get(test) ?? -1);
  return ({ name, test, describeBlock }, state) => {
    if (name === 'run_start') {
      for (const each of testsIn(state.rootDescribeBlock)) indexes.set(each, indexes.size);
      for (const each of indexes.keys()) if (!isWanted(each)) each.mode = 'skip';
    }
    // A block with no test to run is spared its hooks.
    if (name === 'run_describe_start' && describeBlock?.parent && !testsIn(describeBlock).some(isWanted))
      for (const block of blocksIn(describeBlock)) block.mode = 'skip';
    // Only now is it known how the last try of a test went.
    for (const [each, index] of name === 'run_finish' ? done : []) {
      const error = errorOf(each);
      if (error !== undefined) recorder.fail(error, { index, name: nameOf(each) });
    }
    const index = test && indexes.get(test);
    if (!test || index === undefined) return;
    if (name === 'test_start' && !isWanted(test)) test.mode = 'skip';
    if (done.has(test)) return;
    if (name === 'test_started') recorder.testStarted(index, nameOf(test));
    if (name !== 'test_done') return;
    done.set(test, index);
    recorder.testEnded(index, mayBeRetried(test, state, realm) ? undefined : errorOf(test));
  };
}
