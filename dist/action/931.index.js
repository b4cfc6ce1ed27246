export const id = 931;
export const ids = [931];
export const modules = {

/***/ 6931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openProof: () => (/* binding */ openProof)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5180);
/* harmony import */ var _search_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6181);



/** The process ends a run that takes too long by itself. This is for when it can't. */
const ANSWER_MS = 300;
function openProof(copy, testFile, { mutants, sources }) {
    const mutated = sources.filter(({ path }) => mutants.some(({ file }) => file === path));
    const inCopy = ({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(copy.project.root, path);
    const setting = { testFile: inCopy(testFile), sources: mutated.map(inCopy) };
    let prover;
    const stop = async () => {
        await prover?.close();
        prover = undefined;
    };
    copy.write(testFile);
    return {
        async run(title, mutant, timeMs) {
            const source = mutated.find(({ path }) => path === mutant?.file);
            if (mutant && !source)
                return 'broken';
            if (mutant && source)
                copy.write({ ...source, text: (0,_model_source_js__WEBPACK_IMPORTED_MODULE_2__/* .applyEdit */ .HU)(source.text, mutant) });
            prover ??= (0,_search_process_js__WEBPACK_IMPORTED_MODULE_1__/* .startSearchProcess */ .G)('proof', copy, setting);
            prover.send({ title, seconds: timeMs / 1000 });
            const result = await prover.receive(timeMs + ANSWER_MS);
            if (result === undefined)
                await stop();
            if (source)
                copy.write(source);
            return result ?? 'broken';
        },
        async close() {
            await stop();
            await copy.restore([testFile, ...mutated]);
        },
    };
}


/***/ }),

/***/ 6181:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ startSearchProcess)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_assets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8156);
/* harmony import */ var _system_clean_up_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(828);
/* harmony import */ var _system_concurrency_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2266);
/* harmony import */ var _system_process_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5333);
/* harmony import */ var _system_test_process_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1741);
/* harmony import */ var _project_interpreter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8514);
/* harmony import */ var _project_test_command_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4794);










const MEMORY_BYTES = 4 * 2 ** 30;
const KEPT_OUTPUT = 8_000;
/** Its first message is the `setting`, with what every part must know of the copy. */
function startSearchProcess(part, copy, setting, added = {}) {
    const { home, project, scratch } = copy;
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)((0,_project_interpreter_js__WEBPACK_IMPORTED_MODULE_7__/* .pythonFor */ .OL)(home), [(0,_system_assets_js__WEBPACK_IMPORTED_MODULE_3__/* .assetPath */ .Q)('runtime', 'python', 'search', 'start.py'), part], {
        cwd: project.directory,
        env: copy.environment(added),
        detached: process.platform !== 'win32',
        windowsHide: true,
    });
    const kill = (0,_system_clean_up_js__WEBPACK_IMPORTED_MODULE_4__/* .ensure */ .D)(() => child.pid !== undefined && (0,_system_process_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .killTree */ .T)(child.pid));
    const release = (0,_system_test_process_js__WEBPACK_IMPORTED_MODULE_6__/* .enforce */ .FE)(child.pid, { timeMs: Infinity, memoryBytes: MEMORY_BYTES }, kill);
    const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve)).then(kill);
    let output = '';
    child.stderr
        .setEncoding('utf8')
        .on('data', (text) => (output = (output + text).slice(-KEPT_OUTPUT)));
    // It may have ended already.
    child.stdin.on('error', () => undefined);
    const lines = (0,node_readline__WEBPACK_IMPORTED_MODULE_1__.createInterface)({ input: child.stdout })[Symbol.asyncIterator]();
    const send = (message) => void child.stdin.write(`${JSON.stringify(message)}\n`);
    const nextAnswer = async () => {
        for (let line = await lines.next(); !line.done; line = await lines.next()) {
            // The project's own start-up code may print before the channel is set aside.
            if (/^[{"]/.test(line.value))
                return JSON.parse(line.value);
        }
        return undefined;
    };
    send({ ...setting, root: project.root, scratch, framework: (0,_project_test_command_js__WEBPACK_IMPORTED_MODULE_8__/* .isDjango */ ._j)(home) ? 'django' : (0,_project_interpreter_js__WEBPACK_IMPORTED_MODULE_7__/* .frameworkOf */ .K5)(home) });
    return {
        send,
        receive: (timeMs) => (0,_system_concurrency_js__WEBPACK_IMPORTED_MODULE_9__/* .within */ .u)(timeMs, nextAnswer()),
        async close() {
            kill();
            release();
            await ended;
            for (const stream of [child.stdout, child.stderr])
                stream.destroy();
            (0,node_util__WEBPACK_IMPORTED_MODULE_2__.debuglog)('mutagate')('the Python %s printed:\n%s', part, output);
        },
    };
}


/***/ })

};
