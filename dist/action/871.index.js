export const id = 871;
export const ids = [871];
export const modules = {

/***/ 5871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openProof: () => (/* binding */ openProof)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5180);
/* harmony import */ var _schemata_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1184);
/* harmony import */ var _read_test_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7802);
/* harmony import */ var _run_binary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1788);







/** One build with the patched file and the mutants behind switches. Only a mutant that can have none gets its own. */
async function openProof(copy, testFile, { mutants, sources, timeMs }) {
    const deadline = Date.now() + timeMs;
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy.scratch, 'proof-'));
    const packages = await (0,_schemata_index_js__WEBPACK_IMPORTED_MODULE_3__/* .listPackages */ .Ad)(copy, timeMs);
    const tested = packages.filter((each) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(each.folder, '.') === node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(testFile.path));
    const build = (name, switched, edited) => (0,_schemata_index_js__WEBPACK_IMPORTED_MODULE_3__/* .buildSwitched */ .g)({
        copy,
        packages,
        tested,
        sources,
        mutants: switched,
        extraFiles: [testFile, ...edited],
        folder: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name),
        timeMs: deadline - Date.now(),
    });
    const shared = await build('switched', mutants, []);
    if (shared.failure !== undefined)
        (0,node_util__WEBPACK_IMPORTED_MODULE_2__.debuglog)('mutagate')('%s does not build: %s', testFile.path, shared.failure);
    const buildFor = async (mutant) => {
        if (!mutant || shared.switches.has(mutant))
            return shared;
        const source = sources.find(({ path }) => path === mutant.file);
        if (!source || shared.rejected.has(mutant))
            return undefined;
        return build('edited', [], [{ ...source, text: (0,_model_source_js__WEBPACK_IMPORTED_MODULE_5__/* .applyEdit */ .HU)(source.text, mutant) }]);
    };
    return {
        async run(title, mutant, limitMs) {
            const [[owner, path] = []] = (await buildFor(mutant))?.binaries ?? [];
            if (!owner || !path)
                return 'broken';
            const names = title === undefined ? (0,_read_test_files_js__WEBPACK_IMPORTED_MODULE_6__/* .readTestFile */ .j)(testFile).tests.map(({ name }) => name) : [title];
            const number = String((mutant && shared.switches.get(mutant)?.number) ?? 0);
            const args = [(0,_run_binary_js__WEBPACK_IMPORTED_MODULE_4__/* .onlyTests */ .k)(names), title === undefined ? '-test.short' : '-test.v'];
            const { exitCode, output } = await (0,_run_binary_js__WEBPACK_IMPORTED_MODULE_4__/* .runBinary */ .z)({ path, copy, tested: owner }, args, { [_schemata_index_js__WEBPACK_IMPORTED_MODULE_3__/* .SWITCH_VARIABLE */ .os]: number }, limitMs);
            const result = resultOf(title, exitCode, output);
            if (result !== (mutant ? 'failed' : 'passed'))
                (0,node_util__WEBPACK_IMPORTED_MODULE_2__.debuglog)('mutagate')('%s is %s on %s: %s', title, result, mutant?.id, output.slice(-600));
            return result;
        },
        async close() {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
            await copy.restore([]);
        },
    };
}
function resultOf(title, exitCode, output) {
    if (exitCode === null)
        return 'broken';
    if (title === undefined)
        return exitCode === 0 ? 'passed' : 'failed';
    if (exitCode === 0)
        return output.includes(`--- PASS: ${title} `) ? 'passed' : 'broken';
    return output.includes(`--- FAIL: ${title} `) ? 'failed' : 'broken';
}


/***/ }),

/***/ 3952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   c5: () => (/* binding */ importsOf),
/* harmony export */   g4: () => (/* binding */ isExported),
/* harmony export */   gy: () => (/* binding */ usualName)
/* harmony export */ });
/** From the text, since the files of dependencies are too many to parse. */
function importsOf(text) {
    const code = text.replace(/"[^"\n]*"|\/\/.*|\/\*[^]*?\*\//g, (part) => part.startsWith('"') ? part : ' '.repeat(part.length));
    const head = code.slice(0, /^(?:func|type|var|const)\b/m.exec(code)?.index);
    return [...head.matchAll(/(?:(?!import\b)(?<![\p{L}\d_])([\p{L}\d_]+|\.)[ \t]*)?["`]([^"`\n]+)["`]/gu)].map(({ 1: alias, 2: path = '', index }) => ({ path, alias, offset: index }));
}
/** The name that a package has by convention. */
const usualName = (path) => /([^/]+?)(?:[./]v\d+)?$/.exec(path)?.[1] ?? path;
const isExported = (name) => /^\p{Lu}/u.test(name);
const wordsIn = (text) => text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];


/***/ }),

/***/ 7802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readTestFile)
/* harmony export */ });
/* harmony import */ var _imports_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3952);

const RAW_STRINGS_AND_COMMENTS = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|\/\/.*|`[^`]*`|\/\*[^]*?\*\//g;
function readTestFile(source) {
    const code = source.text.replace(RAW_STRINGS_AND_COMMENTS, (part) => ' '.repeat(part.length));
    const tests = [...code.matchAll(/^func (Test\w*)\(\w+ \*[\w.]*T\) *\{(?:.*\} *\r?$|[^]*?^\} *\r?$)\n?/gm)];
    return {
        source,
        isExternal: /^package \w+_test\b/m.test(code),
        imports: (0,_imports_js__WEBPACK_IMPORTED_MODULE_0__/* .importsOf */ .c5)(source.text),
        words: new Set((0,_imports_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsIn */ .Hn)(code)),
        tests: tests.map(({ 0: text, 1: name = '', index }) => ({ name, text, end: index + text.length })),
    };
}


/***/ }),

/***/ 1788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ onlyTests),
/* harmony export */   z: () => (/* binding */ runBinary)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_test_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1741);


const MOST_MEMORY = 2 ** 30;
/** Runs a test binary where `go test` would. The exit code is null if it passed a limit. */
async function runBinary({ path, copy, tested }, args, variables, timeMs) {
    const cwd = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(copy.project.root, tested.folder);
    const child = (0,_system_test_process_js__WEBPACK_IMPORTED_MODULE_1__/* .startTestProcess */ .Ab)(path, { args, cwd, env: copy.environment({ PWD: cwd, ...variables }) });
    const release = (0,_system_test_process_js__WEBPACK_IMPORTED_MODULE_1__/* .enforce */ .FE)(child.pid, { timeMs: Math.max(1, timeMs), memoryBytes: MOST_MEMORY }, () => child.kill());
    return { exitCode: await child.exitCode.finally(release), output: child.output() };
}
const onlyTests = (names) => `-test.run=^(?:${names.join('|')})$`;


/***/ })

};
