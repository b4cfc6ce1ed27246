export const id = 995;
export const ids = [995];
export const modules = {

/***/ 2995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JavaHarness: () => (/* binding */ JavaHarness)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/source.ts
var model_source = __webpack_require__(5180);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/system/coverage/unreached.ts
var unreached = __webpack_require__(439);
// EXTERNAL MODULE: ./src/languages/common/tree/read-tree.ts
var read_tree = __webpack_require__(1597);
// EXTERNAL MODULE: ./src/languages/java/syntax/shapes.ts
var shapes = __webpack_require__(9922);
;// CONCATENATED MODULE: ./src/languages/java/runners/constants.ts


const CONSTANT_TYPE = /^(?:boolean|byte|short|int|long|float|double|char|(?:java\.lang\.)?String)$/;
/** The fields whose values javac may copy into other classes, or show to annotation processors. */
async function sharedConstantsOf({ text }) {
    const nodes = (await (0,read_tree/* readTree */.Z)('java', text)).root.subtree();
    const constants = nodes.filter((node) => node.is(...shapes/* FIELDS */.cJ) &&
        (node.is('constant_declaration') || (0,shapes/* hasModifier */.mp)(node, 'final')) &&
        CONSTANT_TYPE.test(node.field('type')?.text ?? '') &&
        !node.subtree().some((each) => each.is('method_invocation', 'object_creation_expression')));
    const passedOn = new Set([...constants, ...nodes.filter((node) => node.is('annotation'))]
        .flatMap((node) => node.subtree())
        .filter((node) => node.is('identifier') && node.role !== 'name')
        .map((node) => node.text));
    const isShared = (field) => !(0,shapes/* hasModifier */.mp)(field, 'private') ||
        field.fields('declarator').some((each) => passedOn.has(each.field('name')?.text ?? ''));
    return constants.filter(isShared).map(({ span }) => span);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/system/coverage/read-coverage.ts
var read_coverage = __webpack_require__(3733);
// EXTERNAL MODULE: ./src/system/group-by.ts
var group_by = __webpack_require__(4441);
// EXTERNAL MODULE: ./src/languages/common/projects.ts
var projects = __webpack_require__(3311);
// EXTERNAL MODULE: ./src/languages/java/project/layout.ts
var layout = __webpack_require__(7314);
// EXTERNAL MODULE: ./src/languages/java/runners/build-tool.ts
var build_tool = __webpack_require__(5259);
// EXTERNAL MODULE: ./src/system/assets.ts
var assets = __webpack_require__(8156);
// EXTERNAL MODULE: ./src/system/shell.ts
var shell = __webpack_require__(3255);
;// CONCATENATED MODULE: ./src/languages/java/runners/jdk.ts




/** A JVM that lives for a second gains nothing from its optimising compiler. */
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
/** A command for one of the JDK's programs. Java 8 calls a folder inside its JDK home. */
function jdkCommand(home, program, words) {
    const folder = (home ? [(0,external_node_path_.join)(home, 'bin'), (0,external_node_path_.join)(home, '..', 'bin')] : []).find((each) => (0,projects/* hasAny */.X8)(each, program, `${program}.exe`));
    return [folder ? (0,external_node_path_.join)(folder, program) : program, ...words].map(shell/* quoteForShell */.e).join(' ');
}
const javac = (home, words) => jdkCommand(home, 'javac', [...QUICK_START.map((flag) => `-J${flag}`), '-nowarn', ...words]);
/** Compiles classes of our own, for the oldest JVM that a project may test on. */
const compileOurs = (home, names, folder) => javac(home, [
    ...['-proc:none', '-source', '8', '-target', '8', '-d', folder],
    ...names.map((name) => (0,assets/* assetPath */.Q)('runtime', 'java', `${name}.java`)),
]);
/** Gives every JVM that a command starts the agent. */
const withAgent = (jar, options) => ({
    JAVA_TOOL_OPTIONS: `${process.env.JAVA_TOOL_OPTIONS ?? ''} "-javaagent:${jar}=${options}"`.trim(),
});

;// CONCATENATED MODULE: ./src/languages/java/runners/jacoco.ts









const VERSION = '0.8.14';
const JARS = [
    ['org.jacoco.agent', 'runtime'],
    ['org.jacoco.cli', 'nodeps'],
];
/** Runs the tests under JaCoCo, which the build need not know. Undefined where it can't be had, or fails. */
async function measureCoverage(sources, tool, copy, limits, runTests) {
    const { root, directory } = copy.project;
    const folder = (0,external_node_path_.join)(copy.scratch, 'jacoco');
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    const [agent, reporter] = await findJars(tool, copy, limits, folder);
    if (!agent || !reporter)
        return undefined;
    const data = (0,external_node_path_.join)(folder, 'jacoco.exec');
    const includes = new Set(sources.map((source) => (0,layout/* classNameOf */.JU)(source).replace(/[^.]*$/, '*')));
    const tested = await runTests(withAgent(agent, `destfile=${data},includes=${[...includes].join(':')}`));
    if (tested.status !== 'passed' || !(0,external_node_fs_.existsSync)(data))
        return undefined;
    const coverage = new Map();
    // Two modules may have a class of one name, which one report can't hold.
    for (const [module, own] of (0,group_by/* groupBy */.$)(sources, ({ path }) => (0,layout/* moduleOf */.cD)((0,external_node_path_.join)(root, path), directory))) {
        const packages = own.map((source) => (0,external_node_path_.join)(module, tool.classesFolder, (0,build_tool/* asFilePath */.K)((0,layout/* classNameOf */.JU)(source)), '..'));
        const report = (0,external_node_path_.join)(folder, `report-${coverage.size}.xml`);
        const words = [...new Set(packages)].filter(external_node_fs_.existsSync).flatMap((each) => ['--classfiles', each]);
        const command = jdkCommand(process.env.JAVA_HOME, 'java', [
            ...QUICK_START,
            '-jar',
            reporter,
            'report',
            data,
            ...words,
            '--xml',
            report,
        ]);
        const { status, output } = await copy.run({ command, directory }, [], limits);
        if (status === 'passed' && !output.includes('does not match'))
            await (0,read_coverage/* addCoverage */.q)(coverage, (0,projects/* textOf */.b6)(report), own.map(({ path }) => path));
    }
    return coverage;
}
/** From Maven's local repository, else through the build tool, which knows the project's mirrors. */
async function findJars(tool, copy, limits, folder) {
    const find = () => JARS.map(([artifact, classifier]) => [folder, (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.m2', 'repository', 'org', 'jacoco', artifact, VERSION)]
        .map((each) => (0,external_node_path_.join)(each, `${artifact}-${VERSION}-${classifier}.jar`))
        .find(external_node_fs_.existsSync));
    const names = JARS.map(([artifact, classifier]) => `org.jacoco:${artifact}:${VERSION}:${classifier}`);
    if (find().includes(undefined))
        await copy.run(tool.fetchJars(copy.project, names, folder), [], limits);
    return find();
}

// EXTERNAL MODULE: ./src/languages/java/runners/output.ts
var runners_output = __webpack_require__(4011);
// EXTERNAL MODULE: ./src/system/paths.ts
var system_paths = __webpack_require__(9145);
;// CONCATENATED MODULE: ./src/languages/java/runners/reports.ts



const REPORT = /(?:surefire-reports|test-results\/[^/]+)\/TEST-([^/]+)\.xml$/;
const reportsIn = (build) => (0,layout/* filesBelow */.DR)(build, (path) => /(?:^|\/)(?:src|classes|test-classes)$/.test(path)).filter((path) => REPORT.test(path));
function removeReports(build) {
    for (const path of reportsIn(build))
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(build, path));
}
/** In the order in which they ran. */
const readReports = (build) => reportsIn(build)
    .map((path) => ({ path, report: (0,external_node_path_.join)(build, path), at: (0,external_node_fs_.statSync)((0,external_node_path_.join)(build, path)).mtimeMs }))
    .sort((a, b) => a.at - b.at)
    .map(({ path, report }) => {
    const xml = (0,external_node_fs_.readFileSync)(report, 'utf8').replace(/<!\[CDATA\[[^]*?\]\]>/g, '');
    const times = (tag) => xml.split(new RegExp(`<${tag}[\\s/>]`)).length - 1;
    const seconds = /<testsuite\s[^>]*?\btime="([^"]*)"/.exec(xml)?.[1]?.replaceAll(',', '');
    return {
        name: REPORT.exec(path)?.[1] ?? '',
        report,
        tests: times('testcase') - times('skipped'),
        timeMs: 1000 * (Number(seconds) || 0),
    };
});
const topLevelOf = (className) => className.replace(/\$.*/, '');
const sumOf = (classes, key) => classes.reduce((sum, each) => sum + each[key], 0);

;// CONCATENATED MODULE: ./src/languages/java/runners/single-file.ts




const MAJOR_VERSION_AT = 6;
const MAJOR_VERSION_OF_JAVA_0 = 44;
const PREVIEW_MINOR_VERSION = 0xffff;
async function compile(file, options, { javaHome, classPath }, copy, limits) {
    const output = (0,external_node_path_.join)(copy.scratch, 'compiled');
    (0,external_node_fs_.rmSync)(output, { recursive: true, force: true });
    (0,external_node_fs_.mkdirSync)(output);
    const encoding = { latin1: 'ISO-8859-1', utf16le: 'UTF-16', utf16be: 'UTF-16' }[file.encoding] ?? 'UTF-8';
    const words = [
        '-encoding',
        encoding,
        '-sourcepath',
        output,
        '-d',
        output,
        (0,external_node_path_.join)(copy.project.root, file.path),
    ];
    const result = await copy.run({
        command: javac(javaHome, [...options, ...words]),
        directory: copy.project.directory,
        env: { CLASSPATH: classPath.join(external_node_path_.delimiter) },
    }, [file], { ...limits, timeMs: limits.buildTimeMs ?? limits.timeMs });
    const paths = (0,layout/* filesBelow */.DR)(output, () => false).filter((path) => path.endsWith('.class'));
    return { result, classFiles: new Map(paths.map((path) => [path, (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(output, path))])) };
}
/**
 * The options with which javac alone makes the very bytes that the build made of the file. There are none where the
 * build weaves, enhances or filters it.
 */
async function findOptions(file, place, copy, limits) {
    const built = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(place.classes, place.classFile));
    const version = String(built.readUInt16BE(MAJOR_VERSION_AT) - MAJOR_VERSION_OF_JAVA_0);
    const isPreview = built.readUInt16BE(MAJOR_VERSION_AT - 2) === PREVIEW_MINOR_VERSION;
    const hasLombok = /\blombok\./.test(file.text);
    const shared = [
        '-g',
        ...(hasLombok
            ? ['-processorpath', place.classPath.filter((each) => each.includes('lombok')).join(external_node_path_.delimiter)]
            : ['-proc:none']),
        ...(isPreview ? ['--enable-preview'] : []),
    ];
    // Records and enums have that attribute either way, and a nested class may be the only one with parameters.
    const parameters = [['-parameters'], []];
    for (const names of built.includes('MethodParameters') ? parameters : parameters.reverse()) {
        for (const target of [
            ['-source', version, '-target', version],
            ['--release', version],
        ]) {
            const options = [...shared, ...names, ...target];
            const { result, classFiles } = await compile(file, options, place, copy, limits);
            const isSame = ([path, bytes]) => bytesAt((0,external_node_path_.join)(place.classes, path))?.equals(bytes) === true;
            if (result.status === 'passed' && classFiles.size > 0 && [...classFiles].every(isSame))
                return options;
        }
    }
    return undefined;
}
/** Puts class files among the build's own. Returns what undoes that. */
function putInPlace(classFiles, folder) {
    const before = [...classFiles].map(([path, bytes]) => {
        const target = (0,external_node_path_.join)(folder, path);
        const old = bytesAt(target);
        (0,external_node_fs_.writeFileSync)(target, bytes);
        return { target, old };
    });
    return () => {
        for (const { target, old } of before) {
            if (old)
                (0,external_node_fs_.writeFileSync)(target, old);
            else
                (0,external_node_fs_.rmSync)(target, { force: true });
        }
    };
}
const bytesAt = (path) => ((0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.readFileSync)(path) : undefined);

