export const id = 184;
export const ids = [184];
export const modules = {

/***/ 7415:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ listPackages),
/* harmony export */   Aw: () => (/* binding */ buildFlags),
/* harmony export */   aC: () => (/* binding */ runGo)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9145);
/* harmony import */ var _system_test_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1741);
/* harmony import */ var _modules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2397);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8767);





/** What the user's own command adds to a build, beyond `GOFLAGS`. */
function buildFlags({ project }) {
    if (project.command === undefined)
        return [];
    return [`-tags=${(0,_toolchain_js__WEBPACK_IMPORTED_MODULE_4__/* .tagsOf */ .F)(project).join(',')}`, ...(project.command.match(/(?<=\s)-race\b/) ?? [])];
}
/** Runs the go command in the copy's project. `output` is the end of all that it printed. */
async function runGo(copy, args, timeMs) {
    let stdout = '';
    const onOutput = (text) => void (stdout += text);
    const child = (0,_system_test_process_js__WEBPACK_IMPORTED_MODULE_2__/* .startTestProcess */ .Ab)('go', {
        args,
        cwd: copy.project.directory,
        env: copy.environment(),
        onOutput,
    });
    const release = (0,_system_test_process_js__WEBPACK_IMPORTED_MODULE_2__/* .enforce */ .FE)(child.pid, { timeMs, memoryBytes: Infinity }, () => child.kill());
    const exitCode = await child.exitCode.finally(release);
    return { isOk: exitCode === 0, stdout, output: child.output() };
}
/** The project's packages. None if the go command can't list them. */
async function listPackages(copy, timeMs) {
    const { isOk, stdout } = await runGo(copy, ['list', '-e', '-json', ...buildFlags(copy), ...(0,_modules_js__WEBPACK_IMPORTED_MODULE_3__/* .patternsOf */ .D4)(copy.project)], timeMs);
    if (!isOk)
        return [];
    const listed = JSON.parse(`[${stdout.replace(/^\}\r?\n(?=\{)/gm, '},')}]`).filter(({ Dir }) => Dir);
    const dependencies = new Map(listed.map(({ ImportPath, Deps = [] }) => [ImportPath, Deps]));
    return listed.map((each) => {
        const files = (...lists) => lists
            .flatMap((list) => each[list] ?? [])
            .map((name) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .fromRoot */ .tc)(copy.project.root, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(each.Dir, name)));
        const forTests = [...(each.TestImports ?? []), ...(each.XTestImports ?? [])];
        return {
            importPath: each.ImportPath,
            name: each.Name,
            folder: (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .fromRoot */ .tc)(copy.project.root, each.Dir),
            files: files('GoFiles', 'CgoFiles'),
            otherFiles: files('IgnoredGoFiles'),
            testFiles: files('TestGoFiles', 'XTestGoFiles'),
            links: new Set([each.ImportPath, ...forTests].flatMap((path) => [path, ...(dependencies.get(path) ?? [])])),
            imports: [...(each.Imports ?? []), ...forTests],
        };
    });
}


/***/ }),

/***/ 1184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E8: () => (/* binding */ BINARY_ENDING),
  os: () => (/* binding */ SWITCH_VARIABLE),
  Hp: () => (/* reexport */ TRACING),
  g: () => (/* binding */ buildSwitched),
  cL: () => (/* binding */ linkFlags),
  Ad: () => (/* reexport */ project_packages/* listPackages */.Ad)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(2266);
// EXTERNAL MODULE: ./src/system/group-by.ts
var group_by = __webpack_require__(4441);
// EXTERNAL MODULE: ./src/languages/common/tree/read-tree.ts
var read_tree = __webpack_require__(1597);
// EXTERNAL MODULE: ./src/languages/go/project/packages.ts
var project_packages = __webpack_require__(7415);
// EXTERNAL MODULE: ./src/languages/go/project/toolchain.ts
var toolchain = __webpack_require__(8767);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/system/assets.ts
var assets = __webpack_require__(8156);
;// CONCATENATED MODULE: ./src/languages/go/schemata/overlay.ts



