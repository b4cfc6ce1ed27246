export const id = 389;
export const ids = [389];
export const modules = {

/***/ 1389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  draftTests: () => (/* binding */ draftTests)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(7797);
// EXTERNAL MODULE: ./src/languages/javascript/syntax/source-files.ts
var source_files = __webpack_require__(796);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/plan/catalogue.ts

/** Numbers what the workers speak of. */
class Catalogue {
    root;
    sources;
    loadsNatively;
    modules = [];
    sites = [];
    /** The source of the functions that test files pass. */
    callbacks = [];
    numbers = new Map();
    /** With `loadsNatively`, a test file's own `import()` would give the modules as they were when it ran. */
    constructor(root, sources, loadsNatively) {
        this.root = root;
        this.sources = sources;
        this.loadsNatively = loadsNatively;
    }
    imported(from, specifier) {
        const resolved = this.sources.resolve(from.source.path, specifier);
        const pointed = specifier.startsWith('.')
            ? external_node_path_.posix.join(external_node_path_.posix.dirname(from.source.path), specifier)
            : undefined;
        const path = resolved ?? pointed?.replace(/\/$/, '');
        const isRequired = from.outline.required.has(specifier);
        const isDirect = this.loadsNatively && resolved !== undefined && !isRequired;
        return this.numberOf(`${isRequired} ${path ?? `package ${specifier}`}`, {
            path,
            specifier,
            from,
            isDirect,
        });
    }
    entered(path) {
        return this.numberOf(path, { path, isDirect: true });
    }
    callback(text) {
        return this.callbacks.includes(text) ? this.callbacks.indexOf(text) : this.callbacks.push(text) - 1;
    }
    describeModules() {
        return this.modules.map(({ path, isDirect }) => ({ path: path && (0,external_node_path_.join)(this.root, path), isDirect }));
    }
    numberOf(key, module) {
        if (!this.numbers.has(key))
            this.numbers.set(key, this.modules.push(module) - 1);
        return this.numbers.get(key) ?? -1;
    }
}

// EXTERNAL MODULE: ./src/model/mutant.ts
var mutant = __webpack_require__(4441);
// EXTERNAL MODULE: ./src/model/source.ts
var model_source = __webpack_require__(5180);
;// CONCATENATED MODULE: ./src/languages/javascript/runtime/search/protocol.ts
/** The globals that the search's overlay calls. */
const HOOKS = {
    // In test files.
    imports: '__mutagateImports',
    call: '__mutagateCall',
    callback: '__mutagateCallback',
    // In copies of tests.
    copy: '__mutagateCopy',
    knob: '__mutagateKnob',
    observe: '__mutagateObserve',
    // In sources.
    left: '__mutagateLeft',
    right: '__mutagateRight',
    branch: '__mutagateBranch',
    returns: '__mutagateReturns',
    cases: '__mutagateCases',
    enter: '__mutagateEnter',
};
/** What a test file does with a call, as bits. */
const CallMode = { New: 1, Discarded: 2 };
/** A place in a source is one number, of which the last digit in this base tells apart those on a line. */
const SITES_PER_LINE = 32;
/** One number for a line of one of the changed files. */
const lineNumber = (source, line) => source * 1_000_000 + line;

// EXTERNAL MODULE: ./src/languages/javascript/syntax/dialect.ts
var dialect = __webpack_require__(7977);
// EXTERNAL MODULE: ./src/languages/javascript/syntax/parse.ts
var parse = __webpack_require__(7376);
// EXTERNAL MODULE: ./src/languages/javascript/syntax/walk.ts
var walk = __webpack_require__(7910);
// EXTERNAL MODULE: ./src/languages/javascript/syntax/definition.ts
var definition = __webpack_require__(9910);
// EXTERNAL MODULE: ./src/languages/javascript/syntax/nodes.ts
var nodes = __webpack_require__(362);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/module-outline.ts


function keyText(node) {
    if (node.type === 'Identifier')
        return node.name;
    return node.type === 'StringLiteral' ? node.value : undefined;
}
function outlineOf(root) {
    const outline = {
        declarations: [],
        imports: new Map(),
        exports: new Map(),
        stars: [],
        required: new Set(),
    };
    for (const statement of (0,walk/* childrenOf */.LU)(root)) {
        readImports(statement, outline);
        readExports(statement, outline);
        readCommonJsExports(statement, outline);
        outline.declarations.push(...declaredBy(statement));
    }
    return outline;
}
function declaredBy(statement) {
    if ((0,walk.is)(statement, 'ExportNamedDeclaration'))
        return (0,walk/* childrenOf */.LU)(statement).flatMap(declaredBy);
    // `Cart.prototype.total = …` is a part of `Cart`.
    const [assignment] = (0,walk.is)(statement, 'ExpressionStatement') ? (0,walk/* childrenOf */.LU)(statement) : [];
    if ((0,walk.is)(assignment, 'AssignmentExpression')) {
        const [owner = 'module', ...members] = (0,nodes/* dottedName */._P)(assignment.node.left)?.split('.') ?? [];
        return members.length > 0 && !/^(module|exports)$/.test(owner) ? [{ name: owner, path: assignment }] : [];
    }
    const paths = (0,walk.is)(statement, 'VariableDeclaration') ? (0,walk/* childrenOf */.LU)(statement) : [statement];
    return paths.flatMap((path) => {
        const { node } = path;
        const isOverload = node.type === 'TSDeclareFunction';
        return 'id' in node && node.id?.type === 'Identifier' && !isOverload
            ? [{ name: node.id.name, path }]
            : [];
    });
}
function readImports({ node }, { imports, required }) {
    if (node.type === 'ImportDeclaration') {
        for (const each of node.specifiers) {
            const name = each.type === 'ImportSpecifier' ? keyText(each.imported) : 'default';
            const specifier = node.source.value;
            imports.set(each.local.name, each.type === 'ImportNamespaceSpecifier' ? { specifier } : { specifier, name });
        }
    }
    for (const { id, init } of node.type === 'VariableDeclaration' ? node.declarations : []) {
        // `require('./a').b` takes one export.
        const member = init?.type === 'MemberExpression' && !init.computed ? init : undefined;
        const call = init?.type === 'AwaitExpression' ? init.argument : (member?.object ?? init);
        if (call?.type !== 'CallExpression' || call.arguments[0]?.type !== 'StringLiteral')
            continue;
        const specifier = call.arguments[0].value;
        if ((0,nodes/* dottedName */._P)(call.callee) === 'require')
            required.add(specifier);
        else if (call.callee.type !== 'Import' || init?.type !== 'AwaitExpression')
            continue;
        if (id.type === 'Identifier')
            imports.set(id.name, { specifier, name: member && keyText(member.property) });
        for (const property of id.type === 'ObjectPattern' && !member ? id.properties : []) {
            if (property.type !== 'ObjectProperty' || property.value.type !== 'Identifier')
                continue;
            imports.set(property.value.name, { specifier, name: keyText(property.key) });
        }
    }
}
function readExports(statement, outline) {
    if ((0,walk.is)(statement, 'ExportAllDeclaration'))
        outline.stars.push(statement.node.source.value);
    else if ((0,walk.is)(statement, 'ExportDefaultDeclaration')) {
        exportValue('default', (0,walk/* pathTo */.vs)(statement, statement.node.declaration), outline);
    }
    else if ((0,walk.is)(statement, 'ExportNamedDeclaration')) {
        for (const { name } of declaredBy(statement))
            outline.exports.set(name, name);
        const specifier = statement.node.source?.value;
        for (const each of statement.node.specifiers) {
            if (each.type !== 'ExportSpecifier')
                continue;
            const { name } = each.local;
            outline.exports.set(keyText(each.exported) ?? name, specifier === undefined ? name : { specifier, name });
        }
    }
}
function readCommonJsExports(statement, outline) {
    const [assignment] = (0,walk.is)(statement, 'ExpressionStatement') ? (0,walk/* childrenOf */.LU)(statement) : [];
    if (!(0,walk.is)(assignment, 'AssignmentExpression'))
        return;
    const target = (0,nodes/* dottedName */._P)(assignment.node.left) ?? '';
    const value = (0,walk/* pathTo */.vs)(assignment, assignment.node.right);
    const name = /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1];
    if (name !== undefined)
        exportValue(name, value, outline);
    if (target !== 'module.exports')
        return;
    if (value.node.type !== 'ObjectExpression')
        return exportValue('default', value, outline);
    for (const member of (0,walk/* childrenOf */.LU)(value)) {
        const key = 'key' in member.node ? keyText(member.node.key) : undefined;
        if (key === undefined)
            continue;
        exportValue(key, (0,walk.is)(member, 'ObjectProperty') ? (0,walk/* pathTo */.vs)(member, member.node.value) : member, outline);
    }
}
function exportValue(exported, path, { exports, declarations }) {
    const node = (0,nodes/* withoutTypes */.u2)(path.node);
    if (node.type === 'Identifier')
        return void exports.set(exported, node.name);
    const name = ('id' in node && node.id && (0,nodes/* dottedName */._P)(node.id)) || `exports.${exported}`;
    declarations.push({ name, path });
    exports.set(exported, name);
}

// EXTERNAL MODULE: ./node_modules/@eslint-community/regexpp/index.mjs
var regexpp = __webpack_require__(1895);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/regex-samples.ts

