export const id = 683;
export const ids = [683];
export const modules = {

/***/ 5683:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ForkHarness: () => (/* binding */ ForkHarness)
});

// EXTERNAL MODULE: ./src/model/runner.ts
var runner = __webpack_require__(8211);
// EXTERNAL MODULE: ./src/model/source.ts
var model_source = __webpack_require__(5180);
// EXTERNAL MODULE: ./src/system/group-by.ts
var group_by = __webpack_require__(6822);
// EXTERNAL MODULE: ./src/languages/common/tree/read-tree.ts
var read_tree = __webpack_require__(1597);
// EXTERNAL MODULE: ./src/languages/python/project/test-command.ts
var test_command = __webpack_require__(4794);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/languages/common/projects.ts
var projects = __webpack_require__(3311);
// EXTERNAL MODULE: ./src/languages/python/test-files.ts
var test_files = __webpack_require__(5826);
;// CONCATENATED MODULE: ./src/languages/python/runners/ranking.ts
/** The share of the candidates' time that a first try may take. */
const FIRST_SHARE = 0.25;
const MOST_KILLERS = 5;
const plain = (name) => name.replace(/[^a-z\d]/gi, '').toLowerCase();
/** Guesses which tests will kill a mutant, and learns from each kill. */
class Ranking {
    survey;
    touched;
    /** By file and definition, the latest first. */
    killers = new Map();
    constructor(survey, touched) {
        this.survey = survey;
        this.touched = touched;
    }
    noteKill({ file, definition }, test) {
        const place = `${file} ${definition}`;
        this.killers.set(place, [...new Set([test, ...(this.killers.get(place) ?? [])])]);
    }
    /** A few of the candidates, likeliest first. */
    likeliest({ file, definition }, candidates, budgetOf = candidates) {
        const { survey } = this;
        const known = new Set(candidates);
        const chosen = (this.killers.get(`${file} ${definition}`) ?? [])
            .filter((test) => known.has(test))
            .slice(0, MOST_KILLERS);
        const word = plain(definition.split('.').at(-1) ?? '');
        const cases = new Map();
        const ranked = candidates
            .filter((test) => !chosen.includes(test))
            .map((test) => {
            const { file: home = '', name = '' } = survey.tests[test] ?? {};
            // The first case of another test tells more than one more case of the same.
            const family = `${home} ${name.split('[')[0]}`;
            cases.set(family, (cases.get(family) ?? 0) + 1);
            const promise = (word !== '' && plain(family).includes(word) ? 8 : 1) * (this.touched.has(home) ? 4 : 1);
            return { test, cost: ((cases.get(family) ?? 1) * (1 + survey.timeOf([test]))) / promise };
        })
            .sort((a, b) => a.cost - b.cost);
        let left = FIRST_SHARE * survey.timeOf(budgetOf) - survey.timeOf(chosen);
        for (const { test } of ranked)
            if ((left -= survey.timeOf([test])) >= 0)
                chosen.push(test);
        return chosen;
    }
}

;// CONCATENATED MODULE: ./src/languages/python/runners/judge.ts