/** It sorts first, so its variables are set before any other of the package's. */
const RUNTIME_FILE = '0_mutagate.go';
const COMPILER_ERROR = /^(\S.*?\.go):(\d+)(?::\d+)?: (.*)/gm;
/** The files that the go command reads in place of the project's. */
class Overlay {
    folder;
    project;
    files;
    path;
    /** By the absolute path that each stands in for. */
    standIns = new Map();
    batch = 0;
    constructor(folder, project, files) {
        this.folder = folder;
        this.project = project;
        this.files = files;
        this.path = (0,external_node_path_.join)(folder, 'overlay.json');
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    }
    /** Puts this batch's mutants behind the switches. */
    load(batch, files = this.files) {
        this.batch = batch;
        for (const each of files)
            this.write({ path: each.file.path, text: each.render(batch) });
        (0,external_node_fs_.writeFileSync)(this.path, JSON.stringify({ Replace: Object.fromEntries(this.standIns) }));
    }
    write({ path, text }) {
        const original = (0,external_node_path_.join)(this.project.root, path);
        const standIn = this.standIns.get(original) ?? (0,external_node_path_.join)(this.folder, `${this.standIns.size}-${external_node_path_.posix.basename(path)}`);
        this.standIns.set(original, standIn);
        (0,external_node_fs_.writeFileSync)(standIn, text);
    }
    /** Exported names would clash where two mutated packages are imported with a dot. */
    addRuntime({ folder, name }, { functions, probes }, isExported) {
        const text = (0,external_node_fs_.readFileSync)((0,assets/* assetPath */.Q)('runtime', 'go', 'switches.go'), 'utf8')
            .replaceAll('Mutagate', isExported ? 'Mutagate' : 'mutagate')
            .replace(/^package switches/m, `package ${name}`)
            .replace(/(mutagateFunctions +=) 0/, `$1 ${functions}`)
            .replace(/(mutagateProbes +=) 0/, `$1 ${probes}`);
        this.write({ path: external_node_path_.posix.join(folder, RUNTIME_FILE), text });
    }
    /** Takes out the switches that the compiler's errors are about. False if there are none. */
    mend(output) {
        const blamed = new Set();
        for (const [, name = '', line, message = ''] of output.matchAll(COMPILER_ERROR)) {
            const named = (0,external_node_path_.resolve)(this.project.directory, name);
            const file = this.files.find((each) => {
                const original = (0,external_node_path_.join)(this.project.root, each.file.path);
                return named === original || named === this.standIns.get(original);
            });
            if (file?.blame(Number(line), message.trim()))
                blamed.add(file);
        }
        this.load(this.batch, blamed);
        return blamed.size > 0;
    }
}

// EXTERNAL MODULE: ./src/model/source.ts
var source = __webpack_require__(5180);
// EXTERNAL MODULE: ./src/languages/go/syntax/scopes.ts
var scopes = __webpack_require__(6099);
// EXTERNAL MODULE: ./src/languages/go/syntax/uses.ts
var uses = __webpack_require__(6614);
;// CONCATENATED MODULE: ./src/languages/go/schemata/functions.ts


