export const id = 874;
export const ids = [874];
export const modules = {

/***/ 7874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  draftTests: () => (/* binding */ draftTests)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/model/source.ts
var source = __webpack_require__(5180);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(2266);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(7797);
// EXTERNAL MODULE: ./src/languages/go/schemata/index.ts + 3 modules
var schemata = __webpack_require__(1184);
// EXTERNAL MODULE: ./src/languages/go/syntax/scopes.ts
var scopes = __webpack_require__(6099);
// EXTERNAL MODULE: ./src/languages/go/test-writer/read/imports.ts
var read_imports = __webpack_require__(3952);
;// CONCATENATED MODULE: ./src/languages/go/test-writer/read/literals.ts
const LONGEST_WORD = 80;
const LITERALS = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|`[^`]*`|\/\/.*|\/\*[^]*?\*\/|(?<![\w.])\d[\w.]*/g;
const ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
/** As an `interface{}`, a constant must fit an `int`. */
const MAY_OVERFLOW = /<<\s*(?:6[3-9]|[7-9]\d|\d{3})|\bMaxUint|\b0[xX][\da-fA-F_]{16}|\d{19}|\^uint/;
function unquote(literal) {
    const inside = literal.slice(1, -1);
    if (literal.startsWith('`'))
        return inside.replaceAll('\r', '');
    return inside.replace(/\\(x..|u.{4}|U.{8}|\d{3}|.)/g, (_, code) => {
        if (code.length === 1)
            return ESCAPES[code] ?? code;
        return String.fromCodePoint(Math.min(0x10ffff, /^\d/.test(code) ? parseInt(code, 8) : parseInt(code.slice(1), 16)) || 0);
    });
}
/** What the code has that an input might be compared with; no messages, and no import paths. */
function literalsIn(code) {
    const found = { words: [], numbers: [], patterns: [] };
    for (const { 0: literal, index } of code.matchAll(LITERALS)) {
        const before = code.slice(Math.max(0, index - 24), index);
        if (/^\d/.test(literal))
            found.numbers.push(Number(literal.replaceAll('_', '')));
        else if (literal.startsWith('/') ||
            /(?:Errorf?|Fatalf?|Logf?|Skipf?|Run|errors\.New|panic|Print\w*)\($/.test(before))
            continue;
        else
            (/Compile\w*\(\s*$|regexp\.\w+\($/.test(before) ? found.patterns : found.words).push(unquote(literal));
    }
    return {
        words: [...new Set(found.words)].filter((word) => word.length <= LONGEST_WORD && !/%[#+]?[vqw]/.test(word)),
        numbers: [...new Set(found.numbers)].filter(Number.isFinite),
        patterns: [...new Set(found.patterns)],
    };
}
const withoutImports = (text) => text.slice(/^(?:func|type|var|const)\b/m.exec(text)?.index);

// EXTERNAL MODULE: ./src/languages/common/tree/read-tree.ts
var read_tree = __webpack_require__(1597);
;// CONCATENATED MODULE: ./src/languages/go/test-writer/read/outline.ts


const namesOf = (node) => node.fields('name').flatMap(({ isNamed, text }) => (isNamed ? text : []));
async function readOutline(sources) {
    const outline = { files: [], functions: [], types: [], constants: [], variables: [] };
    for (const source of sources) {
        const { root, faults } = await (0,read_tree/* readTree */.Z)('go', source.text);
        const file = { source, root, imports: (0,read_imports/* importsOf */.c5)(source.text), hasFaults: faults.length > 0 };
        const declared = (node) => (node.child('var_spec_list') ?? node).named.flatMap((spec) => namesOf(spec).flatMap((name) => (name === '_' ? [] : { name, spec, file })));
        outline.files.push(file);
        for (const node of root.named) {
            if (node.is('function_declaration', 'method_declaration'))
                outline.functions.push(readFunction(node, file));
            else if (node.is('type_declaration'))
                outline.types.push(...declared(node));
            else if (node.is('const_declaration'))
                outline.constants.push(...declared(node));
            else if (node.is('var_declaration'))
                outline.variables.push(...declared(node));
        }
    }
    return outline;
}
function parametersOf(list) {
    if (list && !list.is('parameter_list', 'type_parameter_list'))
        return [{ name: '', type: list.text }];
    return (list?.named ?? []).flatMap((each) => {
        const names = namesOf(each);
        return (names.length > 0 ? names : ['']).map((name) => ({ name, type: each.field('type')?.text ?? '' }));
    });
}
const mentionsIn = (node) => new Set(node?.subtree().flatMap((each) => (each.type.endsWith('identifier') ? each.text : [])));
function readFunction(node, file) {
    const name = node.field('name')?.text ?? '';
    const receiver = parametersOf(node.field('receiver'));
    const owner = receiver[0] && /[\p{L}\d_]+/u.exec(receiver[0].type)?.[0];
    return {
        key: owner ? `${owner}.${name}` : name,
        name,
        owner,
        parameters: [...receiver, ...parametersOf(node.field('parameters'))],
        results: parametersOf(node.field('result')),
        mentions: mentionsIn(node.field('body')),
        node,
        file,
    };
}
/** The variable that an assignment's target is part of: the `a` of `a.b[0]`. */
function baseOf(target) {
    const inner = target.is('parenthesized_expression') ? target.named[0] : target.field('operand');
    return inner ? baseOf(inner) : target;
}
function targetsOf(statement) {
    if (statement.is('inc_statement', 'dec_statement'))
        return statement.named;
    return statement.is('assignment_statement') ? (statement.field('left')?.named ?? []) : [];
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/plan/probed-file.ts



const CASES = ['expression_case', 'default_case', 'type_case', 'communication_case'];
const BRANCHING = [
    'if_statement',
    'for_statement',
    'expression_switch_statement',
    'type_switch_statement',
    'select_statement',
];
const CLOCKS = {
    'time.Now': 'mutagateNow',
    'time.Since': 'mutagateSinceThen',
    'time.Until': 'mutagateUntilThen',
};
const HARMLESS_CALLS = /^(?:len|cap|u?int\d*|float\d+|byte|rune|string)$/;
/** A source file with the probes that guide the search, and the guards that keep it from harm. No line moves. */
class ProbedFile {
    source;
    /** Each probe, with the code that runs only after it. */
    blocks = [];
    insertions = [];
    guards = [];
    constructor(file, forbidden, probing) {
        const entries = new Map(probing.entries.map((each) => [each.node.field('body'), each]));
        for (const node of file.root.subtree()) {
            const start = blockStart(node);
            if (start !== undefined) {
                const end = node.parent?.is('statement_list') && !node.is('block') ? node.parent.end : node.end;
                this.blocks.push({ id: probing.count, start, end });
                this.insertions.push({ at: start, text: `mutagateBlock(${probing.count++});` });
            }
            if (forbidden.has(node)) {
                const at = node.is('block') ? node.start + 1 : node.start;
                this.guards.push(at);
                this.insertions.push({ at, text: 'mutagateForbid();' });
            }
            const entry = entries.get(node);
            if (entry?.parameters.every(({ name }) => name !== '' && name !== '_')) {
                const args = [`"${entry.key}"`, ...entry.parameters.map(({ name }) => name)].join(', ');
                this.insertions.push({
                    at: node.start + 1,
                    text: `if mutagateRecording() { mutagateEnter(${args}) };`,
                });
            }
            const clock = node.is('call_expression') && CLOCKS[node.field('function')?.text ?? ''];
            if (clock && node.closest(...scopes/* FUNCTIONS */.AW) && file.imports.some(({ path }) => path === 'time'))
                this.wrap(node, `${clock}(`);
            if (isComparison(node, probing))
                this.wrap(node, `(mutagateCompare(${probing.count++}, ${node.field('left')?.text}, ${node.field('right')?.text}) == 0 && `);
        }
        this.insertions.sort((a, b) => a.at - b.at);
        const { text } = file.source;
        const parts = this.insertions.map(({ at, text: added }, index) => text.slice(this.insertions[index - 1]?.at ?? 0, at) + added);
        this.source = { ...file.source, text: parts.join('') + text.slice(this.insertions.at(-1)?.at ?? 0) };
    }
    /** The probes that come before the offset whenever it is reached, outermost first. */
    blocksAround(offset) {
        return this.blocks.filter(({ start, end }) => start <= offset && offset < end).map(({ id }) => id);
    }
    blocksIn(span) {
        return this.blocks.filter((block) => (0,source/* contains */.gR)(span, block)).map(({ id }) => id);
    }
    /** The same mutant in the probed text. Undefined if it might call what it has taken a guard from. */
    move(mutant) {
        const { span, replacement } = mutant;
        if (/\(|\bgo\b/.test(replacement) && this.guards.some((at) => span.start < at && at < span.end))
            return undefined;
        const isPart = ({ around }) => around !== undefined && (0,source/* contains */.gR)(span, around);
        const shifted = (offset, goesBefore) => this.insertions.reduce((sum, each) => sum + (each.at < offset || (each.at === offset && goesBefore(each)) ? each.text.length : 0), offset);
        const start = shifted(span.start, (each) => !isPart(each));
        return { ...mutant, span: { start, end: Math.max(start, shifted(span.end, isPart)) } };
    }
    wrap(node, opening) {
        this.insertions.push({ at: node.start, text: opening, around: node }, { at: node.end, text: ')', around: node });
    }
}
/** Blocks, cases, and the statements that follow a branch, which may have left. */
function blockStart(node) {
    if (node.is('block'))
        return node.start + 1;
    if (node.is(...CASES))
        return node.child(':')?.end;
    if (!node.isNamed || !node.parent?.is('statement_list') || node.is('labeled_statement', 'empty_statement'))
        return undefined;
    const siblings = node.parent.named;
    const hasLabels = siblings.some((each) => each.is('labeled_statement'));
    return !hasLabels && siblings[siblings.indexOf(node) - 1]?.is(...BRANCHING) ? node.start : undefined;
}
/** The probe evaluates both sides once more, so they must have no effect. */
function isComparison(node, { isUnfit }) {
    if (!node.is('binary_expression') || !/^(?:[<>]=?|[=!]=)$/.test(node.field('operator')?.text ?? ''))
        return false;
    if (!node.closest('block') ||
        node.closest('const_spec') ||
        node.text.includes('\n') ||
        MAY_OVERFLOW.test(node.text))
        return false;
    return node.named.every((side) => side.subtree().every((each) => {
        if (each.is('call_expression'))
            return HARMLESS_CALLS.test(each.field('function')?.text ?? '') || /\.Len\(\)$/.test(each.text);
        if (each.is('identifier'))
            return !isUnfit(each.text);
        return !each.is('nil', '<-', 'func_literal', 'composite_literal', '==', '!=', '<', '>', '<=', '>=');
    }));
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/plan/stand-ins.ts



const MOST_USERS = 2;
/**
 * A constant or a variable at the top level can't be switched. So in the search, a function that uses it declares the
 * mutated one for itself. That is only a likeness of the mutant; the proof runs the real one.
 */
function standInsFor(mutant, { constants, variables, functions }, harmful) {
    const declared = [...constants, ...variables].find(({ spec, file }) => file.source.path === mutant.file && (0,source/* contains */.gR)(spec, mutant.span));
    if (!declared || harmful.has(declared.name))
        return [];
    const { name, spec, file } = declared;
    if (namesOf(spec).length > 1 || /\biota\b/.test(spec.text))
        return [];
    const users = functions.filter(({ mentions }) => mentions.has(name));
    if (users.some(({ node }) => node
        .subtree()
        .flatMap(targetsOf)
        .some((each) => baseOf(each).text === name)))
        return [];
    const span = { start: mutant.span.start - spec.start, end: mutant.span.end - spec.start };
    const text = (0,source/* applyEdit */.HU)(spec.text, { span, replacement: mutant.replacement });
    const needsImport = spec.subtree().some((each) => each.is('selector_expression', 'qualified_type'));
    return users
        .filter((user) => user.name !== 'init' && (user.file === file || !needsImport))
        .sort((a, b) => Number((0,read_imports/* isExported */.g4)(b.name)) - Number((0,read_imports/* isExported */.g4)(a.name)))
        .slice(0, MOST_USERS)
        .map(({ node, file: { source } }) => {
        const start = (node.field('body')?.start ?? 0) + 1;
        const replacement = spec.is('const_spec') ? `const ${text};` : `var ${text}; _ = ${name};`;
        return { ...mutant, file: source.path, span: { start, end: start }, replacement };
    });
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/plan/plan-search.ts







const MOST_MUTANTS = 10;
const MOST_ENTRIES = 16;
const MOST_WORDS = 1_500;
/** Each mutant is a copy of its function, and all must be compiled within the budget. */
const MOST_COPIED_CHARACTERS = 600_000;
/** What the search in one package compiles, and what it is told. */
class SearchPlan {
    outline;
    tests;
    harm;
    surface;
    files;
    targets = [];
    /** The unexported names that the package's tests use. */
    tested;
    constructor(outline, tests, harm, wanted, watchesComparisons) {
        this.outline = outline;
        this.tests = tests;
        this.harm = harm;
        const inside = tests.filter((file) => !file.isExternal && file.tests.length > 0);
        this.tested = new Set(inside.flatMap(({ words }) => [...words]));
        const functions = outline.functions.filter(({ name, owner = '', file }) => !/^(?:init|main|_)$/.test(name) && !harm.names.has(name) && !harm.names.has(owner) && !file.hasFaults);
        this.surface = {
            functions,
            harmful: harm.names,
            seesUnexported: inside.length > 0 || tests.length === 0,
        };
        const huge = new Set(outline.constants.filter(({ spec }) => MAY_OVERFLOW.test(spec.text)).map(({ name }) => name));
        const probing = {
            count: 0,
            entries: functions,
            isUnfit: (name) => !watchesComparisons || huge.has(name),
        };
        this.files = new Map(outline.files.map((file) => [file.source.path, new ProbedFile(file, harm.placesIn(file), probing)]));
        // Every finding gets its first mutant in before any gets its second.
        let copied = 0;
        for (let turn = 0; turn < MOST_MUTANTS; turn++) {
            for (const { finding, mutants } of wanted) {
                const added = copied < MOST_COPIED_CHARACTERS ? this.targetsFor(mutants[turn], finding, turn === 0) : [];
                for (const { home } of added)
                    copied += home.node.end - home.node.start;
                this.targets.push(...added);
            }
        }
    }
    /** `numberOf` gives a mutant's switch, if it got one. */
    toPlan(numberOf, reserved) {
        const switched = this.targets.filter(({ mutant }) => numberOf(mutant) !== undefined);
        const tasks = [...new Set(switched.map(({ finding }) => finding))].map((finding) => {
            const own = switched.filter((target) => target.finding === finding);
            const mutants = own.map(({ mutant, blocks, isStandIn }) => ({
                id: mutant.id,
                number: numberOf(mutant) ?? 0,
                blocks,
                isStandIn,
            }));
            return { ...this.cluesFor(own[0]), finding: finding.id, mutants };
        });
        const texts = [...this.outline.files, ...this.tests].map(({ source }) => withoutImports(source.text));
        return {
            tasks,
            words: literalsIn(texts.join('\n')).words.slice(0, MOST_WORDS),
            getters: this.getters(),
            harmless: [...this.harm.harmless],
            private: [
                ...this.surface.functions.filter((each) => this.isTested(each)).map(({ key }) => key),
                ...this.outline.types.map(({ name }) => name).filter((name) => this.tested.has(name)),
            ],
            reserved,
        };
    }
    targetsFor(mutant, finding, isShown) {
        const homeOf = ({ file, span }) => this.outline.functions.find((each) => each.file.source.path === file && (0,source/* contains */.gR)(each.node, span));
        // The proof of a top-level mutant takes a build of its own.
        if (!mutant || (!homeOf(mutant) && !isShown))
            return [];
        return (homeOf(mutant) ? [mutant] : standInsFor(mutant, this.outline, this.harm.names)).flatMap((each) => {
            const [home, file] = [homeOf(each), this.files.get(each.file)];
            const isBlock = home?.file.source.text[each.span.start] === '{' && each.span.end > each.span.start;
            const blocks = file?.blocksAround(each.span.start + Number(isBlock)) ?? [];
            const moved = file?.move(each);
            return home && moved && blocks.length > 0
                ? { finding, mutant: moved, blocks, home, isStandIn: each !== mutant }
                : [];
        });
    }
    isTested({ name, owner }) {
        return (this.tested.has(name) &&
            (owner === undefined || (0,read_imports/* isExported */.g4)(owner) || !(0,read_imports/* isExported */.g4)(name) || this.tested.has(owner)));
    }
    cluesFor({ home, mutant }) {
        const { functions, constants, variables } = this.outline;
        const callers = new Set([home]);
        for (const callee of callers) {
            const holders = variables.filter(({ spec }) => spec.text.includes(callee.name)).map(({ name }) => name);
            const names = callee.owner && !(0,read_imports/* isExported */.g4)(callee.owner) ? [callee.name, callee.owner] : [callee.name];
            for (const each of functions)
                if ([...names, ...holders].some((name) => each.mentions.has(name)))
                    callers.add(each);
        }
        const entries = [...callers].filter((each) => this.surface.functions.includes(each) && ((0,read_imports/* isExported */.g4)(each.name) || this.isTested(each)));
        const near = [
            home,
            ...functions.filter(({ name }) => home.mentions.has(name)).slice(0, 6),
            ...[...callers].slice(1, 4),
        ];
        const used = [...constants, ...variables].filter(({ name }) => near.some(({ mentions }) => mentions.has(name)));
        const code = [
            mutant.replacement,
            home.node.text,
            ...used.map(({ spec }) => spec.text.slice(0, 2_000)),
            ...near.map(({ node }) => node.text),
        ];
        return {
            entries: entries.slice(0, MOST_ENTRIES).map(({ key }) => key),
            lastResort: (0,read_imports/* isExported */.g4)(home.name) ? '' : home.key,
            region: this.files.get(mutant.file)?.blocksIn(home.node) ?? [],
            ...literalsIn(code.join('\n')),
        };
    }
    /** The names under which every method only reads. */
    getters() {
        const { functions } = this.outline;
        const writes = ({ node }) => node
            .subtree()
            .some((each) => each.is('<-') ||
            targetsOf(each).some((target) => !target.is('identifier') || !(0,scopes/* declarationOf */.MI)(target)));
        const changing = new Set(functions.filter(writes).map(({ name }) => name));
        for (const name of changing)
            for (const each of functions)
                if (each.mentions.has(name))
                    changing.add(each.name);
        return functions
            .filter(({ owner, name, parameters }) => owner && parameters.length === 1 && (0,read_imports/* isExported */.g4)(name))
            .filter(({ name, mentions }) => /^(?:Len|Size|Count)$/.test(name) ||
            !(changing.has(name) || ['delete', 'clear', 'copy'].some((each) => mentions.has(each))))
            .map(({ name }) => name)
            .filter((name) => !/^(?:Close|Flush|Next|Pop|Read|Reset|Scan|Stop|Take|Wait|Clone|Copy)/.test(name));
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/languages/common/projects.ts
var projects = __webpack_require__(3311);
// EXTERNAL MODULE: ./src/languages/go/project/packages.ts
var project_packages = __webpack_require__(7415);
;// CONCATENATED MODULE: ./src/languages/go/test-writer/read/standard-library.ts
/** Packages that only compute. All others are taken to reach outside the process, but for the members below. */
const PURE = /^(?:bufio|bytes|cmp|compress\/\w+|container\/\w+|context|crypto(?:\/(?!tls|x509)\w+)?|encoding(?:\/[\w/]+)?|errors|fmt|go\/(?:ast|constant|format|printer|scanner|token)|hash(?:\/\w+)?|html|image(?:\/[\w/]+)?|index\/\w+|io|io\/fs|iter|log|log\/slog|maps|math(?:\/[\w/]+)?|mime|net\/(?:mail|netip|url)|path|reflect|regexp(?:\/syntax)?|slices|sort|strconv|strings|sync(?:\/atomic)?|testing\/(?:fstest|iotest)|(?:text|html)\/[\w/]+|time|unicode(?:\/\w+)?|unique|unsafe|archive\/\w+|database\/sql\/driver|embed)$/;
/** What waits, ends the process, or opens a file, although its package is pure. */
const EXCEPTIONS = /^(?:Fatal\w*|Sleep|After|AfterFunc|Tick|NewTicker|NewTimer|Scan[fl]?n?|Parse(?:Files|Glob)|OpenReader|SetOutput|SetDefault)$/;
const PURE_MEMBERS = {
    os: /^(?:Err\w+|Is[A-Z]\w+|File(?:Mode|Info)|Mode\w+|O_\w+|Path\w+|DirEntry|Stdout|Stderr|Expand)$/,
    'io/ioutil': /^(?:ReadAll|NopCloser|Discard)$/,
    'path/filepath': /^(?:Base|Clean|Dir|Ext|FromSlash|ToSlash|IsAbs|IsLocal|Join|Match|Rel|Split\w*|\w*Separator|Err\w+|Skip\w+)$/,
    net: /^(?:IP(?:Net|Mask|v\d\w*)?|Parse\w+|CIDRMask|HardwareAddr|(?:Split|Join)HostPort|\w*Error|Err\w+|(?:TCP|UDP|IP)?Addr)$/,
    'net/http': /^(?:Status\w+|Method\w+|Header|Error|Err[A-Z]\w+|Request|Response|ResponseWriter|Handler|HandlerFunc|(?:New)?ServeMux|Cookie|SetCookie|SameSite\w*|NotFound|Redirect|CanonicalHeaderKey|TimeFormat|ParseTime|MaxBytes\w+|NoBody|NewRequest\w*|DetectContentType|Flusher)$/,
    'net/textproto': /^(?:MIMEHeader|CanonicalMIMEHeaderKey|Trim\w+)$/,
    'database/sql': /^(?:Err\w+|Null\w*)$/,
    runtime: /^(?:KeepAlive|Error)$/,
    syscall: /^(?:E[A-Z]+|Errno)$/,
};
const isPurePackage = (path) => PURE.test(path);
const isPureMember = (path, member) => PURE.test(path) ? !EXCEPTIONS.test(member) : PURE_MEMBERS[path]?.test(member) === true;

;// CONCATENATED MODULE: ./src/languages/go/test-writer/read/dependencies.ts






/** Past this many declarations, a member is taken to be harmful without reading on. */
const MOST_READ = 1_500;
const FORMAT = '{{if not .Standard}}{{.ImportPath}}\t{{.Name}}\t{{.Dir}}\t{{len .CgoFiles}}\t{{join .GoFiles "\t"}}{{end}}';
const COMMENTS_AND_STRINGS = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|`[^`]*`|\/\/.*|\/\*[^]*?\*\//g;
/** Tells which members of other packages can reach outside the process. Those get no guards, so their text must tell. */
class Dependencies {
    packages;
    verdicts = new Map();
    constructor(packages) {
        this.packages = packages;
    }
    static async of(importPath, copy, timeMs) {
        const { stdout } = await (0,project_packages/* runGo */.aC)(copy, ['list', '-e', '-deps', '-f', FORMAT, ...(0,project_packages/* buildFlags */.Aw)(copy), importPath], timeMs);
        const rows = stdout.split(/\r?\n/).filter(Boolean);
        return new Dependencies(new Map(rows.map((row) => {
            const [path = '', name = '', folder = '', cgo, ...files] = row.split('\t');
            return [path, { name, usesC: cgo !== '0', files: files.map((file) => (0,external_node_path_.join)(folder, file)) }];
        })));
    }
    nameOf({ path, alias }) {
        return alias ?? this.packages.get(path)?.name ?? (0,read_imports/* usualName */.gy)(path);
    }
    isHarmful(path, member) {
        const key = `${path}.${member}`;
        const verdict = this.verdicts.get(key) ?? this.leadsToHarm(path, member);
        this.verdicts.set(key, verdict);
        return verdict;
    }
    /** Whether the member is declared among constants that have a type of their package. */
    isTypedConstant(path, member) {
        const dependency = this.packages.get(path);
        const parts = dependency && (dependency.parts ??= partsOf(dependency)).get(member);
        return (parts?.some(({ code }) => /^const\b[^=]*\w +[A-Z]\w* +=/.test(code) && !MAY_OVERFLOW.test(code)) ===
            true);
    }
    leadsToHarm(firstPath, firstMember) {
        const queue = new Map([[`${firstPath}.${firstMember}`, [firstPath, firstMember]]]);
        for (const [key, [path, member]] of queue) {
            const dependency = this.packages.get(path);
            if (this.verdicts.get(key) === false || (!dependency && isPureMember(path, member)))
                continue;
            if (!dependency || dependency.usesC || queue.size > MOST_READ)
                return true;
            const parts = (dependency.parts ??= partsOf(dependency));
            if (!parts.has(member))
                return true;
            for (const { code, imports } of parts.get(member) ?? []) {
                if (/\bgo[ \t]+[\w(]/.test(code) || imports.some(({ alias }) => alias === '.'))
                    return true;
                for (const [, left = '', right = ''] of code.matchAll(/(?<![.\w])(\w+)(?:\.(\w+))?/g)) {
                    const imported = right && imports.find((each) => this.nameOf(each) === left);
                    if (imported)
                        queue.set(`${imported.path}.${right}`, [imported.path, right]);
                    else if (parts.has(left))
                        queue.set(`${path}.${left}`, [path, left]);
                }
            }
        }
        for (const key of queue.keys())
            this.verdicts.set(key, false);
        return false;
    }
}
function partsOf({ files }) {
    const parts = new Map();
    const add = (name, part) => parts.set(name, [...(parts.get(name) ?? []), part]);
    for (const text of files.map((file) => (0,projects/* textOf */.b6)(file, ''))) {
        const imports = (0,read_imports/* importsOf */.c5)(text);
        for (const code of text
            .replace(COMMENTS_AND_STRINGS, '""')
            .split(/^(?=(?:func|type|var|const)\b)/m)
            .slice(1)) {
            const part = { code, imports };
            if (/^\w+ ?\(\s*(?:""\s*)?\n/.test(code)) {
                for (const [, names = ''] of code.matchAll(/^\t(\w+(?:, \w+)*)/gm))
                    for (const name of (0,read_imports/* wordsIn */.Hn)(names))
                        add(name, part);
            }
            else if (code.startsWith('func init(')) {
                // It may store anything in the variables that it sets.
                for (const [, name = ''] of code.matchAll(/(\w+)(?:\[.*\]|\.\w+)* = /g))
                    add(name, part);
            }
            else {
                const [, owner, names = ''] = /^func ?\((?:\w+ )?\*?(\w+)|^\w+ (\w+(?:, \w+)*)/.exec(code) ?? [];
                for (const name of (0,read_imports/* wordsIn */.Hn)(owner ?? names))
                    add(name, part);
            }
        }
    }
    return parts;
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/read/harm.ts




/** Finds the code of a package that invented arguments must not reach: what uses files, the network or processes. */
class Harm {
    dependencies;
    /** Top-level names that hold such a thing, and can't be guarded from within as a function can. */
    names;
    /** Other packages, and types as `path.Name`, whose values are safe to make. */
    harmless = new Set(['bytes', 'strings', 'time', 'net/url']);
    fields = new Set();
    variables;
    constructor(outline, dependencies, known = []) {
        this.dependencies = dependencies;
        this.names = new Set(known);
        this.variables = new Set(outline.variables.map(({ name }) => name));
        for (const { name, node } of outline.functions)
            if (!node.field('body'))
                this.names.add(name);
        for (let size = -1; size < this.names.size + this.fields.size;) {
            size = this.names.size + this.fields.size;
            this.spread(outline);
        }
    }
    /** The statements, and the functions' bodies, before which a run must stop. */
    placesIn(file) {
        const places = new Set();
        for (const node of file.root.subtree()) {
            if (!this.isHarmful(node, file) && !node.is('go_statement') && !this.setsGlobal(node))
                continue;
            const place = [node, ...node.ancestors()].find((each) => each.is(...scopes/* FUNCTIONS */.AW) || (each.parent?.is('statement_list') && !each.is('labeled_statement')));
            const guarded = place?.is(...scopes/* FUNCTIONS */.AW) ? place.field('body') : place;
            if (guarded)
                places.add(guarded);
        }
        return places;
    }
    spread({ types, variables, functions }) {
        const holds = (node, file) => node
            .subtree((each) => each.is('block', 'interface_type', 'function_type'))
            .some((each) => this.isHarmful(each, file));
        for (const { name, spec, file } of types) {
            const fields = spec.subtree().filter((each) => each.is('field_declaration'));
            if (fields.length === 0 && holds(spec, file))
                this.names.add(name);
            for (const field of fields.filter((each) => holds(each, file))) {
                // An embedded type brings methods of unknown names.
                if (namesOf(field).length === 0)
                    this.names.add(name);
                for (const each of namesOf(field))
                    this.fields.add(each);
            }
        }
        // What runs at start-up passes the guards, and may leave a file or a connection behind an interface.
        const uses = (node, file) => node.subtree().some((each) => this.isHarmful(each, file));
        const openers = functions.filter(({ owner, node, file }) => !owner && uses(node, file));
        for (const { name, spec, file } of variables) {
            const callees = spec.subtree((each) => each.is('block')).filter(({ role }) => role === 'function');
            if (holds(spec, file) || callees.some(({ text }) => openers.some((each) => each.name === text)))
                this.names.add(name);
        }
        for (const { node } of openers) {
            for (const { text } of node
                .subtree()
                .flatMap(targetsOf)
                .map(baseOf)
                .filter((each) => this.isGlobal(each)))
                this.names.add(text);
        }
    }
    isHarmful(node, { imports }) {
        if (node.is('identifier', 'type_identifier')) {
            if (node.role === 'name')
                return false;
            if (this.names.has(node.text))
                return !(0,scopes/* declarationOf */.MI)(node)?.closest(...scopes/* FUNCTIONS */.AW);
            const dotted = imports.filter(({ alias }) => alias === '.');
            return (node.role === 'function' &&
                dotted.some(({ path }) => (0,read_imports/* isExported */.g4)(node.text) && this.dependencies.isHarmful(path, node.text)));
        }
        if (!node.is('selector_expression', 'qualified_type'))
            return false;
        const [left, right] = node.named;
        const imported = left.children.length === 0 && imports.find((each) => this.dependencies.nameOf(each) === left.text);
        if (!imported || (0,scopes/* declarationOf */.MI)(left))
            return this.fields.has(right.text);
        const isHarmful = this.dependencies.isHarmful(imported.path, right.text);
        if (!isHarmful && node.is('qualified_type'))
            this.harmless.add(isPurePackage(imported.path) ? imported.path : `${imported.path}.${right.text}`);
        return isHarmful;
    }
    isGlobal(name) {
        return this.variables.has(name.text) && !(0,scopes/* declarationOf */.MI)(name)?.closest(...scopes/* FUNCTIONS */.AW);
    }
    /** A test that calls a setter would change what the other tests see. Caches are filled further down, as a rule. */
    setsGlobal(node) {
        return (targetsOf(node).some((target) => this.isGlobal(baseOf(target))) &&
            (0,read_imports/* isExported */.g4)(node.closest(...scopes/* FUNCTIONS */.AW)?.field('name')?.text ?? ''));
    }
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/read/fakes.ts




/** Test files get no guards, so a fake is left out if any code that it leads to would need one. */
async function readFakes(files, harmful, dependencies) {
    if (!files.some(({ source }) => /^func \(/m.test(source.text)))
        return { types: [], makers: [] };
    const outline = await readOutline(files.map(({ source }) => source));
    const unsafe = unsafeNames(outline, new Harm(outline, dependencies, harmful));
    const types = outline.types
        .filter(({ name, spec }) => !unsafe.has(name) && !spec.field('type_parameters') && spec.is('type_spec'))
        .map(({ name }) => name)
        .filter((name) => outline.functions.some(({ owner }) => owner === name));
    const makers = outline.functions.filter(({ name, owner, results, node }) => !owner &&
        !unsafe.has(name) &&
        !node.field('type_parameters') &&
        results.length === 1 &&
        types.includes((0,read_imports/* wordsIn */.Hn)(results[0]?.type ?? '').join(' ')));
    return { types, makers };
}
function unsafeNames({ files, functions }, harm) {
    const places = new Map(files.map((file) => [file, [...harm.placesIn(file)]]));
    const unsafe = new Set(harm.names);
    for (const { name, owner, node, file } of functions)
        if (file.hasFaults || places.get(file)?.some((place) => (0,source/* contains */.gR)(node, place)))
            unsafe.add(owner ?? name);
    for (const known of unsafe)
        for (const { name, owner, mentions } of functions)
            if (mentions.has(known))
                unsafe.add(owner ?? name);
    return unsafe;
}

// EXTERNAL MODULE: ./src/languages/go/test-writer/read/test-files.ts
var test_files = __webpack_require__(7802);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/system/assets.ts
var assets = __webpack_require__(8156);
;// CONCATENATED MODULE: ./src/languages/go/test-writer/plan/generics.ts


/** A plain type for each type parameter, or undefined if a constraint asks for methods. */
function typeArguments(list, { types }) {
    const constraints = new Map(parametersOf(list).map(({ name, type }) => [name, type]));
    const choose = (constraint, depth) => {
        const terms = constraint
            .replace(/\/\/.*|^interface\s*\{|\}$|~/gm, '')
            .split('|')
            .map((term) => term.trim());
        const [first = ''] = terms;
        if (depth > 4 || /[(\n]/.test(first))
            return undefined;
        if (terms.some((term) => /^(?:|any|comparable|int|\w+\.(?:Ordered|Integer|Signed))$/.test(term)))
            return 'int';
        if (first.endsWith('.Float'))
            return 'float64';
        if (first.endsWith('.Unsigned'))
            return 'uint';
        const declared = types.find(({ name }) => name === first)?.spec.field('type');
        if (declared?.is('interface_type'))
            return choose(declared.text, depth + 1);
        const parts = new Map((0,read_imports/* wordsIn */.Hn)(first).map((word) => [
            word,
            constraints.has(word) ? choose(constraints.get(word) ?? '', depth + 1) : word,
        ]));
        if (first.includes('.') || first.startsWith('*') || [...parts.values()].includes(undefined))
            return undefined;
        return first.replace(/\w+/g, (word) => parts.get(word) ?? word);
    };
    const chosen = [...constraints.values()].flatMap((constraint) => choose(constraint, 0) ?? []);
    return chosen.length === constraints.size ? chosen : undefined;
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/plan/registry.ts





const SEARCH_TEST = 'TestMutagateSearch';
const ENGINE_FOLDER = 'mutagatesearch';
/** How callers get values of other packages' types. Each is linked only if the code has the word. */
const MAKERS = [
    [/\bhttp\.ResponseWriter\b/, 'net/http/httptest', 'NewRecorder', []],
    [
        /\bhttp\.Request\b/,
        'net/http/httptest',
        'NewRequest',
        ['requestMethod', 'requestTarget', 'requestBody'],
        [['GET', 'POST', 'PUT', 'DELETE'], ['/']],
    ],
    [/\burl\.URL\b/, 'net/url', 'Parse', ['rawURL'], [['https://example.com/a?b=c', '/a/b']]],
    [/\bbig\.Int\b/, 'math/big', 'NewInt', ['n']],
    [/\bnet\.IP\b/, 'net', 'ParseIP', ['ip'], [['192.0.2.1', '2001:db8::1']]],
    [/\bnetip\.Addr\b/, 'net/netip', 'MustParseAddr', ['ip'], [['192.0.2.1', '2001:db8::1']]],
    [/\bregexp\.Regexp\b/, 'regexp', 'MustCompile', ['pattern'], [['a+', '[0-9]+']]],
    [/\bbufio\.Reader\b/, 'bufio', 'NewReader', ['r']],
];
const strings = (words) => `[]string{${words.map((word) => JSON.stringify(word)).join(', ')}}`;
/** The test file that hands the package to the engine. It has one item to a line, so that one that fails to compile can go. */
function registryOf({ name, importPath }, outline, surface, dependencies) {
    const foreign = foreignConstants(outline, dependencies);
    const signatures = surface.functions
        .flatMap(({ parameters }) => parameters.map(({ type }) => type))
        .join(' ');
    const makers = MAKERS.filter(([word, path]) => word.test(signatures) &&
        outline.files.some(({ imports }) => imports.some((each) => each.path === path.replace('/httptest', ''))));
    const isUsable = (each) => !surface.harmful.has(each.name) && !each.file.imports.some(({ path }) => path === 'C');
    const variables = outline.variables.filter((each) => isUsable(each) && ((0,read_imports/* isExported */.g4)(each.name) || (surface.seesUnexported && /^err[A-Z]/.test(each.name))));
    const types = outline.types.filter((each) => isUsable(each) && !each.spec.field('type')?.is('interface_type'));
    const constants = outline.constants.filter((each) => ((0,read_imports/* isExported */.g4)(each.name) || surface.seesUnexported) && hasOwnType(each, outline));
    return [
        `package ${name}`,
        `import mutagateSearch "${importPath}/${ENGINE_FOLDER}"`,
        'import mutagateTesting "testing"',
        ...makers.map(([, path], at) => `import mutagateMaker${at} "${path}"`),
        ...foreign.map(({ path }, at) => `import mutagateOwner${at} "${path}"`),
        `func ${SEARCH_TEST}(t *mutagateTesting.T) { if err := mutagateSearch.Run(); err != nil { t.Fatal(err) } }`,
        `func init() { mutagateSearch.Register(mutagateSearch.Package{Path: "${importPath}", Name: "${name}", Switch: MutagateSwitch,`,
        'Funcs: []mutagateSearch.Func{',
        ...surface.functions.flatMap((each) => entryFor(each, outline) ?? []),
        ...makers.map(([, path, maker, params, samples = []], at) => `{Name: "${path}.${maker}", From: "${path}", Value: mutagateMaker${at}.${maker}, Params: ${strings(params)}, Samples: [][]string{${samples.map(strings).join(', ')}}},`),
        '}, Types: []interface{}{',
        ...types.flatMap((each) => instanceOf(each, outline) ?? []).map((type) => `(*${type})(nil),`),
        '}, Constants: []mutagateSearch.Named{',
        ...constants.map((each) => `{"${each.name}", ${each.name}},`),
        ...foreign.map((each, at) => `{"«${each.path} ${each.name}»${each.member}", mutagateOwner${at}.${each.member}},`),
        '}, Variables: []mutagateSearch.Named{',
        ...variables.map((each) => `{"${each.name}", &${each.name}},`),
        '}}) }',
        '',
    ].join('\n');
}
/** The other packages' constants that the code names, by which a test names such values too. */
function foreignConstants({ files }, dependencies) {
    const found = files.flatMap(({ source, imports }) => [...source.text.matchAll(/\b([a-z]\w*)\.([A-Z]\w*)\b(?![({])/g)].flatMap(([, left, member = '']) => {
        const path = imports.find((each) => dependencies.nameOf(each) === left)?.path;
        return path && dependencies.isTypedConstant(path, member)
            ? { path, name: dependencies.nameOf({ path, offset: 0 }), member }
            : [];
    }));
    return [...new Map(found.map((each) => [`${each.path}.${each.member}`, each])).values()];
}
/** An untyped constant may fit no type at all. In a group, one with no value repeats the one before. */
function hasOwnType({ spec }, { types }) {
    const model = spec.parent?.named.findLast((each) => each.start <= spec.start && each.field('value'));
    const type = model?.field('type') ?? model?.field('value')?.named[0]?.field('function');
    return types.some(({ name }) => name === type?.text);
}
function instanceOf({ name, spec }, outline) {
    const list = spec.field('type_parameters');
    const chosen = list && typeArguments(list, outline);
    return list ? chosen && `${name}[${chosen.join(', ')}]` : name;
}
function entryFor({ key, name, owner, parameters, results, mentions, node }, outline) {
    let [value, spelling] = [name, ''];
    const list = node.field('type_parameters');
    if (owner) {
        const declared = outline.types.find((each) => each.name === owner);
        const type = declared && instanceOf(declared, outline);
        if (!type)
            return undefined;
        value = `(${parameters[0]?.type.startsWith('*') ? '*' : ''}${type}).${name}`;
    }
    else if (list) {
        const chosen = typeArguments(list, outline);
        if (!chosen)
            return undefined;
        value = `${name}[${chosen.join(', ')}]`;
        const inferred = new Set((0,read_imports/* wordsIn */.Hn)([...parameters, ...parametersOf(list)].map(({ type }) => type).join(' ')));
        const canInfer = !node.field('parameters')?.text.includes('...') &&
            parametersOf(list).every((each) => inferred.has(each.name));
        spelling = canInfer ? name : value;
    }
    const groups = outline.constants
        .filter((each) => mentions.has(each.name))
        .filter((each) => new RegExp(`(?:return|[^=!<>]=) ${each.name}$`, 'm').test(node.text))
        .flatMap(({ spec: { parent } }) => (parent && !MAY_OVERFLOW.test(parent.text) ? parent : []));
    const returned = outline.constants
        .filter((each) => (0,read_imports/* isExported */.g4)(each.name) && groups.some((group) => group === each.spec.parent))
        .filter((each) => mentions.has(each.name) || each.spec.parent?.text.includes('iota'))
        .map((each) => `{"${each.name}", ${each.name}}`);
    const resultNames = results.flatMap((each) => each.name || []);
    return `{Name: "${key}", Value: ${value}, Spelling: "${spelling}", Params: ${strings(parameters.map((each) => each.name))}, Results: ${strings(results.map(({ type }) => type))}, ResultNames: ${strings(resultNames)}, Returned: []mutagateSearch.Named{${returned.join(', ')}}},`;
}
/** They sort after the registry, so their `init` runs after its. */
function fakeFilesOf({ name, importPath, folder }, fakes) {
    return Object.entries(fakes).flatMap(([side, { types, makers }]) => {
        const suffix = side === 'external' ? '_test' : '';
        const listed = makers.map((each) => `{Name: "${side}.${each.name}", From: "${importPath}${suffix}", Value: ${each.name}, Params: ${strings(each.parameters.map((parameter) => parameter.name))}}`);
        const text = `package ${name}${suffix}
import mutagateSearch "${importPath}/${ENGINE_FOLDER}"
func init() { mutagateSearch.AddFakes([]interface{}{${types.map((type) => `(*${type})(nil)`).join(', ')}}, []mutagateSearch.Func{${listed.join(', ')}}) }
`;
        return types.length > 0 ? { path: external_node_path_.posix.join(folder, `mutagate_with_${side}_fakes_test.go`), text } : [];
    });
}
/** What the probes in the package's files call, so that those need no import. */
const probeFunctionsOf = ({ name, importPath }) => `package ${name}

import mutagateSearch "${importPath}/${ENGINE_FOLDER}"
import mutagateClock "time"

func mutagateBlock(id int) { mutagateSearch.Block(id) }
func mutagateForbid() { mutagateSearch.Forbid() }
func mutagateRecording() bool { return mutagateSearch.Recording }
func mutagateEnter(name string, args ...interface{}) { mutagateSearch.Enter(name, args...) }
func mutagateCompare(id int, a, b interface{}) int { mutagateSearch.Compare(id, a, b); return 0 }
func mutagateNow(t mutagateClock.Time) mutagateClock.Time { return t.Add(mutagateSearch.ClockShift()) }
func mutagateSinceThen(d mutagateClock.Duration) mutagateClock.Duration { return d + mutagateSearch.ClockShift() }
func mutagateUntilThen(d mutagateClock.Duration) mutagateClock.Duration { return d - mutagateSearch.ClockShift() }
`;

// EXTERNAL MODULE: ./src/languages/go/test-writer/run-binary.ts
var run_binary = __webpack_require__(1788);
;// CONCATENATED MODULE: ./src/languages/go/test-writer/search-package.ts








const REGISTRY_FILE = 'mutagate_search_test.go';
const MOST_STARTS = 6;
const SHORTEST_SEARCH_MS = 150;
/** The engine keeps its own time. This is for when it can't. */
const OVERTIME_MS = 500;
/** Builds the package with the engine, records its tests, and searches. What is left until `deadline` is for the proof. */
async function searchPackage(subject, deadline) {
    const { copy, tested } = subject;
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(copy.scratch, 'search-'));
    try {
        const start = Date.now();
        const { plan, build } = await buildSearch(subject, folder, deadline);
        const path = build?.binaries.get(tested);
        if (!build || !path)
            return { tests: [], harmless: [] };
        const buildMs = Date.now() - start;
        const binary = { path, copy, tested };
        const seeds = (0,external_node_path_.join)(folder, 'seeds');
        // The proof's build is smaller, and finds the dependencies compiled. It also runs a file of the tests.
        const timeLeft = () => deadline - Date.now();
        if (tested.testFiles.length > 0)
            await (0,run_binary/* runBinary */.z)(binary, ['-test.short', '-test.parallel=1'], { MUTAGATE_RECORD: seeds }, timeLeft() / 8);
        const proofMs = 0.8 * buildMs + (Date.now() - start - buildMs) + 0.15 * timeLeft();
        const end = deadline - Math.min(proofMs, 0.7 * timeLeft());
        (0,external_node_util_.debuglog)('mutagate')('%s: built in %d ms, with %d ms to search', tested.importPath, buildMs, Math.round(end - Date.now()));
        const tasks = plan.toPlan((mutant) => build.switches.get(mutant)?.number, subject.reserved);
        return await runEngine(binary, tasks, { folder, seeds }, end);
    }
    finally {
        (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
        await copy.restore([]);
    }
}
/** Without types, a probe or an entry of the registry may not compile. The second try goes without those. */
async function buildSearch(subject, folder, deadline) {
    const { copy, packages, tested, outline, fakes } = subject;
    const engine = (0,assets/* assetPath */.Q)('runtime', 'go', 'search');
    let plan = subject.plan(true);
    let registry = registryOf(tested, outline, plan.surface, subject.dependencies);
    for (let tries = 0; tries < 2 && plan.targets.length > 0; tries++) {
        const mutants = plan.targets.map(({ mutant }) => mutant);
        const sources = [...plan.files.values()].map(({ source }) => source);
        const extraFiles = [
            ...sources.filter(({ path }) => !mutants.some(({ file }) => file === path)),
            ...(0,external_node_fs_.readdirSync)(engine).map((name) => ({
                path: external_node_path_.posix.join(tested.folder, ENGINE_FOLDER, name),
                text: (0,projects/* textOf */.b6)(engine, name),
            })),
            { path: external_node_path_.posix.join(tested.folder, 'mutagate_probes.go'), text: probeFunctionsOf(tested) },
            { path: external_node_path_.posix.join(tested.folder, REGISTRY_FILE), text: registry },
            ...(tries === 0 ? fakeFilesOf(tested, fakes) : []),
        ];
        const timeMs = deadline - Date.now();
        const build = await (0,schemata/* buildSwitched */.g)({
            copy,
            packages,
            tested: [tested],
            mutants,
            sources,
            extraFiles,
            folder,
            timeMs,
        });
        if (build.failure === undefined)
            return { plan, build };
        (0,external_node_util_.debuglog)('mutagate')('the search in %s does not build: %s', tested.importPath, build.failure);
        const blamed = [...build.failure.matchAll(/mutagate_search_test\.go:(\d+)/g)].map(([, line]) => Number(line));
        registry = registry
            .split('\n')
            .filter((_, at) => !blamed.includes(at + 1))
            .join('\n');
        if (blamed.length === 0 || build.failure.includes('mutagateCompare'))
            plan = subject.plan(false);
    }
    return { plan };
}
/** A fatal error or too much memory ends the process. The next one goes on without the finding that it was at. */
async function runEngine(binary, plan, { folder, seeds }, end) {
    const found = { tests: [], harmless: [] };
    let { tasks } = plan;
    for (let seed = 1; seed <= MOST_STARTS && tasks.length > 0 && end - Date.now() > SHORTEST_SEARCH_MS; seed++) {
        const timeMs = Math.floor(end - Date.now());
        const variables = {
            MUTAGATE_PLAN: (0,external_node_path_.join)(folder, 'plan.json'),
            MUTAGATE_EVENTS: (0,external_node_path_.join)(folder, `events-${seed}`),
            MUTAGATE_SEEDS: seeds,
        };
        (0,external_node_fs_.writeFileSync)(variables.MUTAGATE_PLAN, JSON.stringify({ ...plan, tasks, timeMs, seed }));
        const { exitCode, output } = await (0,run_binary/* runBinary */.z)(binary, [(0,run_binary/* onlyTests */.k)([SEARCH_TEST])], variables, timeMs + OVERTIME_MS);
        const lines = (0,projects/* textOf */.b6)(folder, `events-${seed}`).split('\n').slice(0, -1);
        const events = lines.map((line) => JSON.parse(line));
        found.tests.push(...events.flatMap(({ test }) => test ?? []));
        found.harmless.push(...events.flatMap(({ harmless }) => harmless ?? []));
        const culprit = events.findLast(({ working }) => working)?.working;
        if (exitCode !== 0)
            (0,external_node_util_.debuglog)('mutagate')('the search ended at %s: %s', culprit, output.slice(0, 1_500));
        if (exitCode === 0 || culprit === undefined)
            break;
        tasks = tasks.filter(({ finding }) => finding !== culprit && !found.tests.some((test) => test.finding === finding));
    }
    return found;
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(9145);
// EXTERNAL MODULE: ./src/languages/go/project/toolchain.ts
var toolchain = __webpack_require__(8767);
;// CONCATENATED MODULE: ./src/languages/go/test-writer/protocol.ts
/** What goes to and from the engine in runtime/search, where plan.go and write.go explain the fields. */
/** A package's path and name, before one of its members. */
const QUALIFIER = /«(\S+) ([^»]+)»/g;
const EMPTY_INTERFACE = '«any»';
/** Alone, the check of `err` after the line before. Before an assignment, the check of that. */
const MUST_SUCCEED = '«ok»';
const qualified = (path, member) => `«${path} ${path.slice(path.lastIndexOf('/') + 1)}»${member}`;
/** As a message or a name shows the code. */
const unqualified = (code, ownPath = '') => code
    .replaceAll(EMPTY_INTERFACE, 'any')
    .replace(QUALIFIER, (_, path, name) => (path === ownPath ? '' : `${name}.`));

;// CONCATENATED MODULE: ./src/languages/go/test-writer/write/body.ts

const LONGEST_LABEL = 48;
const STATUS_NAMES = {
    200: 'OK', 201: 'Created', 202: 'Accepted', 204: 'NoContent', 301: 'MovedPermanently', 302: 'Found', 400: 'BadRequest',
    401: 'Unauthorized', 403: 'Forbidden', 404: 'NotFound', 405: 'MethodNotAllowed', 409: 'Conflict', 500: 'InternalServerError',
}; // prettier-ignore
/** The statements of a test, not yet indented. `ownPath` is the package under test. */
function bodyOf(test, style, ownPath) {
    const { call, results, checks, setUp } = test;
    const lines = setUp.flatMap((line) => line.startsWith(MUST_SUCCEED) ? style.mustSucceed(line.slice(MUST_SUCCEED.length) || undefined) : line);
    const shown = unqualified(call, ownPath).replace(/^\w+\.(?=\w+\()/, '');
    const label = shown.length <= LONGEST_LABEL && !/[\n`]/.test(shown) ? shown : `${test.function}()`;
    const [only] = checks;
    if (only.how === 'panics')
        return settled([...lines, ...style.panics(call, only.want, label)]);
    const assertions = checks.map((check) => assertionOf(check, test, label));
    const named = results.filter((name) => name !== '_');
    const statement = named.length > 0 ? `${results.join(', ')} := ${call}` : call;
    const gap = lines.length > 1 ? [''] : [];
    const isOneStep = checks.length === 1 &&
        named.length === 1 &&
        only.path === '' &&
        only.how !== 'yields' &&
        shown.length < 70 &&
        !call.includes('\n');
    if (isOneStep && (only.how !== 'equals' || results.length === 1)) {
        const [assertion] = assertions;
        const direct = only.kind === 'bool' ? { got: call } : { first: statement };
        return settled([...lines, ...gap, ...style.check({ ...assertion, ...direct, isGuard: false })]);
    }
    // A call that only returns an error goes into the `if` that checks it.
    const isInCheck = named.join() === 'err' &&
        checks.filter(({ root }) => root === 'err').length === 1 &&
        only.root === 'err' &&
        !call.includes('\n');
    const checked = assertions.flatMap((assertion, at) => {
        const isGuard = assertion.isGuard && at < checks.length - 1;
        if (assertion.how !== 'yields')
            return style.check({ ...assertion, isGuard, first: isInCheck && at === 0 ? statement : undefined });
        const read = `content, err := ${qualified('io', 'ReadAll')}(${assertion.got})`;
        return [
            read,
            ...style.mustSucceed(undefined),
            ...style.check({ ...assertion, how: 'equals', got: 'string(content)', label: 'content' }),
        ];
    });
    return settled([...lines, ...gap, ...(isInCheck ? [] : [statement]), ...checked]);
}
function assertionOf(check, { results }, call) {
    const { root, path } = check;
    const status = root === 'rec' && path === '.Code' && STATUS_NAMES[check.want];
    if (status)
        return { ...check, got: 'rec.Code', label: 'status', want: qualified('net/http', `Status${status}`) };
    const got = root + path;
    if (!results.includes(root))
        return { ...check, got, label: call.endsWith('()') || call.length < 30 ? `after ${call}, ${got}` : got };
    if (root === 'err')
        return { ...check, got, label: `${call} error${path && ' text'}` };
    return { ...check, got, label: root === 'got' ? call + path : `${call} ${got}` };
}
/** `:=` needs a new variable on its left. */
function settled(lines) {
    let hasErr = false;
    return lines.map((line) => {
        const [, names] = /^((?:\w+, )*)err := /.exec(line) ?? [];
        const isOld = hasErr && names !== undefined && /^(?:_, )*$/.test(names);
        hasErr ||= names !== undefined;
        return isOld ? line.replace(':=', '=') : line;
    });
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/write/checks.ts

function quote(text) {
    return /["\\]/.test(text) && !text.includes('`') ? `\`${text}\`` : JSON.stringify(text);
}
const escaped = (text) => text.replaceAll('%', '%%');
const failure = (isGuard, message, ...args) => `t.${isGuard ? 'Fatalf' : 'Errorf'}(${[quote(message), ...args].join(', ')})`.replace(/^(t\.\w+)f(\([^%]*\))$/, '$1$2');
const when = (first, condition, body) => [
    `if ${[first, condition].filter(Boolean).join('; ')} {`,
    body,
    '}',
];
function comparison({ kind }, got) {
    if (kind === 'deep')
        return [`!${qualified('reflect', 'DeepEqual')}(${got}, want)`, '%+v'];
    if (kind === 'time')
        return [`!${got}.Equal(want)`, '%v'];
    if (kind === 'inexact')
        return [`${qualified('math', 'Abs')}(${got}-want) > 1e-9`, '%v'];
    if (kind.endsWith('bytes'))
        return [`!${qualified('bytes', 'Equal')}(${got}, want)`, kind === 'bytes' ? '%x' : '%q'];
    return [`${got} != want`, kind === 'string' ? '%q' : '%v'];
}
/** Digits beyond the tolerance would only be in the way. */
const rounded = ({ kind, want }) => kind === 'inexact' && !want.includes('e') ? want.replace(/(\.\d{10})\d+/, '$1') : want;
function plainEquality(assertion, hasWant) {
    const { got, first, kind, isGuard } = assertion;
    const [label, want] = [escaped(assertion.label), rounded(assertion)];
    if (kind === 'bool')
        return when(first, want === 'true' ? `!${got}` : got, failure(isGuard, `${label} = ${want !== 'true'}, want ${want}`));
    const isName = /^\w+$/.test(got);
    const name = isName ? got : 'got';
    const [differs, verb] = comparison(assertion, name);
    const report = failure(isGuard, `${label} = ${verb}, want ${verb}`, name, 'want');
    const [, value = got] = /^got := ([^]*)$/.exec(first ?? '') ?? [];
    if (!want.includes('{') && unqualified(want + value).length < 70)
        return when(isName && !first ? `want := ${want}` : `got, want := ${value}, ${want}`, differs, report);
    const fetch = first ?? (isName ? undefined : `got := ${got}`);
    if (hasWant())
        return when(`want := (${want})`, differs.replace(name, got), report.replace(`, ${name},`, `, ${got},`));
    return first
        ? [first, `want := ${want}`, ...when(undefined, differs, report)]
        : [`want := ${want}`, ...when(fetch, differs, report)];
}
/** The standard library alone, with its got and want. */
function plainStyle() {
    let wants = 0;
    return {
        mustSucceed: (assignment) => when(assignment, 'err != nil', 't.Fatal(err)'),
        check(assertion) {
            const { got, first, how, want, isGuard } = assertion;
            const label = escaped(assertion.label);
            const fail = (message, ...args) => failure(isGuard, message, ...args);
            switch (how) {
                case 'no-error':
                    return when(first, `${got} != nil`, fail(`${label} = %v, want nil`, got));
                case 'error':
                    return when(first, `${got} == nil`, fail(`${label} = nil, want an error`));
                case 'error-is':
                    return when(first, `!${qualified('errors', 'Is')}(${got}, ${want})`, fail(`${label} = %v, want %v`, got, want));
                case 'nil':
                    return when(first, `${got} != nil`, fail(`${label} = %v, want nil`, got));
                case 'not-nil':
                    return when(first, `${got} == nil`, fail(`${label} = nil, want a value`));
                case 'length':
                    if (want === '0')
                        return when(first, `len(${got}) != 0`, fail(`${label} = %v, want it empty`, got));
                    return when(first, `len(${got}) != ${want}`, fail(`len(${label}) = %d, want ${want}`, `len(${got})`));
                default:
                    return plainEquality(assertion, () => wants++ > 0);
            }
        },
        panics: (statement, message, label) => [
            'defer func() {',
            ...(message === ''
                ? when(undefined, 'recover() == nil', failure(false, `${escaped(label)} did not panic`))
                : when(`got, want := ${qualified('fmt', 'Sprint')}(recover()), ${message}`, 'got != want', failure(false, `${escaped(label)} panics with %q, want %q`, 'got', 'want'))),
            '}()',
            statement,
        ],
    };
}
/** `paths` are those of the packages that the tests assert with: `require`, `assert` or both. */
function testifyStyle(paths) {
    const call = (isGuard, name, ...args) => {
        const path = paths.find((each) => each.endsWith(isGuard ? 'require' : 'assert')) ?? paths[0] ?? '';
        return `${qualified(path, name)}(${['t', ...args].join(', ')})`;
    };
    return {
        mustSucceed(assignment) {
            if (assignment === undefined)
                return [call(true, 'NoError', 'err')];
            if (assignment.startsWith('err := '))
                return [call(true, 'NoError', assignment.slice('err := '.length))];
            return [assignment, call(true, 'NoError', 'err')];
        },
        check(assertion) {
            const { first, how, kind, isGuard, want } = assertion;
            const [, name, value] = /^(\w+) := ([^\n]{1,70})$/.exec(first ?? '') ?? [];
            const isInlined = name === assertion.got && value !== undefined;
            const got = isInlined ? value : assertion.got;
            const line = (method, ...args) => [
                ...(first && !isInlined ? [first] : []),
                call(isGuard, method, ...args),
            ];
            if (how === 'error-is')
                return line('ErrorIs', got, want);
            if (how === 'length')
                return want === '0' ? line('Empty', got) : line('Len', got, want);
            const simple = { 'no-error': 'NoError', error: 'Error', nil: 'Nil', 'not-nil': 'NotNil' }[how];
            if (simple)
                return line(simple, got);
            if (kind === 'bool')
                return line(want === 'true' ? 'True' : 'False', got);
            return kind === 'inexact' ? line('InDelta', rounded(assertion), got, '1e-9') : line('Equal', want, got);
        },
        panics: (statement, message, label) => message === ''
            ? [call(false, 'Panics', `func() { ${statement} }`)]
            : plainStyle().panics(statement, message, label),
    };
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/write/file-text.ts



/** Gives packages the names that they have in the file. Undefined if one's name is taken by another. */
function resolveNames(code, { isExternal, imports }, tested, hasAny) {
    const missing = new Map();
    const resolved = code
        .replaceAll(EMPTY_INTERFACE, hasAny ? 'any' : 'interface{}')
        .replace(QUALIFIER, (_, path, name) => {
        if (path === `${tested.importPath}${isExternal ? '_test' : ''}`)
            return '';
        const imported = imports.find((each) => each.path === path && each.alias !== '_');
        if (!imported)
            missing.set(path, name);
        return imported?.alias === '.' ? '' : `${imported?.alias ?? name}.`;
    });
    const taken = imports.map(({ path, alias }) => alias ?? (0,read_imports/* usualName */.gy)(path));
    return [...missing.values()].some((name) => taken.includes(name))
        ? undefined
        : { code: resolved, missing: [...missing.keys()].sort() };
}
/** The file with the test after the last one that names the function, or else at the end. No line of it changes. */
function withTest(file, { code, missing }, name, tested) {
    const { text } = file.source;
    const isStandard = (path) => !/^[^/]*\./.test(path) && path.split('/')[0] !== tested.importPath.split('/')[0];
    if (text === '') {
        const groups = [missing.filter(isStandard), missing.filter((path) => !isStandard(path))].filter((group) => group.length > 0);
        const block = groups.map((group) => group.map((path) => `\t"${path}"\n`).join('')).join('\n');
        return `package ${tested.name}${file.isExternal ? '_test' : ''}\n\nimport (\n${block})\n\n${code}\n`;
    }
    const ending = text.includes('\r\n') ? '\r\n' : '\n';
    const insert = (at, lines) => ({
        span: { start: at, end: at },
        replacement: lines.replaceAll('\n', ending),
    });
    const end = file.tests.findLast((test) => new RegExp(`\\b${name}\\(`).test(test.text))?.end ?? text.length;
    const edits = [
        ...missing.map((path) => insert(...importPlace(file, path, isStandard))),
        insert(end, `${text[end - 1] === '\n' ? '' : '\n'}\n${code}\n`),
    ];
    return edits.sort((a, b) => a.span.start - b.span.start).reduceRight(source/* applyEdit */.HU, text);
}
/** In order, among its own kind. */
function importPlace({ source: { text }, imports }, path, isStandard) {
    const lineStart = (offset) => text.lastIndexOf('\n', offset) + 1;
    const lineEnd = (offset) => text.indexOf('\n', offset) + 1 || text.length;
    const listed = imports.filter(({ offset }) => /^\s+$/.test(text.slice(lineStart(offset), offset)));
    const kin = listed.filter((each) => isStandard(each.path) === isStandard(path));
    const group = kin.length > 0 ? kin : listed;
    const next = (group.length > 0 ? group : imports).find((each) => each.path > path);
    const last = (group.length > 0 ? group : imports).at(-1);
    const at = next ? lineStart(next.offset) : lineEnd(last?.offset ?? /^package /m.exec(text)?.index ?? 0);
    return [at, group.length > 0 ? `\t"${path}"\n` : `${last ? '' : '\n'}import "${path}"\n`];
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/write/homes.ts



/** The test file that a test of these names in this source belongs in. Its text is empty if it is new. */
function homeFor(sourcePath, name, side, { root, tested, tests, touched }) {
    const stem = sourcePath.replace(/\.go$/, '');
    const scoreOf = ({ source: { path, text }, words }) => 4 * Number(path === `${stem}_test.go`) +
        3 * Number(words.has(name)) +
        2 * Number(path.startsWith(`${stem}_`)) +
        Number(touched.includes(path) && words.has(name)) -
        4 * Number(/^\/\/go:build /m.test(text) && path !== `${stem}_test.go`);
    const usable = tests.filter(({ source, isExternal, tests: own }) => side !== (isExternal ? 'internal' : 'external') &&
        source.encoding.startsWith('utf8') &&
        (own.length > 0 || source.path === `${stem}_test.go`) &&
        !/^\/\/ Code generated /m.test(source.text));
    const [best] = usable.toSorted((a, b) => scoreOf(b) - scoreOf(a));
    const isOnlyFile = usable.length === 1 &&
        tested.files.every((path) => !tests.some(({ source }) => source.path === path.replace(/\.go$/, '_test.go')));
    if (best && (scoreOf(best) > 0 || isOnlyFile))
        return best;
    const isExternal = side === 'either'
        ? 2 * usable.filter((file) => file.isExternal).length > usable.length
        : side === 'external';
    const paths = [`${stem}_test.go`, `${stem}_${isExternal ? 'external' : 'internal'}_test.go`];
    const path = paths.find((each) => !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, each))) ?? `${stem}_more_test.go`;
    return { ...(0,test_files/* readTestFile */.j)({ path, text: '', encoding: 'utf8' }), isExternal };
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/write/title.ts

const LONGEST_PART = 36;
const RELATIONS = {
    '==': 'Is',
    '!=': 'IsNot',
    '<': 'IsBelow',
    '<=': 'IsAtMost',
    '>': 'IsAbove',
    '>=': 'IsAtLeast',
};
const SIGNS = {
    ' ': 'Space', '\\n': 'Newline', '\\x00': 'Nul', '\\t': 'Tab', '\\r': 'CarriageReturn', '.': 'Dot', ',': 'Comma', '/': 'Slash', '\\': 'Backslash',
    '-': 'Hyphen', '+': 'Plus', '_': 'Underscore', ':': 'Colon', ';': 'Semicolon', '"': 'Quote', "'": 'Apostrophe', '*': 'Star',
    '%': 'Percent', '&': 'Ampersand', '#': 'Hash', '=': 'Equals', '?': 'QuestionMark', '@': 'AtSign', '[': 'Bracket', '(': 'Parenthesis',
    '{': 'Brace', '<': 'AngleBracket', '$': 'Dollar', '|': 'Bar', '~': 'Tilde', '^': 'Caret', '!': 'ExclamationMark',
}; // prettier-ignore
/** What the search fills in where any value will do. */
const FILLERS = /^(?:"(?:a|b|abc|hello|hello world|boom|GET|\/)"|[1235]|10|'a'|false)$/;
const pascal = (text) => (text.match(/[A-Za-z\d]+/g) ?? []).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
const isFault = ({ text }) => text === 'failing' || text === 'canceled';
/** A literal as a word, if it is short. */
function wordFor(literal) {
    const text = unqualified(literal).replace(/^(?:\[\]byte|[\w.]+)\((.*)\)$/, '$1');
    if (/^(?:""|.*\{\})$/.test(text))
        return 'Empty';
    if (/^0(?:\.0)?$/.test(text))
        return 'Zero';
    if (/^-?\d{1,7}(?:\.0)?$/.test(text))
        return text.replace('-', 'Minus').replace('.0', '');
    if (/^["'`]/.test(text))
        return (SIGNS[text.slice(1, -1)] ?? (/^.[A-Za-z\d][A-Za-z\d ]{1,13}.$/.test(text) ? pascal(text) : undefined));
    return /^(?:\w+\.)?([A-Za-z]\w*)$/.test(text) ? pascal(text.replace(/^\w+\./, '')) : undefined;
}
function outcomeOf({ how, want, path, root, kind }, { results, earlier, inputs, setUp, call, isCrash }) {
    const part = pascal(/(\w+)\W*$/.exec(path.replace(/\[.*?\]/g, ''))?.[1] ?? '');
    if (how === 'panics')
        return 'Panics';
    if (how === 'error-is' && inputs.some(isFault))
        return 'Fails';
    if (how === 'error-is' && [...setUp, call].some((line) => line.includes(want)))
        return 'PassesErrorOn';
    if (root === 'err' && results.includes(root))
        return how === 'error-is' ? `Returns${wordFor(want)}` : how === 'no-error' ? 'Succeeds' : 'Fails';
    if (!results.includes(root)) {
        if (isCrash)
            return 'DoesNotPanic';
        if (/^(?:buf|rec)$/.test(root))
            return part === 'Code' ? `Responds${want}` : want === '""' ? 'WritesNothing' : 'WritesOutput';
        const value = how === 'length' && want !== '0'
            ? undefined
            : how === 'length'
                ? 'Empty'
                : how === 'nil'
                    ? 'Nil'
                    : wordFor(want);
        if (root === 'seen')
            return 'CallsBack';
        const what = /^(?:String|)$/.test(part) ? (root.length > 1 ? pascal(root) : 'Contents') : part;
        return value && (earlier.length > 0 || kind !== 'string')
            ? `Leaves${what}${/^\d/.test(value) ? 'At' : ''}${value}`
            : `Updates${what}`;
    }
    if (part && how === 'nil')
        return `Leaves${part}Nil`;
    if (part && part !== 'String')
        return `Sets${part}${how === 'equals' && wordFor(want) ? `To${wordFor(want)}` : ''}`;
    if (how === 'nil' || how === 'not-nil')
        return how === 'nil' ? 'ReturnsNil' : 'ReturnsValue';
    if (how === 'length')
        return want === '0' ? 'ReturnsNothing' : `Returns${want}Items`;
    if (root === 'ok')
        return want === 'true' ? 'Succeeds' : 'Fails';
    const word = FILLERS.test(want) && kind === 'string' ? undefined : wordFor(want);
    return root === 'got' ? (word ? `Returns${word}` : '') : `Returns${pascal(root)}${word ?? ''}`;
}
/** An operand as words, if its names mean something to a caller. */
function termFor(node, locals) {
    if (!node)
        return undefined;
    if (node.is('selector_expression'))
        return pascal(node.field('field')?.text ?? '');
    if (node.is('identifier'))
        return node.text.length > 2 || locals.has(node.text) ? pascal(node.text) : undefined;
    if (!node.is('call_expression'))
        return node.children.length === 0 || /literal$/.test(node.type) || /^-\d+$/.test(node.text)
            ? wordFor(node.text)
            : undefined;
    const inner = node.field('function')?.text === 'len' ? termFor(node.field('arguments')?.named[0], locals) : undefined;
    return inner && `${inner}Length`;
}
function phraseFor(condition, locals, isBoundary) {
    const relation = isBoundary ? 'Is' : RELATIONS[condition?.field('operator')?.text ?? ''];
    const [left, right] = [
        termFor(condition?.field('left'), locals),
        termFor(condition?.field('right'), locals),
    ];
    if (!relation || !left || !right || left === 'Err' || !condition?.is('binary_expression'))
        return undefined;
    return `When${left}${relation}${right}`
        .replace(/LengthIsZero$/, 'IsEmpty')
        .replace(/IsBelowZero$/, 'IsNegative')
        .replace(/IsAboveZero$/, 'IsPositive')
        .replace(/IsAtMostZero$/, 'IsNotPositive');
}
/** Only two things are sure of the killing input: it is on a moved boundary, and it has entered the mutant's branch. */
function conditionFor(mutant, root, { inputs }) {
    const locals = new Set(inputs.map(({ name }) => name));
    const node = root.around(mutant.span);
    const around = [node, ...node.ancestors()];
    if (mutant.operator.includes('boundary')) {
        const comparison = around.find((each) => each.is('binary_expression'));
        return phraseFor(comparison, locals, true);
    }
    const branch = around.find((each) => each.is('block', 'expression_case', 'default_case'));
    if (branch?.role === 'consequence')
        return phraseFor(branch.parent?.field('condition'), locals, false);
    const [value, ...others] = branch?.field('value')?.named ?? [];
    if (!value || others.length > 0 || mutant.span.start < value.end)
        return undefined;
    const word = termFor(value, locals);
    return branch?.parent?.field('value') ? word && `For${word}` : phraseFor(value, locals, false);
}
function inputsFor({ inputs }) {
    const phrases = inputs.flatMap(({ name, text }) => {
        const noun = name.length > 2 || !/^["`[«]/.test(text) ? pascal(name) : 'Input';
        const word = /^-\d/.test(text) ? 'Negative' : wordFor(text);
        if (text === `"${name.toLowerCase()}"` ||
            FILLERS.test(text.replace(/^\[\]byte\((.*)\)$/, '$1')) ||
            text.startsWith('make('))
            return [];
        if (text.includes('»Repeat('))
            return `Long${noun}`;
        if (word && text.startsWith("'") && name.length > 2)
            return word + noun;
        if (word === 'True')
            return pascal(name);
        if (word)
            return /^(?:Empty|Zero|Nil|Negative|Failing|Canceled)$/.test(word)
                ? word + noun
                : /^(?:Minus)?\d/.test(word)
                    ? noun + word
                    : word;
        const quoted = /["`](.*)["`]/.exec(text)?.[1] ?? '';
        if (/^[A-Z][a-z]/.test(quoted))
            return `Capitalized${noun}`;
        const signs = [...new Set(quoted.match(/\\x00|\\[ntrxu]|[^A-Za-z\d]/g))].map((sign) => SIGNS[sign]);
        return quoted.length <= 12 && signs.length > 0 && signs.length <= 2 && signs.every(Boolean)
            ? `${signs.join('And')}In${noun}`
            : [];
    });
    const [first, second] = new Set(phrases);
    return (first && `With${first}${second && first.length + second.length < LONGEST_PART ? `And${second}` : ''}`);
}
/** Names that tell what is called, what comes of it, and when; the best first. */
function titlesOf(test, mutant, root, usesUnderscores) {
    const telling = test.checks.find(({ isTelling }) => isTelling);
    const history = test.earlier.findLast((name) => name !== 'Init');
    const faults = test.inputs.filter(isFault);
    const circumstances = [
        inputsFor({ ...test, inputs: faults }),
        conditionFor(mutant, root, test),
        inputsFor(test),
        history && `After${pascal(history)}`,
        mutant.operator.includes('boundary') ? 'AtBoundary' : undefined,
    ].filter((each) => each && each.length <= LONGEST_PART);
    const owner = pascal(test.owner.replace(/\[.*/, ''));
    return [...circumstances, ''].map((circumstance) => {
        const parts = [owner, pascal(test.function), `${outcomeOf(telling, test)}${circumstance}`];
        return `Test${parts.filter(Boolean).join(usesUnderscores ? '_' : '')}`;
    });
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/write/write-tests.ts













const TESTIFY = /^github\.com\/stretchr\/testify\/(?:assert|require)$/;
const DIVIDER = '\n\n// ----\n\n';
/** Writes what the search has found in the way of the package's own tests. */
function writeTests(found, context) {
    const { project, tested, outline, tests, mutants } = context;
    const names = tests.flatMap((file) => file.tests.map(({ name }) => name));
    const usesUnderscores = 2 * names.filter((name) => name.includes('_')).length > names.length;
    const taken = new Set(tests.flatMap(({ words }) => [...words]));
    const titles = new Map();
    const hasAny = minorVersion(project, tested) >= 18;
    const written = withoutWeaker(found).flatMap((test) => {
        const mutant = mutants.get(test.mutant);
        const source = outline.files.find((file) => file.source.path === mutant?.file);
        if (!mutant || !source)
            return [];
        const called = outline.functions.find(({ name, owner = '' }) => name === test.function && test.owner.replace(/\[.*/, '') === owner);
        const side = sideOf(test, tested);
        if (!side)
            return [];
        const home = homeFor((called?.file ?? source).source.path, test.function, side, {
            ...context,
            root: project.root,
        });
        const body = bodyOf(test, styleFor(home, tests), tested.importPath).join('\n');
        const title = titles.get(body) ?? unique(titlesOf(test, mutant, source.root, usesUnderscores), taken);
        titles.set(body, title);
        const resolved = resolveNames(`func ${title}(t *${qualified('testing', 'T')}) {\n${body}\n}`, home, tested, hasAny);
        return resolved ? { test, home, title, ...resolved } : [];
    });
    const codes = formatted(written.map(({ code }) => code));
    return written.flatMap(({ test, home, title, missing }, at) => {
        const code = codes[at];
        if (code === undefined)
            return [];
        const patchedText = withTest(home, { code, missing }, test.function, tested);
        // Two findings may have led to the same test.
        const twins = written.filter((other) => other.title === title).flatMap((other) => other.test.kills ?? []);
        const kills = [...new Set([...(test.kills ?? []), ...twins])];
        const shows = test.isKnownCall ? 'weak-assertion' : undefined;
        return {
            finding: test.finding,
            file: home.source,
            patchedText,
            title,
            code,
            kills,
            shows,
        };
    });
}
/** Undefined if it needs both the package's unexported names and the external tests' fakes. */
function sideOf({ setUp, call, checks, isInternal }, { importPath, name }) {
    const code = [...setUp, call, ...checks.map(({ want }) => want)].join('\n');
    const members = code.split(`«${importPath} ${name}»`).slice(1);
    const needsInside = isInternal || !members.every(read_imports/* isExported */.g4);
    if (code.includes(`«${importPath}_test `))
        return needsInside ? undefined : 'external';
    return needsInside ? 'internal' : 'either';
}
/** A finding's later test may be its earlier one with a closer check. */
function withoutWeaker(found) {
    const replaces = (later, test) => later.finding === test.finding && (test.kills ?? []).every((id) => later.kills?.includes(id));
    return found.filter((test, at) => !found.slice(at + 1).some((later) => replaces(later, test)));
}
function unique(titles, taken) {
    const [title = ''] = titles;
    let name = titles.find((each) => !taken.has(each)) ?? title;
    for (let n = 2; taken.has(name); n++)
        name = `${title}${/\d$/.test(title) ? '_' : ''}${n}`;
    taken.add(name);
    return name;
}
/** A new file follows the package's others. */
function styleFor(home, tests) {
    const models = home.source.text === '' ? tests : [home];
    const paths = models
        .flatMap(({ imports }) => imports.map(({ path }) => path))
        .filter((path) => TESTIFY.test(path));
    return paths.length > 0 ? testifyStyle(paths) : plainStyle();
}
function minorVersion({ root }, { folder }) {
    const manifest = [...(0,paths/* foldersUpFrom */.tD)((0,external_node_path_.join)(root, folder), root)]
        .map((each) => (0,projects/* textOf */.b6)(each, 'go.mod'))
        .find(Boolean);
    return Number(/^go 1\.(\d+)/m.exec(manifest ?? '')?.[1] ?? 0);
}
/** Through the toolchain's own gofmt, all at once if that goes. Undefined for one that it rejects. */
function formatted(codes) {
    if (codes.length === 0)
        return [];
    const input = codes.join(DIVIDER);
    const run = (command) => (0,external_node_child_process_.spawnSync)(command, { input, encoding: 'utf8', windowsHide: true });
    const own = run((0,external_node_path_.join)((0,toolchain/* goEnv */.A)().GOROOT ?? '', 'bin', 'gofmt'));
    const { status, stdout, stderr, error } = own.error ? run('gofmt') : own;
    if (status === 0)
        return String(stdout).trim().split(DIVIDER);
    if (codes.length > 1 && !error)
        return codes.flatMap((code) => formatted([code]));
    (0,external_node_util_.debuglog)('mutagate')('gofmt fails: %s\n%s', error ?? stderr, input);
    return codes.map(() => undefined);
}

;// CONCATENATED MODULE: ./src/languages/go/test-writer/draft-tests.ts













/** In a huge change, the search would never get to the rest. */
const MOST_FINDINGS = 200;
/** Less is not enough for a package's two builds. */
const SHORTEST_SHARE_MS = 4_000;
/** Searches for calls that tell the findings' mutants from the original, and writes each as a test. */
async function draftTests(request) {
    const { copies, deadline } = request;
    const packages = await (0,schemata/* listPackages */.Ad)(copies[0], deadline - Date.now());
    const findings = request.findings.slice(0, MOST_FINDINGS);
    const wanted = [
        ...new Set(findings.flatMap(({ file }) => packages.find(({ files }) => files.includes(file)) ?? [])),
    ];
    const turns = Math.max(1, Math.min(Math.ceil(wanted.length / copies.length), Math.floor((deadline - Date.now()) / SHORTEST_SHARE_MS)));
    const shareMs = (deadline - Date.now()) / turns;
    const drafts = { tests: [], harmless: [] };
    await (0,concurrency/* shareOut */.M)(wanted.slice(0, turns * copies.length), copies, async (tested, copy) => {
        try {
            const own = findings.filter(({ file }) => tested.files.includes(file));
            const { tests, harmless } = await draftFor(tested, own, { ...request, packages, copy }, Math.min(deadline, Date.now() + shareMs));
            drafts.tests.push(...tests);
            drafts.harmless.push(...harmless);
        }
        catch (error) {
            (0,external_node_util_.debuglog)('mutagate')('the search in %s failed: %O', tested.importPath, error);
        }
    });
    return drafts;
}
async function draftFor(tested, findings, request, deadline) {
    const { copy, packages, files } = request;
    const read = (path) => files.find((file) => file.path === path) ?? (0,text_file/* readSourceFile */.uj)(copy.project.root, path);
    const [dependencies, outline] = await Promise.all([
        Dependencies.of(tested.importPath, copy, deadline - Date.now()),
        readOutline(tested.files.map(read)),
    ]);
    // Code that can't be read can't be guarded.
    if (outline.files.some(({ hasFaults }) => hasFaults))
        return { tests: [], harmless: [] };
    const tests = tested.testFiles.map(read).map(test_files/* readTestFile */.j);
    const harm = new Harm(outline, dependencies);
    const mutants = new Map(request.mutants.map((mutant) => [mutant.id, mutant]));
    const wanted = findings.map((finding) => ({
        finding,
        mutants: finding.mutants.flatMap((id) => mutants.get(id) ?? []),
    }));
    const { functions, types, constants, variables } = outline;
    const reserved = [
        tested.name,
        ...[...outline.files, ...tests].flatMap(({ imports }) => imports.map((each) => dependencies.nameOf(each))),
        ...[...functions.filter(({ owner }) => !owner), ...types, ...constants, ...variables].map(({ name }) => name),
    ];
    const plan = (watchesComparisons) => new SearchPlan(outline, tests, harm, wanted, watchesComparisons);
    // The package under test has its own guards.
    const aroundTests = {
        nameOf: (each) => dependencies.nameOf(each),
        isHarmful: (path, member) => path === tested.importPath ? harm.names.has(member) : dependencies.isHarmful(path, member),
    };
    const fakes = {
        internal: await readFakes(tests.filter(({ isExternal }) => !isExternal), harm.names, aroundTests),
        external: await readFakes(tests.filter(({ isExternal }) => isExternal), new Set(), aroundTests),
    };
    const found = await searchPackage({ copy, packages, tested, outline, dependencies, fakes, reserved, plan }, deadline);
    const isHarmless = ({ finding, mutants: [shown] }) => found.harmless.includes(finding.id) && shown !== undefined && onlyDecides(shown, outline);
    return {
        tests: writeTests(found.tests, { ...request, tested, outline, tests, mutants }),
        harmless: wanted.filter(isHarmless).map(({ finding }) => finding.id),
    };
}
/** That nothing noticed the loss of a call says more about the inputs than about the code. Nor is printing watched. */
function onlyDecides({ gap, operator, file, span }, { functions }) {
    const home = functions.find((each) => each.file.source.path === file && (0,source/* contains */.gR)(each.node, span));
    // Few of the errors that a condition may look at can be provoked.
    const line = home?.node.source.slice(home.node.source.lastIndexOf('\n', span.start), span.end) ?? '';
    return (gap === 'input' &&
        !/err/i.test(line) &&
        !operator.includes('call') &&
        home !== undefined &&
        !/\bPrint|\bStd(?:out|err)\b|[lL]og(?:ger)?\./.test(home.node.text));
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