/** So many of a test's kills are repeated, to see whether it is flaky. */
const DOUBTED_KILLS = 2;
const FLAKY_REPEATS = 6;
/** A first try in a cold fork collects no more files than this. */
const FIRST_FILES = 3;
/** So many tests go first because a kill of theirs needs no cold fork. */
const FIRST_APART = 6;
/** Finds, in as few runs as it can, what all tests in their order would make of a mutant. */
class Judge {
    task;
    survey;
    ranking;
    kills = new Map();
    flaky = new Set();
    stateMs = Infinity;
    constructor(task, survey) {
        this.task = task;
        this.survey = survey;
        this.ranking = new Ranking(survey, task.touched);
    }
    async judge(trials) {
        const { unit, probes, mutant } = trials;
        const isInTests = unit && !this.survey.isOutsideTests(probes.of(mutant));
        const reply = await (isInTests ? this.tryReaching(trials, unit) : this.tryLoaded(trials));
        return reply ?? this.runAll(trials);
    }
    /** For code that only tests run: the verdict, if those that reach it can give it. */
    async tryReaching(trials, unit) {
        const { survey } = this;
        const reaching = survey.mayReach([trials.probes.of(trials.mutant)]);
        const first = this.ranking.likeliest(trials.mutant, reaching);
        if (first.length > 0 && first.length < reaching.length) {
            const reply = await trials.run(first);
            if (await this.isSettled(trials, first, reply))
                return reply;
        }
        // Leaving tests out takes a second run, to prove that they could not have noticed.
        const proofMs = survey.timeOf(reaching) + (Number.isFinite(this.stateMs) ? 2 * this.stateMs : 0);
        if (survey.timeOf(survey.all) < survey.timeOf(reaching) + proofMs)
            return undefined;
        const reply = await trials.run(reaching, true);
        const isDone = reply.status === 'passed'
            ? this.isContained(trials, unit, reaching, reply)
            : this.isSettled(trials, reaching, reply);
        return (await isDone) ? reply : undefined;
    }
    /** For code that also runs as modules load: a kill, if a few tests can give one. */
    async tryLoaded(trials) {
        const { survey } = this;
        const { mutant, probes, unit } = trials;
        const reaching = survey.mayReach([probes.of(mutant), ...(unit ? [] : probes.ofUsers(mutant))]);
        const likeliest = this.ranking.likeliest(mutant, reaching, survey.all);
        const standsApart = this.apartFrom(probes.of(mutant));
        // A swap comes too late for what has loaded. It gives only a suspect, unless that test has no part in the loading.
        const scouts = [...new Set([...likeliest.filter(standsApart).slice(0, FIRST_APART), ...likeliest])];
        const scout = scouts.length > 0 ? await trials.swapped(scouts) : undefined;
        if (scout?.status === 'passed')
            return undefined;
        const suspect = scout && scout.status !== 'unfit' ? this.killerIn(scout) : undefined;
        if (scout && suspect !== undefined && standsApart(suspect)) {
            trials.isCold = false;
            const isSettled = await this.isSettled(trials, scouts, scout);
            trials.isCold = true;
            if (isSettled)
                return scout;
        }
        const files = [...new Set(survey.refsOf(likeliest).map(({ file }) => file))].slice(0, FIRST_FILES);
        const first = suspect === undefined
            ? likeliest.filter((test) => files.includes(survey.tests[test]?.file ?? ''))
            : [suspect];
        if (first.length === 0)
            return undefined;
        const reply = await trials.run(first);
        return (await this.isSettled(trials, first, reply)) ? reply : undefined;
    }
    /** Tells whether the probe ran on import only for other test files, of which a test's own takes nothing. */
    apartFrom(probe) {
        const loaders = this.survey.loadersOf(probe);
        const known = new Map();
        const isApart = (file) => {
            const text = (0,projects/* textOf */.b6)(this.task.project.root, file);
            return loaders.every((path) => (0,test_files/* isTest */.N)(path) && path !== file && !text.includes(external_node_path_.posix.basename(path, '.py')));
        };
        return (test) => {
            const { file = '' } = this.survey.tests[test] ?? {};
            if (!known.has(file))
                known.set(file, isApart(file));
            return known.get(file) === true;
        };
    }
    async runAll(trials) {
        const reply = await trials.run();
        const killer = this.killerIn(reply);
        if (reply.status !== 'failed' || killer === undefined)
            return reply;
        // A test may use up something that was made when the tests were collected.
        if (!trials.isCold && (await trials.control(this.survey.all.slice(0, killer + 1))).status !== 'passed') {
            trials.isCold = true;
            return this.runAll(trials);
        }
        const pass = await this.passOnRepeat(trials, killer);
        if (!pass)
            this.ranking.noteKill(trials.mutant, killer);
        return pass ?? reply;
    }
    killerIn({ failed, lastTest = -1, count }) {
        const test = failed?.[0] ?? lastTest;
        return test >= 0 && (count === undefined || count === this.survey.tests.length) ? test : undefined;
    }
    /** Whether a run of only some tests ended badly because of the mutant, and not for want of the others. */
    async isSettled(trials, tests, reply) {
        if (reply.status === 'passed')
            return false;
        const killer = this.killerIn(reply);
        const before = killer === undefined ? tests : tests.slice(0, tests.indexOf(killer) + 1);
        const passes = async (some) => (await trials.control(some)).status === 'passed';
        // pytest gives this code where the mutant has only renamed or removed the tests that were asked for.
        if (reply.exitCode === 5 || before.length === 0)
            return false;
        if (killer === undefined || reply.status === 'overran')
            return passes(before);
        // One test with the mutant is quicker than those before it without, and its control serves other mutants too.
        if (!(await passes([killer])))
            return false;
        if (before.length > 1 && (await trials.run([killer])).status === 'passed')
            return false;
        if (await this.passOnRepeat(trials, killer, [killer]))
            return false;
        this.ranking.noteKill(trials.mutant, killer);
        return true;
    }
    async passOnRepeat(trials, killer, tests) {
        const kills = this.kills.get(killer) ?? 0;
        this.kills.set(killer, kills + 1);
        for (let left = this.flaky.has(killer) ? FLAKY_REPEATS : Number(kills < DOUBTED_KILLS); left > 0; left--) {
            const again = await trials.run(tests);
            if (again.status !== 'passed')
                continue;
            this.flaky.add(killer);
            this.task.notices.add(`A test passed and failed on the same code, so its kills count only if it failed ${FLAKY_REPEATS + 1} times in a row.`);
            return again;
        }
        return undefined;
    }
    /**
     * Whether the tests that passed stand for all. Without the mutant they must take the same ways through its function as
     * among the others, and leave the same behind: a cache or a shared fixture may carry its effect to any later test.
     */
    async isContained(trials, unit, tests, reply) {
        this.stateMs = Math.min(this.stateMs, reply.stateMs ?? Infinity);
        if (reply.wrote === true || !reply.state)
            return false;
        const { status, state, reached = {} } = await trials.probedControl(tests);
        const ran = new Set(tests);
        const isAlike = (probe) => {
            const now = new Set(reached[probe]);
            return this.survey.reaching(probe).every((test) => !ran.has(test) || now.has(test));
        };
        return status === 'passed' && state === reply.state && trials.probes.within(unit).every(isAlike);
    }
}

