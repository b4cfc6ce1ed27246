export const id = 220;
export const ids = [220];
export const modules = {

/***/ 3220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readFormat: () => (/* binding */ readFormat)
/* harmony export */ });
/* harmony import */ var fast_xml_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9658);

const childrenOf = (parent, name) => [parent[name] ?? []].flat();
const attribute = (element, name) => element[`@${name}`] ?? '';
/** The elements with the name, through any of the containers. */
const findAll = (parent, name, containers) => [
    ...childrenOf(parent, name),
    ...containers
        .flatMap((each) => childrenOf(parent, each))
        .flatMap((each) => findAll(each, name, containers)),
];
function readLcov(text) {
    if (!/end_of_record\s*$/.test(text))
        return undefined;
    const files = [];
    for (const [, name, line, hits] of text.matchAll(/^\s*(?:SF:(.*)|DA:(\d+),([^,\s]+))/gm)) {
        if (name !== undefined)
            files.push({ names: [name.trim()], lines: [] });
        else
            files.at(-1)?.lines.push([Number(line), Number(hits) !== 0]);
    }
    return files;
}
function readGoProfile(text) {
    const files = new Map();
    for (const [, name = '', first, last, hits] of text.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ \d+ (\d+)\s*$/gm)) {
        const file = files.get(name) ?? { names: [name], lines: [] };
        files.set(name, file);
        const end = Math.min(Number(last), Number(first) + LONGEST_BLOCK);
        for (let line = Number(first); line <= end; line++)
            file.lines.push([line, hits !== '0']);
    }
    return [...files.values()];
}
const LONGEST_BLOCK = 100_000;
function readCobertura(root) {
    const sources = findAll(root, 'source', ['sources']);
    return findAll(root, 'class', ['packages', 'package', 'classes']).map((each) => {
        const name = attribute(each, 'filename');
        return {
            names: [...sources.map((source) => `${source}/${name}`), name],
            lines: findAll(each, 'line', ['lines']).map((line) => [
                Number(attribute(line, 'number')),
                attribute(line, 'hits') !== '0',
            ]),
        };
    });
}
const readJacoco = (root) => findAll(root, 'package', ['group']).flatMap((group) => childrenOf(group, 'sourcefile').map((file) => {
    const lines = childrenOf(file, 'line').map((line) => [
        Number(attribute(line, 'nr')),
        attribute(line, 'ci') !== '0',
    ]);
    return {
        names: [[attribute(group, 'name'), attribute(file, 'name')].filter(Boolean).join('/')],
        lines,
    };
}));
/** Reads LCOV, Cobertura, JaCoCo or a Go profile. Undefined if it is none of them, or is cut short. */
function readFormat(text) {
    if (/^mode: \w+/.test(text))
        return readGoProfile(text);
    if (!/^\s*</.test(text))
        return /^\s*SF:/m.test(text) ? readLcov(text) : undefined;
    if (/<!ENTITY/i.test(text) || !/<\/(?:coverage|report)>\s*$/.test(text))
        return undefined;
    const parser = new fast_xml_parser__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ ignoreAttributes: false, attributeNamePrefix: '@', parseTagValue: false });
    const { coverage, report } = parser.parse(text);
    if (coverage && 'packages' in coverage)
        return readCobertura(coverage);
    return report && ('package' in report || 'group' in report) ? readJacoco(report) : undefined;
}


/***/ })

};
