export const id = 379;
export const ids = [379];
export const modules = {

/***/ 2379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  draftTests: () => (/* binding */ draftTests)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(7797);
// EXTERNAL MODULE: ./src/languages/python/test-writer/search-process.ts
var search_process = __webpack_require__(6181);
// EXTERNAL MODULE: ./src/languages/common/projects.ts
var projects = __webpack_require__(3311);
// EXTERNAL MODULE: ./src/languages/python/project/layout.ts
var layout = __webpack_require__(6940);
;// CONCATENATED MODULE: ./src/languages/python/test-writer/test-homes.ts




const MOST_FILES_FOR_A_SOURCE = 4;
const stemOf = (path) => external_node_path_.posix.basename(path.replace(/\/__init__\.py$/, ''), '.py').replace(/^_+|_+$/g, '');
const subjectOf = (test) => stemOf(test).replace(/^tests?_*|_tests?$/g, '');
/** How many folder names two paths share, less those that only the test's has. */
function kinship(test, source) {
    const folders = external_node_path_.posix.dirname(source).split('/');
    const own = external_node_path_.posix.dirname(test).split('/');
    return own.reduce((sum, name) => sum + (folders.includes(name) ? 1 : /^tests?$/.test(name) ? 0 : -0.1), 0);
}
/** All paths are from the repository's root. */
function findTestHomes(project, source, mutants, touched) {
    const folder = (0,external_node_path_.relative)(project.root, project.directory).replaceAll(external_node_path_.sep, '/');
    const tests = (0,layout/* testFilesOf */.$D)(project)
        .map((path) => external_node_path_.posix.join(folder, path))
        .sort((a, b) => kinship(b, source) - kinship(a, source));
    const stem = stemOf(source);
    const names = new Set(mutants.flatMap(({ definition }) => definition.split('.')).filter((name) => /^[^_]/.test(name)));
    const reaching = mutants.flatMap(({ verdict }) => [
        ...new Set([
            ...(verdict.coveredBy ?? []).map(({ file }) => file),
            ...(verdict.reachedFrom ?? []).slice(0, 1),
        ]),
    ]);
    const scoreOf = (test) => {
        const words = new Set((0,projects/* textOf */.b6)(project.root, test).match(/\w+/g));
        const share = (count, all) => count / Math.max(1, all);
        const evidence = 8 * Number(subjectOf(test) === stem) +
            4 * share(reaching.filter((file) => file === test).length, mutants.length) +
            3 * share([...names].filter((name) => words.has(name)).length, names.size) +
            Number(words.has(stem));
        return evidence * (touched.includes(test) ? 1.5 : 1);
    };
    const scored = tests.map((test) => ({ test, score: scoreOf(test) })).sort((a, b) => b.score - a.score);
    const related = scored
        .filter(({ score }, index) => index === 0 || score > 0)
        .slice(0, MOST_FILES_FOR_A_SOURCE)
        .map(({ test }) => test);
    const isOnlyFile = (test) => subjectOf(test) === '' && test === related[0];
    const namesake = related.find((test) => subjectOf(test) === stem) ?? related.find(isOnlyFile);
    return { related, namesake: namesake ?? newFileFor(stem, tests[0], project, folder) };
}
function newFileFor(stem, nearest, project, folder) {
    const home = nearest
        ? external_node_path_.posix.dirname(nearest)
        : external_node_path_.posix.join(folder, (0,projects/* hasAny */.X8)(project.directory, 'test') ? 'test' : 'tests');
    const pathFor = (name) => external_node_path_.posix.join(home, nearest?.endsWith('_test.py') ? `${name}_test.py` : `test_${name}.py`);
    return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(project.root, pathFor(stem))) ? pathFor(`${stem}_cases`) : pathFor(stem);
}

;// CONCATENATED MODULE: ./src/languages/python/test-writer/draft-tests.ts