// EXTERNAL MODULE: ./src/languages/python/syntax/off-limits.ts
var off_limits = __webpack_require__(3338);
// EXTERNAL MODULE: ./src/languages/python/syntax/platforms.ts
var platforms = __webpack_require__(3188);
// EXTERNAL MODULE: ./src/languages/python/syntax/scopes.ts
var scopes = __webpack_require__(7239);
;// CONCATENATED MODULE: ./src/languages/python/runners/probes.ts




const HITS = '_mutagate_hits';
const isStatement = (node) => node.parent?.is('block', 'module') === true && !node.is('case_clause');
/** An expression that may well not run when its statement does. */
const isLazy = ({ role, parent }) => (role === 'body' && parent?.is('lambda') === true) ||
    (role === 'condition' && parent?.is('elif_clause') === true);
/** The statement or expression that must run for the mutant to make a difference. */
function placeOf(root, { span }) {
    const inner = root.around(span);
    const node = inner.is('block') ? (inner.named.find(({ end }) => end > span.start) ?? inner) : inner;
    // These make a function a generator, or a name no local, even where they never run.
    const declares = /\b(?:yield|global|nonlocal)\b/.test(root.source.slice(span.start, span.end));
    const body = declares ? (0,scopes/* functionAround */.OC)(node)?.field('body') : undefined;
    const entry = body?.is('block') ? body.named.find((each) => !(0,off_limits/* isDocstring */.wJ)(each)) : body;
    const around = [node, ...node.ancestors()];
    return entry ?? around.find((each) => isStatement(each) || isLazy(each)) ?? root;
}
/** The probes of one file. Each sets a byte in a file that all processes of the tests have mapped into memory. */
class FileProbes {
    source;
    root;
    loaded;
    numbers = new Map();
    /** The probe numbered `loaded` is passed when the file is; the others follow it. */
    constructor(source, root, mutants, loaded) {
        this.source = source;
        this.root = root;
        this.loaded = loaded;
        for (const place of mutants.flatMap((mutant) => [placeOf(root, mutant), this.platformOf(mutant) ?? root]))
            if (place !== root && !this.numbers.has(place))
                this.numbers.set(place, this.end);
    }
    /** The first number that is not one of these. */
    get end() {
        return this.loaded + 1 + this.numbers.size;
    }
    of(mutant) {
        return this.numbers.get(placeOf(this.root, mutant)) ?? this.loaded;
    }
    /** The probe that is passed only on the platforms that the mutant's code is for. */
    ofPlatform(mutant) {
        const place = this.platformOf(mutant);
        return place && this.numbers.get(place);
    }
    within(span) {
        return [...this.numbers].flatMap(([place, number]) => ((0,model_source/* contains */.gR)(span, place) ? [number] : []));
    }
    /** For code outside any function's body: the probes in the functions that name what it defines. */
    ofUsers({ span }) {
        const node = this.root.around(span);
        const owner = [node, ...node.ancestors()].findLast((each) => each.is('assignment', 'function_definition'));
        const name = /\w+/.exec((owner?.field('name') ?? owner?.field('left'))?.text ?? '')?.[0];
        if (name === undefined)
            return [];
        const users = this.root
            .subtree()
            .filter((each) => each.is('function_definition') && each.text.includes(name));
        return users.flatMap((each) => this.within(each));
    }
    instrumented(hitsFile) {
        const edits = [...this.numbers].flatMap(([place, number]) => {
            if (isStatement(place))
                return [(0,platforms/* insertBefore */.nc)(place, `${HITS}[${number}] = 1`)];
            return [
                {
                    span: { start: place.start, end: place.start },
                    replacement: `(${HITS}.__setitem__(${number}, 1) or (`,
                },
                { span: { start: place.end, end: place.end }, replacement: '))' },
            ];
        });
        const first = this.root.named.find((each) => !(0,off_limits/* isDocstring */.wJ)(each) && !each.is('future_import_statement'));
        const path = `bytes.fromhex("${Buffer.from(hitsFile).toString('hex')}")`;
        const opening = `${HITS} = __import__("mmap").mmap(__import__("os").open(${path}, 2), 0); ${HITS}[${this.loaded}] = 1`;
        const all = [...(first ? [(0,platforms/* insertBefore */.nc)(first, opening)] : []), ...edits].sort((a, b) => a.span.start - b.span.start);
        return { ...this.source, text: all.reduceRight(model_source/* applyEdit */.HU, this.source.text) };
    }
    platformOf({ span }) {
        const node = this.root.around(span);
        return [node, ...node.ancestors()].find(platforms/* isForSomePlatforms */.Ab)?.named[0];
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/system/test-process.ts
var test_process = __webpack_require__(1741);
// EXTERNAL MODULE: ./src/languages/python/project/interpreter.ts
var interpreter = __webpack_require__(8514);
;// CONCATENATED MODULE: ./src/languages/python/runners/server.ts





const GREETING = '{"loaded":';
/** The Python process that runs one copy's tests in forks. It reads requests from a named pipe, and prints replies. */
class Server {
    /** The files of the project that the framework itself has loaded, and that even a cold fork therefore has. */
    loaded = [];
    hasEnded = false;
    process;
    pipe;
    lines = [];
    unfinished = '';
    wake;
    inbox;
    constructor(copy, name = 'server') {
        const folder = (0,external_node_path_.join)(copy.scratch, `python-${name}`);
        this.pipe = (0,external_node_path_.join)(folder, 'inbox');
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        (0,external_node_fs_.rmSync)(this.pipe, { force: true });
        this.process = (0,test_process/* startTestProcess */.Ab)((0,interpreter/* pythonFor */.OL)(copy.home), {
            args: ['-m', 'mutagate_server', folder, ...(0,test_command/* testArguments */.Xs)(copy.home)],
            cwd: copy.project.directory,
            // macOS would otherwise end a fork that first uses a system framework.
            env: copy.environment({ OBJC_DISABLE_INITIALIZE_FORK_SAFETY: 'YES' }),
            onOutput: (text) => {
                const lines = (this.unfinished + text).split('\n');
                this.unfinished = lines.pop() ?? '';
                this.lines.push(...lines);
                this.wake?.();
            },
        });
        void this.process.exitCode.then(() => {
            this.hasEnded = true;
            this.wake?.();
        });
    }
    /** Passing a limit ends the server. */
    async ask(request, limits) {
        let overran = false;
        const release = (0,test_process/* enforce */.FE)(this.process.pid, limits, () => {
            overran = true;
            this.process.kill();
        });
        const inbox = this.inbox ?? (await this.connect());
        if (inbox !== undefined)
            (0,external_node_fs_.writeFileSync)(inbox, `${JSON.stringify(request)}\n`);
        const line = await this.nextLine();
        const peakBytes = release();
        if (line !== undefined && !overran)
            return { ...JSON.parse(line), peakBytes };
        await this.close();
        return {
            status: overran ? 'overran' : 'failed',
            output: overran ? '' : this.process.output(),
            spawned: true,
        };
    }
    async close() {
        if (this.inbox !== undefined)
            (0,external_node_fs_.closeSync)(this.inbox);
        this.inbox = undefined;
        this.process.kill();
        await this.process.exitCode;
    }
    async connect() {
        for (let line = await this.nextLine(); line !== undefined; line = await this.nextLine()) {
            if (!line.startsWith(GREETING))
                continue;
            this.loaded = JSON.parse(line).loaded;
            // Opening it for reading too never blocks.
            return (this.inbox = (0,external_node_fs_.openSync)(this.pipe, 'r+'));
        }
        return undefined;
    }
    async nextLine() {
        while (this.lines.length === 0 && !this.hasEnded)
            await new Promise((resolve) => (this.wake = resolve));
        return this.lines.shift();
    }
}

;// CONCATENATED MODULE: ./src/languages/python/runners/station.ts



/** A new server has no bytecode yet, and must collect the tests. */
const START_FACTOR = 5;
/** One copy with its server, which is started anew whenever a mutant has brought it down. */
class Station {
    copy;
    task;
    hitsFile;
    /** The quickest kind that works for these tests. */
    fork = 'warm';
    server;
    constructor(copy, task) {
        this.copy = copy;
        this.task = task;
        this.hitsFile = (0,external_node_path_.join)(copy.scratch, 'python-hits');
    }
    /** Runs tests with these files on the disk, where child processes and late imports find them. */
    async run(request, edited, limits) {
        const { copy } = this;
        const startLimits = { ...limits, timeMs: START_FACTOR * limits.timeMs };
        const isNew = !this.server || this.server.hasEnded;
        const kept = (this.server = isNew || !this.server ? new Server(copy) : this.server);
        // It must load the originals.
        if (isNew)
            await kept.ask({ fork: this.fork, tests: [] }, startLimits);
        const isStale = request.fork === 'cold' && edited.some(({ path }) => kept.loaded.includes(path));
        for (const file of edited)
            copy.write(file);
        const server = isStale ? new Server(copy, 'once') : kept;
        const reply = await server.ask(request, limits);
        if (isStale)
            await server.close();
        if (reply.wrote === true || reply.spawned === true)
            await copy.restore(edited);
        else
            for (const { path } of edited)
                copy.write(this.task.sources.get(path));
        return reply;
    }
    clearHits(probes) {
        (0,external_node_fs_.writeFileSync)(this.hitsFile, Buffer.alloc(probes));
    }
    /** The probes that were passed after the last test. */
    lateHits() {
        return [...(0,external_node_fs_.readFileSync)(this.hitsFile)].flatMap((hit, probe) => (hit ? [probe] : []));
    }
    async close() {
        await this.server?.close();
    }
}

// EXTERNAL MODULE: ./src/model/harness.ts
var harness = __webpack_require__(4941);
// EXTERNAL MODULE: ./src/model/mutant.ts
var model_mutant = __webpack_require__(4441);
;// CONCATENATED MODULE: ./src/languages/python/runners/survey.ts


/** What one run of all tests, with probes in the sources, has shown. */
class Survey {
    reply;
    lateHits;
    blind;
    times;
    tests;
    all;
    /** `blind` are the tests whose probes can't be trusted: they may reach any mutant. */
    constructor(reply, lateHits, blind, times) {
        this.reply = reply;
        this.lateHits = lateHits;
        this.blind = blind;
        this.times = times;
        this.tests = reply.tests ?? [];
        this.all = [...this.tests.keys()];
    }
    /** Whether it is passed as modules load, tests are collected or the run ends. */
    isOutsideTests(probe) {
        return this.loadersOf(probe).length > 0;
    }
    /** The files for which it is passed outside the tests. `''` stands for all. */
    loadersOf(probe) {
        return this.lateHits.includes(probe) ? [''] : (this.reply.atLoad?.[probe] ?? []);
    }
    reaching(probe) {
        return this.reply.reached?.[probe] ?? [];
    }
    /** The tests that may pass any of the probes, in their order. */
    mayReach(probes) {
        return [...new Set([...probes.flatMap((probe) => this.reaching(probe)), ...this.blind])].sort((a, b) => a - b);
    }
    refsOf(tests) {
        return tests.flatMap((test) => this.tests[test] ?? []);
    }
    timeOf(tests) {
        return tests.reduce((sum, test) => sum + (this.times[test] ?? 0), 0);
    }
    /** The verdict on a mutant that nothing reaches. */
    withoutRun(mutant, probes) {
        const isIdle = (probe) => !this.isOutsideTests(probe) && this.reaching(probe).length === 0;
        if (this.blind.length > 0 || !isIdle(probes.of(mutant)))
            return undefined;
        if (isIdle(probes.loaded))
            return { status: 'NoCoverage', reason: model_mutant/* NEVER_LOADED */.$s };
        const platform = probes.ofPlatform(mutant);
        return platform !== undefined && isIdle(platform) ? harness/* NOT_BUILT */.D : { status: 'NoCoverage', coveredBy: [] };
    }
}

;// CONCATENATED MODULE: ./src/languages/python/runners/units.ts

const linesIn = (text) => text.split('\n').length - 1;
const postponesAnnotations = (root) => root.named.some((each) => each.is('future_import_statement') && /\bannotations\b/.test(each.text));
/** The outermost function in whose body the mutant lies, with its decorators. */
function unitOf(root, { span }) {
    const node = root.around(span);
    const outermost = [node, ...node.ancestors()].findLast((each) => each.is('function_definition'));
    const body = outermost?.field('body');
    if (!outermost || !body || !(0,model_source/* contains */.gR)(body, span))
        return undefined;
    return outermost.parent?.is('decorated_definition') ? outermost.parent : outermost;
}
/** What must stand before the function for it to compile alone to the same code, on the same lines. */
function preambleOf(unit) {
    const { source } = unit;
    const indentOf = ({ start }) => source.slice(source.lastIndexOf('\n', start - 1) + 1, start);
    const classes = unit
        .ancestors()
        .filter((each) => each.is('class_definition'))
        .reverse();
    const headers = classes.map((each) => `${indentOf(each)}class ${each.field('name')?.text}${each.field('type_parameters')?.text ?? ''}:\n`);
    const opening = [indentOf(classes[0] ?? unit) === '' ? '' : 'if 1:\n', ...headers].join('');
    return (opening +
        '\n'.repeat(Math.max(0, linesIn(source.slice(0, unit.start)) - linesIn(opening))) +
        indentOf(unit));
}
/** The mutant as a swap of one function, which compiles far sooner than its file, and as a file that fits it. */
function asSwap(source, root, unit, mutant) {
    const { text } = source;
    const mutated = (0,model_source/* applyEdit */.HU)(text.slice(0, unit.end), mutant).slice(unit.start);
    const preamble = preambleOf(unit);
    // The functions below keep their code, so they must keep their lines for whatever reads their source.
    const padding = '\n'.repeat(Math.max(0, linesIn(unit.text) - linesIn(mutated)));
    return {
        swap: {
            file: source.path,
            before: `${preamble}${unit.text}\n`,
            after: `${preamble}${mutated}\n`,
            postponesAnnotations: postponesAnnotations(root),
            isExact: true,
        },
        file: { ...source, text: text.slice(0, unit.start) + mutated + padding + text.slice(unit.end) },
    };
}

;// CONCATENATED MODULE: ./src/languages/python/runners/trials.ts


const PATIENCE_MS = 100;
/** The ways to run some tests on one mutant, and to run them just so without it. */
class Trials {
    ground;
    mutant;
    probes;
    station;
    limits;
    /** The function whose code can be swapped. */
    unit;
    /** Whether the mutant must be there from the start. */
    isCold;
    constructor(ground, mutant, probes, station, limits) {
        this.ground = ground;
        this.mutant = mutant;
        this.probes = probes;
        this.station = station;
        this.limits = limits;
        this.unit = unitOf(probes.root, mutant);
        this.isCold = !this.unit || station.fork === 'cold' || ground.survey.isOutsideTests(probes.of(mutant));
    }
    /** With the function swapped after the tests were collected. */
    async swapped(tests, more) {
        const { unit, probes, station } = this;
        if (!unit || station.fork === 'cold')
            return { status: 'unfit' };
        const { swap, file } = asSwap(probes.source, probes.root, unit, this.mutant);
        return station.run({ ...this.termsFor(tests), ...more, fork: 'warm', swap }, [file], this.limits);
    }
    /** These tests, or all. With `wantsState`, all are collected even in a cold fork. */
    async run(tests, wantsState = false) {
        const reply = this.isCold ? undefined : await this.swapped(tests, { wantsState });
        if (reply && reply.status !== 'unfit')
            return reply;
        this.isCold = true;
        const { source } = this.probes;
        const request = { ...this.termsFor(tests), ...(tests && !wantsState && this.namesOf(tests)), wantsState };
        const file = { ...source, text: (0,model_source/* applyEdit */.HU)(source.text, this.mutant) };
        return this.station.run({ ...request, fork: 'cold' }, [file], this.limits);
    }
    control(tests) {
        const way = this.isCold
            ? { fork: 'cold', ...this.namesOf(tests) }
            : { fork: 'warm' };
        return this.once(`${way.fork} ${tests.join()}`, () => this.station.run({ ...this.termsFor(tests), ...way }, [], this.limits));
    }
    /** A control that also tells the state that it leaves, and which of the file's probes each test passes. */
    probedControl(tests) {
        const { probes, station, isCold } = this;
        const { source, root } = probes;
        const { hitsFile } = station;
        // The state holds the copy's paths, so each station needs its own.
        return this.once(`${hitsFile} ${isCold} ${source.path} ${tests.join()}`, () => {
            const file = probes.instrumented(hitsFile);
            const texts = { file: source.path, before: source.text, after: file.text };
            const swap = { ...texts, postponesAnnotations: postponesAnnotations(root), isExact: false };
            const way = isCold ? { fork: 'cold' } : { fork: 'warm', swap };
            station.clearHits(this.ground.probeCount);
            return station.run({ ...this.termsFor(tests), ...way, hitsFile, wantsState: true }, [file], this.limits);
        });
    }
    termsFor(tests) {
        const { survey, cpuMs } = this.ground;
        const patienceMs = PATIENCE_MS + 2 * survey.timeOf(tests ?? survey.all);
        return { tests, count: survey.tests.length, cpuMs, patienceMs };
    }
    namesOf(tests) {
        return { names: this.ground.survey.refsOf(tests) };
    }
    once(key, run) {
        const reply = this.ground.controls.get(key) ?? run();
        this.ground.controls.set(key, reply);
        return reply;
    }
}

;// CONCATENATED MODULE: ./src/languages/python/runners/fork-harness.ts










/** As for a command, but in computing time, which a busy machine does not stretch. */
const CPU_FACTOR = 3;
const CPU_MARGIN_MS = 3_000;
/** The clock's limit comes a little later, so that the certain one is met first. */
const CLOCK_MARGIN_MS = 1_000;
const resultOf = ({ status, output = '', exitCode, peakBytes = 0 }, start) => ({
    status: status === 'unfit' ? 'failed' : status,
    output,
    exitCode,
    peakBytes,
    durationMs: performance.now() - start,
});
/** Runs each mutant's tests in a fork of a process that has already collected them. */
class ForkHarness {
    task;
    stations = new Map();
    passes = [];
    probes = new Map();
    known;
    constructor(task) {
        this.task = task;
    }
    async control(copy, limits) {
        const station = this.stations.get(copy) ?? new Station(copy, this.task);
        const isFirst = !this.stations.has(copy);
        this.stations.set(copy, station);
        const start = performance.now();
        let reply = await station.run({ fork: station.fork, describe: true }, [], limits);
        // Tests that passed once in a warm fork may have used up what their collection made.
        const isSpent = this.known !== undefined && reply.status === 'failed' && station.fork === 'warm';
        if (reply.status === 'unfit' || isSpent)
            reply = await this.coolDown(station, limits);
        if (reply.status === 'passed' && reply.tests)
            return this.accept(station, reply, limits, start);
        // Tests that fail beside others may only have collided, and the caller will try them alone.
        if ((isFirst && this.stations.size > 1) || this.known)
            return { ...resultOf(reply, start), status: 'failed' };
        const plain = await copy.run((0,test_command/* commandWith */.Qq)(copy.home, (0,test_command/* testArguments */.Xs)(copy.home)), [], limits);
        if (plain.status !== 'passed')
            return plain;
        const again = performance.now();
        reply = await this.coolDown(station, limits);
        if (reply.status === 'passed' && reply.tests)
            return this.accept(station, reply, limits, again);
        throw new runner/* RunnerUnfit */.JX('the tests do not pass in a forked process');
    }
    async survey(copy, limits) {
        const { mutants, sources } = this.task;
        const station = this.stationOf(copy);
        let probeCount = 0;
        for (const [path, own] of (0,group_by/* groupBy */.$)(mutants, ({ file }) => file)) {
            const source = sources.get(path);
            const probes = new FileProbes(source, (await (0,read_tree/* readTree */.Z)('python', source.text)).root, own, probeCount);
            this.probes.set(path, probes);
            probeCount = probes.end;
        }
        const { hitsFile } = station;
        station.clearHits(probeCount);
        const files = [...this.probes.values()].map((probes) => probes.instrumented(hitsFile));
        const reply = await station.run({ fork: 'cold', describe: true, hitsFile }, files, limits);
        const { tests, failed = [] } = reply;
        if (!tests || this.passes.some((pass) => pass.tests?.length !== tests.length))
            throw new runner/* RunnerUnfit */.JX('the same tests are not collected when their coverage is measured');
        const lateHits = station.lateHits();
        if (reply.status !== 'passed' && (await station.run({ fork: 'cold' }, [], limits)).status !== 'passed')
            throw new runner/* RunnerUnfit */.JX('the tests do not pass in a forked process');
        // A test whose name differs from process to process may stand in another's place.
        const isUnsteady = (test) => this.passes.some((pass) => pass.tests?.[test]?.name !== tests[test]?.name);
        const blind = [...tests.keys()].filter((test) => failed.includes(test) || isUnsteady(test));
        const times = tests.map((_, test) => Math.min(...[reply, ...this.passes].map((each) => each.times?.[test] ?? 0)));
        const survey = new Survey(reply, lateHits, blind, times);
        const cpuMs = CPU_FACTOR * (reply.cpuMs ?? 0) + CPU_MARGIN_MS;
        this.known = { survey, cpuMs, probeCount, controls: new Map(), judge: new Judge(this.task, survey) };
        return new Map(mutants.flatMap((mutant) => {
            const verdict = survey.withoutRun(mutant, this.probesOf(mutant));
            return verdict ? [[mutant, verdict]] : [];
        }));
    }
    async test(mutant, copy, limits) {
        if (!this.known)
            throw new Error('A mutant was tested before the survey.');
        const { survey, judge } = this.known;
        const probes = this.probesOf(mutant);
        const start = performance.now();
        const own = { ...limits, timeMs: limits.timeMs + CLOCK_MARGIN_MS };
        const reply = await judge.judge(new Trials(this.known, mutant, probes, this.stationOf(copy), own));
        const rejection = reply.status === 'failed' ? await this.compile(mutant, reply, copy, limits) : undefined;
        if (rejection)
            return rejection;
        const probe = probes.of(mutant);
        const coveredBy = survey.refsOf(survey.reaching(probe));
        const users = coveredBy.length > 0 ? coveredBy : survey.refsOf(survey.mayReach(probes.within(probes.root)));
        const killedBy = reply.status === 'failed' ? (reply.killer ?? survey.tests[reply.lastTest ?? -1]) : undefined;
        return {
            ...resultOf(reply, start),
            evidence: {
                coveredBy,
                reachedFrom: mostCommonFirst(users.map(({ file }) => file)),
                ...(killedBy && { killedBy }),
            },
            isCertain: reply.status === 'overran' && reply.exitCode !== undefined,
        };
    }
    async close() {
        await Promise.all([...this.stations.values()].map((station) => station.close()));
    }
    /** The result for a mutant that does not compile, as one from the user's own operator may not. */
    async compile(mutant, { output = '' }, copy, limits) {
        const command = (0,test_command/* syntaxCheck */.mh)(mutant.file, output);
        if (command === undefined)
            return undefined;
        const { source } = this.probesOf(mutant);
        const file = { ...source, text: (0,model_source/* applyEdit */.HU)(source.text, mutant) };
        const result = await copy.run({ command, directory: copy.project.root }, [file], limits);
        return result.status === 'not-built' ? result : undefined;
    }
    /** For tests that can't be forked once they are collected. */
    coolDown(station, limits) {
        station.fork = 'cold';
        return station.run({ fork: 'cold', describe: true }, [], limits);
    }
    async accept(station, reply, limits, start) {
        const result = resultOf(reply, start);
        this.passes.push(reply);
        await station.run({ fork: station.fork, tests: [], preload: reply.imported }, [], limits);
        return result;
    }
    stationOf(copy) {
        return this.stations.get(copy);
    }
    probesOf({ file }) {
        return this.probes.get(file);
    }
}
const mostCommonFirst = (files) => [...(0,group_by/* groupBy */.$)(files, (file) => file)].sort((a, b) => b[1].length - a[1].length).map(([file]) => file);


/***/ })

};