const insert = (at, replacement) => ({ span: { start: at, end: at }, replacement });
/** The part of the source, with edits that don't overlap. Those at one place keep their order. */
function edited(source, { start, end }, edits) {
    let text = '';
    let at = start;
    for (const { span, replacement } of edits.toSorted((a, b) => a.span.start - b.span.start)) {
        text += source.slice(at, span.start) + replacement;
        at = span.end;
    }
    return text + source.slice(at, end);
}
/** One of a file's outermost functions. Each of its mutants is a whole copy of it, to which it hands the call on. */
class SwitchedFunction {
    node;
    number;
    body;
    ticks;
    /** `number` is its own among all of a build's functions. */
    constructor(node, number) {
        this.node = node;
        this.number = number;
        this.body = node.field('body');
        const tick = `mutagateTick(${number});`;
        this.ticks = [
            insert(this.body.start + 1, tick),
            ...this.body.subtree().flatMap((each) => {
                if (each.is('goto_statement'))
                    return [insert(each.start, tick)];
                return each.is('block') && each.parent?.is('for_statement') ? [insert(each.start + 1, tick)] : [];
            }),
        ];
    }
    /** `recover` works only in the function that was deferred, and a directive holds for only one function. */
    static canHandOn(node) {
        const own = node.field('body')?.subtree((each) => each.is('func_literal'));
        const before = node.parent?.named.findLast(({ end }) => end <= node.start)?.end ?? node.start;
        return (own?.every((each) => each.field('function')?.text !== 'recover') === true &&
            !/^\/\/go:(?!noinline|generate|fix)/m.test(node.source.slice(before, node.start)) &&
            !namesIn(node.field('type_parameters')).includes('_'));
    }
    /** Gives each parameter a name, and calls the copy whose switch is on. It adds no line. */
    dispatch(copies) {
        const edits = [];
        const pass = (list) => (list?.named ?? []).flatMap((parameter) => {
            const names = parameter.fields('name').filter(({ isNamed }) => isNamed);
            return (names.length > 0 ? names : [undefined]).map((name) => {
                const dots = parameter.is('variadic_parameter_declaration') ? '...' : '';
                if (name && name.text !== '_')
                    return name.text + dots;
                const made = `mutagateArgument${edits.length}`;
                edits.push(name ? { span: name.span, replacement: made } : insert(parameter.start, `${made} `));
                return made + dots;
            });
        });
        const receiver = pass(this.node.field('receiver'))
            .map((name) => `${name}.`)
            .join('');
        const types = namesIn(this.node.field('type_parameters')).join(', ');
        const rest = `${types && `[${types}]`}(${pass(this.node.field('parameters')).join(', ')})`;
        const hasResult = !/^(?:\(\s*\))?$/.test(this.node.field('result')?.text ?? '');
        const cases = copies.map(([number, name]) => {
            const call = receiver + name + rest;
            return `case ${number}: ${hasResult ? `return ${call}` : `${call}; return`};`;
        });
        return [...edits, insert(this.body.start + 1, `switch mutagateOn { ${cases.join(' ')} };`)];
    }
    mutatedCopy(name, { span, replacement }) {
        // The brace of an emptied loop or body stays, and with it the count.
        const kept = Number(replacement.startsWith('{') && this.node.source[span.start] === '{');
        const edit = { span: { start: span.start + kept, end: span.end }, replacement: replacement.slice(kept) };
        const ticks = this.ticks.filter(({ span: { start } }) => start <= edit.span.start || start > span.end);
        return this.copy(name, [...ticks, edit]);
    }
    /** The copy that notes which of the places it passes. */
    tracedCopy(name, probes) {
        const edits = [...probes]
            .sort(([a], [b]) => Number(isCondition(a)) - Number(isCondition(b)) || b.end - a.end)
            .flatMap(([place, probe]) => {
            const hit = `mutagateHit(${probe})`;
            if (isCondition(place))
                return [insert(place.start, `(${hit} == 0 && (`), insert(place.end, '))')];
            return [insert(place.start + Number(isBlock(place)), `${hit};`)];
        });
        return this.copy(name, [...this.ticks, ...edits]);
    }
    /** A block, statement or condition that has always started when the edit makes a difference. */
    placeOf({ span, replacement }) {
        const first = this.body.around({ start: span.start, end: span.start + 1 });
        const holds = (node) => (0,source/* contains */.gR)(node, span);
        const place = [first, ...first.ancestors()].find((node) => {
            if (isBlock(node))
                return holds(node) && (node.start < span.start || replacement.startsWith('{'));
            return isCondition(node) ? holds(node) : node.parent?.is('statement_list') && !isJumpedTo(node);
        });
        return place && (0,source/* contains */.gR)(this.body, place) ? place : this.body;
    }
    copy(name, edits) {
        const { node, body } = this;
        const signature = (node.field('type_parameters') ?? node.field('parameters') ?? body).start;
        const rest = edited(node.source, { start: signature, end: body.end }, edits);
        return `//go:noinline\nfunc ${node.field('receiver')?.text ?? ''} ${name}${rest}\n`;
    }
}
const namesIn = (list) => (list?.named ?? [])
    .flatMap((each) => each.fields('name').filter(({ isNamed }) => isNamed))
    .map(({ text }) => text);