;// CONCATENATED MODULE: ./src/languages/java/runners/direct.ts









/** Tests in one copy with javac and JUnit alone, in JVMs like those that the build tool started there. */
class Direct {
    copy;
    recording;
    sources;
    options;
    /** What all of its tests take. */
    timeMs = 0;
    places = new Map();
    /** `options` holds javac's for each source that has been tried, in any copy. */
    constructor(copy, recording, sources, options, { classesFolder }) {
        this.copy = copy;
        this.recording = recording;
        this.sources = sources;
        this.options = options;
        for (const source of sources.values())
            this.locate(source, classesFolder);
    }
    /** Whether the tests that the build tool ran pass in this way too, and no others run. */
    async control(limits) {
        let timeMs = 0;
        for (const suite of this.suitesFor([...this.places.keys()])) {
            const folder = this.launcherFolder(suite);
            const isNew = !(0,external_node_fs_.existsSync)(folder);
            (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
            const build = isNew ? compileOurs(suite.javaHome, ['Launcher', suite.launcher], folder) : undefined;
            const { status, output, testMs = 0, } = await this.copy.run({ ...this.commandFor(suite), build }, [], limits);
            const passed = Number(/^mutagate: passed (\d+)/m.exec(output)?.[1]);
            if (status !== 'passed' || passed !== sumOf(suite.classes, 'tests'))
                return false;
            timeMs += testMs;
        }
        this.timeMs = Math.max(this.timeMs, timeMs);
        return this.places.size > 0;
    }
    async serves(paths, limits) {
        for (const path of paths) {
            const [place, source] = [this.places.get(path), this.sources.get(path)];
            if (!place || !source)
                return false;
            if (!this.options.has(path))
                this.options.set(path, await findOptions(source, place, this.copy, limits));
            if (!this.options.get(path))
                return false;
        }
        return true;
    }
    knows(path) {
        return this.places.has(path);
    }
    /** Runs the tests that can load the sources at `paths`. It must `serve` those that are edited. */
    async run(paths, edited, limits, how) {
        const undoers = [];
        try {
            for (const file of edited) {
                const place = this.places.get(file.path);
                const { result, classFiles } = await compile(file, this.options.get(file.path) ?? [], place, this.copy, limits);
                if (result.status !== 'passed')
                    return { ...result, status: 'not-built' };
                undoers.push(putInPlace(classFiles, place.classes));
            }
            const commands = this.suitesFor(paths)
                .filter(({ classes }) => classes.some(({ name }) => how.only?.includes(topLevelOf(name)) ?? true))
                .map((suite) => this.commandFor(suite, how));
            return await this.copy.run(commands, edited, limits);
        }
        finally {
            for (const undo of undoers)
                undo();
        }
    }
    /** The build tool leaves a mutant in its output, which javac would never compile away. */
    async keepingOutput(work) {
        const entries = [
            ...this.recording.suites.flatMap(entriesOf),
            ...[...this.places.values()].map(({ classes }) => classes),
        ];
        const own = [...new Set(entries)].filter((each) => (0,system_paths/* isInside */.FK)(this.copy.project.root, each) && (0,external_node_fs_.existsSync)(each));
        const kept = (at) => (0,external_node_path_.join)(this.copy.scratch, 'kept', String(at));
        const whole = { recursive: true, preserveTimestamps: true };
        for (const [at, entry] of own.entries())
            if (!(0,external_node_fs_.existsSync)(kept(at)))
                (0,external_node_fs_.cpSync)(entry, kept(at), whole);
        const result = await work();
        for (const [at, entry] of own.entries()) {
            (0,external_node_fs_.rmSync)(entry, { recursive: true, force: true });
            (0,external_node_fs_.cpSync)(kept(at), entry, whole);
        }
        return result;
    }
    locate(source, classesFolder) {
        const { root, directory } = this.copy.project;
        const module = (0,layout/* moduleOf */.cD)((0,external_node_path_.join)(root, source.path), directory);
        const classes = (0,external_node_path_.join)(module, classesFolder);
        const classFile = `${(0,build_tool/* asFilePath */.K)((0,layout/* classNameOf */.JU)(source))}.class`;
        const output = (0,external_node_path_.join)(module, classesFolder.split('/')[0] ?? '');
        const isOwn = (suite) => Number(suite.classes.some(({ report }) => (0,system_paths/* isInside */.FK)(output, report)));
        const suites = this.recording.suites
            .filter((suite) => entriesOf(suite).some((entry) => (0,system_paths/* isInside */.FK)(output, entry)))
            .sort((a, b) => isOwn(b) - isOwn(a));
        const [first] = suites;
        if (!first || !(0,projects/* hasAny */.X8)(classes, classFile))
            return;
        // A class path can be led past the module's jar, and a module path can't.
        if (suites.some(({ modulePath }) => modulePath.some((entry) => (0,system_paths/* isInside */.FK)(output, entry) && entry.endsWith('.jar'))))
            return;
        for (const { classPath } of suites) {
            const jarAt = classPath.findIndex((entry) => (0,system_paths/* isInside */.FK)(output, entry) && entry.endsWith('.jar'));
            if (jarAt !== -1 && !classPath.includes(classes))
                classPath.splice(jarAt, 0, classes);
        }
        const classPath = [classes, ...(this.recording.compilePaths.get(module) ?? entriesOf(first))];
        this.places.set(source.path, { javaHome: first.javaHome, classPath, classes, classFile, suites });
    }
    suitesFor(paths) {
        return [...new Set(paths.flatMap((path) => this.places.get(path)?.suites ?? []))];
    }
    launcherFolder({ launcher }) {
        return (0,external_node_path_.join)(this.copy.scratch, launcher);
    }
    commandFor(suite, { only, env } = {}) {
        const list = `${suite.properties}.classes`;
        const names = suite.classes
            .map(({ name }) => name)
            .filter((name) => only?.includes(topLevelOf(name)) ?? true);
        (0,external_node_fs_.writeFileSync)(list, names.join('\n'));
        const words = [...suite.arguments, `mutagate.${suite.launcher}`, suite.properties, list];
        return {
            command: jdkCommand(suite.javaHome, 'java', words),
            directory: suite.directory,
            env: {
                ...suite.env,
                CLASSPATH: [...suite.classPath, this.launcherFolder(suite)].join(external_node_path_.delimiter),
                ...env,
            },
        };
    }
}
const entriesOf = ({ classPath, modulePath }) => [...modulePath, ...classPath];

;// CONCATENATED MODULE: ./src/languages/java/runners/recording.ts






const folderOf = ({ scratch }) => (0,external_node_path_.join)(scratch, 'records');
/** Builds the agent, and returns the variables that turn it on. Undefined without a JDK. */
async function startRecording(copy, limits) {
    const [folder, classes] = [folderOf(copy), (0,external_node_path_.join)(copy.scratch, 'recorder')];
    const [jar, manifest] = [`${classes}.jar`, `${classes}.txt`];
    for (const each of [folder, classes])
        (0,external_node_fs_.mkdirSync)(each, { recursive: true, mode: 0o700 });
    (0,external_node_fs_.writeFileSync)(manifest, 'Premain-Class: mutagate.Recorder\n');
    const home = process.env.JAVA_HOME;
    const { status } = await copy.run({
        build: compileOurs(home, ['Recorder'], classes),
        command: jdkCommand(home, 'jar', ['cfm', jar, manifest, '-C', classes, '.']),
        directory: copy.project.directory,
    }, [], limits);
    return status === 'passed' ? { ...withAgent(jar, folder), MUTAGATE_RECORDS: folder } : undefined;
}
/** Undefined unless every class that ran can be run again without the build tool. */
function readRecording(copy, classes) {
    const records = (0,external_node_fs_.readdirSync)(folderOf(copy))
        .filter((name) => name.endsWith('.record'))
        .map((name) => takeFacts((0,external_node_path_.join)(folderOf(copy), name)));
    const jvms = [
        ...(0,group_by/* groupBy */.$)(records.filter((facts) => facts.classes), (facts) => facts.classes?.[0] ?? '').values(),
    ];
    // One module's tests may run in several JVMs, but not in several ways.
    const setUpOf = ({ classPath, argument = [] }) => JSON.stringify([classPath, argument.filter((each) => !each.startsWith('-Dorg.gradle.'))]);
    if (jvms.some((forks) => new Set(forks.map(setUpOf)).size > 1))
        return undefined;
    const suites = jvms.flatMap(([facts = {}]) => suiteOf(facts, copy) ?? []);
    for (const each of classes) {
        const holds = (folder) => (0,projects/* hasAny */.X8)(folder, `${(0,build_tool/* asFilePath */.K)(each.name)}.class`);
        const nearness = (suite) => Math.max(0, ...[...suite.classPath, ...suite.modulePath]
            .filter(holds)
            .map((folder) => sharedSteps(folder, each.report)));
        const [suite] = suites.filter((one) => nearness(one) > 0).sort((a, b) => nearness(b) - nearness(a));
        if (!suite)
            return undefined;
        suite.classes.push(each);
    }
    const compilers = records.filter((facts) => facts.module);
    return {
        suites: suites.filter((suite) => suite.classes.length > 0),
        compilePaths: new Map(compilers.map((facts) => [facts.module?.[0] ?? '', recording_entriesOf(facts.classPath)])),
    };
}
/** The file holds the environment, so it does not stay. */
function takeFacts(file) {
    const facts = { file: [file] };
    for (const entry of (0,external_node_fs_.readFileSync)(file, 'utf8').split('\0')) {
        const [kind, value] = splitAtEquals(entry);
        (facts[kind] ??= []).push(value);
    }
    (0,external_node_fs_.rmSync)(file);
    return facts;
}
function suiteOf(facts, copy) {
    const { junit = [], argument = [], variable = [] } = facts;
    const modulePath = recording_entriesOf(facts.modulePath);
    const classPath = [...new Set([...recording_entriesOf(facts.classPath), ...junit])].filter((each) => !modulePath.includes(each));
    if (junit.length === 0)
        return undefined;
    const inherited = copy.environment();
    const isAdded = ([name, value]) => name !== '' && name !== 'JAVA_TOOL_OPTIONS' && inherited[name] !== value;
    const isOfTheTool = (each) => each.includes(folderOf(copy)) || each.includes('worker.org.gradle.');
    return {
        javaHome: facts.home?.[0] ?? '',
        directory: facts.directory?.[0] ?? '',
        // With modules, the tests' classes are patched in, and on neither path.
        classPath: [
            ...new Set([...classPath, ...(facts.classes ?? []).filter((each) => !modulePath.includes(each))]),
        ],
        modulePath,
        arguments: [
            ...(facts.assertions?.[0] === 'true' ? ['-ea'] : []),
            ...argument.filter((each) => !isOfTheTool(each)),
        ],
        env: Object.fromEntries(variable.map(splitAtEquals).filter(isAdded)),
        properties: `${facts.file?.[0]}.properties`,
        launcher: junit.some((jar) => jar.includes('junit-platform-launcher'))
            ? 'PlatformLauncher'
            : 'JUnit4Launcher',
        classes: [],
    };
}
const recording_entriesOf = ([path = ''] = []) => path.split(external_node_path_.delimiter).filter(Boolean);
function splitAtEquals(text) {
    const at = text.indexOf('=');
    return [text.slice(0, Math.max(at, 0)), text.slice(at + 1)];
}
function sharedSteps(a, b) {
    const others = b.split(external_node_path_.sep);
    return a.split(external_node_path_.sep).findIndex((step, at) => step !== others[at]);
}

;// CONCATENATED MODULE: ./src/languages/java/runners/test-bench.ts







const TIME_FACTOR = 3;
const TIME_MARGIN_MS = 3_000;
/** Runs tests in one copy: without the build tool where a control has shown that to be the same, else through it. */
class TestBench {
    plan;
    copy;
    direct;
    classes = [];
    built;
    constructor(plan, copy) {
        this.plan = plan;
        this.copy = copy;
    }
    get isDirect() {
        return this.direct !== undefined;
    }
    async control(limits) {
        const { copy, plan } = this;
        const { sources } = plan.task;
        const request = { paths: [...sources.keys()], edited: [...sources.values()] };
        if (this.built) {
            const isEnough = this.direct && (await this.direct.control(limits));
            return isEnough ? this.built : this.throughTool(request, limits);
        }
        removeReports(copy.project.directory);
        const env = await startRecording(copy, limits);
        const recorded = await this.throughTool({ ...request, env }, limits);
        // A test may object to the agent, or to the line with which the JVM announces it.
        const isInDoubt = env && recorded.status === 'failed' && (0,runners_output/* readOutput */.ov)(recorded.output) === undefined;
        const result = isInDoubt ? await this.throughTool(request, limits) : recorded;
        if (result.status !== 'passed')
            return result;
        this.built = result;
        this.classes = readReports(copy.project.directory);
        const recording = env && !isInDoubt ? readRecording(copy, this.classes) : undefined;
        const direct = recording && new Direct(copy, recording, sources, plan.javacOptions, plan.tool);
        if (await direct?.control({ ...limits, timeMs: Math.min(limits.timeMs, limitFor(result.durationMs)) }))
            this.direct = direct;
        return result;
    }
    async run(request, limits) {
        const direct = await this.directFor(request, limits);
        if (!direct)
            return this.throughTool(request, limits);
        const timeMs = request.patience === undefined ? limits.timeMs : request.patience * limitFor(direct.timeMs);
        return direct.run(request.paths, request.edited, { ...limits, timeMs }, request);
    }
    /** Of these classes, the ones that the build runs; none if a run of their own would cost more than it can save. */
    async worthRunningFirst(names, request, limits) {
        const own = this.classes.filter(({ name }) => names.includes(topLevelOf(name)));
        const allMs = sumOf(this.classes, 'timeMs');
        const runMs = (await this.directFor(request, limits))?.timeMs ?? this.built?.durationMs ?? 0;
        const savedMs = allMs - sumOf(own, 'timeMs');
        return savedMs > 0 && savedMs > (runMs - allMs) / 2
            ? [...new Set(own.map(({ name }) => topLevelOf(name)))]
            : [];
    }
    async directFor({ paths, edited, needsTool }, limits) {
        const { direct } = this;
        if (!direct || needsTool || !paths.every((path) => direct.knows(path)))
            return undefined;
        return (await direct.serves(edited.map(({ path }) => path), limits))
            ? direct
            : undefined;
    }
    throughTool({ paths, edited, only, env }, limits) {
        const { copy, direct, plan } = this;
        const { root, directory } = copy.project;
        const modules = [
            ...new Set(paths.map((path) => (0,system_paths/* fromRoot */.tc)(directory, (0,layout/* moduleOf */.cD)((0,external_node_path_.join)(root, path), directory)))),
        ];
        const command = plan.tool.someTests(copy, { modules, only, leftOut: plan.leftOut });
        const run = () => copy.run({ ...command, env: { ...command.env, ...env } }, edited, limits);
        return direct ? direct.keepingOutput(run) : run();
    }
}
const limitFor = (usualMs) => TIME_FACTOR * usualMs + TIME_MARGIN_MS;

;// CONCATENATED MODULE: ./src/languages/java/project/pitest.ts



const LISTS = [
    'targetClasses',
    'excludedClasses',
    'excludedMethods',
    'targetTests',
    'excludedTestClasses',
];
function listsOf(read) {
    // A pattern that a variable completes can't be known, and half a list would leave too much out.
    const isKnown = (patterns) => patterns.length > 0 && !patterns.some((each) => /\$[{a-z]/.test(each));
    return Object.fromEntries(LISTS.map((name) => [name, read(name)]).filter(([, list]) => isKnown(list)));
}
function filtersInPom(pom) {
    const plugin = (0,layout/* elementsOf */.ZE)(pom, 'plugin').filter((each) => each.includes('>pitest-maven<'));
    return listsOf((name) => (0,layout/* elementsOf */.ZE)(plugin.join(''), name).flatMap((list) => list.split(/<[^>]*>|[\s,]+/).filter(Boolean)));
}
function filtersInGradleScript(script) {
    const block = /\bpitest\s*\{((?:[^{}]|\{[^{}]*\})*)\}/.exec(script.replace(/^\s*\/\/.*/gm, ''))?.[1] ?? '';
    return listsOf((name) => {
        const list = new RegExp(String.raw `\b${name}\b[^[(\n]*[[(]([^\])]*)`).exec(block)?.[1] ?? '';
        return [...list.matchAll(/(["'])(.*?)\1/g)].map(([, , pattern = '']) => pattern);
    });
}
/** A module's own lists overrule those of the folders above it. */
const filtersOf = (module, build) => [...(0,system_paths/* foldersUpFrom */.tD)(module, build)].reduceRight((outer, folder) => ({
    ...outer,
    ...filtersInPom((0,layout/* pomOf */.cc)(folder)),
    ...filtersInGradleScript(layout/* GRADLE_SCRIPTS */.rD.map((name) => (0,projects/* textOf */.b6)(folder, name)).join('\n')),
}), {});
/** In PIT's patterns `*` and `?` are wildcards, and `~` starts a regular expression. */
function matches(name, pattern) {
    const glob = pattern
        .replace(/[^\w*?]/g, '\\$&')
        .replaceAll('?', '.')
        .replace(/\*\*\\\.|\*/g, (stars) => (stars === '*' ? '.*' : '(?:.*[.])?'));
    try {
        return new RegExp(`^(?:${pattern.startsWith('~') ? pattern.slice(1) : glob})$`).test(name);
    }
    catch {
        // Java has regular expressions that JavaScript can't read.
        return false;
    }
}
const isLeftOut = (name, wanted, unwanted = []) => wanted?.every((pattern) => !matches(name, pattern)) === true ||
    unwanted.some((pattern) => matches(name, pattern));

;// CONCATENATED MODULE: ./src/languages/java/runners/test-classes.ts







const MOST_LIKELY = 3;
/** The project's test classes: which to leave out, and which to try first. */
class TestClasses {
    task;
    /** Those that the project's settings for PIT leave out. */
    leftOut;
    /** Each one's full name, by its file. */
    names = new Map();
    lastKillers = new Map();
    filters = new Map();
    constructor(task) {
        this.task = task;
        const { root, directory } = task.project;
        for (const own of (0,layout/* ownFilesOf */.dJ)(directory).filter(layout/* isTestSource */.yy)) {
            const path = (0,system_paths/* fromRoot */.tc)(root, (0,external_node_path_.join)(directory, own));
            this.names.set(path, (0,layout/* classNameOf */.JU)({ path, text: (0,projects/* textOf */.b6)(root, path) }));
        }
        this.leftOut = [...this.names]
            .filter(([path, name]) => isLeftOut(name, this.filtersFor(path).targetTests, this.filtersFor(path).excludedTestClasses))
            .map(([, name]) => name);
    }
    /** Whether the project's settings for PIT leave its class or method out. */
    isExcluded({ file, definition }) {
        const { targetClasses, excludedClasses, excludedMethods } = this.filtersFor(file);
        const name = (0,layout/* classNameOf */.JU)(this.task.sources.get(file));
        const method = definition.split('.').at(-1) ?? '';
        return isLeftOut(name, targetClasses, excludedClasses) || isLeftOut(method, undefined, excludedMethods);
    }
    likelyKillersOf({ file, definition }) {
        const last = this.lastKillers.get(`${file} ${definition}`);
        const { likely } = (0,projects/* likeliestFirst */.tH)(file, [...this.names.keys()], (test) => this.task.touched.has(test));
        const names = likely.slice(0, MOST_LIKELY).map((path) => this.names.get(path) ?? '');
        const killer = last ?? (names.length === 0 ? this.lastKillers.get(file) : undefined);
        return killer === undefined || names.includes(killer) ? names : [killer];
    }
    /** The test that the output blames, which from now on is the likeliest for this code. */
    noteKill({ file: source, definition }, output) {
        const { owner = '', method = '' } = (0,runners_output/* failureIn */.Q6)(output) ?? {};
        const [file, name] = [...this.names].find(([, each]) => `.${each}`.endsWith(`.${topLevelOf(owner)}`)) ?? [];
        if (file === undefined || name === undefined)
            return undefined;
        this.lastKillers.set(`${source} ${definition}`, name).set(source, name);
        return { file, name: [...owner.replace(/.*\./, '').split('$'), method].filter(Boolean).join(' > ') };
    }
    filtersFor(path) {
        const { root, directory } = this.task.project;
        const module = (0,layout/* moduleOf */.cD)((0,external_node_path_.join)(root, path), directory);
        const filters = this.filters.get(module) ?? filtersOf(module, directory);
        this.filters.set(module, filters);
        return filters;
    }
}

;// CONCATENATED MODULE: ./src/languages/java/runners/tripwires.ts






/**
 * JaCoCo misses the lines that lead up to an exception, and JVMs that don't get its agent. So before each statement
 * that seems never to run goes one that leaves a mark in `folder`.
 */
async function layTripwires(mutants, sources, folder) {
    const marks = new Map();
    const files = [];
    for (const [path, own] of (0,group_by/* groupBy */.$)(mutants, ({ file }) => file)) {
        const source = sources.get(path);
        const { root } = await (0,read_tree/* readTree */.Z)('java', source.text);
        const [openings, closings] = [[], []];
        for (const [statement, guarded] of (0,group_by/* groupBy */.$)(own, ({ span }) => statementBefore(root, span))) {
            if (!statement)
                continue;
            const mark = (0,external_node_path_.join)(folder, String(marks.size));
            for (const mutant of guarded)
                marks.set(mutant, mark);
            const wire = `new java.io.File(${asJavaString(mark)}).mkdirs(); `;
            const isListed = statement.parent?.is(...shapes/* STATEMENT_LISTS */.Co);
            openings.push(insertion(statement.start, isListed ? wire : `{ ${wire}`));
            if (!isListed)
                closings.push(insertion(statement.end, ' }'));
        }
        const edits = [...openings, ...closings].sort((a, b) => b.span.start - a.span.start);
        if (edits.length > 0)
            files.push({ ...source, text: edits.reduce(model_source/* applyEdit */.HU, source.text) });
    }
    return {
        files,
        untouched: () => [...marks].filter(([, mark]) => !(0,external_node_fs_.existsSync)(mark)).map(([mutant]) => mutant),
    };
}
/** A statement that is reached whenever the code in the span is. */
function statementBefore(root, span) {
    const node = root.around(span);
    if (node.is(...shapes/* STATEMENT_LISTS */.Co))
        return (0,shapes/* statementsOf */.GX)(node).find(({ start }) => start >= span.start);
    return [node, ...node.ancestors()].find(({ parent, role, type, isNamed }) => parent?.is(...shapes/* STATEMENT_LISTS */.Co)
        ? isNamed && type !== 'switch_label' && type !== 'explicit_constructor_invocation'
        : parent?.is('if_statement') && role !== 'condition');
}
const insertion = (at, replacement) => ({
    span: { start: at, end: at },
    replacement,
});
const asJavaString = (text) => JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

;// CONCATENATED MODULE: ./src/languages/java/runners/harness.ts











const EXCLUDED = {
    status: 'Ignored',
    reason: "The project's settings for PIT leave this code out.",
};
const NOT_RUN = { status: 'failed', output: '', durationMs: 0, peakBytes: 0 };
class JavaHarness {
    task;
    plan;
    tests;
    benches = new Map();
    constants = new Map();
    passAlone = new Map();
    covered = new Set();
    constructor(task, tool) {
        this.task = task;
        this.tests = new TestClasses(task);
        this.plan = { task, tool, leftOut: this.tests.leftOut, javacOptions: new Map() };
    }
    async control(copy, limits) {
        const bench = this.benchIn(copy);
        const result = await bench.control(limits);
        if (result.status !== 'passed')
            return result;
        if ((0,runners_output/* readOutput */.ov)(result.output) === 'no-tests') {
            throw new errors/* NoTestsError */.XS({
                cause: `${(0,words/* code */.aY)(result.command?.command ?? '')} ran no tests.`,
                remedy: 'Add a test, or see that the build finds yours: JUnit 5 needs Surefire 2.22 or later, or `useJUnitPlatform()`.',
            });
        }
        if (!bench.isDirect) {
            this.task.notices.add(`The tests do not run the same with JUnit alone, so each mutant took a start of ${(0,words/* code */.aY)(this.plan.tool.name)}.`);
        }
        return result;
    }
    runWith(edited, copy, limits) {
        const own = this.task.mutants.filter(({ file }) => edited.some(({ path }) => path === file));
        // A pass would report code as untested that the project has asked to leave out.
        if (own.every((mutant) => this.tests.isExcluded(mutant)))
            return Promise.resolve(NOT_RUN);
        return this.benchIn(copy).run({ paths: edited.map(({ path }) => path), edited }, limits);
    }
    async survey(copy, limits) {
        const { mutants, sources } = this.task;
        const verdicts = new Map(mutants.filter((each) => this.tests.isExcluded(each)).map((each) => [each, EXCLUDED]));
        const open = mutants.filter((each) => !verdicts.has(each));
        if (open.length === 0)
            return verdicts;
        const coverage = await measureCoverage([...sources.values()], this.plan.tool, copy, limits, (env) => this.benchIn(copy).run({ paths: [...sources.keys()], edited: [], env }, limits));
        if (!coverage)
            return verdicts;
        for (const mutant of open)
            if (coverage.get(mutant.file)?.get(mutant.line))
                this.covered.add(mutant);
        const wires = await layTripwires((0,unreached/* unreached */.i)(open, sources, coverage), sources, (0,external_node_path_.join)(copy.scratch, 'tripped'));
        if (wires.files.length > 0 && (await this.runWith(wires.files, copy, limits)).status === 'passed')
            for (const mutant of wires.untouched())
                verdicts.set(mutant, { status: 'NoCoverage' });
        return verdicts;
    }
    async test(mutant, copy, limits, attempt) {
        const bench = this.benchIn(copy);
        const source = this.task.sources.get(mutant.file);
        const constants = this.constants.get(mutant.file) ?? (await sharedConstantsOf(source));
        this.constants.set(mutant.file, constants);
        const request = {
            paths: [mutant.file],
            edited: [{ ...source, text: (0,model_source/* applyEdit */.HU)(source.text, mutant) }],
            needsTool: constants.some((span) => (0,model_source/* overlaps */.$f)(span, mutant.span)),
            patience: attempt === 'first' ? 1 : 2,
        };
        const only = await bench.worthRunningFirst(this.tests.likelyKillersOf(mutant), request, limits);
        const hasShortcut = only.length > 0 && (await this.passesAlone({ ...request, only }, source, bench, limits));
        const first = hasShortcut ? await bench.run({ ...request, only }, limits) : undefined;
        const result = first && first.status !== 'passed' ? first : await bench.run(request, limits);
        if (result.status === 'not-built' ||
            (result.status === 'failed' && (0,runners_output/* readOutput */.ov)(result.output) === 'build-error'))
            return { ...result, status: 'not-built', evidence: { reason: (0,runners_output/* complaintIn */.JI)(result.output) } };
        if (result.status === 'failed')
            return { ...result, evidence: { killedBy: this.tests.noteKill(mutant, result.output) } };
        return { ...result, evidence: this.covered.has(mutant) ? { reachedFrom: [] } : {} };
    }
    /** A class that relies on an earlier one would fail for any mutant. */
    async passesAlone(request, source, bench, limits) {
        const key = JSON.stringify([source.path, request.only, request.needsTool]);
        const passes = this.passAlone.get(key) ??
            (await bench.run({ ...request, edited: [source] }, limits)).status === 'passed';
        this.passAlone.set(key, passes);
        return passes;
    }
    benchIn(copy) {
        const bench = this.benches.get(copy) ?? new TestBench(this.plan, copy);
        this.benches.set(copy, bench);
        return bench;
    }
}


/***/ })

};