const MOST_FINDINGS = 200;
const MOST_TEST_FILES = 12;
async function draftTests(request) {
    const [copy] = request.copies;
    const drafts = { tests: [], harmless: [] };
    // The same seed gives the same search. Another process checks that no test depends on it.
    const search = (0,search_process/* startSearchProcess */.G)('draft', copy, planSearch(request), { PYTHONHASHSEED: '0' });
    try {
        for (;;) {
            const { draft, harmless = [] } = (await search.receive(request.deadline - Date.now())) ?? {};
            if (!draft)
                return { ...drafts, harmless };
            const { edits, ...test } = draft;
            const file = readTestFile(copy.home.root, (0,external_node_path_.relative)(copy.project.root, draft.file).replaceAll(external_node_path_.sep, '/'));
            drafts.tests.push({ ...test, file, patchedText: applyLineEdits(file.text, edits) });
        }
    }
    finally {
        await search.close();
        await copy.restore([]);
    }
}
function planSearch({ copies, files, mutants, touched, deadline, ...request }) {
    const [{ home, project }] = copies;
    const inCopy = (path) => (0,external_node_path_.join)(project.root, path);
    const byId = new Map(mutants.map((mutant) => [mutant.id, mutant]));
    const findings = request.findings.slice(0, MOST_FINDINGS).map(({ id, file, mutants: ids }) => ({
        id,
        file,
        members: ids.flatMap((each) => byId.get(each) ?? []),
    }));
    const survivors = findings.flatMap(({ members }) => members);
    const sources = files
        .map((file) => ({ ...file, own: survivors.filter((mutant) => mutant.file === file.path) }))
        .filter(({ own }) => own.length > 0)
        .map((source) => ({ ...source, ...findTestHomes(home, source.path, source.own, touched) }));
    const texts = new Map(sources.map(({ path, text }) => [path, text]));
    const ranked = sources.flatMap(({ related }) => related.map((path, rank) => ({ path, rank })));
    const others = ranked.filter(({ rank }) => rank > 0).sort((a, b) => a.rank - b.rank);
    const testFiles = [...ranked.filter(({ rank }) => rank === 0), ...others.slice(0, MOST_TEST_FILES)];
    const covering = survivors.flatMap(({ verdict }) => verdict.coveredBy ?? []);
    return {
        deadline,
        workers: copies.length,
        testFiles: [...new Set(testFiles.map(({ path }) => inCopy(path)))],
        coveringTests: [...new Set(covering.map(({ name }) => /(\w+)(?:\[.*)?$/s.exec(name)?.[1]))],
        sources: sources.map(({ path, text, namesake }) => ({
            file: inCopy(path),
            text,
            home: inCopy(namesake),
        })),
        findings: findings.map(({ id, file, members }) => ({
            id,
            file: inCopy(file),
            mutants: members.map((mutant) => inCodePoints(mutant, texts.get(file) ?? '')),
        })),
    };
}
/** Python counts an emoji as one. */
function inCodePoints({ id, span, replacement }, text) {
    const count = (offset) => offset - (text.slice(0, offset).match(/[\u{10000}-\u{10FFFF}]/gu)?.length ?? 0);
    return { id, start: count(span.start), end: count(span.end), replacement };
}
function readTestFile(root, path) {
    const file = (0,external_node_path_.join)(root, path);
    return { path, ...(0,text_file/* decodeText */.g7)((0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file) : Buffer.alloc(0)) };
}
function applyLineEdits(text, edits) {
    const ending = /\r?\n/.exec(text)?.[0] ?? '\n';
    const lines = text === '' ? [] : text.split(/(?<=\n)/);
    // From the end, so that the numbers stay true. Lines that are added above a replaced one go in after it is replaced.
    const ordered = edits.toSorted((a, b) => a.line - b.line || a.removes - b.removes).reverse();
    for (const { line, removes, adds } of ordered) {
        if (lines[line - 1]?.endsWith('\n') === false)
            lines[line - 1] += ending;
        lines.splice(line, removes, ...adds.map((each) => each + ending));
    }
    return lines.join('');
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