const isBlock = (node) => node.is('block');
/** What may be skipped although its statement runs: the test of an `else if` or a tagless case, or what follows `&&` or `||`. */
function isCondition({ role, parent }) {
    if (role === 'condition')
        return parent?.role === 'alternative';
    if (role === 'right')
        return parent?.child('&&', '||') !== undefined && !parent.closest('const_spec');
    const owner = parent?.role === 'value' ? parent.parent : undefined;
    return owner?.is('expression_case') === true && !owner.parent?.field('value');
}
/** A `goto` would pass over a probe before the label. */
const isJumpedTo = (statement) => statement.is('labeled_statement') && /\bgoto\b/.test(statement.closest(...scopes/* FUNCTIONS */.AW)?.text ?? '');

;// CONCATENATED MODULE: ./src/languages/go/schemata/switched-file.ts





/** The switch that runs the traced copy of each function. */
const TRACING = -1;
/** What the files of one build share. */
class Switchboard {
    batchSize;
    switches = new Map();
    /** With what the compiler says against each. */
    rejected = new Map();
    functions = 0;
    probes = 0;
    sizes = new Map();
    /** `batchSize` is how many characters of copies one package may get in one build. */
    constructor(batchSize) {
        this.batchSize = batchSize;
    }
    batchFor({ file }, size) {
        const before = this.sizes.get(external_node_path_.posix.dirname(file)) ?? 0;
        this.sizes.set(external_node_path_.posix.dirname(file), before + size);
        return Math.floor(before / this.batchSize);
    }
}
const linesIn = (text) => text.split('\n').length - 1;
/** A source file with its mutants behind switches. Its own lines keep their numbers; the copies follow them. */
class SwitchedFile {
    file;
    board;
    entries = new Map();
    /** Whose code each line of the last text is. With no mutant, it is that of all of the function's switches. */
    parts = [];
    constructor(file, { root, faults }, mutants, board) {
        this.file = file;
        this.board = board;
        // After a line directive, the compiler's positions would not tell the copies apart.
        if (/^\/\/line |\/\*line /m.test(file.text))
            return;
        const canHandOn = new Map();
        for (const mutant of mutants) {
            const inner = root.around(mutant.span);
            const node = [inner, ...inner.ancestors()].findLast((each) => each.is(...scopes/* FUNCTIONS */.AW));
            const body = node?.field('body');
            if (!node || !body || !(0,source/* contains */.gR)(body, mutant.span))
                continue;
            if (!canHandOn.has(node))
                canHandOn.set(node, SwitchedFunction.canHandOn(node) && !faults.some((fault) => (0,source/* overlaps */.$f)(fault, node)));
            // The original would keep an import alive that the text edit leaves unused.
            if (canHandOn.get(node) && !(0,uses/* orphansOf */.h)(mutant, root).some(({ kind }) => kind === 'import'))
                this.place(mutant, node);
        }
    }
    /** The first batch has all the traced copies. */
    render(batch) {
        const { text: source } = this.file;
        const live = [...this.entries.values()]
            .map((entry) => ({
            entry,
            mutants: entry.mutants.filter((each) => this.board.switches.get(each)?.batch === batch),
        }))
            .filter(({ entry, mutants }) => (batch === 0 ? entry.mutants : mutants).length > 0);
        const numberOf = (mutant) => this.board.switches.get(mutant)?.number ?? 0;
        const tracedName = ({ owner }) => `mutagateTraced${owner.number}`;
        const nameOf = (mutant) => `mutagateMutant${numberOf(mutant)}`;
        const dispatches = live.flatMap(({ entry, mutants }) => entry.owner.dispatch([
            [TRACING, tracedName(entry)],
            ...mutants.map((mutant) => [numberOf(mutant), nameOf(mutant)]),
        ]));
        let text = `${edited(source, { start: 0, end: source.length }, dispatches)}\n`;
        let lines = linesIn(text);
        const append = (copy, entry, mutant) => {
            this.parts.push({ first: lines + 1, last: (lines += linesIn(copy)), entry, mutant });
            text += copy;
        };
        this.parts = [];
        for (const { entry, mutants } of live) {
            const { owner, probes } = entry;
            const first = linesIn(source.slice(0, owner.node.start)) + 1;
            this.parts.push({ first, last: first + linesIn(owner.node.text), entry });
            append(owner.tracedCopy(tracedName(entry), probes), entry);
            for (const mutant of mutants)
                append(owner.mutatedCopy(nameOf(mutant), mutant), entry, mutant);
        }
        return text;
    }
    /** Takes out the switches that a compiler's error on a line of the last text is about. False if it is about none. */
    blame(line, message) {
        const { switches, rejected } = this.board;
        const { entry, mutant } = this.parts.find(({ first, last }) => first <= line && line <= last) ?? {};
        if (!entry)
            return false;
        if (!mutant) {
            for (const each of entry.mutants.splice(0))
                for (const list of [switches, rejected])
                    list.delete(each);
            return true;
        }
        // A syntax error may have spilled over from the copy before, so the text edit decides.
        if (switches.delete(mutant) && !message.startsWith('syntax error'))
            rejected.set(mutant, message);
        return true;
    }
    place(mutant, node) {
        const { board } = this;
        const entry = this.entries.get(node) ?? {
            owner: new SwitchedFunction(node, board.functions++),
            mutants: [],
            probes: new Map(),
        };
        const place = entry.owner.placeOf(mutant);
        const probe = entry.probes.get(place) ?? board.probes++;
        this.entries.set(node, entry);
        entry.probes.set(place, probe);
        entry.mutants.push(mutant);
        const batch = board.batchFor(mutant, node.end - node.start);
        board.switches.set(mutant, {
            number: board.switches.size + 1,
            probe,
            counter: entry.owner.number,
            batch,
        });
    }
}

