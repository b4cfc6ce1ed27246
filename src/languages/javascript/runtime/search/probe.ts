import type { ProbeContext } from '../probe-context.js';
import { isBrokenBy } from './assertion.js';
import { Caller } from './caller.js';
import { captureCalls } from './capture.js';
import { chooseTests } from './choose.js';
import { Explorer, type Hit } from './explore.js';
import { Program } from './program.js';
import type { Setup, Task, Witness } from './protocol.js';
import { tested } from './realm.js';
import { Sandbox } from './sandbox.js';
import { Seeds } from './seeds.js';
import { Tracer } from './tracer.js';
import { keyOf, toLiteral } from './values.js';

interface Bench {
  program: Program;
  seeds: Seeds;
}

const CAPTURE_LIMIT_MS = 60_000;

// Taken before a test can fake it.
const now = performance.now.bind(performance);

/** A worker is asked about one finding at a time, so that one which brings it down costs no other's result. */
let bench: Bench | undefined;

export async function probe(request: Setup | Task, context: ProbeContext): Promise<Witness[]> {
  if ('entries' in request) bench = await prepare(request, context);
  return bench && 'targets' in request ? search(request, bench) : [];
}

async function search(task: Task, { program, seeds }: Bench): Promise<Witness[]> {
  const end = now() + task.timeMs;
  const explorer = new Explorer(program, seeds, task, () => now() < end);
  const chosen = await chooseTests(await explorer.explore(), { program, seeds, explorer, task });
  const witnesses: Witness[] = [];
  for (const hit of chosen) {
    const kills = [...hit.kills, ...(await alsoKilled(hit, task.bystanders, program))];
    witnesses.push(toWitness({ ...hit, kills }, program));
  }
  return witnesses;
}

async function prepare({ entries }: Setup, context: ProbeContext): Promise<Bench> {
  tested.realm = context.realm;
  const tracer = new Tracer();
  tracer.install();
  const { calls, importers } = await captureCalls(context, CAPTURE_LIMIT_MS);
  const sandbox = new Sandbox();
  sandbox.seal();
  // Work that an invented call leaves behind may fail at any later time.
  for (const event of ['uncaughtException', 'unhandledRejection']) {
    process.removeAllListeners(event).on(event, () => undefined);
  }
  const program = new Program(context, new Caller(context.switchboard, tracer, sandbox), importers, entries);
  await program.loadOriginal();
  const seeds = new Seeds(program, calls);
  await seeds.replay();
  return { program, seeds };
}

async function alsoKilled(
  { input, check }: Hit,
  mutants: readonly number[],
  program: Program,
): Promise<number[]> {
  const { hits } = await program.run(input);
  const killed: number[] = [];
  for (const mutant of mutants.filter((each) => each in hits || program.actsWhileLoading(input, each))) {
    if (isBrokenBy(check, (await program.run(input, mutant)).outcome)) killed.push(mutant);
  }
  return killed;
}

function toWitness({ input, check, awaited, kills }: Hit, program: Program): Witness {
  const { entry, args, origin, novelties, cost } = input;
  const novelty = novelties.findLast(
    ({ value }) => value === undefined || keyOf(args).includes(keyOf(value)),
  );
  return {
    entry,
    via: program.importOf(entry),
    args: args?.map(toLiteral),
    awaited,
    assertion: check.kind === 'equals' ? { ...check, expected: toLiteral(check.expected) } : check,
    kills,
    site: origin?.site,
    knownInput: cost === 0 || args === undefined,
    novelty: novelty && { name: novelty.name, value: toLiteral(novelty.value) },
  };
}
