export const id = 483;
export const ids = [483];
export const modules = {

/***/ 6483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GoHarness: () => (/* binding */ GoHarness)
});

// EXTERNAL MODULE: ./src/model/harness.ts
var harness = __webpack_require__(4941);
// EXTERNAL MODULE: ./src/model/mutant.ts
var model_mutant = __webpack_require__(6822);
// EXTERNAL MODULE: ./src/model/runner.ts
var runner = __webpack_require__(8211);
// EXTERNAL MODULE: ./src/model/source.ts
var model_source = __webpack_require__(5180);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/system/clean-up.ts
var clean_up = __webpack_require__(828);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(2266);
// EXTERNAL MODULE: ./src/languages/common/projects.ts
var projects = __webpack_require__(3311);
// EXTERNAL MODULE: ./src/languages/go/mutator.ts + 7 modules
var mutator = __webpack_require__(6310);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/system/shell.ts
var shell = __webpack_require__(3255);
// EXTERNAL MODULE: ./src/languages/go/project/packages.ts
var project_packages = __webpack_require__(7415);
// EXTERNAL MODULE: ./src/languages/go/project/toolchain.ts
var toolchain = __webpack_require__(8767);
// EXTERNAL MODULE: ./src/languages/go/schemata/index.ts + 3 modules
var schemata = __webpack_require__(1184);
;// CONCATENATED MODULE: ./src/languages/go/runner/binary.ts