;// CONCATENATED MODULE: ./src/languages/go/schemata/index.ts











/** Holds a switch's number. Unset, empty or 0, the binary behaves as the original. */
const SWITCH_VARIABLE = 'MUTAGATE_GO_SWITCH';
const BINARY_ENDING = process.platform === 'win32' ? '.test.exe' : '.test';
const MOST_LINKERS = 8;
/** The compiler names every error and not only ten, and no time goes into what only a debugger needs. */
function speedFlags(mutated) {
    const own = (0,toolchain/* goEnv */.A)().GOFLAGS ?? '';
    return [
        ...(own.includes('-gcflags')
            ? []
            : mutated.map(({ importPath }) => `-gcflags=${importPath}=-e -dwarf=false`)),
        ...linkFlags(),
    ];
}
const linkFlags = () => ((0,toolchain/* goEnv */.A)().GOFLAGS?.includes('-ldflags') ? [] : ['-ldflags=-s -w']);
/**
 * Builds test binaries that hold all the mutants, each behind a switch.
 *
 * For a whole process, set `SWITCH_VARIABLE` to the switch's `number`. Within a process, test code calls what each package
 * of `mutants` exports in a build with `extraFiles` (see runtime/switches.go):
 *
 *     MutagateTickLimit = 1 << 20 // past so many calls and loop rounds, a mutant panics with MutagateEndless{}
 *     MutagateSwitch(7)           // calls that start from now on run mutant 7; the count starts anew
 *     MutagateSwitch(0)           // the original again, which is never counted
 *
 * A closure keeps the code of the call that made it. Constants and the values of package-level variables have no switches.
 */