const MOST_SAMPLES = 14;
const EVERYDAY_CHARACTERS = [...'a1A-_./ :@#?=&+,\t\n\\'];
/** Texts that match the pattern: a plain one, then others that each take a different way through one part. */
function samplesOf(source, flags) {
    try {
        const options = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
        const pattern = new regexpp/* RegExpParser */.HA().parsePattern(source, 0, source.length, options);
        return sample(pattern, flags.replace(/[^uv]/g, '')).filter((text) => text !== '' && text.length <= 80);
    }
    catch {
        // Not every string that is passed to `RegExp` is a whole pattern.
        return [];
    }
}
function sample(node, flags) {
    const distinct = (texts) => [...new Set(texts)].slice(0, MOST_SAMPLES);
    switch (node.type) {
        case 'Pattern':
        case 'Group':
        case 'CapturingGroup':
            return distinct(interleave(node.alternatives.map((alternative) => sample(alternative, flags))));
        case 'Alternative': {
            const parts = node.elements.map((element) => sample(element, flags));
            const plain = parts.map(([first = '']) => first);
            const others = parts.map((texts, index) => texts.slice(1).map((text) => plain.with(index, text).join('')));
            return distinct([plain.join(''), ...interleave(others)]);
        }
        case 'Quantifier':
            return distinct(repeated(node, sample(node.element, flags)));
        case 'Character':
            return [String.fromCodePoint(node.value)];
        case 'CharacterClass':
        case 'CharacterSet':
        case 'ExpressionCharacterClass': {
            const matcher = new RegExp(node.raw, flags);
            const listed = node.type === 'CharacterClass' ? node.elements.flatMap(firstCharacterOf) : [];
            const own = [...EVERYDAY_CHARACTERS, ...listed].filter((character) => matcher.test(character));
            return distinct(own).slice(0, node.type === 'CharacterClass' && !node.negate ? 6 : 2);
        }
        case 'Backreference':
            return [node.resolved]
                .flat()
                .slice(0, 1)
                .map((group) => (group.end <= node.start && sample(group, flags)[0]) || '');
        default:
            return [''];
    }
}
function firstCharacterOf(element) {
    const character = element.type === 'CharacterClassRange' ? element.min : element;
    return character.type === 'Character' ? [String.fromCodePoint(character.value)] : [];
}
function repeated({ min, max }, [unit = '', ...others]) {
    // `abc` and `123` read better than `aaa` and `111`, and lie in the same everyday classes.
    const run = { a: 'abcdef', A: 'ABCDEF', 1: '123456789' }[unit];
    const times = (count) => (run ? ''.padEnd(count, run) : unit.repeat(count));
    const usual = Math.min(max, Math.max(min, unit === '1' ? 2 : run ? 3 : 1), 40);
    const counts = [max === 1 ? min : usual, usual, min, min + 1, max].filter((count) => count <= Math.min(max, 40));
    return [...counts.map(times), ...others.map((other) => times(Math.max(0, usual - 1)) + other)];
}
function interleave(lists) {
    const longest = Math.max(0, ...lists.map(({ length }) => length));
    return Array.from({ length: longest }, (_, index) => lists.flatMap((list) => list[index] ?? [])).flat();
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/clues.ts






const MOST_OF_A_KIND = 14;
const MOST_PATTERNS = 4;
const LONGEST_STRING = 40;
/** The values that the code around the mutants mentions, the nearest first. */
function cluesIn(surroundings, mutants, names) {
    const clues = {
        names,
        numbers: [],
        strings: [],
        prefixes: [],
        suffixes: [],
        infixes: [],
        patterns: [],
    };
    const anchor = mutants[0]?.anchor ?? 0;
    const distance = ({ node }) => Math.abs((0,walk/* spanOf */.ee)(node).start - anchor);
    for (const path of surroundings.flatMap((code) => literalsIn(code).sort((a, b) => distance(a) - distance(b)))) {
        if ((0,walk.is)(path, 'NumericLiteral', 'BigIntLiteral')) {
            const isNegated = (0,walk.is)(path.parent, 'UnaryExpression') && path.parent.node.operator === '-';
            add(clues.numbers, Number(path.node.value) * (isNegated ? -1 : 1));
        }
        else if ((0,walk.is)(path, 'RegExpLiteral')) {
            if (clues.patterns.length < MOST_PATTERNS)
                clues.patterns.push(describePattern(path, mutants));
        }
        else {
            const text = keyText(path.node) ?? '';
            if (text !== '' && text.length <= LONGEST_STRING)
                for (const role of rolesOf(path, text))
                    add(clues[role], text);
        }
    }
    // Code that guards against inherited properties needs the name of one.
    const isNear = ({ source }) => /Object\.prototype|hasOwn/.test(source.slice(Math.max(0, anchor - NEAR_CHARACTERS), anchor + NEAR_CHARACTERS));
    if (surroundings.slice(0, 1).some(isNear))
        clues.strings.unshift('toString');
    // A table's own keys are wanted, however many.
    for (const { span } of mutants) {
        for (const code of surroundings.filter(({ node }) => (0,model_source/* contains */.gR)((0,walk/* spanOf */.ee)(node), span)).slice(0, 1)) {
            const keys = [...(0,walk/* upFrom */.c9)((0,walk/* pathAround */.LQ)(code, span))].flatMap(({ node }) => ('key' in node && keyText(node.key)) || []);
            for (const key of keys.filter((each) => !clues.strings.includes(each)))
                clues.strings.push(key);
        }
    }
    return clues;
}
const MOST_NAMES = 40;
const NEAR_CHARACTERS = 250;
/** What the code on the way to the mutants is called, and the properties and variables that are used right around them. */
function namesAround(way, mutants) {
    const names = new Set(mutants.flatMap(({ definition }) => definition.split('.')));
    for (const code of way)
        names.add(((0,nodes/* isFunction */.Tn)(code) && (0,definition/* nameOf */.Vb)(code)) ||
            ('id' in code.node && code.node.id && keyText(code.node.id)) ||
            '');
    for (const code of way.slice(0, 1)) {
        (0,walk/* walk */.GG)(code, (path) => {
            const { start } = (0,walk/* spanOf */.ee)(path.node);
            const isNear = mutants.some(({ anchor }) => Math.abs(anchor - start) <= NEAR_CHARACTERS);
            if (isNear && (0,walk.is)(path, 'Identifier') && names.size < MOST_NAMES)
                names.add(path.node.name);
        });
    }
    // `ZodEmail` and `createRouter` are reached as `email` and `router`.
    const cores = [...names].flatMap((name) => /^[$_]*[A-Z]/.test(name) ? name.replace(/^[$_]*[A-Z][a-z]+(?=[A-Z])/, '') : []);
    return [...new Set([...names, ...cores].flatMap((name) => name.split('.')))].filter(Boolean);
}
function add(values, value) {
    if (values.length < MOST_OF_A_KIND && !values.includes(value))
        values.push(value);
}
function literalsIn(code) {
    const found = [];
    (0,walk/* walk */.GG)(code, (path) => {
        // The keys of a table at the top level are what callers look up.
        const isTableKey = path.key === 'key' && (0,walk.is)(code, 'VariableDeclarator') && !(0,walk/* closest */.kp)(path, ({ key }) => key === 'body');
        if (isTableKey || (0,walk.is)(path, 'NumericLiteral', 'BigIntLiteral', 'StringLiteral', 'RegExpLiteral'))
            found.push(path);
        return !(0,walk.is)(path, 'ThrowStatement') && !/^(typeAnnotation|typeParameters|returnType)$/.test(path.key);
    });
    return found;
}
function rolesOf({ parent, key }, text) {
    if ((0,walk.is)(parent, 'ReturnStatement'))
        return [];
    const other = (0,walk.is)(parent, 'BinaryExpression') ? parent.node[key === 'left' ? 'right' : 'left'] : undefined;
    if ((0,walk.is)(parent, 'BinaryExpression') && other?.type === 'UnaryExpression')
        return [];
    const callee = (0,walk.is)(parent, ...nodes/* CALLS */.q$) ? parent.node.callee : undefined;
    if (callee && /^(Symbol|console|require)\b/.test((0,nodes/* dottedName */._P)(callee) ?? ''))
        return [];
    const method = callee && (0,nodes/* isMember */.NB)(callee) ? (0,nodes/* dottedName */._P)(callee.property) : undefined;
    if (method === 'startsWith')
        return ['prefixes', 'strings'];
    if (method === 'endsWith')
        return ['suffixes', 'strings'];
    const isSought = /^(split|includes|(lastI|i)ndexOf|replace(All)?)$/.test(method ?? '');
    return isSought || /^[^\p{L}\p{N}]{1,2}$/u.test(text) ? ['infixes', 'strings'] : ['strings'];
}
function describePattern(path, mutants) {
    const { pattern: source, flags } = path.node;
    const { start, end } = (0,walk/* spanOf */.ee)(path.node);
    const mutated = mutants
        .filter(({ span }) => (0,model_source/* contains */.gR)({ start, end }, span))
        .map(({ span, replacement }) => {
        const literal = (0,model_source/* applyEdit */.HU)((0,walk/* textOf */.b6)(path), {
            span: { start: span.start - start, end: span.end - start },
            replacement,
        });
        return literal.slice(literal.indexOf('/') + 1, literal.lastIndexOf('/'));
    });
    return {
        source,
        flags,
        mutants: mutated,
        samples: [...new Set([source, ...mutated].flatMap((each) => samplesOf(each, flags)))],
    };
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/type-shapes.ts


const DEEPEST = 5;
const OPAQUE = { kind: 'opaque' };
const KEYWORDS = {
    TSStringKeyword: { kind: 'string' },
    TSNumberKeyword: { kind: 'number' },
    TSBooleanKeyword: { kind: 'boolean' },
    TSBigIntKeyword: { kind: 'bigint' },
    TSAnyKeyword: { kind: 'any' },
    TSUnknownKeyword: { kind: 'any' },
    TSNullKeyword: { kind: 'literal', value: null },
    TSUndefinedKeyword: { kind: 'literal' },
    TSObjectKeyword: { kind: 'object', fields: [], values: { kind: 'any' } },
};
/** The plain data that a TypeScript type allows. */
function shapeOfType(type, scope) {
    const inner = (part) => shapeOfType(part, scope);
    switch (type?.type) {
        case undefined:
            return { kind: 'unknown' };
        case 'TSTypeAnnotation':
        case 'TSParenthesizedType':
            return inner(type.typeAnnotation);
        case 'TSTypeOperator':
            return type.operator === 'readonly' ? inner(type.typeAnnotation) : OPAQUE;
        case 'TSLiteralType':
            return 'value' in type.literal ? { kind: 'literal', value: type.literal.value } : OPAQUE;
        case 'TSArrayType':
            return { kind: 'array', item: inner(type.elementType) };
        case 'TSNamedTupleMember':
            return inner(type.elementType);
        case 'TSTupleType':
            return { kind: 'tuple', items: type.elementTypes.map(inner) };
        case 'TSUnionType':
            return unionOf(type.types.map(inner));
        case 'TSIntersectionType':
            return joined(type.types.map(inner));
        case 'TSFunctionType':
            return shapeOfFunction(type.typeAnnotation?.typeAnnotation, scope);
        case 'TSTypeLiteral':
            return shapeOfMembers(type.members, scope);
        case 'TSTypeReference':
        case 'TSExpressionWithTypeArguments': {
            const name = (0,nodes/* dottedName */._P)(type.type === 'TSTypeReference' ? type.typeName : type.expression) ?? '';
            return shapeOfReference(name, type.typeParameters?.params.map(inner) ?? [], scope);
        }
        default:
            return (type && KEYWORDS[type.type]) ?? OPAQUE;
    }
}
const unionOf = (shapes) => ({
    kind: 'union',
    options: shapes.flatMap((shape) => (shape.kind === 'union' ? shape.options : shape)),
});
/** Binds each type parameter to its argument, or else to its constraint. */
function withTypeParameters(owner, given, scope) {
    const list = owner.typeParameters;
    const bound = new Map(scope.bound);
    for (const [index, each] of list?.type === 'TSTypeParameterDeclaration' ? list.params.entries() : []) {
        bound.set(each.name, given[index] ?? shapeOfType(each.constraint ?? each.default, { ...scope, bound }));
    }
    return { ...scope, bound };
}
function shapeOfFunction(result, scope) {
    const isAsync = result?.type === 'TSTypeReference' && (0,nodes/* dottedName */._P)(result.typeName) === 'Promise';
    const type = isAsync ? result.typeParameters?.params[0] : result;
    const isAnything = !type || /^TS(Void|Any|Unknown)Keyword$/.test(type.type);
    return { kind: 'function', isAsync, returns: isAnything ? { kind: 'unknown' } : shapeOfType(type, scope) };
}
function shapeOfMembers(members, scope) {
    const fields = members.flatMap((member) => {
        const name = 'key' in member && !member.computed ? keyText(member.key) : undefined;
        if (name === undefined || !('key' in member))
            return [];
        const type = member.typeAnnotation?.typeAnnotation;
        const shape = member.type === 'TSPropertySignature' ? shapeOfType(type, scope) : shapeOfFunction(type, scope);
        return [{ name, shape, optional: member.optional === true }];
    });
    const index = members.find((member) => member.type === 'TSIndexSignature');
    return { kind: 'object', fields, values: index && shapeOfType(index.typeAnnotation, scope) };
}
function joined(shapes) {
    const objects = shapes.filter((shape) => shape.kind === 'object');
    if (objects.length < shapes.length)
        return OPAQUE;
    const fields = new Map(objects.flatMap((each) => each.fields).map((field) => [field.name, field]));
    return {
        kind: 'object',
        fields: [...fields.values()],
        values: objects.find(({ values }) => values)?.values,
    };
}
function shapeOfReference(name, given, scope) {
    const bound = scope.bound.get(name);
    if (bound)
        return bound;
    const declaration = scope.modules.find(scope.file, name, 'type');
    if (!declaration)
        return shapeOfBuiltIn(name, given);
    if (scope.depth >= DEEPEST)
        return OPAQUE;
    const { node } = declaration.path;
    const there = { ...scope, file: declaration.file, bound: new Map(), depth: scope.depth + 1 };
    const inner = withTypeParameters(node, given, there);
    if (node.type === 'TSTypeAliasDeclaration')
        return shapeOfType(node.typeAnnotation, inner);
    if (node.type !== 'TSInterfaceDeclaration')
        return OPAQUE;
    return joined([
        ...(node.extends ?? []).map((base) => shapeOfType(base, inner)),
        shapeOfMembers(node.body.body, inner),
    ]);
}
function shapeOfBuiltIn(name, [first = OPAQUE, second = OPAQUE]) {
    const keysIn = (shape) => unionOptions(shape).flatMap((option) => (option.kind === 'literal' ? String(option.value) : []));
    const withFields = (change) => first.kind === 'object' ? { ...first, fields: change(first.fields) } : OPAQUE;
    switch (name) {
        case 'Date':
            return { kind: 'date' };
        case 'Array':
        case 'ReadonlyArray':
        case 'Iterable':
            return { kind: 'array', item: first };
        case 'Readonly':
            return first;
        case 'Record': {
            const fields = keysIn(first).map((key) => ({ name: key, shape: second, optional: false }));
            return { kind: 'object', fields, values: fields.length > 0 ? undefined : second };
        }
        case 'Partial':
        case 'Required':
            return withFields((fields) => fields.map((field) => ({ ...field, optional: name === 'Partial' })));
        case 'Pick':
        case 'Omit':
            return withFields((fields) => fields.filter((field) => keysIn(second).includes(field.name) === (name === 'Pick')));
        default:
            return OPAQUE;
    }
}
const unionOptions = (shape) => (shape.kind === 'union' ? shape.options : [shape]);

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/usage-shapes.ts



const UNKNOWN = { kind: 'unknown' };
const usage_shapes_DEEPEST = 4;
const STRING_METHOD = /^(split|trim\w*|to(Lower|Upper)Case|startsWith|endsWith|replace(All)?|match(All)?|pad(Start|End)|char(Code)?At|substring|repeat|localeCompare)$/;
const ARRAY_METHOD = /^(map|filter|reduce|forEach|some|every|find\w*|flatMap|sort|toSorted|join|push|reverse)$/;
/** Of more than one built-in type. */
const EITHER_METHOD = /^(slice|concat|(lastI|i)ndexOf|includes|at|to(String|ISOString)|valueOf|keys|values|entries|has|get|set|add|delete|test|exec|call|apply|bind|then|pop|(un)?shift|splice|substr|hasOwnProperty)$/;
const NUMERIC_OPERATOR = /^([-*/%<>]|\*\*|[<>]=|[-*/]=)$/;
/** What a parameter with no type may be, by its pattern, its default, and what the function does with it. */
function guessParameter(pattern, scope, depth = 0) {
    if (pattern.type === 'AssignmentPattern') {
        const { shape } = guessParameter(pattern.left, scope, depth);
        return { shape: merge([shape, shapeOfValue(pattern.right)]), optional: true };
    }
    if (depth > usage_shapes_DEEPEST)
        return { shape: UNKNOWN, optional: false };
    if (pattern.type === 'ObjectPattern') {
        const fields = pattern.properties.flatMap((property) => {
            const name = property.type === 'ObjectProperty' && keyText(property.key);
            return name ? [{ name, ...guessParameter(property.value, scope, depth + 1) }] : [];
        });
        return { shape: { kind: 'object', fields }, optional: false };
    }
    const guesses = [];
    (0,walk/* walk */.GG)(scope, (path) => {
        const isUse = (0,walk.is)(path, 'Identifier') && path.node !== pattern && path.key !== 'property' && path.key !== 'key';
        if (isUse && path.node.name === keyText(pattern))
            guesses.push(guessByUse(path, scope, depth));
    });
    return combine(guesses);
}
function shapeOfValue(value) {
    if (value.type === 'UnaryExpression' && value.operator === '-')
        return { kind: 'number' };
    const shapes = {
        StringLiteral: { kind: 'string' },
        TemplateLiteral: { kind: 'string' },
        NumericLiteral: { kind: 'number' },
        BooleanLiteral: { kind: 'boolean' },
        ArrayExpression: { kind: 'array', item: UNKNOWN },
        ObjectExpression: { kind: 'object', fields: [] },
    };
    return shapes[value.type] ?? UNKNOWN;
}
function guessByUse(path, scope, depth) {
    const { parent, key } = path;
    const required = (shape) => ({ shape, optional: false });
    if (!parent)
        return required(UNKNOWN);
    const { node } = parent;
    if ((0,nodes/* isMember */.NB)(node) && key === 'object') {
        return { shape: shapeByMember(parent, scope, depth), optional: node.optional === true };
    }
    if (node.type === 'ForOfStatement' && key === 'right' && node.left.type === 'VariableDeclaration') {
        const item = node.left.declarations.map(({ id }) => guessParameter(id, parent, depth + 1).shape);
        return required({ kind: 'array', item: merge(item) });
    }
    if (node.type === 'VariableDeclarator' && key === 'init')
        return guessParameter(node.id, scope, depth + 1);
    if (key === 'callee')
        return { shape: shapeOfCallback(parent), optional: node.type === 'OptionalCallExpression' };
    if (node.type === 'LogicalExpression' && key === 'left' && node.operator !== '&&') {
        return { shape: shapeOfValue(node.right), optional: true };
    }
    if (key === 'test' ||
        node.type === 'LogicalExpression' ||
        (node.type === 'UnaryExpression' && node.operator === '!')) {
        return { shape: { kind: 'boolean' }, optional: true };
    }
    if (node.type === 'UnaryExpression' && node.operator === 'typeof')
        return required({ kind: 'any' });
    if (node.type !== 'BinaryExpression' && node.type !== 'AssignmentExpression')
        return required(UNKNOWN);
    if (NUMERIC_OPERATOR.test(node.operator))
        return required({ kind: 'number' });
    const other = key === 'left' ? node.right : node.left;
    return { shape: shapeOfValue(other), optional: other.type === 'NullLiteral' || (0,nodes/* isUndefined */.b0)(other) };
}
const shapeOfCallback = (call) => ({
    kind: 'function',
    returns: UNKNOWN,
    isAsync: (0,walk.is)(call.parent, 'AwaitExpression'),
});
function shapeByMember(member, scope, depth) {
    const name = (0,nodes/* isMember */.NB)(member.node) && !member.node.computed ? keyText(member.node.property) : undefined;
    if (name === undefined || name === 'length')
        return UNKNOWN;
    if (member.key !== 'callee' || !(0,walk.is)(member.parent, ...nodes/* CALLS */.q$)) {
        return { kind: 'object', fields: [{ name, ...guessByUse(member, scope, depth + 1) }] };
    }
    if (STRING_METHOD.test(name))
        return { kind: 'string' };
    if (name === 'toFixed')
        return { kind: 'number' };
    if (/^get(UTC)?(Time|FullYear|Month|Date|Day|Hours)$/.test(name))
        return { kind: 'date' };
    if (EITHER_METHOD.test(name))
        return UNKNOWN;
    if (!ARRAY_METHOD.test(name))
        return { kind: 'object', fields: [{ name, shape: shapeOfCallback(member.parent), optional: false }] };
    const callback = (0,walk/* childrenOf */.LU)(member.parent).find(nodes/* isFunction */.Tn);
    const element = callback?.node.params[name === 'reduce' ? 1 : 0];
    return {
        kind: 'array',
        item: callback && element ? guessParameter(element, callback, depth + 1).shape : UNKNOWN,
    };
}
const combine = (guesses) => ({
    shape: merge(guesses.map(({ shape }) => shape)),
    optional: guesses.some(({ optional }) => optional),
});
/** The surest first: any value can be tested for truth, but only an object has its properties read. */
const BY_EVIDENCE = [
    'function',
    'array',
    'object',
    'date',
    'string',
    'number',
    'any',
    'boolean',
];
function merge(shapes) {
    const kind = BY_EVIDENCE.find((each) => shapes.some((shape) => shape.kind === each));
    if (kind === 'array')
        return { kind, item: merge(shapes.flatMap((shape) => (shape.kind === kind ? shape.item : []))) };
    if (kind !== 'object')
        return shapes.find((shape) => shape.kind === kind) ?? UNKNOWN;
    const fields = shapes.flatMap((shape) => (shape.kind === kind ? shape.fields : []));
    const names = [...new Set(fields.map(({ name }) => name))];
    return {
        kind,
        fields: names.map((name) => ({ name, ...combine(fields.filter((field) => field.name === name)) })),
    };
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/signature.ts





const REST_ARGUMENTS = 3;
/** What a declaration or property holds, without its casts. */
function signature_valueOf(path) {
    const holds = (0,walk.is)(path, 'VariableDeclarator', 'ObjectProperty', 'ClassProperty') || (0,nodes/* isTypeWrapper */.qg)(path.node);
    const inner = holds && (0,walk/* childrenOf */.LU)(path).find(({ key }) => ['init', 'value', 'expression'].includes(key));
    return inner ? signature_valueOf(inner) : path;
}
const isClass = (path) => (0,walk.is)(path, 'ClassDeclaration', 'ClassExpression');
function membersOf(value) {
    const body = isClass(value) ? (0,walk/* childrenOf */.LU)(value).find(({ key }) => key === 'body') : value;
    return (0,walk.is)(body, 'ClassBody', 'ObjectExpression') ? (0,walk/* childrenOf */.LU)(body) : [];
}
/** The functions that an object holds, or a class as its statics. */
function methodsOf(declaration) {
    return new Map(membersOf(signature_valueOf(declaration)).flatMap((member) => {
        const { node } = member;
        const name = 'key' in node ? keyText(node.key) : undefined;
        const isHidden = 'static' in node && (!node.static || ('accessibility' in node && node.accessibility === 'private'));
        return name !== undefined && !isHidden && (0,nodes/* isFunction */.Tn)(signature_valueOf(member)) ? [[name, member]] : [];
    }));
}
/** Absent if the declaration is not a function, a class with a constructor, or a function wrapped in a call such as `memoize`. */
function parametersOf({ file, path }, modules) {
    const value = signature_valueOf(path);
    const isConstructor = ({ node }) => node.type === 'ClassMethod' && node.kind === 'constructor';
    const candidates = isClass(value) ? membersOf(value).filter(isConstructor) : [value];
    const owner = ((0,walk.is)(value, 'CallExpression') ? (0,walk/* childrenOf */.LU)(value) : candidates).find(nodes/* isFunction */.Tn);
    if (!owner)
        return undefined;
    const scope = withTypeParameters(owner.node, [], { modules, file, bound: new Map(), depth: 0 });
    return owner.node.params
        .filter((parameter) => keyText(parameter) !== 'this')
        .map((parameter) => (parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter))
        .flatMap((parameter, index) => describe(parameter, index, owner, scope));
}
function describe(parameter, index, owner, scope) {
    const pattern = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
    const name = keyText(pattern.type === 'RestElement' ? pattern.argument : pattern) ?? `#${index}`;
    const type = 'typeAnnotation' in pattern ? pattern.typeAnnotation : undefined;
    const isTyped = type?.type === 'TSTypeAnnotation';
    if (pattern.type === 'RestElement') {
        const list = isTyped ? shapeOfType(type, scope) : guessParameter(pattern.argument, owner).shape;
        const shape = list.kind === 'array' ? list.item : { kind: 'unknown' };
        return Array.from({ length: REST_ARGUMENTS }, () => ({ name, shape, optional: true, guessed: !isTyped }));
    }
    if (!isTyped)
        return [{ name, ...guessParameter(parameter, owner), guessed: true }];
    const optional = pattern !== parameter || ('optional' in pattern && pattern.optional === true);
    return [{ name, shape: shapeOfType(type, scope), optional }];
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/leads.ts




const MOST_LEADS = 6;
/** Which of a file's top-level declarations use which. */
class UseGraph {
    outline;
    mentions = new Map();
    constructor(outline) {
        this.outline = outline;
        for (const declared of outline.declarations) {
            const names = new Set();
            (0,walk/* walk */.GG)(declared.path, (path) => void ((0,walk.is)(path, 'Identifier') && names.add(path.node.name)));
            this.mentions.set(declared, names);
        }
    }
    /** The nearest first. */
    leadsTo(mutants) {
        const holdsOne = (path) => mutants.some(({ span }) => (0,model_source/* contains */.gR)((0,walk/* spanOf */.ee)(path.node), span));
        const { declarations, exports } = this.outline;
        return [...new Set(this.usersOf(mutants).map(({ name }) => name))]
            .flatMap((name) => {
            const exported = [...exports].find(([, local]) => local === name)?.[0];
            const declaration = declarations.find((each) => each.name === name)?.path;
            if (exported === undefined || !declaration)
                return [];
            const value = signature_valueOf(declaration);
            const methods = [...methodsOf(declaration)]
                .filter(([, method]) => !holdsOne(declaration) || holdsOne(method))
                .map(([key, method]) => ({ path: [exported, key], declaration: method }));
            const isAbstract = 'abstract' in value.node && value.node.abstract === true;
            if (isClass(value))
                return [...methods, ...(isAbstract ? [] : [{ path: [exported], declaration, isClass: true }])];
            if (methods.length > 0)
                return methods;
            return (0,nodes/* isFunction */.Tn)(value) || holdsOne(declaration) ? [{ path: [exported], declaration }] : [];
        })
            .slice(0, MOST_LEADS);
    }
    /** The innermost function around the mutant, then the code that leads there, the nearest first. */
    wayTo(mutant, root) {
        const functions = [...(0,walk/* upFrom */.c9)((0,walk/* pathAround */.LQ)(root, mutant.span))].filter(nodes/* isFunction */.Tn);
        const users = this.usersOf([mutant]).slice(0, MOST_LEADS);
        return [...new Set([...functions, ...users.map(({ path }) => path)])];
    }
    /** The code whose literals bear on the mutants: their own, what that uses, and the way to it. */
    surroundingsOf(mutants) {
        const users = this.usersOf(mutants).slice(0, 4);
        const usedBy = (user) => this.outline.declarations.filter(({ name }) => this.mentions.get(user)?.has(name));
        return [...new Set(users.flatMap((user) => [user, ...usedBy(user)]))].map(({ path }) => path);
    }
    usersOf(mutants) {
        const { declarations } = this.outline;
        const users = new Set(declarations.filter(({ path }) => mutants.some(({ span }) => (0,model_source/* contains */.gR)((0,walk/* spanOf */.ee)(path.node), span))));
        for (const { name } of users) {
            for (const other of declarations)
                if (this.mentions.get(other)?.has(name))
                    users.add(other);
        }
        return [...users];
    }
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/surface.ts







const MARKED_PRIVATE = /@(private|internal|protected)\b[^/]*\*\/\s*$/;
/** Every object or function has these, or they belong to the test's own tools. */
const NOT_DATA = /^(constructor|prototype|length|name|then|mock|should|to|not|be)$/;
/** What the sources declare for callers and what they keep from them, and which properties the tests read. */
function surfaceOf(sources, tests, modules) {
    const methods = new Map();
    const [publicNames, privateNames] = [new Set(), new Set()];
    for (const source of sources) {
        (0,walk/* walk */.GG)((0,parse/* parseProgram */.E$)(source).root, (path) => {
            const { node } = path;
            const member = node.type === 'TSParameterProperty' ? node.parameter : 'key' in node ? node.key : undefined;
            const name = member && keyText(member.type === 'AssignmentPattern' ? member.left : member);
            if (name !== undefined && isPrivate(path))
                privateNames.add(name);
            else if (name !== undefined && isPublicData(path))
                publicNames.add(name);
            const called = (0,nodes/* isFunction */.Tn)(path) ? calledAs(path) : undefined;
            if (called === undefined)
                return;
            // Two of one name can't be told apart at run time.
            const fields = parametersOf({ file: source.path, path }, modules);
            const differs = methods.has(called) && !(0,external_node_util_.isDeepStrictEqual)(methods.get(called), fields);
            methods.set(called, differs ? undefined : fields);
        });
    }
    for (const { root } of tests) {
        (0,walk/* walk */.GG)(root, ({ node, parent, key }) => {
            const isTaken = key === 'key' && (0,walk.is)(parent?.parent, 'ObjectPattern');
            const name = (0,nodes/* isMember */.NB)(node) && !node.computed ? keyText(node.property) : isTaken ? keyText(node) : undefined;
            if (name !== undefined && !/^[_$~]/.test(name) && !NOT_DATA.test(name))
                publicNames.add(name);
        });
    }
    return {
        methods: Object.fromEntries([...methods].flatMap(([name, fields]) => (fields ? [[name, fields]] : []))),
        publicNames: [...publicNames],
        privateNames: [...privateNames].filter((name) => !publicNames.has(name)),
    };
}
function isPrivate({ node, source }) {
    if ('accessibility' in node && node.accessibility && node.accessibility !== 'public')
        return true;
    const start = node.start ?? 0;
    return node.type.startsWith('Class') && MARKED_PRIVATE.test(source.slice(Math.max(0, start - 200), start));
}
const isPublicData = (path) => (0,walk.is)(path, 'ClassProperty', 'TSParameterProperty') || ((0,walk.is)(path, 'ClassMethod') && path.node.kind === 'get');
/** A method by its name; a function that `make` returns as `make()`. */
function calledAs(path) {
    if ((0,walk.is)(path.parent, 'ReturnStatement', 'ArrowFunctionExpression')) {
        const maker = (0,nodes/* enclosingFunction */.pG)(path);
        return maker && `${(0,definition/* nameOf */.Vb)(maker)}()`;
    }
    const isTopLevel = (0,walk.is)(path, 'FunctionDeclaration') && !(0,nodes/* enclosingFunction */.pG)(path);
    const isAccessor = 'kind' in path.node && path.node.kind !== 'method';
    return isTopLevel || isAccessor ? undefined : (0,definition/* nameOf */.Vb)(path)?.split('.').at(-1);
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/names.ts


/** The name that a chain of calls and members starts from. */
function rootName(node) {
    if (node.type === 'Identifier')
        return node.name;
    if ((0,nodes/* isMember */.NB)(node))
        return rootName(node.object);
    if ('callee' in node)
        return rootName(node.callee);
    if ((0,nodes/* isTypeWrapper */.qg)(node))
        return rootName(node.expression);
    return node.type === 'AwaitExpression' ? rootName(node.argument) : undefined;
}
const TYPES = /^(typeAnnotation|typeParameters|typeArguments|returnType|superTypeParameters|implements)$/;
/** The variables that the code declares, and those that it uses as values. Scopes within it are not told apart. */
function namesIn(code) {
    const [declared, used] = [new Set(), new Set()];
    (0,walk/* walk */.GG)(code, (path) => {
        if (TYPES.test(path.key) ||
            (0,walk.is)(path, 'ImportDeclaration', 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration'))
            return false;
        if ((0,walk.is)(path, 'JSXIdentifier') && /^[A-Z]/.test(path.node.name))
            used.add(path.node.name);
        if (!(0,walk.is)(path, 'Identifier'))
            return true;
        const { parent, key } = path;
        const isComputed = parent && 'computed' in parent.node && parent.node.computed === true;
        if (!isComputed && /^(property|key|label|meta)$/.test(key))
            return true;
        (isBinding(path) ? declared : used).add(path.node.name);
        return true;
    });
    return { declared, used };
}
function isBinding({ parent, key }) {
    if (/^(id|params?)$/.test(key))
        return true;
    const isInPattern = (0,walk.is)(parent, 'ArrayPattern', 'ObjectPattern', 'RestElement') ||
        ((0,walk.is)(parent, 'AssignmentPattern') && key === 'left') ||
        (key === 'value' && (0,walk.is)(parent?.parent, 'ObjectPattern'));
    return isInPattern && parent !== undefined && isBinding(parent);
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/test-anatomy.ts



const READS = /^((get|query)(All)?By\w+|get\w*|text|html|find\w*|emitted|classes|attributes|exists|is[A-Z]\w*|has\w*|to[A-Z]\w*|keys|querySelector\w*|callCount)$/;
const BOOKKEEPING = /^(\w+\.(plan|end|pass)|expect\.(assertions|hasAssertions))$/;
const HTTP_METHOD = /^(get|post|put|patch|delete|del|head|options)$/;
/** The tests with a plain title that run once, in suites that do. */
function anatomiesOf(file) {
    const found = [];
    (0,walk/* walk */.GG)(file.root, (path) => {
        if (!(0,walk.is)(path, 'CallExpression'))
            return /^(Program|BlockStatement|ExpressionStatement|\w*FunctionExpression)$/.test(path.node.type);
        const callee = (0,nodes/* dottedName */._P)(path.node.callee) ?? '';
        const anatomy = /^(it|test)$/.test(callee) && (0,walk.is)(path.parent, 'ExpressionStatement') && dissect(path, callee);
        if (anatomy)
            found.push(anatomy);
        return /^(describe|suite|context)$/.test(callee);
    });
    return found;
}
function dissect(call, callee) {
    const [title] = call.node.arguments;
    const body = (0,walk/* childrenOf */.LU)(call).find(nodes/* isFunction */.Tn);
    if (title?.type !== 'StringLiteral' || !body || !call.parent)
        return undefined;
    const parameters = body.node.params.map((parameter) => (0,walk/* textOf */.b6)(call, parameter));
    const done = parameters.find((name) => /^(done|cb|callback)$/.test(name));
    const block = (0,walk/* pathTo */.vs)(body, body.node.body);
    const parts = ((0,walk.is)(block, 'BlockStatement') ? (0,walk/* childrenOf */.LU)(block) : [block]).flatMap((each) => partOf(each, body) ?? []);
    const stillNeedsDone = parts.some(({ code }) => done !== undefined && namesIn(code).used.has(done));
    if (stillNeedsDone || !parts.some(({ acts }) => acts) || /\bthis\.(timeout|skip|slow)\(/.test((0,walk/* textOf */.b6)(body)))
        return undefined;
    const scopes = [...(0,walk/* upFrom */.c9)(call)].filter((each) => (0,walk.is)(each, 'BlockStatement', 'Program'));
    const variables = scopes
        .flatMap(walk/* childrenOf */.LU)
        .filter((each) => (0,walk.is)(each, 'VariableDeclaration') && !/\brequire\(/.test((0,walk/* textOf */.b6)(each)));
    const names = variables
        .flatMap(walk/* childrenOf */.LU)
        .flatMap(({ node }) => ('id' in node && node.id && (0,nodes/* dottedName */._P)(node.id)) || []);
    return {
        title: title.value,
        statement: (0,walk/* spanOf */.ee)(call.parent.node),
        callee,
        parameters: parameters.filter((name) => name !== done),
        done,
        isAsync: body.node.async === true,
        parts,
        outerNames: names,
    };
}
function partOf(statement, test) {
    let [code, isAwaited] = [statement, false];
    while ((0,walk.is)(code, 'ExpressionStatement', 'ReturnStatement', 'AwaitExpression')) {
        isAwaited ||= !(0,walk.is)(code, 'ExpressionStatement');
        const [inner] = (0,walk/* childrenOf */.LU)(code);
        if (!inner)
            return undefined;
        code = inner;
    }
    const links = chainOf(code);
    const methods = links.map((link) => ((0,walk.is)(link, 'CallExpression') && (0,nodes/* methodOf */.NY)(link.node)?.name) || '');
    const cut = methods.findIndex((name) => name === 'expect' || name === 'end');
    const request = links.findLast((link, at) => at < cut && (0,walk.is)(link, 'CallExpression'));
    if (request && methods.slice(0, cut).some((name) => HTTP_METHOD.test(name)))
        return { kind: 'request', code: request, acts: true };
    const root = rootName(code.node) ?? '';
    const isContext = test.node.params.some((each) => (0,nodes/* dottedName */._P)(each) === root) &&
        !/\.(mock|after|test)\b/.test((0,nodes/* calleeName */.wt)(code.node) ?? '');
    const text = (0,walk/* textOf */.b6)(code);
    if (BOOKKEEPING.test((0,nodes/* calleeName */.wt)(code.node) ?? '') ||
        links.some(({ node }) => (0,nodes/* isMember */.NB)(node) && (0,nodes/* dottedName */._P)(node.property) === 'should'))
        return undefined;
    if (!/^(expect|assert)$/.test(root) && !isContext) {
        const isExpression = statement === code || (0,walk.is)(statement, 'ReturnStatement');
        return isExpression && !/(Statement|Declaration)$/.test(code.node.type)
            ? { kind: 'subject', code, isAwaited: true, acts: true }
            : { kind: 'statement', code: statement, acts: acts(statement) };
    }
    const first = links.find((link) => (0,walk.is)(link, 'CallExpression'));
    const subject = first && (0,walk/* childrenOf */.LU)(first).find(({ key }) => key === 'arguments');
    if (!subject || (0,nodes/* isFunction */.Tn)(subject) || /\.(rejects|throws)\b/.test(text))
        return undefined;
    return { kind: 'subject', code: subject, isAwaited: /\)\s*\.resolves\b/.test(text), acts: acts(subject) };
}
/** The calls and members of a chain, from its start. */
function chainOf(end) {
    const before = (0,walk/* childrenOf */.LU)(end).find(({ key }) => key === 'callee' || key === 'object');
    return before ? [...chainOf(before), end] : [end];
}
function acts(code) {
    let found = false;
    (0,walk/* walk */.GG)(code, (path) => {
        const name = (0,walk.is)(path, 'CallExpression')
            ? ((0,nodes/* methodOf */.NY)(path.node)?.name ?? (0,nodes/* dottedName */._P)(path.node.callee))
            : undefined;
        found ||=
            (0,walk.is)(path, 'NewExpression', 'AssignmentExpression', 'UpdateExpression') ||
                ((0,walk.is)(path, 'CallExpression') && !READS.test(name ?? ''));
        return !found && !(0,nodes/* isFunction */.Tn)(path);
    });
    return found;
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/test-file.ts




const TOOLING = /^(node:|@?vitest|@jest\/|@testing-library\/|(assert|chai|mocha|tape|sinon|should|supertest|fs|path|os|url|util|child_process|https?|net)(\/|$))/;
function readTestFile(source) {
    const { root } = (0,parse/* parseProgram */.E$)(source);
    const outline = outlineOf(root);
    const links = new Map([...outline.imports].filter(([, { specifier }]) => !TOOLING.test(specifier)));
    const specifiers = [...new Set([...links.values()].map(({ specifier }) => specifier))];
    return { source, root, outline, specifiers, links, calls: callsIn(root, links), suites: suitesIn(root) };
}
/** A call that the framework moves above the imports. */
const isHoisted = (path) => /^(vi|jest)\.(mock|doMock|hoisted|unstable_mockModule)$/.test((0,nodes/* calleeName */.wt)(path.node) ?? '');
function callsIn(root, links) {
    const calls = [];
    (0,walk/* walk */.GG)(root, (call) => {
        if (!(0,walk.is)(call, 'CallExpression', 'NewExpression'))
            return true;
        const callee = (0,nodes/* dottedName */._P)(call.node.callee) ?? '';
        const [first = '', ...members] = callee.split('.');
        const link = links.get(first);
        if (link)
            calls.push({ call, callee, specifier: link.specifier, path: [link.name ?? [], members].flat() });
        return !isHoisted(call);
    });
    return calls;
}
/** Only the suites that run once, whatever happens: none that is skipped, or made in a loop. */
function suitesIn(block) {
    return (0,walk/* childrenOf */.LU)(block).flatMap((statement) => {
        const [call] = (0,walk.is)(statement, 'ExpressionStatement') ? (0,walk/* childrenOf */.LU)(statement) : [];
        if (!(0,walk.is)(call, 'CallExpression') || !/^(describe|suite)$/.test((0,nodes/* dottedName */._P)(call.node.callee) ?? ''))
            return [];
        const callback = (0,walk/* childrenOf */.LU)(call).find(nodes/* isFunction */.Tn);
        const body = callback && (0,walk/* childrenOf */.LU)(callback).at(-1);
        const [name] = call.node.arguments;
        const title = name?.type === 'StringLiteral' ? name.value : ((name && (0,nodes/* dottedName */._P)(name)) ?? '');
        return (0,walk.is)(body, 'BlockStatement') ? [{ title, body: body.node, inner: suitesIn(body) }] : [];
    });
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/plan/test-copy.ts





const MOST_WATCHED = 14;
const SET_UP = /\b(vi|jest)\.mock\(|\bmock\.module\(|supertest|@testing-library|test-utils/;
/** Their strings say what to find, and any other would find nothing. */
const QUERY = /^((get|query|find)(All)?By\w+|querySelector\w*|find|findAll|trigger|spyOn|require)$/;
/** A test's set-up and actions without its assertions, which looks at all that it can after each action. */
class TestCopy {
    number;
    file;
    anatomy;
    knobs;
    /** The expressions that are looked at. A subject's name is the index of a part, and one of these or `own`. */
    watched;
    constructor(number, file, anatomy) {
        this.number = number;
        this.file = file;
        this.anatomy = anatomy;
        const { parts, outerNames } = anatomy;
        const declarations = parts.filter(({ code }) => (0,walk.is)(code, 'VariableDeclaration'));
        const locals = declarations.flatMap(({ code }) => [...namesIn(code).declared].filter((name) => isDeclaredBy(code, name)));
        const looks = parts
            .filter(({ kind, acts }) => kind === 'subject' && !acts)
            .map(({ code }) => (0,walk/* textOf */.b6)(code));
        const page = /@testing-library|\bdocument\./.test(file.source.text) ? ['document.body'] : [];
        this.watched = [...new Set([...looks, ...locals.reverse(), ...mockedNames(file), ...outerNames])]
            .slice(0, MOST_WATCHED)
            .concat(page);
        const repeatable = parts.filter(({ code, acts }) => acts && (0,walk.is)(code, 'ExpressionStatement'));
        this.knobs = [
            ...literalKnobs(parts),
            ...repeatable.slice(-3).map((part) => ({ value: 1, literals: [], part })),
        ];
    }
    get title() {
        return `mutagate copy ${this.number}`;
    }
    /** Whether it has mocks, a server or a page, which calls from outside would lack. */
    get hasOwnSetUp() {
        const { text } = this.file.source;
        const { start, end } = this.anatomy.statement;
        return SET_UP.test(text) || /\.(spyOn|stub|method|useFakeTimers)\(/.test(text.slice(start, end));
    }
    describe() {
        const knobs = this.knobs.map(({ value, part }) => ({ value, isRepeat: part !== undefined }));
        return { number: this.number, title: this.title, knobs };
    }
    /** Puts it after the test. It does nothing until the search asks for it. */
    toEdit() {
        const { callee, parameters, parts, statement } = this.anatomy;
        const body = parts.map((part, index) => this.probing(part, index)).join('\n');
        const test = `${callee}('${this.title}', function (${parameters.join(', ')}) { return ${HOOKS.copy}(${this.number}, async () => {\n${body}\n}); });`;
        return { span: { start: statement.end, end: statement.end }, replacement: `;\n${test}` };
    }
    /** The part's source, with what `spell` gives in the place of each knob's literals. */
    textOf({ code }, spell) {
        const whole = (0,walk/* spanOf */.ee)(code.node);
        const shifted = ({ start, end }) => ({ start: start - whole.start, end: end - whole.start });
        const edits = this.knobs.flatMap(({ literals }, knob) => literals.flatMap((literal) => {
            const replacement = (0,model_source/* contains */.gR)(whole, (0,walk/* spanOf */.ee)(literal.node)) ? spell(knob, literal) : undefined;
            if (replacement === undefined)
                return [];
            const needsBraces = (0,walk.is)(literal.parent, 'JSXAttribute') && !/^"[^"\\]*"$/.test(replacement);
            return [
                {
                    span: shifted((0,walk/* spanOf */.ee)(literal.node)),
                    replacement: needsBraces ? `{${replacement}}` : replacement,
                },
            ];
        }));
        return edits.sort((a, b) => b.span.start - a.span.start).reduce(model_source/* applyEdit */.HU, (0,walk/* textOf */.b6)(code));
    }
    probing(part, index) {
        const text = this.textOf(part, (knob, literal) => ` ${HOOKS.knob}(${knob}, ${JSON.stringify(test_copy_valueOf(literal))})`);
        const wait = this.anatomy.isAsync ? 'await ' : '';
        const observe = (name, value) => `${wait}${HOOKS.observe}('${index} ${name}', ${value});`;
        const repeat = this.knobs.findIndex((knob) => knob.part === part);
        const loop = repeat === -1 ? '' : `for (let turn = ${HOOKS.knob}(${repeat}, 1); turn > 0; turn--) `;
        const own = observe('own', part.isAwaited || part.kind === 'request' ? `await (${text})` : text);
        const looks = part.acts ? this.watched.map((each, at) => `try { ${observe(at, each)} } catch {}`) : [];
        // What only reads is among the watched, and may fail without ending the test.
        return [part.kind === 'statement' ? `${loop}${text};` : part.acts ? own : '', ...looks].join('\n');
    }
}
const isDeclaredBy = ({ node, source }, name) => node.type === 'VariableDeclaration' &&
    node.declarations.some(({ id }) => source
        .slice(id.start ?? 0, id.end ?? 0)
        .split(/[^\w$]+/)
        .includes(name));
const test_copy_valueOf = ({ node }) => ('value' in node ? node.value : '');
function mockedNames({ root, links }) {
    const mocked = [];
    (0,walk/* walk */.GG)(root, (path) => {
        const [first] = (0,walk.is)(path, 'CallExpression') && isHoisted(path) ? path.node.arguments : [];
        if (first?.type === 'StringLiteral')
            mocked.push(first.value);
    });
    return [...links].flatMap(([local, { specifier }]) => (mocked.includes(specifier) ? local : []));
}
/** Equal strings change together, as a route and the request for it must; other literals each alone. */
function literalKnobs(parts) {
    const knobs = new Map();
    for (const { code } of parts.filter(({ kind, acts }) => kind === 'statement' || acts)) {
        (0,walk/* walk */.GG)(code, (path) => {
            const { node, key } = path;
            if (node.type === 'CallExpression') {
                const name = (0,walk/* textOf */.b6)(path, node.callee).split('.').at(-1) ?? '';
                return !QUERY.test(name) && !/^(expect|assert)$/.test(rootName(node) ?? '');
            }
            if (!(0,walk.is)(path, 'StringLiteral', 'NumericLiteral', 'BooleanLiteral') || key === 'key')
                return !node.type.startsWith('TSLiteral');
            const group = node.type === 'StringLiteral' ? node.value : path;
            const knob = knobs.get(group) ?? { value: test_copy_valueOf(path), literals: [] };
            knobs.set(group, knob).get(group)?.literals.push(path);
            return true;
        });
    }
    return [...knobs.values()];
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/model/runner.ts
var runner = __webpack_require__(8211);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/plan/test-homes.ts






const MOST_HOMES = 3;
function stemOf(path) {
    const [stem = ''] = external_node_path_.posix.basename(path).split('.');
    return stem === 'index' && external_node_path_.posix.dirname(path) !== '.' ? external_node_path_.posix.basename(external_node_path_.posix.dirname(path)) : stem;
}
/** Knows where an author would put the test for a finding. */
class TestHomes {
    request;
    modules;
    testFiles;
    homes = new Map();
    related = new Map();
    words = new Map();
    constructor(request, modules, testFiles) {
        this.request = request;
        this.modules = modules;
        this.testFiles = testFiles;
    }
    /** The test files that run the mutants' code or its neighbours, the best first; else where such a test belongs. */
    async homesFor(source, mutants, names) {
        const inFile = this.request.mutants.filter(({ file }) => file === source.path);
        const nearby = inFile.filter(({ definition }) => definition && mutants.some((each) => each.definition === definition));
        const covering = (some) => this.bestFirst(some.flatMap(({ verdict }) => verdict.coveredBy?.map(({ file }) => file) ?? []), source, names);
        const near = this.openFirst([...covering(mutants), ...covering(nearby)]);
        if (near.length > 0)
            return near;
        const exported = [...(this.modules.outline(source.path)?.exports.keys() ?? [])];
        const related = this.bestFirst(await this.relatedTo(source), source, [...names, ...exported]);
        const isLoaded = inFile.some(({ verdict }) => verdict.reachedFrom?.length);
        const testsIt = ({ file }) => isLoaded ||
            stemOf(file.source.path) === stemOf(source.path) ||
            file.calls.some(({ path }) => path.some((name) => name !== 'default' && exported.includes(name)));
        const existing = this.openFirst([...covering(inFile).slice(0, 1), ...related]).filter(testsIt);
        return existing.length > 0 ? existing : [this.newHome(source) ?? []].flat();
    }
    /** More test files to learn from. */
    async othersFor(source, names, taken) {
        const paths = this.bestFirst(await this.relatedTo(source), source, names);
        return this.openFirst(paths.filter((path) => ![...taken.keys()].some((file) => file.source.path === path)));
    }
    relatedTo({ path }) {
        if (!this.related.has(path))
            this.related.set(path, this.request.session.relatedTo([path]));
        return this.related.get(path) ?? Promise.resolve([]);
    }
    /** The namesake, then those that the change touches, that speak of the code, or that are in use already. */
    bestFirst(files, source, names) {
        const paths = [...new Set(files)].flatMap(runner/* pathsOfTestFile */.U1).filter((path) => (0,dialect/* dialectOf */.E3)(path));
        const words = names.map((name) => name.toLowerCase());
        const worth = (path) => {
            const stem = stemOf(path).toLowerCase();
            const mentions = words.filter((word) => this.wordsIn(path).has(word)).length;
            return (4 * Number(stem === stemOf(source.path).toLowerCase()) +
                2 * Number(words.includes(stem.replace(/\W/g, ''))) +
                2 * Number(this.request.touched.includes(path)) +
                Number(this.homes.has(path)) / 2 +
                (3 * mentions) / (words.length + 1));
        };
        const worths = new Map(paths.map((path) => [path, worth(path)]));
        return [...worths].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1)).map(([path]) => path);
    }
    wordsIn(path) {
        if (!this.words.has(path)) {
            const text = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.request.project.root, path), 'utf8');
            this.words.set(path, new Set(text.toLowerCase().split(/\W+/)));
        }
        return this.words.get(path) ?? new Set();
    }
    openFirst(paths) {
        return [...new Set(paths)]
            .filter((path) => !this.request.files.some((file) => file.path === path))
            .slice(0, MOST_HOMES)
            .flatMap((path) => this.open(path) ?? []);
    }
    open(path) {
        if (!this.homes.has(path)) {
            try {
                const file = readTestFile((0,text_file/* readSourceFile */.uj)(this.request.project.root, path));
                this.homes.set(path, { file, model: file });
            }
            catch {
                // The test framework may read syntax that the parser here does not.
                this.homes.set(path, undefined);
            }
        }
        return this.homes.get(path);
    }
    /** Placed and named like the nearest test file. */
    newHome(source) {
        const nearness = (path) => -external_node_path_.posix.relative(external_node_path_.posix.dirname(source.path), path).split('/').length;
        const tests = this.testFiles.flatMap(runner/* pathsOfTestFile */.U1).filter((path) => (0,dialect/* dialectOf */.E3)(path));
        const [nearest] = tests.sort((a, b) => nearness(b) - nearness(a) || (a < b ? -1 : 1));
        const model = nearest === undefined ? undefined : this.open(nearest)?.file;
        if (!model)
            return undefined;
        const path = external_node_path_.posix.join(this.folderFor(source, model), stemOf(source.path) + suffixOf(model.source.path, source));
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.request.project.root, path)))
            return this.open(path);
        if (!this.homes.has(path))
            this.homes.set(path, { file: readTestFile({ path, text: '', encoding: 'utf8' }), model });
        return this.homes.get(path);
    }
    folderFor(source, { source: { path }, specifiers }) {
        const folder = external_node_path_.posix.dirname(path);
        const subjects = specifiers.flatMap((specifier) => this.modules.resolve(path, specifier) ?? []);
        const subject = subjects.find((each) => stemOf(each) === stemOf(path)) ?? subjects[0];
        const route = subject === undefined ? undefined : external_node_path_.posix.relative(external_node_path_.posix.dirname(subject), folder);
        const isBeside = route === '' ? !/(^|\/)(tests?|specs?)$/.test(folder) : route === '__tests__';
        return isBeside ? external_node_path_.posix.join(external_node_path_.posix.dirname(source.path), route ?? '') : folder;
    }
}
function suffixOf(testPath, source) {
    const [, mark = '', extension = ''] = /([._-](?:test|spec))?(\.\w+)$/.exec(testPath) ?? [];
    return (mark + ((0,dialect/* isTypeScript */.CV)(source.path) === (0,dialect/* isTypeScript */.CV)(testPath) ? extension.replace(/x$/, '') : extension));
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/plan/plan-search.ts













const MOST_COPIES = 2;
/** Those that can spy on a method by themselves. */
const SPYING_RUNNERS = ['vitest', 'jest', 'node-test'];
/** What a test file that has to do with the code would mention. */
const wordsOf = ({ names, strings, patterns }) => [
    ...names,
    ...strings,
    ...patterns.flatMap(({ mutants, samples }) => (mutants.length > 0 ? samples : [])),
];
/** Works out from the source where the search can enter the code, and with what. */
class Planner {
    request;
    modules;
    testHomes;
    catalogue;
    copies = [];
    graphs = new Map();
    anatomies = new Map();
    numbers;
    byId;
    constructor(request, modules, testHomes, catalogue) {
        this.request = request;
        this.modules = modules;
        this.testHomes = testHomes;
        this.catalogue = catalogue;
        this.numbers = new Map(request.mutants.map((mutant, number) => [mutant, number]));
        this.byId = new Map(request.mutants.map((mutant) => [mutant.id, mutant]));
    }
    /** The survivors of the file. */
    switchesIn({ path }) {
        return [...this.numbers]
            .filter(([{ file, verdict }]) => file === path && (0,mutant/* isUndetected */.CO)(verdict.status))
            .map(([mutant, number]) => ({ mutant, number }));
    }
    /** None if the project has no test file that could take or model its test. */
    async quarryOf(finding, number) {
        const source = this.request.files.find(({ path }) => path === finding.file);
        const mutants = finding.mutants.flatMap((id) => this.byId.get(id) ?? []);
        const [graph, shown] = [source && this.graphOf(source), mutants[0]];
        if (!source || !graph || !shown)
            return undefined;
        const way = graph.wayTo(shown, (0,parse/* parseProgram */.E$)(source).root);
        const names = [...namesAround(way, mutants), stemOf(source.path)];
        const clues = cluesIn(graph.surroundingsOf(mutants), mutants, names);
        const [home, ...others] = await this.testHomes.homesFor(source, mutants, wordsOf(clues));
        if (!home)
            return undefined;
        const lines = new model_source/* LineIndex */.rr(source.text);
        const lineAt = (offset) => lineNumber(this.request.files.indexOf(source), lines.position(offset).line);
        const task = {
            number,
            targets: mutants.flatMap((mutant) => this.numbers.get(mutant) ?? []),
            bystanders: this.switchesIn(source).flatMap((each) => mutants.includes(each.mutant) ? [] : each.number),
            line: lineAt(shown.anchor),
            isRun: this.request.mutants.some(({ file, definition, verdict }) => file === shown.file && definition === shown.definition && verdict.reachedFrom?.length),
            surroundings: way.map(({ node }) => [
                lineAt((0,walk/* spanOf */.ee)(node).start),
                lineAt((0,walk/* spanOf */.ee)(node).end),
            ]),
            clues,
        };
        // A component's code is reached by mounting it.
        const leads = ((0,dialect/* isComponent */.Wy)(source.path) ? [] : graph.leadsTo(mutants)).map(({ path, declaration, isClass }) => ({
            module: this.catalogue.entered(source.path),
            path,
            isClass,
            parameters: parametersOf({ file: source.path, path: declaration }, this.modules),
        }));
        const homes = [home, ...others];
        return { finding, source, mutants, task, leads, homes, copies: this.copiesFor(shown, homes) };
    }
    /** For a worker that is to search for these, having run those files. Its tasks' leads come first. */
    setUpFor(quarries, files, isWary) {
        const sources = [...new Set(quarries.map(({ source }) => source))];
        return {
            kind: 'set-up',
            isWary,
            printers: ['warn', 'error', 'log'].filter((name) => SPYING_RUNNERS.includes(this.request.runner) &&
                sources.some(({ text }) => text.includes(`console.${name}(`))),
            modules: this.catalogue.describeModules(),
            entries: [...quarries.flatMap(({ leads }) => leads), ...files.flatMap((file) => this.entriesOf(file))],
            ...surfaceOf(sources, files, this.modules),
        };
    }
    /** What the file calls, where its source can be found. */
    entriesOf(file) {
        const calls = new Map(file.calls.map((call) => [call.callee, call]));
        return [...calls.values()].flatMap(({ specifier, path }) => {
            const [name, member] = path;
            const owner = path.length > 2 ? undefined : this.modules.follow(file.source.path, { specifier, name }, 'value');
            const declared = owner && (member === undefined ? owner.path : methodsOf(owner.path).get(member));
            const parameters = owner && declared && parametersOf({ ...owner, path: declared }, this.modules);
            return parameters ? [{ module: this.catalogue.imported(file, specifier), path, parameters }] : [];
        });
    }
    /** The shortest tests that run the mutant; or else the code nearest to it. */
    copiesFor(shown, homes) {
        const distance = ({ line }) => Math.abs(line - shown.line);
        const [nearest] = this.request.mutants
            .filter(({ file, verdict }) => file === shown.file && verdict.coveredBy?.length)
            .sort((a, b) => Number(b === shown) - Number(a === shown) || distance(a) - distance(b));
        const sizeOf = ({ statement }) => statement.end - statement.start;
        const tests = homes.flatMap(({ file }) => {
            if (!this.anatomies.has(file))
                this.anatomies.set(file, anatomiesOf(file));
            const covering = (nearest?.verdict.coveredBy ?? []).filter((test) => test.file === file.source.path);
            return (this.anatomies.get(file) ?? [])
                .filter(({ title }) => covering.some(({ name }) => name === title || name.endsWith(` > ${title}`)))
                .sort((a, b) => sizeOf(a) - sizeOf(b))
                .map((anatomy) => ({ file, anatomy }));
        });
        // The shortest does least, so the second is one from the middle.
        const chosen = new Set([tests[0], tests[tests.length >> 1]].flatMap((each) => each ?? []));
        return [...chosen].slice(0, MOST_COPIES).map(({ file, anatomy }) => {
            const copy = this.copies.find((each) => each.anatomy === anatomy) ??
                new TestCopy(this.copies.length, file, anatomy);
            return (this.copies[copy.number] = copy);
        });
    }
    graphOf({ path }) {
        const outline = this.modules.outline(path);
        if (outline && !this.graphs.has(path))
            this.graphs.set(path, new UseGraph(outline));
        return this.graphs.get(path);
    }
}

// EXTERNAL MODULE: ./node_modules/magic-string/dist/index.mjs + 1 modules
var dist = __webpack_require__(5505);
// EXTERNAL MODULE: ./src/languages/javascript/runtime/switchboard.ts + 1 modules
var switchboard = __webpack_require__(8887);
// EXTERNAL MODULE: ./src/languages/javascript/schemata/instrument.ts + 12 modules
var instrument = __webpack_require__(9679);
// EXTERNAL MODULE: ./src/languages/javascript/syntax/tokens.ts
var tokens = __webpack_require__(5377);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/plan/traced-source.ts










const COMPARISON = /^([<>]=?|[=!]==?)$/;
const ONLY_A_SWITCH = new RegExp(`^!?${switchboard/* SWITCH */.Fo}\\(\\d+\\)$`);
const hasMutant = (code) => code !== undefined && (0,walk/* textOf */.b6)(code).includes(`${switchboard/* SWITCH */.Fo}(`);
/** The source with its mutants behind switches, reporting each function that is entered, each decision and each comparison. */
function tracedSource(file, number, switches) {
    const source = (0,instrument/* instrument */.w)(file, switches).text;
    // Their compilers give meaning to the very shape of some expressions.
    if ((0,dialect/* frameworkOf */.K5)(file.path))
        return source;
    const text = new dist/* default */.Ay(source);
    const lines = new model_source/* LineIndex */.rr(source);
    let count = 0;
    const siteOf = (node) => lineNumber(number, lines.position((0,walk/* spanOf */.ee)(node).start).line) * SITES_PER_LINE + (count++ % SITES_PER_LINE);
    const wrap = (node, hook, site, more = '') => {
        const { start, end } = (0,tokens/* outerSpan */.oj)(source, node);
        // The space keeps the name apart from a keyword, as in `return(a) < b`.
        text.appendRight(start, ` ${hook}(${site}, (`).prependLeft(end, `)${more})`);
    };
    (0,walk/* walk */.GG)((0,parse/* parseProgram */.E$)({ ...file, text: source }).root, (path) => {
        const { node } = path;
        if (node.type === 'BinaryExpression' && COMPARISON.test(node.operator)) {
            const site = siteOf(node);
            wrap(node.left, HOOKS.left, site);
            wrap(node.right, HOOKS.right, site);
        }
        else if (node.type === 'SwitchStatement') {
            const labels = node.cases.flatMap(({ test }) => test && /^(String|Numeric)Literal$/.test(test.type) ? (0,walk/* textOf */.b6)(path, test) : []);
            wrap(node.discriminant, HOOKS.cases, siteOf(node), `, [${labels.join(', ')}]`);
        }
        else if ((0,nodes/* isFunction */.Tn)(path)) {
            const { body } = path.node;
            const site = siteOf(node);
            if (body.type !== 'BlockStatement')
                wrap(body, HOOKS.enter, site);
            else if (body.body[0] && !(node.type === 'ClassMethod' && node.kind === 'constructor'))
                text.appendLeft((0,walk/* spanOf */.ee)(body.body[0]).start, `;${HOOKS.enter}(${site});`);
        }
        else if (node.type === 'ReturnStatement' && node.argument) {
            if (hasMutant((0,nodes/* enclosingFunction */.pG)(path)))
                wrap(node.argument, HOOKS.returns, siteOf(node));
        }
        else if (node.type === 'ForStatement' && !node.test) {
            const { start, end } = (0,walk/* spanOf */.ee)(node.body);
            text.appendRight(start, `{ ${HOOKS.enter}(${siteOf(node)}); `).prependLeft(end, ' }');
        }
        else if ('test' in node && node.test && node.type !== 'SwitchCase') {
            if (!ONLY_A_SWITCH.test((0,walk/* textOf */.b6)(path, node.test)))
                wrap(node.test, HOOKS.branch, siteOf(node.test));
        }
        return !(0,walk.is)(path, 'TSEnumDeclaration');
    });
    return text.toString();
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/plan/traced-test.ts





const FRAMEWORK = /^(describe|suite|it|test|expect|assert|t|vi|jest|require|(before|after)(Each|All)?)$/;
const LONGEST_CALLBACK = 200;
const insert = (at, replacement) => ({ span: { start: at, end: at }, replacement });
/** The test file with these edits too, reporting its calls, its callbacks, and how to import what it imports. */
function tracedTest(file, catalogue, others = []) {
    const { root, links, outline, source } = file;
    const { declared, used } = namesIn(root);
    const isOurs = (name) => name !== undefined &&
        (links.has(name) || (declared.has(name) && !outline.imports.has(name) && !FRAMEWORK.test(name)));
    const isShared = (name) => links.has(name) || (!declared.has(name) && !FRAMEWORK.test(name) && name in globalThis);
    const edits = [insert((0,walk/* spanOf */.ee)(root.node.body[0] ?? root.node).start, announcement(file, used, catalogue))];
    (0,walk/* walk */.GG)(root, (path) => {
        if (isHoisted(path) || (0,walk.is)(path, 'Decorator'))
            return false;
        if ((0,walk.is)(path, 'CallExpression', 'NewExpression') && isOurs(rootName(path.node)))
            edits.push(...traceCall(path, file, catalogue));
        if (!(0,walk.is)(path, 'ArrowFunctionExpression', 'FunctionExpression'))
            return true;
        const { start, end } = (0,walk/* spanOf */.ee)(path.node);
        const own = end - start <= LONGEST_CALLBACK && path.key !== 'callee' ? namesIn(path) : undefined;
        // One that uses the test's own variables means nothing in another test.
        if (own && [...own.used].every((name) => own.declared.has(name) || isShared(name)))
            edits.push(insert(start, ` ${HOOKS.callback}(${catalogue.callback(dedented(path))}, `), insert(end, ')'));
        return true;
    });
    const sorted = [...edits, ...others].sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
    const kept = sorted.map(({ span, replacement }, at) => source.text.slice(sorted[at - 1]?.span.end ?? 0, span.start) + replacement);
    return kept.join('') + source.text.slice(sorted.at(-1)?.span.end);
}
function dedented(path) {
    const { start } = (0,walk/* spanOf */.ee)(path.node);
    const indent = /^[ \t]*/.exec(path.source.slice(path.source.lastIndexOf('\n', start) + 1))?.[0] ?? '';
    return (0,walk/* textOf */.b6)(path).replaceAll('\r\n', '\n').replaceAll(`\n${indent}`, '\n');
}
/** Only names that are used as values: to mention a type would keep its import. */
function announcement(file, used, catalogue) {
    const links = [...file.links].filter(([local]) => used.has(local));
    const importers = [...new Set(links.map(([, { specifier }]) => specifier))].map((specifier) => {
        const load = file.outline.required.has(specifier) ? 'require' : 'import';
        return `${catalogue.imported(file, specifier)}: async () => ${load}(${JSON.stringify(specifier)})`;
    });
    const bindings = links.map(([local, { specifier, name }]) => {
        return `[${catalogue.imported(file, specifier)}, ${JSON.stringify(name === undefined ? [] : [name])}, () => ${local}]`;
    });
    return `;${HOOKS.imports}({ ${importers.join(', ')} }, [${bindings.join(', ')}]);`;
}
/** Turns `a.b[c](d)` into `hook(site, mode, a, 'b', c)(d)`. */
function traceCall(path, file, catalogue) {
    const { node, source } = path;
    const callee = (0,tokens/* outerSpan */.oj)(source, node.callee);
    if (callee.end === node.end)
        return [];
    const edits = [];
    let base = node.callee;
    for (; base.type === 'MemberExpression' && !(0,tokens/* isParenthesized */.vD)(base); base = base.object) {
        const { object, property, computed } = base;
        if (property.type === 'PrivateName')
            return [];
        const [start, { end }] = [(0,tokens/* outerSpan */.oj)(source, object).end, (0,walk/* spanOf */.ee)(base)];
        const key = (0,tokens/* outerSpan */.oj)(source, property);
        if (!computed)
            edits.push({ span: { start, end }, replacement: `, '${(0,walk/* textOf */.b6)(path, property)}'` });
        else
            edits.push({ span: { start, end: key.start }, replacement: ', ' }, { span: { start: key.end, end }, replacement: '' });
    }
    // A method that is reached through a cast or a chain would lose its object.
    if (!/^(Identifier|CallExpression|NewExpression)$/.test(base.type) && edits.length === 0)
        return [];
    if (base.type.startsWith('Optional'))
        return [];
    const user = (0,walk.is)(path.parent, 'AwaitExpression') ? path.parent.parent : path.parent;
    const variable = (0,walk.is)(user, 'VariableDeclarator')
        ? user.node.id
        : (0,walk.is)(user, 'AssignmentExpression')
            ? user.node.left
            : undefined;
    const { start } = (0,walk/* spanOf */.ee)(node);
    const site = catalogue.sites.push({
        file,
        offset: start,
        variable: variable?.type === 'Identifier' ? variable.name : undefined,
    }) - 1;
    const mode = (node.type === 'NewExpression' ? CallMode.New : 0) |
        ((0,walk.is)(user, 'ExpressionStatement') ? CallMode.Discarded : 0);
    const opening = { span: { start, end: callee.start }, replacement: ` ${HOOKS.call}(${site}, ${mode}, ` };
    return [opening, ...edits, insert(callee.end, ')')];
}

// EXTERNAL MODULE: ./src/system/assets.ts
var assets = __webpack_require__(8156);
// EXTERNAL MODULE: ./src/system/clean-up.ts
var clean_up = __webpack_require__(828);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(2266);
// EXTERNAL MODULE: ./src/system/test-process.ts
var test_process = __webpack_require__(1741);
// EXTERNAL MODULE: ./src/languages/javascript/project/packages.ts
var project_packages = __webpack_require__(2068);
;// CONCATENATED MODULE: ./src/languages/javascript/runtime/polish/protocol.ts
/** In the folder that the process is given. */
const POLISH_FILES = { request: 'request.json', answer: 'answer.json' };

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/polish.ts











/** Once the tools have loaded. */
const USUAL_MS = { format: 200, check: 900 };
/** Has the project's own formatter and compiler go over new tests. They load in another process, during the search. */
class Polisher {
    project;
    /** How long it is likely to take. */
    usualMs = 0;
    folder = (0,clean_up/* createTemporaryFolder */.a)();
    process;
    constructor(project, likelyFiles) {
        this.project = project;
        const paths = [...new Set(likelyFiles)].map((path) => (0,external_node_path_.join)(project.root, path));
        const has = (name, path) => (0,project_packages/* installedVersion */.nU)(name, (0,external_node_path_.dirname)(path)) !== undefined;
        const isNeeded = paths.some((path) => has('prettier', path) ||
            has('@biomejs/biome', path) ||
            ((0,dialect/* isTypeScript */.CV)(path) && has('typescript', path)));
        if (!isNeeded)
            return;
        this.usualMs = paths.some(dialect/* isTypeScript */.CV) ? USUAL_MS.check : USUAL_MS.format;
        this.process = (0,test_process/* startTestProcess */.Ab)('node', {
            args: [
                (0,assets/* assetPath */.Q)('runtime', 'javascript', 'polish', 'polish.js'),
                this.folder.path,
                ...paths.slice(0, 10),
            ],
            cwd: project.directory,
            env: (0,test_process/* testEnvironment */.iH)((0,project_packages/* toolFolders */.Sg)(project)),
        });
    }
    /** The tests that the compiler accepts, formatted. If it does not finish by the deadline, none that it should check. */
    async polish(tests, deadline) {
        if (!this.process || tests.length === 0)
            return [...tests];
        const groups = [...new Set(tests.map(({ home }) => home.file.source.path))].map((path) => tests.filter(({ home }) => home.file.source.path === path));
        const request = (0,external_node_path_.join)(this.folder.path, POLISH_FILES.request);
        (0,external_node_fs_.writeFileSync)(`${request}.part`, JSON.stringify(groups.map((group) => this.describe(group))));
        (0,external_node_fs_.renameSync)(`${request}.part`, request);
        const [start, exitCode] = [Date.now(), await (0,concurrency/* within */.u)(deadline - Date.now(), this.process.exitCode)];
        (0,external_node_util_.debuglog)('mutagate')('polishing %d tests ended with %s after %d ms', tests.length, exitCode, Date.now() - start);
        if (exitCode !== 0)
            return tests.filter(({ home }) => !(0,dialect/* isTypeScript */.CV)(home.file.source.path));
        const results = JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.folder.path, POLISH_FILES.answer), 'utf8'));
        const ordered = groups.flat();
        return tests.flatMap((test) => {
            const { lines = test.lines, complaint } = results[ordered.indexOf(test)] ?? {};
            if (complaint !== undefined)
                (0,external_node_util_.debuglog)('mutagate')('%s\n%s', complaint, test.lines.join('\n'));
            return complaint === undefined ? { ...test, lines } : [];
        });
    }
    close() {
        this.process?.kill();
        this.folder.remove();
    }
    /** One file with all of its new tests. */
    describe(tests) {
        const { file, model } = tests[0].home;
        const imports = [
            ...new Set(tests.flatMap(({ additions }) => additions.map(({ statement }) => statement))),
        ];
        const edits = tests.map(({ offset, lines }) => ({
            span: { start: offset, end: offset },
            replacement: `\n;${lines.join('\n')}\n`,
        }));
        const sorted = edits.toSorted((a, b) => a.span.start - b.span.start);
        const spanOf = (edit) => {
            const start = sorted
                .slice(0, sorted.indexOf(edit))
                .reduce((at, each) => at + each.replacement.length, edit.span.start);
            return { start, end: start + edit.replacement.length };
        };
        return {
            path: (0,external_node_path_.join)(this.project.root, file.source.path),
            model: (0,external_node_path_.join)(this.project.root, model.source.path),
            text: [sorted.reduceRight(model_source/* applyEdit */.HU, file.source.text), ...imports].join('\n'),
            tests: tests.map(({ lines, depth }, at) => ({ lines, depth, span: spanOf(edits[at]) })),
        };
    }
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/read/modules.ts







const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.d.ts'];
const LONGEST_CHAIN = 8;
/** Finds declarations across the project's relative imports, by reading the source and running none of it. */
class Modules {
    root;
    known;
    outlines = new Map();
    constructor(root, known) {
        this.root = root;
        this.known = known;
    }
    outline(file) {
        if (!this.outlines.has(file)) {
            try {
                const source = this.known.find(({ path }) => path === file) ?? (0,text_file/* readSourceFile */.uj)(this.root, file);
                this.outlines.set(file, outlineOf((0,parse/* parseProgram */.E$)(source).root));
            }
            catch {
                // Its declarations would only have sharpened the search.
                this.outlines.set(file, undefined);
            }
        }
        return this.outlines.get(file);
    }
    /** What a name at the top level of the file stands for. */
    find(file, name, meaning, depth = 0) {
        const outline = this.outline(file);
        const isType = (path) => (0,walk.is)(path, 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration');
        const local = outline?.declarations.find((each) => each.name === name && isType(each.path) === (meaning === 'type'));
        if (local)
            return { file, path: local.path };
        const link = outline?.imports.get(name);
        return link && this.follow(file, link, meaning, depth + 1);
    }
    follow(from, { specifier, name = 'default' }, meaning, depth = 0) {
        const file = this.resolve(from, specifier);
        const outline = file === undefined || depth > LONGEST_CHAIN ? undefined : this.outline(file);
        if (file === undefined || !outline)
            return undefined;
        const exported = outline.exports.get(name);
        if (typeof exported === 'string')
            return this.find(file, exported, meaning, depth);
        for (const link of exported ? [exported] : outline.stars.map((star) => ({ specifier: star, name }))) {
            const found = this.follow(file, link, meaning, depth + 1);
            if (found)
                return found;
        }
        return undefined;
    }
    resolve(from, specifier) {
        if (!specifier.startsWith('.'))
            return undefined;
        const path = external_node_path_.posix.join(external_node_path_.posix.dirname(from), specifier);
        const stems = [path.replace(/\.[cm]?jsx?$/, ''), external_node_path_.posix.join(path, 'index')];
        return [path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))].find((candidate) => (0,dialect/* dialectOf */.E3)(candidate) && (0,external_node_fs_.statSync)((0,external_node_path_.join)(this.root, candidate), { throwIfNoEntry: false })?.isFile());
    }
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/run-search.ts


/** Most findings fall to the first few tries, so each gets those before any gets more. */
const ROUNDS = [100, 400, 1_200, 3_000];
/** With less, the findings that matter most would get as little as the rest. */
const SHORTEST_TASK_MS = 80;
const SHORTEST_COPY_MS = 400;
/** For choosing and checking what a task has found, after its time is up. */
const GRACE_MS = 800;
/** While the budget allows, waiting for a late task costs less than a new worker. */
const PATIENCE_MS = 1_500;
/** Of a worker's time, for running the files that its findings need, and any that may help. */
const CAPTURE_SHARE = { needed: 0.35, other: 0.08 };
const debug = (0,external_node_util_.debuglog)('mutagate');
/** A new file can't be run, so the one that it is modelled on is. */
const fileToRun = ({ model }) => model;
/** Shares the findings out among workers, and collects the answers. The overlay must be in place. */
class SearchRun {
    request;
    planner;
    files;
    timetable;
    answers = new Map();
    isWary = false;
    script = (0,assets/* assetPath */.Q)('runtime', 'javascript', 'search', 'probe.js');
    /** A file's number is its place among `files`. */
    constructor(request, planner, files, timetable) {
        this.request = request;
        this.planner = planner;
        this.files = files;
        this.timetable = timetable;
    }
    async run(quarries) {
        const { workers, session } = this.request;
        const parallel = Math.min(workers, session.maxParallel, quarries.length);
        // Findings of one file need the same tests, so they stay together where they can.
        const sources = [...new Set(quarries.map(({ source }) => source))];
        const grouped = sources.flatMap((source) => quarries.filter((each) => each.source === source));
        const size = Math.ceil(grouped.length / parallel);
        const shares = Array.from({ length: parallel }, (_, at) => grouped.slice(at * size, (at + 1) * size));
        await Promise.all(shares.map((share) => this.workOff(quarries.filter((each) => share.includes(each)))));
    }
    get timeLeft() {
        return this.timetable.searchMsLeft;
    }
    /** A finding that brings its worker down, or that needs another set-up, leaves the others to a new one. */
    async workOff(quarries) {
        const open = new Set(quarries);
        for (let [first] = open; first && this.timeLeft > SHORTEST_COPY_MS; [first] = open) {
            const start = Date.now();
            const worker = await this.request.session.start(fileToRun(first.homes[0]).source.path);
            const own = [...open].filter((each) => each === first || worker.turnTo(fileToRun(each.homes[0]).source.path));
            await this.serve(worker, own, open, start).catch((error) => {
                debug('the search stopped: %s', error);
                this.isWary = true;
            });
            await worker.close();
        }
    }
    async serve(worker, quarries, open, startedAt) {
        const ask = async (request, timeMs) => (await worker.probe(this.script, request, Math.max(1, Math.min(timeMs + PATIENCE_MS, this.timeLeft)) + GRACE_MS));
        // If the set-up fails, none is put back: it would only fail again.
        for (const quarry of quarries)
            open.delete(quarry);
        const captured = await this.prepare(worker, quarries, ask, startedAt);
        for (const quarry of quarries)
            open.add(quarry);
        const leads = quarries.flatMap((quarry) => quarry.leads);
        const taskOf = (quarry) => ({
            ...quarry.task,
            home: this.files.includes(quarry.homes[0].file) ? this.files.indexOf(quarry.homes[0].file) : undefined,
            leads: quarry.leads.map((lead) => leads.indexOf(lead)),
        });
        const copiesLeft = new Map(quarries.map((each) => [each, each.copies.filter(({ file }) => captured.has(file))]));
        for (const [round, tries] of ROUNDS.entries()) {
            const waiting = quarries.filter((quarry) => open.has(quarry));
            for (const [at, quarry] of waiting.entries()) {
                if (this.timeLeft <= 0)
                    return;
                open.delete(quarry);
                const task = taskOf(quarry);
                const timeMs = Math.min(this.timeLeft, Math.max(SHORTEST_TASK_MS, this.timeLeft / (waiting.length - at)));
                const start = Date.now();
                let answer = await ask({ kind: 'explore', task, tries, timeMs }, timeMs);
                const needsCopy = round > 2 ||
                    answer.isExhausted ||
                    (!answer.reached && round > 0) ||
                    quarry.copies.some((copy) => copy.hasOwnSetUp);
                for (const copy of needsCopy ? (copiesLeft.get(quarry)?.splice(0) ?? []) : []) {
                    const copyMs = Math.min(this.timeLeft, Math.max(SHORTEST_COPY_MS, timeMs / 2));
                    if (answer.witnesses.length > 0 || copyMs <= 0 || !worker.turnTo(copy.file.source.path))
                        break;
                    const { witnesses } = await ask({ kind: 'strengthen', task, copy: copy.describe(), timeMs: copyMs }, copyMs);
                    if (witnesses.length > 0)
                        answer = { ...answer, witnesses, isExhausted: true };
                }
                if (answer.witnesses.length > 0 || !this.answers.get(quarry)?.witnesses.length)
                    this.keep(quarry, answer);
                const kills = answer.witnesses.flatMap((witness) => witness.kills);
                debug('%s:%d, round %d: %d kills in %d ms, %j', quarry.source.path, quarry.finding.line, round, kills.length, Date.now() - start, { ...answer, witnesses: undefined });
                const isDone = answer.isExhausted || task.targets.every((target) => kills.includes(target));
                const lastRound = kills.length > 0 ? 1 : answer.isHarmless ? 2 : ROUNDS.length - 1;
                if (!isDone && round < lastRound)
                    open.add(quarry);
            }
        }
    }
    keep(quarry, answer) {
        const homeOf = (witness) => ('copy' in witness ? this.planner.copies[witness.copy]?.file : this.files[witness.home ?? -1]) ??
            fileToRun(quarry.homes[0]);
        this.answers.set(quarry, answer);
        this.timetable.noteTests(quarry, answer.witnesses.map(homeOf));
    }
    /** Has the worker run the test files that there is time for, and returns those. */
    async prepare(worker, quarries, ask, start) {
        const allowedMs = this.timeLeft;
        const needed = new Set(quarries.map(({ homes }) => fileToRun(homes[0])));
        const near = new Set([...needed, ...quarries.flatMap(({ homes }) => homes.map(fileToRun))]);
        const files = [...new Set([...near, ...this.files])].filter((file) => this.files.includes(file));
        await ask(this.planner.setUpFor(quarries, files, this.isWary), Infinity);
        const captured = new Set();
        let firstMs = 0;
        for (const file of files) {
            const share = needed.has(file) ? CAPTURE_SHARE.needed : CAPTURE_SHARE.other;
            // The first run loads all modules, which is no measure of the others.
            const timeMs = captured.size === 0 ? allowedMs * 0.6 : start + firstMs + allowedMs * share - Date.now();
            if (timeMs <= 0 || Date.now() > start + allowedMs * 0.6 || !worker.turnTo(file.source.path))
                continue;
            const before = captured.size === 0 ? start : Date.now();
            await ask({ kind: 'capture', home: this.files.indexOf(file), timeMs }, Infinity);
            this.timetable.noteRun(file, Date.now() - before, captured.size === 0);
            if (captured.add(file).size === 1)
                firstMs = Date.now() - start;
        }
        await ask({ kind: 'prepare' }, Infinity);
        debug('%d of %d test files are recorded after %d ms, with %d left', captured.size, files.length, Date.now() - start, this.timeLeft);
        return captured;
    }
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/timetable.ts
/** Of the budget. The search may have found so much that only a part can be verified. */
const LARGEST_RESERVE = 0.5;
/** Once there is a test. The last tries seldom find one, and a late verification loses all. */
const SMALLEST_RESERVE = 0.3;
/** A file runs whole once, and is loaded again for each kill and each control run. */
const FILE_RUNS = 1.5;
const LOADS_PER_TEST = 3;
const LONGEST_LOAD_MS = 150;
/** Ends the search as late as still leaves time to polish and verify what it has found. */
class Timetable {
    deadline;
    workers;
    polishMs;
    budgetMs;
    runMs = new Map();
    found = new Map();
    /** For a new worker to load the project. */
    coldMs = 0;
    constructor(deadline, workers, polishMs) {
        this.deadline = deadline;
        this.workers = workers;
        this.polishMs = polishMs;
        this.budgetMs = deadline - Date.now();
    }
    get searchMsLeft() {
        return (this.deadline - Date.now() - Math.min(this.polishMs + this.verifyMs, this.budgetMs * LARGEST_RESERVE));
    }
    /** A test that is not type-checked is lost, so that may take from the time for verifying. */
    get polishDeadline() {
        return this.deadline - Math.min(this.verifyMs, this.budgetMs * LARGEST_RESERVE) / 2;
    }
    noteRun(file, ms, wasFirst) {
        if (wasFirst)
            this.coldMs = Math.max(this.coldMs, ms);
        else
            this.runMs.set(file, ms);
    }
    /** The file of each test that there now is for the finding. */
    noteTests(finding, files) {
        this.found.set(finding, files);
    }
    get verifyMs() {
        const tests = [...this.found.values()].flat();
        const files = new Set(tests);
        const msOf = (file) => this.runMs.get(file) ?? this.coldMs / 3;
        const workMs = [...files].reduce((sum, file) => sum + FILE_RUNS * msOf(file), 0) +
            tests.reduce((sum, file) => sum + LOADS_PER_TEST * Math.min(msOf(file) / 3, LONGEST_LOAD_MS), 0);
        const likelyMs = this.coldMs + workMs / Math.max(1, Math.min(this.workers, files.size));
        return Math.max(likelyMs, tests.length > 0 ? this.budgetMs * SMALLEST_RESERVE : 0);
    }
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/print.ts
const isIdentifier = (name) => /^[A-Za-z_$][\w$]*$/.test(name);
/** In the file's quotes, unless the other kind needs fewer escapes. What can't be seen is escaped. */
function printString(value, preferred) {
    const other = preferred === "'" ? '"' : "'";
    const quote = value.split(preferred).length > value.split(other).length ? other : preferred;
    const escaped = JSON.stringify(value)
        .slice(1, -1)
        .replace(/\\.|'/g, (part) => (part === '\\"' || part === "'" ? part.slice(-1) : part))
        .replaceAll(quote, `\\${quote}`)
        .replace(/(?! )[\p{C}\p{Z}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
    return quote + escaped + quote;
}
const printKey = (key, quote) => {
    if (key === '__proto__')
        return `[${printString(key, quote)}]`;
    return isIdentifier(key) ? key : printString(key, quote);
};
const atom = (text) => ({ kind: 'atom', text });
const string = (value) => ({ kind: 'string', value });
const between = (before, inner, after = '') => ({
    kind: 'between',
    before,
    inner,
    after,
});
const call = (callee, ...args) => ({
    kind: 'call',
    callee: typeof callee === 'string' ? atom(callee) : callee,
    args,
});
/** In parentheses if it begins with an operator. */
const operand = (code) => (code.kind === 'between' && code.before === 'await ') ||
    (code.kind === 'atom' && /^await |^[^([{]*\s[^\s.]/.test(code.text))
    ? between('(', code, ')')
    : code;
function member(owner, key, quote, dot = '.') {
    const index = /^\d+$/.test(key) ? key : printString(key, quote);
    return between('', operand(owner), isIdentifier(key) ? dot + key : `${dot === '.' ? '' : dot}[${index}]`);
}
/** `other` spells what stands for something else. */
function toCode(literal, other = () => atom('…')) {
    const inner = (part) => toCode(part, other);
    if (literal.kind === 'atom' || literal.kind === 'string')
        return literal;
    if (literal.kind === 'array')
        return { kind: 'array', items: literal.items.map(inner) };
    if (literal.kind === 'built')
        return call(literal.by, ...literal.args.map(inner));
    if (literal.kind !== 'object')
        return other(literal);
    return { kind: 'object', entries: literal.entries.map(([key, value]) => [key, inner(value)]) };
}
const labelOf = ([key, value], quote) => value.kind === 'atom' && value.text === key ? '' : `${printKey(key, quote)}: `;
function printFlat(code, quote) {
    const list = (items) => items.map((item) => printFlat(item, quote)).join(', ');
    switch (code.kind) {
        case 'atom':
            return code.text;
        case 'string':
            return printString(code.value, quote);
        case 'array':
            return `[${list(code.items)}]`;
        case 'call':
            return `${printFlat(code.callee, quote)}(${list(code.args)})`;
        case 'between':
            return code.before + printFlat(code.inner, quote) + code.after;
        case 'object': {
            const entries = code.entries.map((entry) => labelOf(entry, quote) + printFlat(entry[1], quote));
            return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
        }
    }
}
const fitsLine = (code, { quote, width }) => printFlat(code, quote)
    .split('\n')
    .every((line) => line.length < width);
const printStatement = (code, style) => print('', code, style.semicolon, style);
/** Broken as a formatter would, if it does not fit in `style.width`. */
function print(before, code, after, style) {
    const flat = (before + printFlat(code, style.quote) + after).split('\n');
    if (flat.every((line) => line.length <= style.width))
        return flat;
    const block = (open, items, close) => items.length === 0 ? flat : [before + open, ...printItems(items, close === ')', style), close + after];
    if (code.kind === 'between')
        return print(before + code.before, code.inner, code.after + after, style);
    if (code.kind === 'array')
        return block('[', code.items.map((item) => ['', item]), ']');
    if (code.kind === 'object')
        return block('{', code.entries.map((entry) => [labelOf(entry, style.quote), entry[1]]), '}');
    if (code.kind !== 'call')
        return flat;
    const callee = printFlat(code.callee, style.quote);
    const args = code.args.map((each) => printFlat(each, style.quote));
    const last = code.args.at(-1);
    if (!last || (before + callee).length >= style.width)
        return print(before, code.callee, `(${args.join(', ')})${after}`, style);
    const opening = `${before}${callee}(${[...args.slice(0, -1), ''].join(', ')}`;
    const canHug = (last.kind === 'object' || last.kind === 'array') && code.args.at(-2)?.kind !== last.kind;
    if (canHug && opening.length < style.width && !opening.includes('\n'))
        return print(opening, last, `)${after}`, style);
    return block(`${callee}(`, code.args.map((each) => ['', each]), ')');
}
function printItems(items, areArguments, style) {
    const narrower = { ...style, width: style.width - style.indent.length };
    const lastComma = style.usesTrailingCommas && !(areArguments && style.isOldFashioned) ? ',' : '';
    return items
        .flatMap(([label, value], at) => print(label, value, at < items.length - 1 ? ',' : lastComma, narrower))
        .map((line) => style.indent + line);
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/checks.ts

/** What `toBeCloseTo` allows by default. */
const TOLERANCE = '0.005';
const isPrimitive = ({ kind }) => kind === 'atom' || kind === 'string';
const isAboutErrors = (assertion) => !('path' in assertion);
/** The statement that asserts. For an error that is not awaited, `actual` is a function that makes the call. */
function checkFor(actual, assertion, style) {
    const { assertions } = style;
    if (isAboutErrors(assertion))
        return errorCheck(actual, assertion, assertions);
    const special = assertions.library === 'expect'
        ? (mockMatcher(actual, assertion, style) ?? wholeMatcher(actual, assertion, style))
        : undefined;
    if (special)
        return special;
    const value = follow(actual.awaited ? between('await ', actual.code) : actual.code, assertion.path, actual.mock, style);
    if ('name' in assertions)
        return assertCheck(value, assertion, assertions);
    const [matcher, args] = assertions.library === 'expect' ? matcherFor(assertion) : chaiMatcherFor(assertion);
    return expecting(value, matcher, args);
}
const expecting = (value, matcher, args) => call(between('', call('expect', value), `.${matcher}`), ...args);
function follow(start, path, mock, { quote, isTyped }) {
    let code = start;
    let dot = '.';
    for (let at = 0; at < path.length; at++) {
        const key = path[at];
        if (typeof key === 'string')
            code = member(code, key, quote, dot);
        else if (key.view === 'spread')
            code = between('[...', code, ']');
        else if (key.view === 'method') {
            code = call(member(code, key.name, quote, dot), ...key.args.map(string));
            if (key.awaited)
                code = between('await ', code);
        }
        else {
            const kind = mock ?? key.of;
            const next = path[at + 1];
            const spell = (text, keys) => void ((code = between('', operand(code), text)), (at += keys));
            if (kind === 'sinon' && next === 'length')
                spell('.callCount', 1);
            else if (kind === 'sinon')
                spell('.args', 0);
            else if (kind === 'jest')
                spell('.mock.calls', 0);
            else if (kind === 'node' && next === 'length')
                spell('.mock.callCount()', 1);
            else if (kind === 'node' && typeof next === 'string')
                spell(`.mock.calls[${next}]${isTyped ? '?' : ''}.arguments`, 1);
            else if (kind === 'node')
                spell('.mock.calls.map((call) => call.arguments)', 0);
        }
        // The compiler can't know that a part is there.
        const isCertain = typeof key !== 'string' ? key.view !== 'method' || key.name !== 'querySelector' : key === 'headers';
        dot = isTyped && !isCertain ? '?.' : '.';
    }
    return code;
}
function mockMatcher({ code, mock }, assertion, style) {
    const { path } = assertion;
    const at = path.findIndex((key) => typeof key !== 'string' && key.view === 'calls' && (mock ?? key.of) === 'jest');
    const [index, ...deeper] = path.slice(at + 1);
    if (at === -1 || assertion.kind !== 'equals' || deeper.length > 0)
        return undefined;
    const spy = follow(code, path.slice(0, at), mock, style);
    const expected = toCode(assertion.expected);
    if (index === 'length') {
        const isNone = expected.kind === 'atom' && expected.text === '0';
        return isNone
            ? expecting(spy, 'not.toHaveBeenCalled', [])
            : expecting(spy, 'toHaveBeenCalledTimes', [expected]);
    }
    if (expected.kind !== 'array')
        return undefined;
    const [only] = expected.items;
    if (index === undefined)
        return only?.kind === 'array'
            ? expecting(spy, 'toHaveBeenCalledWith', only.items)
            : expecting(spy, 'not.toHaveBeenCalled', []);
    return expecting(spy, 'toHaveBeenNthCalledWith', [atom(String(Number(index) + 1)), ...expected.items]);
}
/** Matchers that take the whole value, where they read better than a path into it, or pass a type check that it would not. */
function wholeMatcher({ code, awaited }, assertion, style) {
    const { path } = assertion;
    const finish = (value, matcher, args) => awaited
        ? between('await ', expecting(value, `resolves.${matcher}`, args))
        : expecting(value, matcher, args);
    if (path.length === 0)
        return finish(code, ...matcherFor(assertion));
    if (assertion.kind !== 'equals' || !path.every((key) => typeof key === 'string'))
        return undefined;
    const expected = toCode(assertion.expected);
    const isLength = path.at(-1) === 'length';
    if (isLength && (path.length === 1 || !(awaited || style.isTyped)))
        return finish(follow(code, path.slice(0, -1), undefined, style), 'toHaveLength', [expected]);
    if (!awaited && !style.isTyped && !assertion.isAbsent)
        return undefined;
    const isDotted = path.every((key) => isIdentifier(key) || /^\d+$/.test(key));
    const route = isDotted ? string(path.join('.')) : { kind: 'array', items: path.map(string) };
    return assertion.isAbsent
        ? finish(code, 'not.toHaveProperty', [route])
        : finish(code, 'toHaveProperty', [route, expected]);
}
function matcherFor(assertion) {
    if (assertion.kind === 'close-to')
        return ['toBeCloseTo', [atom(String(assertion.expected))]];
    if (assertion.kind === 'contains')
        return ['toContain', [string(assertion.text)]];
    const expected = toCode(assertion.expected);
    const word = expected.kind === 'atom' ? expected.text : undefined;
    if (word === 'undefined')
        return ['toBeUndefined', []];
    if (word === 'null')
        return ['toBeNull', []];
    return [isPrimitive(expected) ? 'toBe' : 'toEqual', [expected]];
}
function chaiMatcherFor(assertion) {
    if (assertion.kind === 'close-to')
        return ['to.be.closeTo', [atom(String(assertion.expected)), atom(TOLERANCE)]];
    if (assertion.kind === 'contains')
        return ['to.include', [string(assertion.text)]];
    const expected = toCode(assertion.expected);
    return [isPrimitive(expected) ? 'to.equal' : 'to.deep.equal', [expected]];
}
function assertCheck(value, assertion, { library, name, isStrict }) {
    const isChai = library === 'chai-assert';
    if (assertion.kind === 'contains') {
        const text = string(assertion.text);
        return isChai
            ? call(`${name}.include`, value, text)
            : call(`${name}.ok`, call(between('', operand(value), '.includes'), text));
    }
    if (assertion.kind === 'close-to') {
        return isChai
            ? call(`${name}.closeTo`, value, atom(String(assertion.expected)), atom(TOLERANCE))
            : call(`${name}.ok`, between('Math.abs(', operand(value), ` - ${assertion.expected}) < ${TOLERANCE}`));
    }
    const expected = toCode(assertion.expected);
    const deep = isStrict || isChai ? 'deepEqual' : 'deepStrictEqual';
    return call(`${name}.${isPrimitive(expected) ? (isStrict ? 'equal' : 'strictEqual') : deep}`, value, expected);
}
/** Chai needs a plugin to say that a promise rejects, and tape can't. */
function errorCheck({ code, awaited }, assertion, style) {
    const throws = assertion.kind === 'throws';
    const message = throws && assertion.message ? [string(assertion.message)] : [];
    const wait = (check) => (awaited ? between('await ', check) : check);
    if (style.library === 'expect') {
        const settles = !awaited ? '' : throws ? 'rejects.' : 'resolves.';
        return wait(expecting(code, `${settles}${throws ? '' : 'not.'}toThrow`, message));
    }
    if (awaited && style.library !== 'assert')
        return undefined;
    if (!('name' in style))
        return expecting(code, throws ? 'to.throw' : 'to.not.throw', message);
    if (!throws)
        return wait(call(`${style.name}.${awaited ? 'doesNotReject' : 'doesNotThrow'}`, code));
    const pattern = atom(`/${assertion.message.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}/`);
    const expected = message.map((text) => {
        if (style.library === 'chai-assert')
            return text;
        return assertion.isPart ? pattern : { kind: 'object', entries: [['message', text]] };
    });
    return wait(call(`${style.name}.${awaited ? 'rejects' : 'throws'}`, code, ...expected));
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/copy-body.ts




const CLEAN_UP = /^(await )?([\w$.]+\.)?(\w*[rR]estore\w*|unstub\w+|useRealTimers|close|destroy|unmount|cleanup)\(\)/;
/** The copied test up to the point that shows the difference, with its one change and its one assertion. */
function copyBody(copy, { subject, assertion, change }, style) {
    const { parts, parameters, done } = copy.anatomy;
    const [index = '', which = ''] = subject.split(' ');
    const last = parts[Number(index)];
    const spell = (part) => {
        const text = copy.textOf(part, (knob, literal) => {
            if (knob !== change?.knob)
                return undefined;
            return typeof change.value === 'string'
                ? printString(change.value, (0,walk/* textOf */.b6)(literal).charAt(0))
                : String(change.value);
        });
        const { source, node } = part.code;
        const indent = /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', (0,walk/* spanOf */.ee)(node).start) + 1))?.[0] ?? '';
        return text.replaceAll('\r\n', '\n').replaceAll(`\n${indent}`, '\n');
    };
    const isOwn = which === 'own';
    const before = parts
        .slice(0, Number(index) + (isOwn ? 0 : 1))
        .filter(({ kind, acts }) => kind === 'statement' || acts);
    const actual = isOwn ? spell(last) : (copy.watched[Number(which)] ?? '');
    const usesDone = done !== undefined && isOwn && before.every(({ kind }) => kind !== 'request');
    const isRequest = isOwn && last.kind === 'request';
    const chained = isRequest ? requestCheck(actual, assertion, usesDone ? done : undefined, style) : undefined;
    const response = isRequest && !chained ? `const response = await ${actual}${style.semicolon}`.split('\n') : [];
    const check = chained ??
        checkFor(isRequest ? { code: atom('response') } : { code: atom(actual), awaited: isOwn && last.isAwaited }, assertion, style);
    if (!check)
        return undefined;
    // From the end, so that what only a dropped statement used is dropped too.
    const cleanUp = parts
        .slice(Number(index) + 1)
        .filter((part) => part.kind === 'statement' && CLEAN_UP.test((0,walk/* textOf */.b6)(part.code)));
    let lines = [
        ...response,
        ...printStatement(check, style),
        ...cleanUp.flatMap((part) => spell(part).split('\n')),
    ];
    for (const part of before.toReversed()) {
        const turns = change && copy.knobs[change.knob]?.part === part ? Number(change.value) : 1;
        const text = statementOf(part, spell(part), lines.join('\n'), style);
        if (text !== undefined)
            lines = [...Array.from({ length: turns }, () => text.split('\n')).flat(), ...lines];
    }
    const isUsed = (parameter) => parameter.split(/\W+/).some((word) => word && copy_body_wordsOf(lines.join('\n')).has(word));
    const kept = parameters.some(isUsed) || style.assertions.library === 'tape' ? parameters : [];
    return {
        lines,
        parameters: [...kept, ...(usesDone && chained ? [done] : [])],
        subject: actual,
    };
}
const copy_body_wordsOf = (text) => new Set(text.split(/[^\w$]+/));
/** A variable that only an assertion used is not declared. */
function statementOf({ kind, code, isAwaited, acts }, text, rest, { semicolon }) {
    if (kind !== 'statement')
        return `${isAwaited || kind === 'request' ? 'await ' : ''}${text}${semicolon}`;
    if (!(0,walk.is)(code, 'VariableDeclaration') || code.node.declarations.length > 1)
        return text;
    const words = copy_body_wordsOf(rest);
    const [{ id, init } = {}] = code.node.declarations;
    const bound = [...namesIn(code).declared].filter((name) => copy_body_wordsOf((0,walk/* textOf */.b6)(code, id)).has(name));
    if (bound.some((name) => words.has(name))) {
        const isShorthand = id?.type === 'ObjectPattern' && /^\{[\w\s,$]*\}$/.test((0,walk/* textOf */.b6)(code, id));
        return isShorthand
            ? text.replace(/\{[^}]*\}/, () => `{ ${bound.filter((name) => words.has(name)).join(', ')} }`)
            : text;
    }
    return acts && init ? text.slice((0,walk/* spanOf */.ee)(init).start - (0,walk/* spanOf */.ee)(code.node).start) : undefined;
}
/** In supertest's own words. */
function requestCheck(request, assertion, done, { quote, indent }) {
    if (assertion.kind !== 'equals')
        return undefined;
    const [part, name, ...deeper] = assertion.path;
    const expected = toCode(assertion.expected);
    const isHeader = part === 'headers' && typeof name === 'string' && expected.kind === 'string';
    if (deeper.length > 0 || (!isHeader && (part === 'headers' || name !== undefined)))
        return undefined;
    const header = isHeader ? [string(name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()))] : [];
    const args = [...header, expected, ...(done ? [atom(done)] : [])].map((code) => printFlat(code, quote));
    const lead = /\n[ \t]*(?=\.[^\n]*$)/.exec(request)?.[0] ?? (request.includes('\n') ? `\n${indent}` : '');
    return atom(`${done ? '' : 'await '}${request}${lead}.expect(${args.join(', ')})`);
}

// EXTERNAL MODULE: ./src/system/patching/name-list.ts
var name_list = __webpack_require__(6230);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/imports.ts





function specifierFor(source, from, { importExtension }) {
    const relative = external_node_path_.posix.relative(external_node_path_.posix.dirname(from), source).replace(/^(?!\.\.\/)/, './');
    if (importExtension === '')
        return relative.replace(/(\/index)?\.[jt]sx?$/, '');
    return (0,dialect/* isTypeScript */.CV)(importExtension ?? '') ? relative : relative.replace(/\.([cm]?)tsx?$/, '.$1js');
}
/** With no `name`, at the module itself. `preferred` is the local name, if one is needed and the file does not use it for something else. */
function accessTo(file, specifier, name, preferred, style) {
    const links = [...file.outline.imports].filter(([local, link]) => link.specifier === specifier && !isTypeOnly(file, local));
    const own = links.find(([, link]) => link.name === name);
    if (own)
        return { expression: own[0] };
    const whole = links.find(([, link]) => link.name === undefined);
    if (whole)
        return { expression: name === 'default' && style.usesRequire ? whole[0] : `${whole[0]}.${name}` };
    const local = freeName(file, preferred);
    if (name === undefined)
        return {
            expression: local,
            addition: newImport(file, style.usesRequire ? local : `* as ${local}`, specifier, style),
        };
    const item = local === name ? name : `${name} as ${local}`;
    return {
        expression: local,
        addition: name === 'default'
            ? newImport(file, local, specifier, style)
            : importNames(file, [item], specifier, style),
    };
}
function importNames(file, items, specifier, style) {
    const addition = newImport(file, `{ ${items.join(', ')} }`, specifier, style);
    const existing = importsOf(file).find(({ source, importKind, specifiers }) => source.value === specifier &&
        importKind !== 'type' &&
        specifiers.some(({ type }) => type === 'ImportSpecifier'));
    return {
        ...addition,
        edit: (existing && extend(existing, items, file.source.text, style)) ?? addition.edit,
    };
}
function extend(declaration, items, text, { newline, width }) {
    const span = (0,walk/* spanOf */.ee)(declaration);
    const statement = text.slice(span.start, span.end);
    const replacement = (0,name_list/* withNames */.B1)(statement, items);
    // A formatter would break a line that is too long, and then other tests could not add to it.
    if (!statement.includes('\n'))
        return replacement.length <= width ? { span, replacement } : undefined;
    // One name to a line: a new line goes where the line above already ends in a comma or the brace.
    const match = /(?<=,\r?\n)(?=\} from)/.exec(statement) ?? /(?<=\{\r?\n)/.exec(statement);
    const indent = /\n([ \t]+)/.exec(statement)?.[1];
    if (!match || indent === undefined)
        return undefined;
    const at = span.start + match.index;
    return {
        span: { start: at, end: at },
        replacement: items.map((item) => `${indent}${item},${newline}`).join(''),
    };
}
function newImport(file, clause, specifier, style) {
    const { text } = file.source;
    const from = printString(specifier, style.quote);
    const statement = (style.usesRequire
        ? `${style.isOldFashioned ? 'var' : 'const'} ${clause.replace(' as ', ': ')} = require(${from})`
        : `import ${clause} from ${from}`) + style.semicolon;
    const { body } = file.root.node;
    const firstOther = body.findIndex((node) => !isImport(node, text));
    const last = body[(firstOther === -1 ? body.length : firstOther) - 1];
    const at = last
        ? text.indexOf('\n', (0,walk/* spanOf */.ee)(last).end) + 1
        : text.lastIndexOf('\n', body[0]?.start ?? 0) + 1;
    return { statement, edit: { span: { start: at, end: at }, replacement: statement + style.newline } };
}
const isImport = (node, text) => node.type === 'ImportDeclaration' ||
    (node.type === 'VariableDeclaration' &&
        /=\s*require\(/.test(text.slice((0,walk/* spanOf */.ee)(node).start, (0,walk/* spanOf */.ee)(node).end)));
const importsOf = ({ root }) => root.node.body.filter((statement) => statement.type === 'ImportDeclaration');
const isTypeOnly = (file, local) => importsOf(file).some(({ importKind, specifiers }) => importKind === 'type' && specifiers.some((each) => each.local.name === local));
function freeName({ root }, preferred) {
    const taken = new Set(['assert', 'describe', 'expect', 'it', 't', 'test']);
    (0,walk/* walk */.GG)(root, (path) => {
        if ((0,walk.is)(path, 'Identifier') && path.key !== 'property' && path.key !== 'key')
            taken.add(path.node.name);
    });
    let name = preferred;
    for (let count = 1; taken.has(name); count++)
        name = `${preferred}UnderTest${count > 1 ? count : ''}`;
    return name;
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/placement.ts


/** The end of the suite that is about the function; else of the one with the call that the test grew from. */
function placeTest(file, name, site, style) {
    const { text } = file.source;
    const mentions = ({ title }) => title.split(/[^\w$]+/).includes(name);
    const holdsSite = ({ body }) => site !== undefined && (0,walk/* spanOf */.ee)(body).start <= site && site < (0,walk/* spanOf */.ee)(body).end;
    const closingLine = ({ body }) => text.lastIndexOf('\n', (0,walk/* spanOf */.ee)(body).end - 1) + 1;
    const closingIndent = (suite) => text.slice(closingLine(suite), (0,walk/* spanOf */.ee)(suite.body).end - 1);
    const all = flatten(file.suites).filter((suite) => closingIndent(suite).trim() === '');
    const isAboutAnother = ({ title }) => file.calls.some(({ callee }) => callee.split('.').at(-1) === title);
    // A suite further in is about a special case, which the new input may not be.
    const suite = all.find((each) => mentions(each) && holdsSite(each)) ??
        all.find(mentions) ??
        all.find((each) => holdsSite(each) && !isAboutAnother(each)) ??
        all.find((each) => file.suites.length === 1 && each === file.suites[0] && !isAboutAnother(each));
    if (!suite)
        return { offset: text.length, indent: '', depth: 0, isNamed: false };
    return {
        offset: closingLine(suite),
        indent: closingIndent(suite) + style.indent,
        depth: all.filter(({ body }) => (0,model_source/* contains */.gR)((0,walk/* spanOf */.ee)(body), (0,walk/* spanOf */.ee)(suite.body))).length,
        isNamed: mentions(suite),
    };
}
/** On the line after another test. */
function placeAfter({ source: { text }, suites }, statement) {
    const lineEnd = text.indexOf('\n', statement.end);
    return {
        offset: lineEnd === -1 ? text.length : lineEnd + 1,
        indent: /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', statement.start) + 1))?.[0] ?? '',
        depth: flatten(suites).filter(({ body }) => (0,model_source/* contains */.gR)((0,walk/* spanOf */.ee)(body), statement)).length,
        isNamed: true,
    };
}
const flatten = (suites) => suites.flatMap((suite) => [suite, ...flatten(suite.inner)]);

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/spies.ts

/** `body` is an expression, or with `isStatement` a statement. */
function functionText(parameters, body, style, { isStatement = false, isAsync = false } = {}) {
    const prefix = isAsync ? 'async ' : '';
    const block = body === '' ? '{}' : `{ ${isStatement ? '' : 'return '}${body}${style.semicolon} }`;
    if (style.isOldFashioned)
        return `${prefix}function (${parameters}) ${block}`;
    return `${prefix}(${parameters}) => ${isStatement || body === '' ? block : body.startsWith('{') ? `(${body})` : body}`;
}
/** A function that does what the spy does, and notes nothing. */
function stubOf({ behaviour, value }, style) {
    const text = value ? printFlat(toCode(value), style.quote) : '';
    const error = `new Error(${value?.kind === 'string' ? printString(value.value, style.quote) : ''})`;
    if (behaviour === 'throws')
        return atom(functionText('', `throw ${error}`, style, { isStatement: true }));
    if (behaviour === 'rejects')
        return atom(functionText('', `Promise.reject(${error})`, style));
    return atom(functionText('', text, style, { isAsync: behaviour === 'resolves' }));
}
const MOCK_FACTORIES = { vitest: 'vi', jest: 'jest' };
/** What watches a method of `console` and keeps it quiet. */
function consoleSpyOf(method, style) {
    const [target, silence] = [[atom('console'), string(method)], atom(functionText('', '', style))];
    const factory = MOCK_FACTORIES[style.runner];
    if (!factory)
        return { code: call('t.mock.method', ...target, silence), mock: 'node' };
    return {
        code: call(between('', call(`${factory}.spyOn`, ...target), '.mockImplementation'), silence),
        mock: 'jest',
    };
}
/** A function that notes its calls, in the framework's way; or where that has none, in `list`. */
function mockOf(spy, list, style) {
    const isIdle = spy.behaviour === 'returns' && !spy.value;
    const stub = isIdle ? [] : [stubOf(spy, style)];
    const factory = MOCK_FACTORIES[style.runner];
    if (factory)
        return { code: call(`${factory}.fn`, ...stub), mock: 'jest' };
    if (style.runner === 'node-test')
        return { code: call('t.mock.fn', ...stub), mock: 'node' };
    const [parameters, args] = style.isOldFashioned
        ? ['', 'Array.from(arguments)']
        : [style.isTyped ? '...args: unknown[]' : '...args', 'args'];
    const answer = stub.map((code) => `return (${printFlat(code, style.quote)})()`);
    const value = spy.behaviour === 'returns' && spy.value
        ? [`return ${printFlat(toCode(spy.value), style.quote)}`]
        : answer;
    const lines = [`${list}.push(${args})`, ...value].map((line) => `${style.indent}${line}${style.semicolon}\n`);
    const opening = style.isOldFashioned ? 'function ()' : `(${parameters}) =>`;
    return { code: atom(`${opening} {\n${lines.join('')}}`), mock: 'list' };
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/scenario-body.ts



const RESERVED = /^(assert|expect|t|it|test|vi|jest|default|new|function|class|delete|in|null|void|enum|import|export|catch|case|switch|with|return|throw|typeof|this|if|else|for|while|do|var|let|const|true|false|undefined|super|extends|finally|try|await|yield|static|package|interface)$/;
function partsOf(literal) {
    const inner = literal.kind === 'array' ? literal.items : literal.kind === 'built' ? literal.args : [];
    const fields = literal.kind === 'object' ? literal.entries.map(([, value]) => value) : [];
    return [literal, ...[...inner, ...fields].flatMap(partsOf)];
}
/** An object with methods, which may stand in for one of a much larger type. */
const isFake = (literal) => literal.kind === 'object' && partsOf(literal).some(({ kind }) => kind === 'spy' || kind === 'callback');
const literalsOf = ({ callee, args = [] }) => [callee, ...args].flatMap(partsOf);
/** Spells a witness's steps and its assertion as statements. */
class ScenarioBody {
    witness;
    reach;
    catalogue;
    style;
    castsFakes;
    statements = [];
    /** The steps, and by their negative the spies, that have been spelled. */
    spelled = new Map();
    taken;
    literals;
    actual;
    /** `style.width` is what is left inside the test. */
    constructor(witness, reach, catalogue, style, castsFakes = false) {
        this.witness = witness;
        this.reach = reach;
        this.catalogue = catalogue;
        this.style = style;
        this.castsFakes = castsFakes;
        this.literals = witness.steps.flatMap(literalsOf);
        const words = this.literals.map((each) => {
            if (each.kind === 'callback')
                return catalogue.callbacks[each.number] ?? '';
            return each.kind === 'ref' && each.isModule ? reach(each)[0] : '';
        });
        this.taken = new Set(words.flatMap((text) => text.split(/[^\w$]+/)));
    }
    /** None if the file's way to assert can't say it. */
    lines() {
        const { steps, subject } = this.witness;
        const last = steps.at(-1);
        for (const step of steps.slice(0, -1))
            this.prepare(step);
        const code = this.callOf(last);
        const ending = subject.startsWith('console') ? this.watchConsole(subject.split(' ')[1] ?? '') : [];
        if (subject !== 'result')
            this.statements.push(last.awaited ? between('await ', code) : code);
        const check = this.actual
            ? checkFor(this.actual, this.witness.assertion, this.style)
            : this.checkResult(last, code);
        return (check && [...this.statements, check, ...ending].flatMap((each) => printStatement(each, this.style)));
    }
    /** Returns what undoes it, where the framework does not. */
    watchConsole(method) {
        const { code, mock } = consoleSpyOf(method, this.style);
        const spy = this.declare(method === 'error' ? 'consoleError' : method, code);
        this.actual = { code: spy, mock };
        return mock === 'jest' ? [between('', spy, '.mockRestore()')] : [];
    }
    checkResult({ awaited }, code) {
        const { style } = this;
        const { assertion } = this.witness;
        const isThunk = isAboutErrors(assertion) && !awaited;
        const [before = '', after = ''] = isThunk
            ? functionText('', '\0', style, { isStatement: style.isOldFashioned }).split('\0')
            : [];
        const whole = isThunk ? between(before, code, after) : code;
        const direct = checkFor({ code: whole, awaited }, assertion, style);
        const needsBody = !isAboutErrors(assertion) && awaited && assertion.path.some((key) => typeof key !== 'string');
        const isSimple = printFlat(whole, style.quote).length < style.width / 2;
        if (!direct || (!needsBody && (isSimple || fitsLine(direct, style))))
            return direct;
        if (isAboutErrors(assertion)) {
            const act = isThunk && style.isOldFashioned ? this.asFunctionBlock(code) : whole;
            return checkFor({ code: this.declare('act', act), awaited }, assertion, style);
        }
        return checkFor({ code: this.declare('result', awaited ? between('await ', code) : code) }, assertion, style);
    }
    asFunctionBlock(code) {
        const { indent, width } = this.style;
        const lines = printStatement(code, { ...this.style, width: width - indent.length });
        return atom(['function () {', ...lines.map((line) => indent + line), '}'].join('\n'));
    }
    /** A step is written where it is used, unless it has a name, is used twice, or must come before another. */
    prepare(step) {
        const { steps, subject } = this.witness;
        const usesOf = ({ id }) => this.literals.filter((each) => each.kind === 'ref' && !each.isModule && each.from === id).length;
        const made = this.callOf(step);
        const code = step.awaited ? between('await ', made) : made;
        const isSubject = subject === `step ${step.id}`;
        if (usesOf(step) === 0 && !isSubject)
            return void this.statements.push(code);
        const user = steps.findIndex((each) => literalsOf(each).some((ref) => ref.kind === 'ref' && !ref.isModule && ref.from === step.id));
        const isOvertaken = steps.slice(steps.indexOf(step) + 1, user).some((each) => usesOf(each) === 0);
        const variable = this.catalogue.sites[step.site ?? -1]?.variable;
        const isLong = printFlat(code, this.style.quote).length > this.style.width / 2 && steps[user] === steps.at(-1);
        const isCalled = steps[user]?.callee.from === step.id && steps[user].callee.path.length === 0;
        const needsName = isSubject ||
            step.awaited ||
            usesOf(step) > 1 ||
            isOvertaken ||
            isLong ||
            isCalled ||
            (variable !== undefined && steps[user] === steps.at(-1));
        const name = needsName ? this.declare(variable ?? this.nameFor(step), code) : code;
        this.spelled.set(step.id, name);
        if (isSubject)
            this.actual = { code: name };
    }
    nameFor({ callee, isNew }) {
        const [expression, path] = callee.isModule ? this.reach(callee) : ['', callee.path];
        const called = path.at(-1) ?? expression.split('.').at(-1) ?? '';
        const made = isNew || /^[A-Z]/.test(called) ? called : /^(?:create|make|build|get|new)([A-Z].*)/.exec(called)?.[1];
        // An earlier link of the same chain may have a name in the tests.
        const maker = callee.isModule ? undefined : this.witness.steps.find(({ id }) => id === callee.from);
        const named = this.catalogue.sites[maker?.site ?? -1]?.variable ??
            (/^[a-z]{3,}$/.test(called) && callee.isModule ? called : undefined);
        return made?.replace(/^[A-Z]+/, (start) => start.toLowerCase()) ?? named ?? 'subject';
    }
    callOf(step) {
        const { callee, args, isNew } = step;
        const target = this.spell(callee);
        if (!args)
            return target;
        const spelled = args.map((arg, index) => {
            const plain = toCode(arg, this.spell);
            // Unlike `any`, linters let it pass.
            const code = this.castsFakes && isFake(arg) ? between('', plain, ' as never') : plain;
            if (step !== this.witness.steps.at(-1) || this.witness.subject !== `argument ${index}`)
                return code;
            const name = step.parameters[index] ?? '';
            this.actual = {
                code: this.declare(/^[a-z]\w{2,}$/.test(name) ? name : arg.kind === 'array' ? 'items' : 'input', code),
            };
            return this.actual.code;
        });
        return call(isNew ? between('new ', target) : target, ...spelled);
    }
    spell = (literal) => {
        if (literal.kind === 'callback')
            return atom(this.catalogue.callbacks[literal.number] ?? '');
        if (literal.kind === 'spy')
            return this.spellSpy(literal);
        const ref = literal;
        const [expression, path] = ref.isModule ? this.reach(ref) : ['', ref.path];
        const start = ref.isModule ? atom(expression) : (this.spelled.get(ref.from) ?? atom('undefined'));
        return path.reduce((owner, key) => member(owner, key, this.style.quote), start);
    };
    spellSpy(spy) {
        const known = this.spelled.get(-spy.id);
        if (known)
            return known;
        const { style } = this;
        const name = /^[a-z]/.test(spy.name) ? spy.name.replace(/\W+$/, '') : 'callback';
        let code = stubOf(spy, style);
        if (this.witness.subject === `spy ${spy.id}`) {
            const { code: made, mock } = mockOf(spy, 'calls', style);
            const list = mock === 'list' ? this.declare('calls', atom('[]'), style.isTyped ? ': unknown[][]' : '') : undefined;
            code = this.declare(name, made);
            this.actual = { code: list ?? code, mock };
        }
        else if (this.literals.filter((each) => each.kind === 'spy' && each.id === spy.id).length > 1) {
            code = this.declare(name, code);
        }
        this.spelled.set(-spy.id, code);
        return code;
    }
    declare(wish, value, type = '') {
        const base = isIdentifier(wish) && !RESERVED.test(wish) ? wish : 'value';
        let name = base;
        for (let count = 2; this.taken.has(name); count++)
            name = `${base}${count}`;
        this.taken.add(name);
        this.statements.push(between(`${this.style.isOldFashioned ? 'var' : 'const'} ${name}${type} = `, value));
        return atom(name);
    }
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/assertion-style.ts
const NODE_ASSERT = /^(node:)?assert(\/strict)?$/;
/** The `assert` of the context that `node:test` gives each test. */
const CONTEXT_ASSERT = 't.assert';
function assertionStyleOf({ source: { text }, outline }, runner) {
    const uses = (name) => text.includes(`${name}(`) || text.includes(`${name}.`);
    if (runner === 'tape')
        return { library: 'tape', name: 't', isStrict: true, isImported: true };
    if (/\bexpect\(/.test(text) && /\)\s*\.(not\.)?to\./.test(text))
        return { library: 'chai-expect' };
    if (/\bexpect\(/.test(text))
        return { library: 'expect' };
    if (runner === 'node-test' && /\bt\.assert\./.test(text))
        return { library: 'assert', name: CONTEXT_ASSERT, isStrict: false, isImported: true };
    for (const [name, { specifier, name: member = 'default' }] of outline.imports) {
        const isStrict = specifier.endsWith('/strict') || member === 'strict';
        if (NODE_ASSERT.test(specifier) && /^(default|strict)$/.test(member) && uses(name))
            return { library: 'assert', name, isStrict, isImported: true };
        if (/^(chai|vitest)$/.test(specifier) && member === 'assert')
            return { library: 'chai-assert', name, isStrict: false, isImported: true };
    }
    if (runner === 'vitest' || runner === 'jest')
        return { library: 'expect' };
    // Every `assert` has the strict methods, whichever way the file came by it.
    const isImported = outline.declarations.some(({ name }) => name === 'assert');
    return { library: 'assert', name: 'assert', isStrict: false, isImported };
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/style.ts




function styleOf(file, runner) {
    const { root, specifiers, outline } = file;
    const { text } = file.source;
    const seen = {
        quotes: [],
        endings: [],
        functions: [],
        titles: [],
        bodies: [],
    };
    (0,walk/* walk */.GG)(root, (path) => {
        if ((0,walk.is)(path, 'StringLiteral') && path.key !== 'value')
            seen.quotes.push((0,walk/* textOf */.b6)(path).charAt(0));
        if ((0,walk.is)(path, 'ExpressionStatement', 'ImportDeclaration'))
            seen.endings.push((0,walk/* textOf */.b6)(path).endsWith(';') ? ';' : '');
        if (!(0,walk.is)(path, 'CallExpression'))
            return;
        const name = (0,nodes/* dottedName */._P)(path.node.callee)?.split('.')[0];
        if (name !== 'it' && name !== 'test')
            return;
        seen.functions.push(name);
        const [title, body] = path.node.arguments;
        if (body)
            seen.bodies.push(body.type);
        if (title?.type === 'StringLiteral')
            seen.titles.push(title.value);
    });
    const lines = text.split('\n').map((line) => line.trimEnd());
    // One long string says nothing about the formatter's width.
    const longLines = lines.filter((line) => line.length > 80 && /[,)]\s*\S+\(|\)\.\w/.test(line));
    const count = (pattern) => text.match(pattern)?.length ?? 0;
    const tapeName = [...outline.imports].find(([, { specifier }]) => specifier === 'tape')?.[0];
    const relative = specifiers.find((specifier) => /^\..*\w$/.test(specifier));
    return {
        quote: commonest(seen.quotes) ?? "'",
        semicolon: commonest(seen.endings) ?? ';',
        indent: /^(\t| +)(?![\s*])/m.exec(text)?.[1] ?? '  ',
        newline: text.includes('\r\n') ? '\r\n' : '\n',
        width: longLines.length > 0 ? 100 : 80,
        testFunction: commonest(seen.functions) ?? tapeName ?? 'it',
        usesFunctionKeyword: commonest(seen.bodies) === 'FunctionExpression',
        isOldFashioned: count(/^\s*var /gm) > count(/\) =>|^\s*(const|let) /gm),
        usesTrailingCommas: count(/,\s*\n\s*[}\]]/g) >= count(/: [^\n]*[^,{[(;\s]\r?\n\s*\}/g),
        isTyped: (0,dialect/* isTypeScript */.CV)(file.source.path),
        runner,
        assertions: assertionStyleOf(file, runner),
        usesRequire: outline.required.size > 0 && !root.node.body.some(({ type }) => type === 'ImportDeclaration'),
        saysShould: commonest(seen.titles.map((title) => /^should\b/.test(title))) ?? false,
        titles: seen.titles,
        importExtension: relative === undefined
            ? runner === 'jest'
                ? ''
                : undefined
            : (/\.[cm]?[jt]sx?$/.exec(relative)?.[0] ?? ''),
    };
}
function commonest(values) {
    const counts = new Map();
    for (const value of values)
        counts.set(value, (counts.get(value) ?? 0) + 1);
    return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/title.ts


const LONGEST_VALUE = 36;
const LONGEST_CONDITION = 48;
/** Values in a few words, in the quotes that the title itself is not in. */
const briefIn = ({ quote }) => (...values) => {
    const text = values.map((value) => printFlat(toCode(value), quote === "'" ? '"' : "'")).join(', ');
    const isData = values.flatMap(partsOf).every(({ kind }) => !/^(ref|spy|callback)$/.test(kind));
    return isData && text.length <= LONGEST_VALUE && !/\\u|\\[^\\]/.test(text) ? text : undefined;
};
function sentences(subject, [verb, rest], cases, { saysShould }) {
    const statement = [subject, saysShould ? `should ${verb}` : thirdPerson(verb), rest];
    return [...cases, ''].map((circumstance) => [...statement, circumstance].filter(Boolean).join(' '));
}
const thirdPerson = (verb) => ({ be: 'is', have: 'has' })[verb] ??
    (verb.startsWith('not ') ? `does ${verb}` : verb.replace(/^\w+/, '$&s'));
const isNamedBy = (step, killed) => killed.some(({ definition }) => definition.split('.').at(-1) === step.callee.path.at(-1));
/** The step that the title is about: the last, unless that only shows the result of an earlier one. */
const focusOf = ({ steps }, killed) => steps.findLast((step) => step.args?.length ||
    !/^(to[A-Z]|valueOf$)/.test(step.callee.path.at(-1) ?? '') ||
    isNamedBy(step, killed)) ?? steps.at(-1);
/** Arguments that are too long to spell: by those that are short, and the names of the options. */
function gistOf(args, brief) {
    const unwrapped = (each) => each.kind === 'array' && each.items.length === 1 ? each.items : [each];
    const plain = args
        .flatMap(unwrapped)
        .filter(({ kind }) => kind !== 'object')
        .flatMap((each) => brief(each) ?? linesIn(each));
    const keys = args
        .flatMap((each) => (each.kind === 'object' ? each.entries.map(([key]) => key) : []))
        .filter(({ length }) => length > 1);
    const options = keys.length > 0 && keys.length <= 3 ? [`with ${listed(keys)}`] : [];
    return [...plain.slice(0, 1).map((text) => `for ${text}`), ...options].join(' ') || undefined;
}
const linesIn = (text) => text.kind === 'string' && text.value.includes('\n')
    ? [`a text of ${text.value.split('\n').length} lines`]
    : [];
const listed = (words) => words.join(', ').replace(/, (?=[^,]*$)/, ' and ');
/** Titles that state what the test shows, the most readable first. `nameOf` gives what a step calls. */
function titlesForCalls(witness, subject, nameOf, killed, style) {
    const brief = briefIn(style);
    const { steps, novelty, assertion } = witness;
    const focus = focusOf(witness, killed);
    const { args = [] } = focus;
    const spelledArgs = args.length > 0 && !args.slice(1).some(({ kind }) => kind === 'object') ? brief(...args) : undefined;
    const given = spelledArgs ? `for ${spelledArgs}` : gistOf(args, brief);
    const novel = novelty && !novelty.name.startsWith('#') ? brief(novelty.value) : undefined;
    const isItem = novelty?.name.endsWith(']');
    const when = !novel
        ? []
        : isItem
            ? [`for ${novel}`]
            : [`when ${novelty?.name} is ${novel === 'undefined' ? 'missing' : novel}`];
    // The names inside another function mean nothing to a caller.
    const conditions = killed
        .slice(0, 1)
        .flatMap((mutant) => (isNamedBy(focus, [mutant]) ? conditionOf(mutant) : []));
    const earlier = steps.slice(0, steps.indexOf(focus));
    const spelled = (step) => {
        const { args: all = [] } = step;
        const start = all.map((_, cut) => brief(...all.slice(0, all.length - cut))).find(Boolean);
        return all.length > 0 && !start ? nameOf(step) : `${nameOf(step)}(${start ?? ''})`;
    };
    const repeatsOf = (step) => earlier.filter((each) => spelled(each) === spelled(step)).length;
    const timesOf = (step) => ['', '', ' twice'][repeatsOf(step)] ?? ` ${repeatsOf(step)} times`;
    const turn = ['second', 'third', 'fourth'][repeatsOf(focus) - 1];
    const context = earlier
        .filter((step) => !(step.isNew && step.args?.length === 0) && (step.callee.path.length > 0 || step.args?.length))
        .slice(-1)
        .map((step) => step.id === focus.callee.from ? `on ${spelled(step)}` : `after ${spelled(step)}${timesOf(step)}`)
        .filter((text) => !text.includes(` ${nameOf(focus)}(`) || text.startsWith('after'));
    // A relation says more than the arguments do; that something is true or false says less.
    const cases = [
        ...(turn ? [`the ${turn} time${spelledArgs ? ` ${given}` : ''}`] : []),
        ...conditions.filter((condition) => / equals /.test(condition)),
        ...(spelledArgs && context.length > 0 ? [`${given} ${context[0]}`] : []),
        ...(spelledArgs && steps.length === 1 ? [`${given}`] : []),
        ...(isItem && given ? [given] : []),
        ...when,
        ...(spelledArgs ? [] : conditions),
        ...(given ? [given] : []),
        ...conditions,
        ...(focus.args?.length === 0 && steps.length === 1 && focus.parameters.length > 0 ? ['by default'] : []),
        ...context,
    ];
    const awaited = steps.at(-1)?.awaited === true;
    const gives = !steps.at(-1)?.args
        ? 'be'
        : awaited
            ? 'resolve to'
            : focus === steps.at(-1)
                ? 'return'
                : 'give';
    const [kind, id] = witness.subject.split(' ');
    const spy = steps
        .flatMap((step) => step.args ?? [])
        .flatMap(partsOf)
        .find((each) => each.kind === 'spy' && `${each.id}` === id);
    const spyName = spy?.kind === 'spy' && spy.name && !spy.name.startsWith('#') ? spy.name : 'the callback';
    const callback = kind === 'console' ? `console.${id}` : spyName;
    const phrase = kind === 'argument' ? argumentPhrase(witness, Number(id), brief) : undefined;
    return sentences(subject, phrase ?? phraseOf(assertion, { gives, awaited, callback }, brief), cases, style);
}
function argumentPhrase({ steps, assertion }, index, brief) {
    const given = steps.at(-1)?.args?.[index];
    const name = /^[a-z]\w{2,}$/.exec(steps.at(-1)?.parameters[index] ?? '')?.[0];
    const argument = name ? `the ${name} that it is given` : 'its argument';
    const isWhole = assertion.kind === 'equals' && assertion.path.length === 0;
    if (isWhole && JSON.stringify(given) === JSON.stringify(assertion.expected))
        return ['leave', `${argument} as it is`];
    const value = isWhole ? brief(assertion.expected) : undefined;
    return ['change', value ? `${name ?? argument} to ${value}` : argument];
}
function titlesForCopy({ assertion, change, subject }, copy, actual, style) {
    const brief = briefIn(style);
    const knob = change && copy.knobs[change.knob];
    const { title, parts } = copy.anatomy;
    const part = parts[parseInt(subject)];
    const isRequest = part?.kind === 'request' && subject.endsWith('own');
    const name = /([\w$]+)(\([^()]*\))?$/.exec(actual)?.[1] ?? 'the result';
    const literal = typeof change?.value === 'string'
        ? { kind: 'string', value: change.value }
        : { kind: 'atom', text: String(change?.value) };
    const repeated = ['with that step left out', '', 'after doing it twice', 'after doing it three times'][Number(change?.value)];
    const cases = change ? [(knob?.part ? repeated : brief(literal) && `for ${brief(literal)}`) ?? ''] : [];
    const isCutShort = parts.slice(parseInt(subject) + 1).some(({ acts }) => acts);
    if (!change && isCutShort && !isRequest)
        cases.push('at first');
    const phrase = phraseOf(assertion, { gives: isRequest ? 'respond with' : `set ${name} to`, awaited: false, callback: name }, brief);
    const [addition = ''] = sentences(undefined, phrase, cases, { ...style, saysShould: false });
    // With the same input it is the same story, with one more thing to say.
    const continued = change || isCutShort
        ? []
        : [`${title}, and ${style.saysShould && /^should/.test(title) ? phrase.join(' ').trim() : addition}`];
    return [...continued.filter(({ length }) => length <= 100), ...sentences(undefined, phrase, cases, style)];
}
function phraseOf(assertion, terms, brief) {
    const { gives, awaited, callback } = terms;
    if (assertion.kind === 'does-not-throw')
        return ['not throw', ''];
    if (assertion.kind === 'throws') {
        const message = assertion.message && !assertion.isPart && brief({ kind: 'string', value: assertion.message });
        return awaited ? ['reject', message ? `with ${message}` : ''] : ['throw', message || ''];
    }
    const { path } = assertion;
    const expected = assertion.kind === 'equals' ? assertion.expected : undefined;
    const value = expected
        ? brief(expected)
        : assertion.kind === 'close-to'
            ? `about ${assertion.expected}`
            : undefined;
    const calls = path.findIndex((key) => typeof key !== 'string' && key.view === 'calls');
    if (calls !== -1)
        return callPhrase(wordFor(path.slice(0, calls)) ?? callback, path.slice(calls + 1), expected, brief);
    const name = wordFor(path);
    if (assertion.kind === 'contains')
        return [
            'include',
            `${brief({ kind: 'string', value: assertion.text }) ?? 'the right text'}${name ? ` in ${name}` : ''}`,
        ];
    if (path.at(-1) === 'length')
        return [gives, `${value} ${name ?? (value === '1' ? 'item' : 'items')}`];
    if (name === undefined)
        return [gives, value ?? title_describe(expected)];
    if (name === 'textContent')
        return ['show', value ?? 'the right text'];
    if (gives === 'respond with')
        return [gives, path[0] === 'headers' ? `the ${name} header` : `${name} ${value ?? ''}`.trim()];
    if (value === 'undefined')
        return ['leave out', name];
    if (value === undefined)
        return [gives === 'be' ? 'have' : 'give', `the right ${name}`];
    const part = Number(path.at(-1)) >= 0 ? `${name}[${Number(path.at(-1))}]` : name;
    return gives === 'be' ? ['have', `${part} set to ${value}`] : ['set', `${part} to ${value}`];
}
function callPhrase(callback, [index, ...deeper], expected, brief) {
    const value = expected && brief(expected);
    if (index === 'length')
        return value === '0'
            ? ['not call', callback]
            : ['call', `${callback} ${{ 1: 'once', 2: 'twice' }[Number(value)] ?? `${value} times`}`];
    const list = index === undefined && expected?.kind === 'array' ? expected.items[0] : expected;
    const args = deeper.length === 0 && list?.kind === 'array' ? brief(...list.items) : value;
    return ['call', `${callback} with ${args || 'the right arguments'}`];
}
/** The last key that names something. */
function wordFor(path) {
    const words = path.map((key) => typeof key === 'string' ? key : key.view === 'method' ? (key.args[0] ?? key.name) : '');
    return words.findLast((word) => !/^(\d*|length|toString)$/.test(word));
}
function title_describe(value) {
    if (value?.kind === 'array')
        return `${value.items.length} ${value.items.length === 1 ? 'item' : 'items in order'}`;
    if (value?.kind !== 'object')
        return value?.kind === 'string' ? 'the exact text' : 'the exact value';
    const keys = value.entries.map(([key]) => key);
    return keys.length <= 3 ? listed(keys) : 'all its fields';
}
/** A mutant that needs a certain input names it in its hint, and a test that kills it must have that input. */
function conditionOf({ gap, hint }) {
    const condition = /^Test (?:a|the) case where (`.*?)(?:, and check .*| and the rest of .*)?\.$/.exec(hint)?.[1];
    if (gap !== 'input' ||
        !condition ||
        condition.length > LONGEST_CONDITION ||
        /…|``|\bthis\./.test(condition))
        return [];
    const [, test, truth] = /^`([^`]* [^`]*)` is (true|false)$/.exec(condition) ?? [];
    if (test)
        return [`${truth === 'true' ? 'when' : 'unless'} ${test}`];
    // Of `!a` or `a.b()`, "is true" reads like code and not like behaviour.
    return /[!(]/.test(condition) ? [] : [`when ${condition.replaceAll('`', '').replaceAll('?.', '.')}`];
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/file-writer.ts










const CAST_OBJECT = /\} as (any|unknown|never)\b/;
/** Writes tests for one file as its author would, each as if it were the only new one, but under its own title. */
class FileWriter {
    home;
    modules;
    catalogue;
    style;
    titles;
    constructor(home, modules, catalogue, runner) {
        this.home = home;
        this.modules = modules;
        this.catalogue = catalogue;
        this.style = styleOf(home.model, runner);
        this.titles = new Set(this.style.titles);
    }
    /** A second text, if there is one, is for when the compiler rejects the first. */
    writeCalls(witness, killed) {
        const { file } = this.home;
        const accesses = [];
        const reach = (ref) => {
            const [access, path] = this.reach(ref);
            accesses.push(access);
            return [access.expression, path];
        };
        const nameOf = ({ callee, site }) => {
            if (callee.isModule)
                return reach(callee).flat().join('.').split('.').at(-1) ?? '';
            const maker = witness.steps.find(({ id }) => id === callee.from);
            const variable = this.catalogue.sites[maker?.site ?? site ?? -1]?.variable;
            return callee.path.at(-1) ?? variable ?? (maker ? nameOf(maker) : '');
        };
        const sites = witness.steps.flatMap(({ site }) => this.catalogue.sites[site ?? -1] ?? []);
        const name = nameOf(focusOf(witness, killed));
        const place = placeTest(file, name, sites.findLast((site) => site.file === file)?.offset, this.style);
        const bodyOf = (castsFakes) => new ScenarioBody(witness, reach, this.catalogue, this.within(place), castsFakes).lines();
        const body = bodyOf(false);
        if (!body)
            return [];
        const mayCast = CAST_OBJECT.test(file.source.text) && witness.steps.some(({ args }) => args?.some(isFake));
        const cast = mayCast && this.style.isTyped ? bodyOf(true) : undefined;
        const titles = titlesForCalls(witness, place.isNamed ? undefined : name, nameOf, killed, this.style);
        const needsContext = this.style.assertions.library === 'tape' || body.some((line) => /\bt\.(assert|mock)\./.test(line));
        const additions = accesses.flatMap(({ addition }) => addition ?? []);
        const title = this.claimTitle(titles);
        return [body, ...(cast ? [cast] : [])].map((lines) => this.finish(title, needsContext ? ['t'] : [], lines, place, additions));
    }
    writeCopy(witness, copy) {
        const { statement, parameters } = copy.anatomy;
        const place = placeAfter(this.home.file, statement);
        const style = this.within(place);
        const [context = 't'] = parameters;
        const { assertions } = style;
        if ('name' in assertions)
            style.assertions = { ...assertions, name: assertions.name.replace(/^t\b/, context) };
        const body = copyBody(copy, witness, style);
        if (!body)
            return undefined;
        const lacksContext = parameters.length === 0 && body.lines.some((line) => /\bt\.assert\./.test(line));
        const title = this.claimTitle(titlesForCopy(witness, copy, body.subject, style));
        return this.finish(title, lacksContext ? ['t'] : body.parameters, body.lines, place, []);
    }
    within({ indent }) {
        return { ...this.style, width: this.style.width - indent.length - this.style.indent.length };
    }
    finish(title, parameters, body, place, imports) {
        const { style, home } = this;
        const isAsync = body.some((line) => /\bawait\b/.test(line));
        const ending = style.assertions.library === 'tape' && !isAsync ? [`${parameters[0]}.end()${style.semicolon}`] : [];
        const list = parameters.join(', ');
        const opening = style.usesFunctionKeyword ? `function (${list}) {` : `(${list}) => {`;
        const lines = [
            `${style.testFunction}(${printString(title, style.quote)}, ${isAsync ? 'async ' : ''}${opening}`,
            ...[...body, ...ending].map((line) => line && style.indent + line),
            `})${style.semicolon}`,
        ];
        const additions = [
            this.frameworkImport(lines.join('\n')),
            this.assertImport(lines.join('\n')),
            ...imports,
        ];
        const distinct = new Map(additions.flatMap((each) => (each ? [[each.statement, each]] : [])));
        return { ...place, home, title, lines, additions: [...distinct.values()] };
    }
    /** By what the file imports already, if it can be; else as another test file, or the source, names it. */
    reach({ from, path }) {
        const { file } = this.home;
        const { style } = this;
        const module = this.catalogue.modules[from] ?? { isDirect: true };
        const here = file.source.path;
        const isSame = (specifier) => specifier.startsWith('.')
            ? (this.modules.resolve(here, specifier) ??
                external_node_path_.posix.join(external_node_path_.posix.dirname(here), specifier).replace(/\/$/, '')) === module.path
            : specifier === module.specifier;
        const isPackage = module.specifier !== undefined && !module.specifier.startsWith('.');
        const specifier = file.specifiers.find(isSame) ??
            (isPackage ? module.specifier : undefined) ??
            specifierFor(module.path ?? '', here, style);
        const links = [...(module.from?.links ?? [])].filter(([, link]) => link.specifier === module.specifier);
        const named = links.find(([, link]) => link.name !== undefined && link.name === path[0]);
        const whole = named ? undefined : links.find(([, link]) => link.name === undefined);
        const ownsName = [...file.links.values()].some((link) => link.specifier === specifier && link.name === path[0]);
        const name = path.length === 0 || (whole && !ownsName) ? undefined : path[0];
        const declared = module.path && name === 'default' ? this.modules.outline(module.path)?.exports.get(name) : name;
        const stem = stemOf(module.path ?? specifier).replace(/\W+(.)/g, (_, next) => next.toUpperCase());
        const local = [(named ?? whole)?.[0], declared, stem].find((each) => typeof each === 'string' && isIdentifier(each));
        return [
            accessTo(file, specifier, name, local ?? 'subject', style),
            name === undefined ? path : path.slice(1),
        ];
    }
    /** None where the project uses the framework's globals. */
    frameworkImport(test) {
        const { file, model } = this.home;
        const { testFunction, runner } = this.style;
        const isBound = (name) => file.outline.imports.has(name) || file.outline.declarations.some((each) => each.name === name);
        const mocks = MOCK_FACTORIES[runner] ?? '';
        const link = model.outline.imports.get(testFunction) ?? model.outline.imports.get(mocks);
        const isUsed = (name) => name !== '' && new RegExp(`(?<![\\w.])${name}[.(]`).test(test);
        const missing = ['expect', testFunction, mocks].filter((name) => isUsed(name) && !isBound(name));
        if (!link || missing.length === 0 || (link.specifier === 'node:test' && !missing.includes(testFunction)))
            return undefined;
        const isOwnModule = link.name === undefined || link.name === 'default';
        return isOwnModule
            ? newImport(file, testFunction, link.specifier, this.style)
            : importNames(file, missing, link.specifier, this.style);
    }
    assertImport(test) {
        const { file, model } = this.home;
        const { assertions } = this.style;
        if (!('name' in assertions) || !test.includes(`${assertions.name}.`) || /^t\b/.test(assertions.name))
            return undefined;
        if (assertions.isImported && file === model)
            return undefined;
        const { specifier = 'node:assert', name } = model.outline.imports.get(assertions.name) ?? {};
        const isNamed = name !== undefined && name !== 'default';
        const item = name === assertions.name ? name : `${name} as ${assertions.name}`;
        return newImport(file, isNamed ? `{ ${item} }` : assertions.name, specifier, this.style);
    }
    claimTitle(wishes) {
        let title = wishes.find((each) => !this.titles.has(each));
        for (let count = 2; title === undefined || this.titles.has(title); count++)
            title = `${wishes[0]} (${count})`;
        this.titles.add(title);
        return title;
    }
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write/write-tests.ts


/** Each witness as a test: in the file that it grew from, or else where its finding belongs. */
function writeTests(answers, context) {
    const { request, modules, catalogue, homes, copies } = context;
    const writers = new Map();
    const writerFor = (home) => {
        const writer = writers.get(home.file.source.path) ?? new FileWriter(home, modules, catalogue, request.runner);
        writers.set(home.file.source.path, writer);
        return writer;
    };
    return answers.flatMap(({ quarry, witnesses }) => witnesses.flatMap((witness) => {
        const killed = witness.kills.flatMap((number) => request.mutants[number] ?? []);
        const copy = 'copy' in witness ? copies[witness.copy] : undefined;
        const texts = 'copy' in witness
            ? [(copy && writerFor({ file: copy.file, model: copy.file }).writeCopy(witness, copy)) ?? []].flat()
            : writerFor(homes[witness.home ?? -1] ?? quarry.homes[0]).writeCalls(witness, killed);
        const shows = witness.knownInput
            ? 'weak-assertion'
            : witness.needsSequence
                ? 'state-dependent'
                : 'missed-edge-case';
        return texts.map((text) => ({
            ...text,
            finding: quarry.finding.id,
            kills: killed.map(({ id }) => id),
            shows,
        }));
    }));
}
function toDraft({ home, offset, indent, lines, additions, title, finding, kills, shows, }) {
    const { source } = home.file;
    const { text } = source;
    const newline = home.model.source.text.includes('\r\n') ? '\r\n' : '\n';
    const above = text.slice(0, offset);
    const lead = above === '' || above.endsWith('\n') ? (/(\n\s*|\{\r?)\n$/.test(above) ? [] : ['']) : ['', ''];
    const block = [...lead, ...lines.map((line) => line && indent + line), ''].join(newline);
    // Two names for one import statement can't both rewrite it.
    const imports = additions.map(({ edit, statement }, at) => {
        const isTaken = edit.span.end > edit.span.start &&
            additions.slice(0, at).some((other) => other.edit.span.start === edit.span.start);
        const next = text.indexOf('\n', edit.span.end) + 1;
        return isTaken ? { span: { start: next, end: next }, replacement: statement + newline } : edit;
    });
    const edits = [...imports, { span: { start: offset, end: offset }, replacement: block }];
    const statements = additions.map(({ statement }) => statement);
    return {
        finding,
        kills,
        shows,
        file: source,
        patchedText: edits.sort((a, b) => a.span.start - b.span.start).reduceRight(model_source/* applyEdit */.HU, text),
        title,
        code: [...statements, ...(statements.length > 0 ? [''] : []), ...lines].join('\n'),
    };
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/draft-tests.ts














/** More than can be run within the budget, as a rule. */
const MOST_FILES = 30;
/** In a huge change, the search would never get to the rest. */
const MOST_FINDINGS = 200;
/** Searches for calls that tell the findings' mutants from the original, and writes each as a test. */
async function draftTests(request) {
    const { project, session, files, runner } = request;
    const modules = new Modules(project.root, files);
    const testHomes = new TestHomes(request, modules, await session.testFiles());
    const catalogue = new Catalogue(project.root, modules, runner !== 'vitest' && runner !== 'jest');
    const planner = new Planner(request, modules, testHomes, catalogue);
    const quarries = [];
    for (const [number, finding] of request.findings.slice(0, MOST_FINDINGS).entries())
        quarries.push(...[(await planner.quarryOf(finding, number)) ?? []].flat());
    if (quarries.length === 0)
        return { tests: [], harmless: [] };
    const homes = await homesToRun(quarries, testHomes);
    const polisher = new Polisher(project, quarries.map((quarry) => quarry.homes[0].model.source.path));
    try {
        const tests = homes.map(fileToRun);
        const helpers = helpersOf(tests, modules, request);
        const copiesIn = (file) => planner.copies.filter((copy) => copy.file === file).map((copy) => copy.toEdit());
        await session.overlay(new Map([
            ...[...new Set(quarries.map(({ source }) => source))].map((source) => [source.path, tracedSource(source, files.indexOf(source), planner.switchesIn(source))]),
            ...[...tests, ...helpers].map((file) => [file.source.path, tracedTest(file, catalogue, copiesIn(file))]),
        ]));
        (0,external_node_util_.debuglog)('mutagate')('the search is planned, with %d ms left', request.deadline - Date.now());
        const timetable = new Timetable(request.deadline, request.workers, polisher.usualMs);
        const search = new SearchRun(request, planner, tests, timetable);
        await search.run(quarries);
        const answers = quarries.flatMap((quarry) => {
            const answer = search.answers.get(quarry);
            return answer ? [{ quarry, ...answer }] : [];
        });
        const written = writeTests(answers, { request, modules, catalogue, homes, copies: planner.copies });
        return {
            tests: (await polisher.polish(written, timetable.polishDeadline)).map(toDraft),
            harmless: answers
                .filter(({ isHarmless, quarry }) => isHarmless && onlyDecides(quarry))
                .map(({ quarry }) => quarry.finding.id),
        };
    }
    finally {
        polisher.close();
    }
}
/** That nothing noticed the loss of a call or an assignment says more about the inputs than about the code. */
const onlyDecides = ({ mutants: [shown] }) => shown?.gap === 'input' && !shown.operator.includes('call');
/** Each finding's best, then their next, then others that load the same sources. One for each file that is run. */
async function homesToRun(quarries, testHomes) {
    const homes = new Map();
    const add = (home) => {
        if (homes.size < MOST_FILES)
            homes.set(home.model, { file: home.model, model: home.model });
    };
    for (const { homes: own } of quarries)
        add(own[0]);
    for (const { homes: own } of quarries)
        own.forEach(add);
    for (const { source, task } of quarries.slice(0, MOST_FILES)) {
        if (homes.size < MOST_FILES)
            (await testHomes.othersFor(source, wordsOf(task.clues), homes)).forEach(add);
    }
    return [...homes.values()];
}
/** The tests' own modules. What these call is recorded in the place of the calls to them, which may assert. */
function helpersOf(tests, modules, { project, files }) {
    const helpers = new Map();
    for (const test of tests) {
        for (const [local, { specifier }] of test.links) {
            const path = modules.resolve(test.source.path, specifier);
            if (path === undefined || files.some((file) => file.path === path))
                continue;
            if (!helpers.has(path)) {
                const source = (0,text_file/* readSourceFile */.uj)(project.root, path);
                const isAsserting = !(0,source_files/* isSource */._)(source) && /\b(expect|assert)[.(]|\bthrow new\b/.test(source.text);
                const isHelper = isAsserting && /test|spec/i.test(path) && modules.outline(path) !== undefined;
                helpers.set(path, isHelper && !tests.some((each) => each.source.path === path) ? readTestFile(source) : undefined);
            }
            if (helpers.get(path))
                test.links.delete(local);
        }
    }
    return [...helpers.values()].flatMap((helper) => helper ?? []);
}


/***/ })

};