const namePattern = (tests) => `^(${[...tests].join('|')})$`;
/** The top-level tests that the output says have failed. */
const failedTests = (output) => [...output.matchAll(/--- FAIL: ([^\s/]+) \(/g)].map(([, name = '']) => name);
/** Starts a test binary as `go test` would. With no time limit of its own, Go itself sees a deadlock at once. */
function commandFor(binary, tested, copy, flags) {
    const { GOFLAGS = '', GOROOT } = (0,toolchain/* goEnv */.A)();
    const isShort = /(?:^|\s)--?(?:test\.)?short(?:=true)?(?:\s|$)/.test(`${GOFLAGS} ${copy.project.command ?? ''}`);
    const words = [binary, '-test.paniconexit0', ...(isShort ? ['-test.short'] : []), ...flags];
    const path = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
    return {
        command: words.map(shell/* quoteForShell */.e).join(' '),
        directory: (0,external_node_path_.join)(copy.project.root, tested.folder),
        env: GOROOT ? { [path]: [(0,external_node_path_.join)(GOROOT, 'bin'), process.env[path]].join(external_node_path_.delimiter) } : {},
    };
}
/** Builds a package's tests from the copy's files as they are, and runs them all. */
function plainCommand(tested, copy) {
    const binary = (0,external_node_path_.join)(copy.scratch, `${tested.name}${schemata/* BINARY_ENDING */.E8}`);
    const build = ['go', 'test', '-c', '-vet=off', ...(0,schemata/* linkFlags */.cL)(), ...(0,project_packages/* buildFlags */.Aw)(copy), '-o', binary, '.'];
    return {
        ...commandFor(binary, tested, copy, ['-test.failfast']),
        build: build.map(shell/* quoteForShell */.e).join(' '),
    };
}
/** A package's tests, built with switches. */
class TestBinary {
    tested;
    paths;
    constructor(tested, paths) {
        this.tested = tested;
        this.paths = paths;
    }
    async run(copy, { number, batch = 0, leash, flags = [], edited = [] }, limits) {
        const binary = linkInto(copy, this.paths[batch] ?? '');
        const notesFile = `${binary}.notes`;
        const order = [number, notesFile, leash?.ticks ?? 0, `${Math.ceil(leash?.graceMs ?? 0)}ms`].join('\n');
        (0,external_node_fs_.rmSync)(notesFile, { force: true });
        (0,external_node_fs_.writeFileSync)(`${binary}.switch`, order);
        const command = commandFor(binary, this.tested, copy, flags);
        const result = await copy.run({ ...command, env: { ...command.env, [schemata/* SWITCH_VARIABLE */.os]: order } }, edited, limits);
        const outcome = { ...result, probes: new Set(), ticks: new Map() };
        for (const [kind, what, count] of (0,projects/* textOf */.b6)(notesFile)
            .split('\n')
            .map((line) => line.split(' '))) {
            const key = Number(what);
            if (kind === 'hit')
                outcome.probes.add(key);
            if (kind === 'ticks')
                outcome.ticks.set(key, Math.max(outcome.ticks.get(key) ?? 0, Number(count)));
            if (kind === 'endless')
                outcome.endless = what;
        }
        return outcome;
    }
}
/** Each copy has the binary under a path of its own, beside which its switch is written. */
function linkInto({ scratch }, binary) {
    const own = (0,external_node_path_.join)(scratch, `${(0,external_node_path_.basename)((0,external_node_path_.dirname)(binary))}-${(0,external_node_path_.basename)(binary)}`);
    if ((0,external_node_fs_.existsSync)(own))
        return own;
    try {
        (0,external_node_fs_.linkSync)(binary, own);
    }
    catch {
        (0,external_node_fs_.copyFileSync)(binary, own);
    }
    return own;
}

// EXTERNAL MODULE: ./src/languages/go/project/constraints.ts
var constraints = __webpack_require__(1064);
;// CONCATENATED MODULE: ./src/languages/go/runner/clues.ts

const RUNS_GO = /"(?:go|make)"\s*,|\bgo (?:build|run|install) |gexec\.Build|GoToolPath|\/testscript"/;
const WRITES = /\b(?:os|ioutil)\.(?:WriteFile|Create|Mkdir|MkdirAll|OpenFile|Remove|RemoveAll|Rename)\(/;
const VARIABLES = /^var \(\r?\n([^]*?)^\)|^var (.*)/gm;
const NEVER_CHANGES = /= (?:regexp\.MustCompile|errors\.New|fmt\.Errorf|strings\.NewReplacer)\(/;
const CHANGES_THE_PROCESS = /\bos\.(?:Setenv|Unsetenv|Clearenv|Chdir)\(|\bflag\.Set\(|\brand\.Seed\(/;
/** What the text of a project's files says of its tests. Each answer errs on the side of more runs. */
class Clues {
    root;
    packages;
    texts = new Map();
    constructor(root, packages) {
        this.root = root;
        this.packages = packages;
    }
    /** The file of each test, example and fuzz target. */
    filesOfTests({ testFiles }) {
        const namesIn = (file) => [...this.read(file).matchAll(/^func\s+((?:Test|Example|Fuzz)[^\s(]*)\s*\(/gm)].map(([, name = '']) => [
            name,
            file,
        ]);
        return new Map(testFiles.flatMap(namesIn));
    }
    /** Such tests may run code that they don't import. */
    mayBuildPrograms({ testFiles, files, imports }) {
        const helpers = this.packages.filter(({ importPath }) => imports.includes(importPath));
        return [...testFiles, ...files, ...helpers.flatMap((each) => each.files)].some((file) => RUNS_GO.test(this.read(file).replace(/^\s*\/\/.*/gm, '')));
    }
    /** A binary knows the paths of the copy that built it, so all workers would write to that one. */
    mayWriteBesideSources({ testFiles }) {
        const text = testFiles.map((file) => this.read(file)).join('\n');
        return text.includes('runtime.Caller(0)') && WRITES.test(text);
    }
    /** Whether one test may leave something behind for the next, which then fails with no call of the mutant's. */
    mayShareState({ testFiles, links }) {
        const linked = this.packages.filter(({ importPath }) => links.has(importPath));
        const text = [...testFiles, ...linked.flatMap(({ files }) => files)]
            .map((file) => this.read(file))
            .join('\n');
        const names = [...text.matchAll(VARIABLES)]
            .flatMap(([, group, line]) => group?.match(/^(?:\t| {1,4})\S.*/gm) ?? line ?? [])
            .filter((line) => !NEVER_CHANGES.test(line))
            .flatMap((line) => /^\s*([\p{L}\d_]+(?:,\s*[\p{L}\d_]+)*)/u.exec(line)?.[1]?.split(/,\s*/) ?? [])
            .filter((name) => name !== '_');
        const name = String.raw `\b(?:${[...new Set(names)].join('|')})\b`;
        const path = String.raw `${name}(?:\[.*\]|\.\w+)*`;
        const change = new RegExp(String.raw `${path}(?:, [\w.]+)*\s*(?:(?:[-+*/%|&^]|<<|>>|&\^)?=(?!=)|\+\+|--|<-)|(?:&|<-|\b(?:delete|clear|copy)\()${name}|${path}\.\w+\(|(?<!\blen)[(,] ?${name}[,)]`);
        return (CHANGES_THE_PROCESS.test(text) ||
            (names.length > 0 && change.test(text.replace(/^var \(\r?\n[^]*?^\)|^var [^=\n]*=?/gm, ''))));
    }
    read(file) {
        if (!this.texts.has(file))
            this.texts.set(file, (0,projects/* textOf */.b6)(this.root, file));
        return this.texts.get(file) ?? '';
    }
}

;// CONCATENATED MODULE: ./src/languages/go/runner/suite.ts


const MOST_ROUNDS = 6;
/** What may go into starting processes to learn each test's coverage, however few the mutants. */
const TRACING_BUDGET_MS = 2_000;
/** A longer list of tests may have lost its start. */
const LONGEST_LIST = 60_000;
const LARGEST_GROUP = 40;
/** One package's tests, and what is known of them. */
class Suite {
    tested;
    binary;
    sharesState;
    isUnfit;
    /** Of all its tests, in their order. Absent if they can't run on switches. */
    whole;
    groups = [];
    /** What a process costs that runs no test. */
    startMs = 0;
    /** Whether a test has failed and then passed on the same code. */
    isShaky = false;
    /** Those that can tell switches from the original, as by counting allocations, or that build the sources themselves. */
    misfits = new Set();
    examination = Promise.resolve();
    constructor(tested, binary, sharesState, isUnfit) {
        this.tested = tested;
        this.binary = binary;
        this.sharesState = sharesState;
        this.isUnfit = isUnfit;
    }
    /** Whether some of its tests see a mutant only as a text edit. */
    get needsText() {
        return this.isUnfit || this.misfits.size > 0;
    }
    /** All tests that fit, if none are named. */
    run(copy, start, tests, limits) {
        const skipped = this.misfits.size > 0 ? [`-test.skip=${namePattern(this.misfits)}`] : [];
        const chosen = tests ? [`-test.run=${namePattern(tests)}`] : skipped;
        return this.binary.run(copy, { ...start, flags: [...chosen, ...(start.flags ?? [])] }, limits);
    }
    async control(copy, limits) {
        const plain = () => copy.run(plainCommand(this.tested, copy), [], limits);
        if (this.needsText)
            return plain();
        const first = await this.run(copy, { number: 0 }, undefined, limits);
        if (first.status !== 'failed')
            return first;
        // One copy at a time, lest a collision look like a fault of the switches.
        const examined = this.examination.then(async () => {
            const original = await plain();
            if (original.status !== 'passed' || this.needsText)
                return original;
            await this.setMisfitsAside(copy, { number: 0 }, limits);
            return this.needsText ? original : first;
        });
        this.examination = examined.catch(() => undefined);
        return examined;
    }
    /**
     * Learns what all the tests reach, and returns the groups to trace next. With `broken` on the disk, a test that builds
     * the sources itself gives itself away.
     */
    async traceAll(copy, broken, limits) {
        this.whole = this.isUnfit
            ? undefined
            : await this.setMisfitsAside(copy, { number: schemata/* TRACING */.Hp, edited: broken }, limits);
        if (!this.whole || this.whole.probes.size === 0)
            return [];
        const listing = await this.binary.run(copy, { number: schemata/* TRACING */.Hp, flags: ['-test.list=.'] }, limits);
        const names = listing.output.length < LONGEST_LIST
            ? listing.output.match(/^(?:Test|Example|Fuzz)[\p{L}\d_]*$/gmu)
            : [];
        const tests = [...new Set(names)].filter((name) => !this.misfits.has(name));
        this.startMs = listing.durationMs;
        const budgetMs = Math.max(TRACING_BUDGET_MS, this.whole.probes.size * this.whole.durationMs);
        const size = Math.ceil((tests.length * this.startMs) / budgetMs);
        if (size === 0 || size > LARGEST_GROUP)
            return [];
        if (size < tests.length)
            return Array.from({ length: Math.ceil(tests.length / size) }, (_, at) => tests.slice(at * size, (at + 1) * size));
        this.groups = [{ ...this.whole, tests, standsAlone: true }];
        return [];
    }
    /** `at` is the group's place among the suite's. */
    async traceGroup(copy, tests, at, limits) {
        const { status, probes, ticks, durationMs } = await this.run(copy, { number: schemata/* TRACING */.Hp }, tests, limits);
        this.groups[at] = { tests, probes, ticks, durationMs, standsAlone: status === 'passed' };
        this.sharesState ||= status !== 'passed';
    }
    /** Where tests share state, what one reaches only when it is alone is never reached by `go test`. */
    reaches(probe) {
        return this.whole?.probes.has(probe) === true || (!this.sharesState && this.groupsAt(probe).length > 0);
    }
    groupsAt(probe) {
        return this.groups.filter(({ probes }) => probes.has(probe));
    }
    /** Leaves out the tests that keep failing, until the rest pass. */
    async setMisfitsAside(copy, start, limits) {
        for (let round = 0; round < MOST_ROUNDS; round++) {
            const first = await this.run(copy, start, undefined, limits);
            if (first.status === 'passed')
                return first;
            const second = await this.run(copy, start, undefined, limits);
            this.isShaky ||= second.status === 'passed';
            if (second.status === 'passed')
                return second;
            const failed = failedTests(second.output).filter((name) => !this.misfits.has(name));
            if (failed.length === 0)
                break;
            for (const name of failed)
                this.misfits.add(name);
        }
        this.isUnfit = true;
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/languages/go/runner/prepare.ts






/** The compiler's memory grows with a package's size. This much is about 100,000 lines. */
const BATCH_SIZE = 3_000_000;
/** Finds the tests that may see the mutants, and builds them into `folder`. */
async function prepare(task, copy, folder, timeMs) {
    const { mutants, sources, project } = task;
    const packages = await (0,schemata/* listPackages */.Ad)(copy, timeMs);
    if (packages.length === 0)
        throw new runner/* RunnerUnfit */.JX('`go list` names no package');
    const clues = new Clues(copy.home.root, packages);
    const mutated = packages.filter(({ files }) => files.some((path) => sources.has(path)));
    const tested = packages.filter((each) => each.testFiles.length > 0 &&
        (mutated.some(({ importPath }) => each.links.has(importPath)) ||
            (mutated.length > 0 && clues.mayBuildPrograms(each))));
    const build = await (0,schemata/* buildSwitched */.g)({
        copy,
        packages,
        tested,
        mutants,
        sources: [...sources.values()],
        folder,
        timeMs,
        batchSize: BATCH_SIZE,
    });
    if (build.failure !== undefined) {
        const line = build.failure.split('\n').find((each) => !each.startsWith('#')) ?? '';
        throw new runner/* RunnerUnfit */.JX(`the tests don't build with switches (${line.trim().slice(0, 200)})`);
    }
    const suites = tested.map((each) => new Suite(each, new TestBinary(each, build.batches.map((binaries) => binaries.get(each))), clues.mayShareState(each), clues.mayWriteBesideSources(each)));
    const files = new Map(tested.map((each) => [each, clues.filesOfTests(each)]));
    return {
        packages,
        build,
        suites,
        refOf: ({ tested: owner }, name) => ({
            file: files.get(owner)?.get(name) ?? owner.testFiles[0] ?? '',
            name,
        }),
        // `go list` passes over a folder in which no file is for this build.
        isForOtherBuilds: (path) => {
            const source = sources.get(path);
            if (packages.some(({ files: built }) => built.includes(path)))
                return false;
            return (packages.some(({ otherFiles }) => otherFiles.includes(path)) ||
                (!!source && (0,constraints/* isForOtherBuilds */.$)(source, project)));
        },
    };
}

;// CONCATENATED MODULE: ./src/languages/go/runner/stages.ts
/** Each stage may cost this many times all before it. */
const GROWTH = 3;
/** Windows' shell takes no line above 8,191 characters. */
const LONGEST_PATTERN = 6_000;
const wholeStage = ({ whole }, { counter }) => ({
    expectedMs: whole?.durationMs ?? 0,
    expectedTicks: whole?.ticks.get(counter) ?? 0,
});
/**
 * The starts that try a mutant on a suite. A binary runs its tests in the order of their files, so only a start of
 * their own can put the likeliest killers first.
 */
function stagesFor(suite, switched, promiseOf) {
    const { probe, counter } = switched;
    const covering = suite.groupsAt(probe).filter(({ standsAlone }) => standsAlone);
    const costOf = ({ durationMs }) => Math.max(0, durationMs - suite.startMs);
    const ranked = covering
        .map((group) => ({ group, promise: Math.max(...group.tests.map(promiseOf)) }))
        .sort((a, b) => b.promise - a.promise || costOf(a.group) - costOf(b.group));
    const stages = [];
    let spentMs = suite.startMs;
    for (const { group } of ranked) {
        const last = stages.at(-1);
        const fits = last &&
            last.expectedMs + costOf(group) <= GROWTH * spentMs &&
            [...last.tests, ...group.tests].join('|').length < LONGEST_PATTERN;
        const expectedTicks = group.ticks.get(counter) ?? 0;
        if (fits) {
            last.expectedTicks += expectedTicks;
            last.tests.push(...group.tests);
            last.expectedMs += costOf(group);
            continue;
        }
        spentMs += last?.expectedMs ?? 0;
        stages.push({ tests: [...group.tests], expectedMs: group.durationMs, expectedTicks });
    }
    const whole = wholeStage(suite, switched);
    if (stages.length === 0 || (stages.length === 1 && covering.length === suite.groups.length))
        return [whole];
    if (!suite.sharesState)
        return stages;
    // Here only all tests, in their order, prove a survivor. What costs about as much as that is no short cut.
    return [...stages.filter(({ expectedMs }) => 2 * expectedMs < whole.expectedMs), whole];
}

;// CONCATENATED MODULE: ./src/languages/go/runner/trials.ts



const TICK_FACTOR = 50;
const TICK_MARGIN = 50_000;
const GRACE_MS = 600;
const TIME_FACTOR = 4;
const TIME_MARGIN_MS = 1_500;
const CHEAP_MS = 1_000;
const DEADLOCK = /^fatal error: all goroutines are asleep/m;
/** Tries mutants that have a switch, and learns which tests kill. */
class Trials {
    task;
    refOf;
    /** By mutant's id, and by file and definition. */
    lastKillers = new Map();
    overran = new Set();
    soundStages = new Map();
    constructor(task, refOf) {
        this.task = task;
        this.refOf = refOf;
    }
    /** Undefined if the suite's tests pass. */
    async attempt(mutant, switched, suite, copy, limits, isFirst) {
        const { number, batch } = switched;
        // In their own order, as under `go test`, a test may fail before the one that hung is started.
        const stages = this.overran.has(mutant)
            ? [wholeStage(suite, switched)]
            : stagesFor(suite, switched, (test) => this.promiseOf(this.refOf(suite, test), mutant));
        for (const stage of stages) {
            const { tests, expectedMs, expectedTicks } = stage;
            const leash = {
                ticks: TICK_FACTOR * expectedTicks + TICK_MARGIN,
                graceMs: GRACE_MS + TIME_FACTOR * expectedMs,
            };
            const timeMs = Math.min(limits.timeMs, isFirst ? TIME_FACTOR * expectedMs + TIME_MARGIN_MS : Infinity);
            const outcome = await suite.run(copy, { number, batch, leash, flags: ['-test.failfast'] }, tests, {
                ...limits,
                timeMs,
            });
            if (outcome.status === 'passed' && !outcome.endless)
                continue;
            if (await this.isSound(stage, suite, copy, limits))
                return this.resultOf(outcome, mutant, suite, stage);
        }
        return undefined;
    }
    resultOf(outcome, mutant, suite, { tests }) {
        const { endless, exitCode, output, status, durationMs } = outcome;
        const hangs = endless === 'loop'
            ? 'A loop never ends.'
            : exitCode === 2 && DEADLOCK.test(output) && 'The tests wait for ever.';
        if (hangs)
            return { ...outcome, status: 'overran', isCertain: true, evidence: { reason: hangs } };
        if (status === 'overran') {
            this.overran.add(mutant);
            return outcome;
        }
        const name = failedTests(output)[0] ?? (tests?.length === 1 ? tests[0] : undefined);
        if (name)
            for (const key of [mutant.id, placeOf(mutant)])
                this.lastKillers.set(key, name);
        const killedBy = name === undefined ? undefined : this.refOf(suite, name);
        return {
            ...outcome,
            status: 'failed',
            // What a failed test prints must not be taken for a build's errors.
            output: '',
            isCertain: endless !== undefined,
            isCheap: suite.isShaky || durationMs < CHEAP_MS,
            evidence: { killedBy, ...(endless && { reason: 'The calls nest until the stack overflows.' }) },
        };
    }
    /** Tests that share state may pass alone and all together, and yet fail in this company. */
    async isSound({ tests }, suite, copy, limits) {
        if (!suite.sharesState || !tests || tests.length === 1)
            return true;
        const key = [suite.tested.importPath, ...tests.toSorted()].join(' ');
        const isSound = this.soundStages.get(key) ?? (await suite.run(copy, { number: 0 }, tests, limits)).status === 'passed';
        this.soundStages.set(key, isSound);
        return isSound;
    }
    /** How likely the test is to kill the mutant. */
    promiseOf({ file, name }, mutant) {
        const word = mutant.definition.split('.').at(-1)?.toLowerCase() ?? '';
        const signs = [
            this.lastKillers.get(mutant.id) === name,
            this.lastKillers.get(placeOf(mutant)) === name,
            name.startsWith('Test'),
            word !== '' && name.toLowerCase().includes(word),
            this.task.touched.has(file),
            external_node_path_.posix.basename(file, '_test.go') === external_node_path_.posix.basename(mutant.file, '.go'),
        ];
        return signs.reduce((sum, sign) => 2 * sum + Number(sign), 0);
    }
}
const placeOf = ({ file, definition }) => `${file} ${definition}`;

;// CONCATENATED MODULE: ./src/languages/go/runner/harness.ts












const PASSED = { status: 'passed', output: '', durationMs: 0, peakBytes: 0 };
const broken = (file) => ({ ...file, text: (0,mutator/* breakFile */.go)(file) });
/** One build holds all mutants, and serves all copies. What that can't judge runs as a text edit. */
class GoHarness {
    task;
    folder = (0,clean_up/* createTemporaryFolder */.a)();
    trials;
    preparing;
    prepared;
    copies = new Set();
    mayCollide = false;
    /** For each file, the suites that run it: those of its own package first. */
    users = new Map();
    constructor(task) {
        this.task = task;
        this.trials = new Trials(task, (suite, test) => this.prepared.refOf(suite, test));
    }
    async control(copy, limits) {
        this.prepared = await (this.preparing ??= prepare(this.task, copy, this.folder.path, limits.timeMs));
        this.copies.add(copy);
        const total = { ...PASSED, testMs: 0 };
        for (const suite of this.prepared.suites) {
            const result = await suite.control(copy, limits);
            this.mayCollide ||= result.status !== 'passed';
            if (result.status !== 'passed')
                return {
                    ...result,
                    command: { command: `go test ${suite.tested.importPath}`, directory: copy.home.directory },
                };
            total.durationMs += result.durationMs;
            total.testMs += result.testMs ?? result.durationMs;
            total.peakBytes = Math.max(total.peakBytes, result.peakBytes);
        }
        return total;
    }
    async survey(copy, limits) {
        const { sources, mutants } = this.task;
        await this.trace(this.mayCollide ? [copy] : [...this.copies], limits);
        for (const file of sources.values())
            this.users.set(file.path, await this.findUsers(file, copy, limits));
        return new Map(mutants.flatMap((mutant) => {
            const verdict = this.verdictWithoutRun(mutant);
            return verdict ? [[mutant, verdict]] : [];
        }));
    }
    async test(mutant, copy, limits, attempt) {
        const users = this.users.get(mutant.file) ?? [];
        const switched = this.prepared.build.switches.get(mutant);
        const reach = this.reachOf(mutant);
        for (const suite of users) {
            const result = switched && suite.reaches(switched.probe)
                ? await this.trials.attempt(mutant, switched, suite, copy, limits, attempt === 'first')
                : undefined;
            if (result)
                return { ...result, evidence: { ...reach, ...result.evidence } };
        }
        const source = this.task.sources.get(mutant.file);
        for (const suite of users.filter(({ needsText }) => needsText || !switched)) {
            const edited = { ...source, text: (0,model_source/* applyEdit */.HU)(source.text, mutant) };
            const result = await copy.run(plainCommand(suite.tested, copy), [edited], limits);
            if (result.status === 'passed')
                continue;
            const reason = /\.go:\d+:\d+: (.*)/.exec(result.output)?.[1];
            if (result.status === 'not-built')
                return { ...result, evidence: { reason } };
            const [name] = failedTests(result.output);
            const killedBy = name === undefined ? undefined : this.prepared.refOf(suite, name);
            return { ...result, output: '', evidence: { ...reach, killedBy } };
        }
        return { ...PASSED, evidence: reach };
    }
    close() {
        return Promise.resolve(this.folder.remove());
    }
    async trace(copies, limits) {
        const onDisk = [...this.task.sources.values()].map(broken);
        const groups = [];
        await (0,concurrency/* shareOut */.M)(this.prepared.suites, copies, async (suite, copy) => {
            const found = await suite.traceAll(copy, onDisk, limits);
            if (suite.needsText && (await suite.control(copy, limits)).status === 'failed')
                throw new runner/* RunnerUnfit */.JX(`the tests of ${(0,words/* code */.aY)(suite.tested.importPath)} pass once, and fail when run again`);
            groups.push(...found.map((tests, at) => ({ suite, tests, at })));
        });
        await (0,concurrency/* shareOut */.M)(groups, copies, ({ suite, tests, at }, copy) => suite.traceGroup(copy, tests, at, limits));
    }
    async findUsers(file, copy, limits) {
        const { suites, packages } = this.prepared;
        const owner = packages.find(({ files }) => files.includes(file.path));
        const path = owner?.importPath ?? '';
        const nearness = ({ tested }) => tested === owner ? 2 : Number(tested.imports.includes(path));
        const users = suites
            .filter(({ tested }) => tested.links.has(path))
            .sort((a, b) => nearness(b) - nearness(a));
        for (const suite of suites.filter((each) => each.needsText && !users.includes(each))) {
            const { status } = await copy.run(plainCommand(suite.tested, copy), [broken(file)], limits);
            if (status !== 'passed')
                users.push(suite);
        }
        return users;
    }
    verdictWithoutRun(mutant) {
        const { build, isForOtherBuilds } = this.prepared;
        const users = this.users.get(mutant.file) ?? [];
        if (users.length === 0)
            return isForOtherBuilds(mutant.file) ? harness/* NOT_BUILT */.D : { status: 'NoCoverage', reason: model_mutant/* NEVER_LOADED */.$s };
        const reason = build.rejected.get(mutant);
        if (reason !== undefined)
            return { status: 'CompileError', reason };
        const probe = build.switches.get(mutant)?.probe;
        const isIdle = probe !== undefined && users.every((suite) => !suite.needsText && !suite.reaches(probe));
        return isIdle ? { status: 'NoCoverage' } : undefined;
    }
    reachOf(mutant) {
        const probe = this.prepared.build.switches.get(mutant)?.probe;
        if (probe === undefined)
            return {};
        const suites = (this.users.get(mutant.file) ?? []).filter((suite) => suite.reaches(probe));
        const coveredBy = suites.flatMap((suite) => suite.groupsAt(probe).flatMap(({ tests }) => tests.map((test) => this.prepared.refOf(suite, test))));
        const files = [...new Set(coveredBy.map(({ file }) => file))];
        const { likely, rest } = (0,projects/* likeliestFirst */.tH)(mutant.file, files, (file) => this.task.touched.has(file));
        if (coveredBy.length > 0)
            return { coveredBy, reachedFrom: [...likely, ...rest] };
        return suites.length > 0 ? { reachedFrom: suites.flatMap(({ tested }) => tested.testFiles) } : {};
    }
}


/***/ })

};