async function buildSwitched(request) {
    const { copy, packages, tested, mutants, sources, extraFiles = [], folder } = request;
    const deadline = Date.now() + request.timeMs;
    const board = new Switchboard(request.batchSize ?? Infinity);
    const byFile = (0,group_by/* groupBy */.$)(mutants, ({ file }) => file);
    const mutated = packages.filter(({ files }) => files.some((path) => byFile.has(path)));
    const files = [];
    for (const source of sources) {
        const own = byFile.get(source.path);
        if (own && mutated.some((each) => each.files.includes(source.path)))
            files.push(new SwitchedFile(source, await (0,read_tree/* readTree */.Z)('go', source.text), own, board));
    }
    const overlay = new Overlay(folder, copy.project, files);
    for (const each of mutated)
        overlay.addRuntime(each, board, extraFiles.length > 0);
    for (const file of extraFiles)
        overlay.write(file);
    const flags = ['-c', '-vet=off', `-overlay=${overlay.path}`, ...speedFlags(mutated), ...(0,project_packages/* buildFlags */.Aw)(copy)];
    const batches = [];
    let failure;
    const lastBatch = [...board.switches.values()].reduce((last, { batch }) => Math.max(last, batch), 0);
    for (let batch = 0; batch <= lastBatch && failure === undefined; batch++) {
        const isIn = (mutant) => board.switches.get(mutant)?.batch === batch;
        const owners = mutated.filter((each) => each.files.some((path) => byFile.get(path)?.some(isIn)));
        const wanted = tested.filter(({ links }) => batch === 0 || owners.some(({ importPath }) => links.has(importPath)));
        const binaries = new Map(wanted.map((each, at) => [each, (0,external_node_path_.join)(folder, `${batch}-${at}-${each.name}${BINARY_ENDING}`)]));
        const compile = (each) => (0,project_packages/* runGo */.aC)(copy, ['test', ...flags, '-o', binaries.get(each) ?? '', each.importPath], Math.max(1, deadline - Date.now()));
        overlay.load(batch);
        failure = await compileAll(wanted, owners, compile, overlay);
        if (failure === undefined)
            batches.push(binaries);
    }
    return {
        binaries: batches[0] ?? new Map(),
        batches,
        switches: board.switches,
        rejected: board.rejected,
        failure,
    };
}
/** The mutated packages' own tests go first, one by one, since their errors change the overlay. Returns what failed. */
async function compileAll(wanted, mutated, compile, overlay) {
    const oneByOne = async (packages) => {
        for (const each of packages) {
            // Each round takes switches out, so the rounds come to an end.
            for (let result = await compile(each); !result.isOk; result = await compile(each))
                if (!overlay.mend(result.output))
                    return result.output;
        }
        return undefined;
    };
    const failure = await oneByOne(wanted.filter((each) => mutated.includes(each)));
    if (failure !== undefined)
        return failure;
    const failed = [];
    const importers = wanted.filter((each) => !mutated.includes(each));
    await (0,concurrency/* shareOut */.M)(importers, Array.from({ length: Math.min((0,external_node_os_.availableParallelism)(), MOST_LINKERS) }), async (each) => {
        if (failed.length > 0 || !(await compile(each)).isOk)
            failed.push(each);
    });
    return oneByOne(failed);
}


/***/ })

};
