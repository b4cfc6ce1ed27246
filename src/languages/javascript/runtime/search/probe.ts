import type { ProbeContext } from '../probe-context.js';
import { isBrokenBy, toAssertion } from './assertion.js';
import type { Bench } from './bench.js';
import { Caller } from './caller.js';
import { Corpus } from './capture/corpus.js';
import { Examples, Signatures } from './capture/examples.js';
import { Recording } from './capture/recording.js';
import { chooseTests } from './choose.js';
import { Explorer } from './explore.js';
import type { Hit } from './judge.js';
import { Program } from './program.js';
import type { Answer, CallWitness, Capture, Explore, Field, Request, Setup, Strengthen } from './protocol.js';
import { now, tested } from './realm.js';
import { Sandbox } from './sandbox.js';
import { Strengthener } from './strengthen.js';
import { Tracer } from './tracer.js';
import { surface } from './values/snapshot.js';
import { Spy } from './values/stand-ins.js';
import { keyOf, refLiteral, toLiteral } from './values/values.js';

/** After a task's time is up, for making the most of what it has found. */
const CHOOSING_MS = 300;

/** A worker's part in the search. It is asked one thing at a time, so that what brings it down costs no other result. */
class Search {
  private readonly tracer = new Tracer();
  private readonly sandbox = new Sandbox();
  private readonly corpus = new Corpus();
  private readonly recording: Recording;
  private readonly strengthener: Strengthener;
  private readonly explorers = new Map<number, Explorer>();
  private bench?: Bench;

  constructor(
    private readonly setup: Setup,
    private readonly context: ProbeContext,
  ) {
    tested.realm = context.realm;
    surface.publicNames = new Set(setup.publicNames);
    surface.privateNames = new Set(setup.privateNames);
    this.tracer.install();
    this.recording = new Recording(context, this.tracer);
    this.strengthener = new Strengthener(context, this.tracer, this.sandbox);
  }

  async capture({ home, timeMs }: Capture): Promise<void> {
    const { calls, tests } = await this.recording.capture(home, timeMs);
    this.corpus.add(calls);
    for (const [title, index] of tests) this.strengthener.tests.set(title, index);
  }

  async explore({ task, tries, timeMs }: Explore): Promise<Answer> {
    const bench = this.bench ?? (await this.prepare());
    const end = now() + timeMs;
    const explorer = this.explorers.get(task.number) ?? new Explorer(bench, task);
    this.explorers.set(task.number, explorer);
    await explorer.explore(tries, () => now() < end);
    const witnesses: CallWitness[] = [];
    for (const hit of await chooseTests(explorer, bench, () => now() < end + CHOOSING_MS)) {
      const others = now() < end + CHOOSING_MS ? await alsoKilled(hit, explorer, bench.program) : [];
      const kills = [...hit.kills, ...others];
      witnesses.push(toWitness({ ...hit, kills }, bench));
    }
    const { reached, isExhausted, isHarmless } = explorer;
    return { witnesses, reached, isExhausted, isHarmless };
  }

  async strengthen(request: Strengthen): Promise<Answer> {
    const witnesses = await this.strengthener.search(request);
    return { witnesses, reached: true, isExhausted: true, isHarmless: false };
  }

  async prepare(): Promise<Bench> {
    this.sandbox.seal();
    // Work that an invented call leaves behind may fail at any later time.
    for (const event of ['uncaughtException', 'unhandledRejection']) {
      process.removeAllListeners(event).on(event, () => undefined);
    }
    const { setup, corpus, context } = this;
    const { importers, imports } = this.recording;
    const caller = new Caller(context.switchboard, this.tracer, this.sandbox, context.realm, setup);
    const program = new Program(context, caller, importers, setup.modules);
    await program.loadOriginal(new Set([...importers.keys(), ...setup.entries.map(({ module }) => module)]));
    const signatures = new Signatures(setup, program, corpus);
    const steps = [...corpus.byName.values()].flat().map(({ step }) => step);
    return (this.bench = {
      setup,
      program,
      corpus,
      signatures,
      examples: new Examples(steps, signatures),
      imports,
      observed: new Map(),
      findsOfOthers: new Map(),
    });
  }
}

let search: Search | undefined;

export async function probe(request: Request, context: ProbeContext): Promise<Answer | void> {
  if (request.kind === 'set-up') search = new Search(request, context);
  else if (request.kind === 'capture') await search?.capture(request);
  else if (request.kind === 'prepare') await search?.prepare();
  else return request.kind === 'explore' ? search?.explore(request) : search?.strengthen(request);
}

/** For a mutant that acts as modules load, they must load again. */
const AFFORDABLE_LOAD_MS = 10;

async function alsoKilled(
  { input, check }: Hit,
  { judge, task }: Explorer,
  program: Program,
): Promise<number[]> {
  const mutants = task.bystanders.filter(
    (each) => program.loadMs < AFFORDABLE_LOAD_MS || !program.actsWhileLoading(each),
  );
  const others = await judge.differences(input.scenario, await judge.observe(input.scenario), mutants);
  return [...others].flatMap(([mutant, outcome]) => (isBrokenBy(check, outcome) ? mutant : []));
}

/** A callback is called after its parameter, if it has no name of its own. */
const named = (arg: unknown, parameter?: Field): unknown =>
  arg instanceof Spy && parameter && !/^[a-z]/.test(arg.name)
    ? new Spy(parameter.name, arg.behaviour, arg.value, arg.id)
    : arg;

function toWitness({ input, check, awaited, kills }: Hit, { signatures }: Bench): CallWitness {
  const { scenario, home, novelties, isKnown, inserted } = input;
  const written = keyOf(scenario.map(({ args }) => args));
  const novelty = novelties.findLast(({ value }) => value === undefined || written.includes(keyOf(value)));
  return {
    steps: scenario.map((step) => ({
      id: step.id,
      callee: refLiteral(step.callee),
      isNew: step.isNew,
      args: step.args?.map((arg, index) => toLiteral(named(arg, signatures.parametersOf(step)[index]))),
      parameters: signatures.parametersOf(step).map(({ name }) => name),
      awaited: awaited.has(step.id),
      site: step.site,
    })),
    subject: check.subject,
    assertion: toAssertion(check),
    kills,
    home,
    knownInput: isKnown || scenario.at(-1)?.args === undefined,
    needsSequence: scenario.slice(0, -1).some(({ id }) => inserted.includes(id)),
    novelty: novelty && { name: novelty.name, value: toLiteral(novelty.value) },
  };
}
