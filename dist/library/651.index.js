export const id = 651;
export const ids = [651];
export const modules = {

/***/ 9651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  draftTests: () => (/* binding */ draftTests)
});

// EXTERNAL MODULE: ./src/languages/javascript/syntax/dialect.ts
var dialect = __webpack_require__(7977);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(7797);
// EXTERNAL MODULE: ./src/languages/javascript/syntax/parse.ts
var parse = __webpack_require__(7376);
// EXTERNAL MODULE: ./src/languages/javascript/syntax/walk.ts
var walk = __webpack_require__(7910);
// EXTERNAL MODULE: ./src/languages/javascript/syntax/nodes.ts
var nodes = __webpack_require__(362);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/module-outline.ts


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
        const call = init?.type === 'AwaitExpression' ? init.argument : init;
        if (call?.type !== 'CallExpression' || call.arguments[0]?.type !== 'StringLiteral')
            continue;
        const specifier = call.arguments[0].value;
        if ((0,nodes/* dottedName */._P)(call.callee) === 'require')
            required.add(specifier);
        else if (call.callee.type !== 'Import' || call === init)
            continue;
        if (id.type === 'Identifier')
            imports.set(id.name, { specifier });
        for (const property of id.type === 'ObjectPattern' ? id.properties : []) {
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

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/modules.ts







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

// EXTERNAL MODULE: ./node_modules/magic-string/dist/index.mjs + 1 modules
var dist = __webpack_require__(5505);
;// CONCATENATED MODULE: ./src/languages/javascript/runtime/search/protocol.ts
/** The globals that the search's overlay calls: the first two in the test file, the others in the sources. */
const HOOKS = {
    call: '__mutagateCall',
    imports: '__mutagateImports',
    left: '__mutagateLeft',
    right: '__mutagateRight',
};

// EXTERNAL MODULE: ./src/languages/javascript/schemata/instrument.ts + 12 modules
var instrument = __webpack_require__(9679);
// EXTERNAL MODULE: ./src/languages/javascript/syntax/tokens.ts
var tokens = __webpack_require__(5377);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/overlays.ts






const COMPARISON = /^([<>]=?|[=!]==?)$/;
/** Keeps the sites of different files apart. */
const SITES_PER_FILE = 1_000_000;
/** The source with its mutants behind switches, and each comparison reporting its two sides. */
function searchableSource(file, number, switches) {
    const source = (0,instrument/* instrument */.w)(file, switches).text;
    const text = new dist/* default */.Ay(source);
    let site = number * SITES_PER_FILE;
    (0,walk/* walk */.GG)((0,parse/* parseProgram */.E$)({ ...file, text: source }).root, (path) => {
        if ((0,walk.is)(path, 'BinaryExpression') && COMPARISON.test(path.node.operator)) {
            const [left, right] = [(0,tokens/* outerSpan */.oj)(source, path.node.left), (0,tokens/* outerSpan */.oj)(source, path.node.right)];
            // The space keeps the name apart from a keyword, as in `return(a) < b`.
            text.appendRight(left.start, ` ${HOOKS.left}(${++site}, `).prependLeft(left.end, ')');
            text.appendRight(right.start, `${HOOKS.right}(${number}, ${site}, `).prependLeft(right.end, ')');
        }
        return !(0,walk.is)(path, 'TSEnumDeclaration');
    });
    return text.toString();
}
/** The test file, reporting the calls that it makes, and how to import what it imports. */
function capturingTestFile({ source, calls, specifiers, outline }, callees) {
    const text = new dist/* default */.Ay(source.text);
    for (const { call, callee } of calls) {
        const { start, end } = (0,walk/* spanOf */.ee)(call.node.callee);
        const receiver = callee.split('.').slice(0, -1).join('.') || 'undefined';
        text
            .appendRight(start, `${HOOKS.call}(${callees.indexOf(callee)}, ${start}, `)
            .appendLeft(end, `, ${receiver})`);
    }
    const importers = specifiers.map((specifier) => {
        return `async () => ${outline.required.has(specifier) ? 'require' : 'import'}(${JSON.stringify(specifier)})`;
    });
    return `${text.toString()}\n;${HOOKS.imports}([${importers.join(', ')}]);\n`;
}

// EXTERNAL MODULE: ./src/model/mutant.ts
var model_mutant = __webpack_require__(6822);
// EXTERNAL MODULE: ./src/model/source.ts
var model_source = __webpack_require__(5180);
// EXTERNAL MODULE: ./node_modules/@eslint-community/regexpp/index.mjs
var regexpp = __webpack_require__(1895);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/regex-samples.ts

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
    const usual = Math.min(max, Math.max(min, run ? 3 : 1), 40);
    const counts = [usual, min, min + 1, max].filter((count) => count <= Math.min(max, 40));
    return [...counts.map(times), ...others.map((other) => times(Math.max(0, usual - 1)) + other)];
}
function interleave(lists) {
    const longest = Math.max(0, ...lists.map(({ length }) => length));
    return Array.from({ length: longest }, (_, index) => lists.flatMap((list) => list[index] ?? [])).flat();
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/clues.ts





const MOST_OF_A_KIND = 14;
const MOST_PATTERNS = 4;
const LONGEST_STRING = 40;
/** The values that the code around the mutants mentions, the nearest first. */
function cluesIn(surroundings, mutants) {
    const clues = { numbers: [], strings: [], prefixes: [], suffixes: [], infixes: [], patterns: [] };
    const anchor = mutants[0]?.anchor ?? 0;
    const distance = ({ node }) => Math.abs((0,walk/* spanOf */.ee)(node).start - anchor);
    for (const path of surroundings.flatMap((code) => literalsIn(code).sort((a, b) => distance(a) - distance(b)))) {
        if ((0,walk.is)(path, 'NumericLiteral')) {
            const isNegated = (0,walk.is)(path.parent, 'UnaryExpression') && path.parent.node.operator === '-';
            add(clues.numbers, isNegated ? -path.node.value : path.node.value);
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
    return clues;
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
        if (isTableKey || (0,walk.is)(path, 'NumericLiteral', 'StringLiteral', 'RegExpLiteral'))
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
        samples: [...new Set([source, ...mutated].flatMap((each) => samplesOf(each, flags)))],
    };
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/type-shapes.ts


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
function shapeOfMembers(members, scope) {
    const fields = members.flatMap((member) => {
        const name = 'key' in member && !member.computed ? keyText(member.key) : undefined;
        if (name === undefined || !('key' in member))
            return [];
        const shape = member.type === 'TSPropertySignature' ? shapeOfType(member.typeAnnotation, scope) : OPAQUE;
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

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/usage-shapes.ts



const UNKNOWN = { kind: 'unknown' };
const usage_shapes_DEEPEST = 4;
const STRING_METHOD = /^(split|trim\w*|to(Lower|Upper)Case|startsWith|endsWith|replace(All)?|match(All)?|pad(Start|End)|char(Code)?At|substring|repeat|localeCompare)$/;
const ARRAY_METHOD = /^(map|filter|reduce|forEach|some|every|find\w*|flatMap|sort|toSorted|join|push|reverse)$/;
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
        return required({ kind: 'opaque' });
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
    if (!ARRAY_METHOD.test(name))
        return UNKNOWN;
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
    'opaque',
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

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/signature.ts





const REST_ARGUMENTS = 3;
/** What a declaration or property holds, without its casts. */
function signature_valueOf(path) {
    const holds = (0,walk.is)(path, 'VariableDeclarator', 'ObjectProperty', 'ClassProperty') || (0,nodes/* isTypeWrapper */.qg)(path.node);
    const inner = holds && (0,walk/* childrenOf */.LU)(path).find(({ key }) => ['init', 'value', 'expression'].includes(key));
    return inner ? signature_valueOf(inner) : path;
}
/** The functions that an object holds, or a class as its statics. */
function methodsOf(declaration) {
    const value = signature_valueOf(declaration);
    const isClass = (0,walk.is)(value, 'ClassDeclaration', 'ClassExpression');
    const body = isClass ? (0,walk/* childrenOf */.LU)(value).find(({ key }) => key === 'body') : value;
    const members = (0,walk.is)(body, 'ClassBody', 'ObjectExpression') ? (0,walk/* childrenOf */.LU)(body) : [];
    return new Map(members.flatMap((member) => {
        const { node } = member;
        const name = 'key' in node ? keyText(node.key) : undefined;
        const isHidden = 'static' in node && (!node.static || ('accessibility' in node && node.accessibility === 'private'));
        return name !== undefined && !isHidden && (0,nodes/* isFunction */.Tn)(signature_valueOf(member)) ? [[name, member]] : [];
    }));
}
/** Absent if the declaration is not a function, or one wrapped in a call such as `memoize`. */
function parametersOf({ file, path }, modules) {
    const value = signature_valueOf(path);
    const owner = ((0,walk.is)(value, 'CallExpression') ? (0,walk/* childrenOf */.LU)(value) : [value]).find(nodes/* isFunction */.Tn);
    if (!owner)
        return undefined;
    const scope = withTypeParameters(owner.node, [], { modules, file, bound: new Map(), depth: 0 });
    return owner.node.params
        .filter((parameter) => keyText(parameter) !== 'this')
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

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/leads.ts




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
        return this.usersOf(mutants)
            .flatMap(({ name, path: declaration }) => {
            const exported = [...this.outline.exports].find(([, local]) => local === name)?.[0];
            if (exported === undefined)
                return [];
            const methods = [...methodsOf(declaration)].filter(([, method]) => !holdsOne(declaration) || holdsOne(method));
            if (methods.length > 0)
                return methods.map(([key, method]) => ({ path: [exported, key], declaration: method }));
            const value = signature_valueOf(declaration);
            if ((0,walk.is)(value, 'ClassDeclaration', 'ClassExpression'))
                return [];
            return (0,nodes/* isFunction */.Tn)(value) || holdsOne(declaration) ? [{ path: [exported], declaration }] : [];
        })
            .slice(0, MOST_LEADS);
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

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/plan-search.ts





/** Works out from the source where the search can enter the code, and with what. */
class Planner {
    request;
    modules;
    graphs = new Map();
    numbers;
    constructor(request, modules) {
        this.request = request;
        this.modules = modules;
        this.numbers = new Map(request.mutants.map((mutant, number) => [mutant, number]));
    }
    /** The killed mutants' too: their hits show which way a call went. */
    switchesIn({ path }) {
        return [...this.numbers]
            .filter(([{ file, verdict }]) => file === path && verdict.status !== 'Ignored' && verdict.status !== 'CompileError')
            .map(([mutant, number]) => ({ mutant, number }));
    }
    plan(home, quarries) {
        const plan = { home, entries: [], doors: [], tasks: [] };
        for (const site of new Map(home.file.calls.map((call) => [call.callee, call])).values()) {
            plan.doors.push({ callee: site.callee });
            plan.entries.push(this.entryAt(site, home));
        }
        for (const quarry of quarries)
            plan.tasks.push({ quarry, task: this.taskFor(quarry, plan) });
        return plan;
    }
    entryAt({ specifier, path }, { file }) {
        const [name, member] = path;
        const owner = path.length > 2 ? undefined : this.modules.follow(file.source.path, { specifier, name }, 'value');
        const declared = owner && (member === undefined ? owner.path : methodsOf(owner.path).get(member));
        const parameters = owner && declared && parametersOf({ ...owner, path: declared }, this.modules);
        return { module: file.specifiers.indexOf(specifier), path, parameters };
    }
    taskFor({ source, mutants }, { entries, doors }) {
        const graph = this.graphOf(source);
        const module = (0,external_node_path_.join)(this.request.project.root, source.path);
        const leads = (graph?.leadsTo(mutants) ?? []).map(({ path, declaration }) => {
            const known = entries.findIndex((entry) => entry.module === module && entry.path.join() === path.join());
            if (known !== -1)
                return known;
            doors.push({ source: source.path, path });
            return (entries.push({
                module,
                path,
                parameters: parametersOf({ file: source.path, path: declaration }, this.modules),
            }) - 1);
        });
        const switches = this.switchesIn(source);
        const others = switches.filter(({ mutant }) => (0,model_mutant/* isUndetected */.CO)(mutant.verdict.status) && !mutants.includes(mutant));
        return {
            leads,
            targets: mutants.flatMap((mutant) => this.numbers.get(mutant) ?? []),
            bystanders: others.map(({ number }) => number),
            source: this.request.files.indexOf(source),
            switches: switches.map(({ number }) => number),
            clues: cluesIn(graph?.surroundingsOf(mutants) ?? [], mutants),
        };
    }
    graphOf({ path }) {
        const outline = this.modules.outline(path);
        if (outline && !this.graphs.has(path))
            this.graphs.set(path, new UseGraph(outline));
        return this.graphs.get(path);
    }
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/system/assets.ts
var assets = __webpack_require__(8156);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(2266);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/run-search.ts



/** With less, the findings that matter most would get as little as the rest. */
const SHORTEST_TASK_MS = 400;
/** For choosing and checking what a task has found, after its time is up. */
const GRACE_MS = 1_500;
/** Runs each plan in its test file's worker. The overlay must be in place. */
async function runSearch(plans, { session, workers, deadline }) {
    const debug = (0,external_node_util_.debuglog)('mutagate');
    const script = (0,assets/* assetPath */.Q)('runtime', 'javascript', 'search', 'probe.js');
    const queues = new Map(plans.map((plan) => [plan.home.file.source.path, { plan, tasks: [...plan.tasks] }]));
    const parallel = Math.min(workers, session.maxParallel, plans.length);
    const timeLeft = () => deadline - Date.now();
    const catches = [];
    const serve = async (worker) => {
        const queue = queues.get(worker.file);
        if (!queue || timeLeft() <= 0)
            return;
        const { plan, tasks } = queue;
        // If the set-up fails, no task is put back: it would only fail again.
        queue.tasks = [];
        await worker.probe(script, { entries: plan.entries }, timeLeft() + GRACE_MS);
        queue.tasks = tasks;
        debug('%s is ready for the search', worker.file);
        for (let next = tasks.shift(); next && timeLeft() > 0; next = tasks.shift()) {
            const waiting = [...queues.values()].reduce((sum, each) => sum + each.tasks.length, 1);
            const timeMs = Math.min(timeLeft(), Math.max(SHORTEST_TASK_MS, (timeLeft() * parallel) / waiting));
            const task = { ...next.task, timeMs };
            const witnesses = (await worker.probe(script, task, timeMs + GRACE_MS));
            debug('%d tests for %s:%d', witnesses.length, next.quarry.source.path, next.quarry.finding.line);
            if (witnesses.length > 0)
                catches.push({ quarry: next.quarry, plan, witnesses });
        }
    };
    // A task that brings its worker down leaves the others in the queue, for a new one.
    for (let files = [...queues.keys()]; files.length > 0 && timeLeft() > 0;) {
        await (0,concurrency/* shareOut */.M)(files, Array.from({ length: parallel }), async (file) => {
            if (timeLeft() <= 0)
                return;
            const worker = await session.start(file);
            await serve(worker).catch((error) => debug('the search in %s stopped: %O', file, error));
            await worker.close();
        });
        files = [...queues].filter(([, { tasks }]) => tasks.length > 0).map(([file]) => file);
    }
    return catches;
}

// EXTERNAL MODULE: ./src/model/runner.ts
var runner = __webpack_require__(8211);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/test-file.ts




const TOOLING = /^(node:|@?vitest|@jest\/|(assert|chai|mocha|fs|path|os|url|util|child_process)(\/|$))/;
function readTestFile(source) {
    const { root } = (0,parse/* parseProgram */.E$)(source);
    const outline = outlineOf(root);
    const links = new Map([...outline.imports].filter(([, { specifier }]) => !TOOLING.test(specifier)));
    const specifiers = [...new Set([...links.values()].map(({ specifier }) => specifier))];
    return { source, root, outline, specifiers, calls: callsIn(root, links), suites: suitesIn(root) };
}
function callsIn(root, links) {
    const calls = [];
    (0,walk/* walk */.GG)(root, (call) => {
        if (!(0,walk.is)(call, 'CallExpression'))
            return true;
        const callee = (0,nodes/* dottedName */._P)(call.node.callee) ?? '';
        const [first = '', ...members] = callee.split('.');
        const link = links.get(first);
        if (link)
            calls.push({ call, callee, specifier: link.specifier, path: [link.name ?? [], members].flat() });
        // These are hoisted above the imports.
        return !/^(vi|jest)\.(mock|hoisted)$/.test(callee);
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

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/test-homes.ts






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
    constructor(request, modules, testFiles) {
        this.request = request;
        this.modules = modules;
        this.testFiles = testFiles;
    }
    /** The best first. */
    async homesFor(source, mutants) {
        const inFile = this.request.mutants.filter(({ file }) => file === source.path);
        const nearby = inFile.filter(({ definition }) => mutants.some((each) => each.definition === definition));
        const isNamesake = (path) => stemOf(path) === stemOf(source.path);
        const reaching = (some) => [
            ...some.flatMap(({ verdict }) => verdict.coveredBy?.map(({ file }) => file) ?? []),
            ...some.flatMap(({ verdict }) => verdict.reachedFrom ?? []),
        ].sort((a, b) => Number(isNamesake(b)) - Number(isNamesake(a)));
        const open = (paths) => [...new Set(paths.flatMap(runner/* pathsOfTestFile */.U1))]
            .filter((path) => (0,dialect/* dialectOf */.E3)(path) && !this.request.files.some((file) => file.path === path))
            .slice(0, 6)
            .flatMap((path) => this.open(path) ?? []);
        const near = open([...reaching(mutants), ...reaching(nearby)]);
        if (near.length > 0)
            return near;
        const related = await this.request.session.relatedTo([source.path]);
        const exported = this.modules.outline(source.path)?.exports;
        const testsIt = ({ file }) => isNamesake(file.source.path) || file.calls.some(({ path }) => path.some((name) => exported?.has(name)));
        const existing = open([...related.filter(isNamesake), ...reaching(inFile), ...related]).filter(testsIt);
        // Only Vite can serve a test file that is not on disk.
        if (existing.length > 0 || this.request.runner !== 'vitest')
            return existing.slice(0, 1);
        return [this.newHome(source) ?? []].flat();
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

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/print.ts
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
function printFlat(literal, quote) {
    const list = (items) => items.map((item) => printFlat(item, quote)).join(', ');
    switch (literal.kind) {
        case 'atom':
            return literal.text;
        case 'string':
            return printString(literal.value, quote);
        case 'array':
            return `[${list(literal.items)}]`;
        case 'new':
            return `new ${literal.name}(${list(literal.args)})`;
        case 'object': {
            const entries = literal.entries.map(([key, value]) => `${printKey(key, quote)}: ${printFlat(value, quote)}`);
            return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
        }
    }
}
/** Lines for `before(args)after`, broken as a formatter would if they don't fit in `style.width`. */
function printCall(before, args, after, style) {
    const flat = args.map((each) => printFlat(each, style.quote));
    const line = `${before}(${flat.join(', ')})${after}`;
    const last = args.at(-1);
    if (line.length <= style.width || !last)
        return [line];
    const opening = `${before}(${[...flat.slice(0, -1), ''].join(', ')}`;
    const canHug = (last.kind === 'object' || last.kind === 'array') && args.at(-2)?.kind !== last.kind;
    if (canHug && opening.length < style.width)
        return printValue(opening, last, `)${after}`, style);
    return [
        `${before}(`,
        ...printItems(args.map((each) => ['', each]), style),
        `)${after}`,
    ];
}
function printValue(before, literal, after, style) {
    const line = before + printFlat(literal, style.quote) + after;
    if (line.length <= style.width)
        return [line];
    if (literal.kind === 'new')
        return printCall(`${before}new ${literal.name}`, literal.args, after, style);
    if (literal.kind === 'array' && literal.items.length > 0) {
        return [
            `${before}[`,
            ...printItems(literal.items.map((item) => ['', item]), style),
            `]${after}`,
        ];
    }
    if (literal.kind !== 'object' || literal.entries.length === 0)
        return [line];
    const entries = literal.entries.map(([key, value]) => [
        `${printKey(key, style.quote)}: `,
        value,
    ]);
    return [`${before}{`, ...printItems(entries, style), `}${after}`];
}
function printItems(items, style) {
    const narrower = { ...style, width: style.width - style.indent.length };
    return items
        .flatMap(([label, value]) => printValue(label, value, ',', narrower))
        .map((line) => style.indent + line);
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/checks.ts

/** What `toBeCloseTo` allows by default. */
const TOLERANCE = '0.005';
const atom = (source) => ({ kind: 'atom', text: source });
const checks_text = (value) => ({ kind: 'string', value });
const isPrimitive = ({ kind }) => kind === 'atom' || kind === 'string';
const isAboutErrors = ({ kind }) => kind === 'throws' || kind === 'does-not-throw';
/** Chai needs a plugin to say that a promise rejects. */
const canCheck = ({ assertion, awaited }, { library }) => !library.startsWith('chai') || !awaited || !isAboutErrors(assertion);
/** `actual` is the call or its result; for an error that is not awaited, a function that makes the call. */
function checkFor(actual, witness, style, quote) {
    const { assertion, awaited } = witness;
    if (style.library === 'expect') {
        const [matcher, args] = matcherFor(assertion);
        const settles = assertion.kind === 'throws' ? '.rejects' : '.resolves';
        return {
            callee: awaited ? `await expect(${actual})${settles}.${matcher}` : `expect(${actual}).${matcher}`,
            args,
        };
    }
    const members = (assertion.kind === 'equals' ? assertion.path : []).map((key) => isIdentifier(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : printString(key, quote)}]`);
    const whole = !awaited || isAboutErrors(assertion)
        ? actual
        : members.length > 0
            ? `(await ${actual})`
            : `await ${actual}`;
    const value = whole + members.join('');
    return 'name' in style ? assertCheck(value, witness, style) : chaiCheck(value, assertion);
}
function assertCheck(value, { assertion, awaited }, { library, name, isStrict }) {
    const isChai = library === 'chai-assert';
    const call = (method, ...args) => ({
        callee: `${awaited && isAboutErrors(assertion) ? 'await ' : ''}${name}.${method}`,
        args: [atom(value), ...args],
    });
    switch (assertion.kind) {
        case 'does-not-throw':
            return call(awaited ? 'doesNotReject' : 'doesNotThrow');
        case 'throws': {
            const message = checks_text(assertion.message);
            const expected = isChai ? message : { kind: 'object', entries: [['message', message]] };
            return call(awaited ? 'rejects' : 'throws', ...(assertion.message ? [expected] : []));
        }
        case 'close-to':
            return isChai
                ? call('closeTo', atom(String(assertion.expected)), atom(TOLERANCE))
                : { callee: `${name}.ok`, args: [atom(`Math.abs(${value} - ${assertion.expected}) < ${TOLERANCE}`)] };
        case 'equals':
            if (isPrimitive(assertion.expected))
                return call(isStrict ? 'equal' : 'strictEqual', assertion.expected);
            return call(isStrict || isChai ? 'deepEqual' : 'deepStrictEqual', assertion.expected);
    }
}
function chaiCheck(value, assertion) {
    const to = (chain, ...args) => ({ callee: `expect(${value}).to.${chain}`, args });
    if (assertion.kind === 'does-not-throw')
        return to('not.throw');
    if (assertion.kind === 'throws')
        return to('throw', ...(assertion.message ? [checks_text(assertion.message)] : []));
    if (assertion.kind === 'close-to')
        return to('be.closeTo', atom(String(assertion.expected)), atom(TOLERANCE));
    return to(isPrimitive(assertion.expected) ? 'equal' : 'deep.equal', assertion.expected);
}
function matcherFor(assertion) {
    if (assertion.kind === 'does-not-throw')
        return ['not.toThrow', []];
    if (assertion.kind === 'throws')
        return ['toThrow', assertion.message ? [checks_text(assertion.message)] : []];
    if (assertion.kind === 'close-to')
        return ['toBeCloseTo', [atom(String(assertion.expected))]];
    const { path, expected } = assertion;
    const word = expected.kind === 'atom' ? expected.text : undefined;
    if (path.join() === 'length')
        return ['toHaveLength', [expected]];
    if (path.length > 0) {
        // Unlike a member access, this passes the type check whatever the result's type.
        const isDotted = path.every((key) => isIdentifier(key) || /^\d+$/.test(key));
        const route = isDotted ? checks_text(path.join('.')) : { kind: 'array', items: path.map(checks_text) };
        return word === 'undefined' ? ['not.toHaveProperty', [route]] : ['toHaveProperty', [route, expected]];
    }
    if (word === 'undefined')
        return ['toBeUndefined', []];
    if (word === 'null')
        return ['toBeNull', []];
    return [word !== undefined || expected.kind === 'string' ? 'toBe' : 'toEqual', [expected]];
}

// EXTERNAL MODULE: ./src/system/patching/name-list.ts
var name_list = __webpack_require__(6230);
;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/imports.ts





function specifierFor(source, from, { importExtension }) {
    const relative = external_node_path_.posix.relative(external_node_path_.posix.dirname(from), source).replace(/^(?!\.\.\/)/, './');
    if (importExtension === '')
        return relative.replace(/(\/index)?\.[jt]sx?$/, '');
    return (0,dialect/* isTypeScript */.CV)(importExtension ?? '') ? relative : relative.replace(/\.([cm]?)tsx?$/, '.$1js');
}
/** `preferred` is the local name, if one is needed and the file does not use it for something else. */
function accessTo(file, specifier, name, preferred, style) {
    const links = [...file.outline.imports].filter(([local, link]) => link.specifier === specifier && !isTypeOnly(file, local));
    const own = links.find(([, link]) => link.name === name);
    if (own)
        return { expression: own[0] };
    const whole = links.find(([, link]) => link.name === undefined);
    if (whole)
        return { expression: name === 'default' && style.usesRequire ? whole[0] : `${whole[0]}.${name}` };
    const local = freeName(file, preferred);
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
function extend(declaration, items, text, { newline }) {
    const span = (0,walk/* spanOf */.ee)(declaration);
    const statement = text.slice(span.start, span.end);
    if (!statement.includes('\n'))
        return { span, replacement: (0,name_list/* withNames */.B1)(statement, items) };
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
        ? `const ${clause.replace(' as ', ': ')} = require(${from})`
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

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/placement.ts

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
        return { offset: text.length, indent: '', isNamed: false };
    return {
        offset: closingLine(suite),
        indent: closingIndent(suite) + style.indent,
        isNamed: mentions(suite),
    };
}
const flatten = (suites) => suites.flatMap((suite) => [suite, ...flatten(suite.inner)]);

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/assertion-style.ts
const NODE_ASSERT = /^(node:)?assert(\/strict)?$/;
/** The `assert` of the context that `node:test` gives each test. */
const CONTEXT_ASSERT = 't.assert';
function assertionStyleOf({ source: { text }, outline }, runner) {
    const uses = (name) => text.includes(`${name}(`) || text.includes(`${name}.`);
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

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/style.ts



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
    const relative = specifiers.find((specifier) => /^\..*\w$/.test(specifier));
    return {
        quote: commonest(seen.quotes) ?? "'",
        semicolon: commonest(seen.endings) ?? ';',
        indent: /^(\t| +)(?![\s*])/m.exec(text)?.[1] ?? '  ',
        newline: text.includes('\r\n') ? '\r\n' : '\n',
        width: longLines.length > 0 ? 100 : 80,
        testFunction: commonest(seen.functions) ?? 'it',
        usesFunctionKeyword: commonest(seen.bodies) === 'FunctionExpression',
        assertions: assertionStyleOf(file, runner),
        usesRequire: outline.required.size > 0 && !root.node.body.some(({ type }) => type === 'ImportDeclaration'),
        saysShould: commonest(seen.titles.map((title) => /^should\b/.test(title))) ?? false,
        titles: seen.titles,
        importExtension: relative === undefined ? undefined : (/\.[cm]?[jt]sx?$/.exec(relative)?.[0] ?? ''),
    };
}
function commonest(values) {
    const counts = new Map();
    for (const value of values)
        counts.set(value, (counts.get(value) ?? 0) + 1);
    return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/test-body.ts



/** The lines of a test, not yet indented for its place. `style.width` is what is left there. */
function printTest(title, callee, witness, style) {
    const body = printBody(callee, witness, { ...style, width: style.width - style.indent.length });
    const parameter = 'name' in style.assertions && style.assertions.name === CONTEXT_ASSERT ? 't' : '';
    const opening = style.usesFunctionKeyword ? `function (${parameter}) {` : `(${parameter}) => {`;
    return [
        `${style.testFunction}(${printString(title, style.quote)}, ${witness.awaited ? 'async ' : ''}${opening}`,
        ...body.map((line) => style.indent + line),
        `})${style.semicolon}`,
    ];
}
function printBody(callee, witness, style) {
    const { args, assertion, awaited } = witness;
    const { quote, semicolon } = style;
    const thunk = isAboutErrors(assertion) && !awaited ? '() => ' : '';
    const check = (actual) => {
        const statement = checkFor(actual, witness, style.assertions, quote);
        return printCall(statement.callee, statement.args, semicolon, style);
    };
    if (!args)
        return check(callee);
    const direct = check(`${thunk}${callee}(${args.map((each) => printFlat(each, quote)).join(', ')})`);
    if (direct.every((line) => line.length <= style.width))
        return direct;
    const variable = [thunk ? 'act' : 'result', 'actual'].find((name) => name !== callee.split('.')[0]);
    return [
        ...printCall(`const ${variable} = ${thunk}${callee}`, args, semicolon, style),
        ...check(`${variable}`),
    ];
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/title.ts

const LONGEST_VALUE = 36;
const LONGEST_CONDITION = 48;
/** Titles that state what the test shows, the most readable first. */
function titlesFor(witness, subject, killed, style) {
    // The quotes that the title itself is not in.
    const quote = style.quote === "'" ? '"' : "'";
    const brief = (...values) => {
        const text = values.map((value) => printFlat(value, quote)).join(', ');
        return text.length <= LONGEST_VALUE ? text : undefined;
    };
    const [verb, rest] = outcomeOf(witness, brief);
    const statement = [subject, style.saysShould ? `should ${verb}` : thirdPerson(verb), rest];
    const { args = [], novelty } = witness;
    const given = args.length > 0 ? brief(...args) : undefined;
    const novel = novelty && !novelty.name.startsWith('#') ? brief(novelty.value) : undefined;
    const name = novelty?.name.replace(/^(.*?)(\[\])+$/, 'one of $1');
    const conditions = killed.slice(0, 1).flatMap(conditionOf);
    // A relation says more than the arguments do; that something is true or false says less.
    const cases = [
        ...conditions.filter((condition) => / equals /.test(condition)),
        ...(given ? [`for ${given}`] : []),
        ...(witness.args?.length === 0 ? ['with no arguments'] : []),
        ...(novel ? [`when ${name} is ${novel === 'undefined' ? 'missing' : novel}`] : []),
        ...conditions,
        '',
    ];
    return cases.map((circumstance) => [...statement, circumstance].filter(Boolean).join(' '));
}
const thirdPerson = (verb) => ({ be: 'is', have: 'has', 'not throw': 'does not throw' })[verb] ?? verb.replace(/^\w+/, '$&s');
function outcomeOf({ assertion, args, awaited }, brief) {
    if (assertion.kind === 'does-not-throw')
        return ['not throw', ''];
    if (assertion.kind === 'throws')
        return [awaited ? 'reject' : 'throw', ''];
    const gives = !args ? 'be' : awaited ? 'resolve to' : 'return';
    if (assertion.kind === 'close-to')
        return [gives, `about ${assertion.expected}`];
    const { path, expected } = assertion;
    const value = brief(expected);
    if (path.length === 0)
        return [gives, value ?? title_describe(expected)];
    if (path.join() === 'length')
        return [gives, `${value} ${value === '1' ? 'item' : 'items'}`];
    const name = path.findLast((key) => !/^\d+$/.test(key)) ?? `item ${path.join('.')}`;
    if (value === 'undefined')
        return ['leave out', name];
    return [args ? 'set' : 'have', value ? `${name} ${args ? 'to' : 'set to'} ${value}` : name];
}
function title_describe(value) {
    if (value.kind === 'array')
        return `${value.items.length} ${value.items.length === 1 ? 'item' : 'items'} in order`;
    if (value.kind !== 'object')
        return 'the full value';
    const keys = value.entries.map(([key]) => key);
    return keys.length <= 3 ? keys.join(', ').replace(/, (?=[^,]*$)/, ' and ') : 'all its fields';
}
/** A mutant that needs a certain input names it in its hint, and a test that kills it must have that input. */
function conditionOf({ gap, hint }) {
    const condition = /^Test (?:a|the) case where (`.*?)(?:, and check .*| and the rest of .*)?\.$/.exec(hint)?.[1];
    if (gap !== 'input' || !condition || condition.length > LONGEST_CONDITION || /…|``/.test(condition))
        return [];
    const [, test, truth] = /^`([^`]* [^`]*)` is (true|false)$/.exec(condition) ?? [];
    if (test)
        return [`${truth === 'true' ? 'when' : 'unless'} ${test}`];
    // Of `!a` or `a.b()`, "is true" reads like code and not like behaviour.
    return /[!(]/.test(condition) ? [] : [`when ${condition.replaceAll('`', '').replaceAll('?.', '.')}`];
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/write-test.ts









/** Writes tests for one file as its author would, each as if it were the only new one, but under its own title. */
class FileWriter {
    home;
    modules;
    style;
    /** Those of the new tests, by the place that they go to. */
    titles = new Map();
    constructor(home, modules, runner) {
        this.home = home;
        this.modules = modules;
        this.style = styleOf(home.model, runner);
    }
    canWrite(witness) {
        return canCheck(witness, this.style.assertions);
    }
    write(witness, door, killed) {
        const { file } = this.home;
        const { style } = this;
        const { expression, addition } = this.reach(door, witness.via);
        const name = expression.split('.').at(-1) ?? expression;
        const { offset, indent, isNamed } = placeTest(file, name, witness.site, style);
        const title = this.claimTitle(titlesFor(witness, isNamed ? undefined : name, killed, style), offset);
        const lines = printTest(title, expression, witness, { ...style, width: style.width - indent.length });
        const { text } = file.source;
        const above = text.slice(0, offset);
        const lead = above === '' || above.endsWith('\n') ? (/(\n\s*|\{\r?)\n$/.test(above) ? [] : ['']) : ['', ''];
        const block = [...lead, ...lines.map((line) => indent + line), ''].join(style.newline);
        const additions = [this.frameworkImport(), this.assertImport(), addition].filter((each) => each !== undefined);
        const edits = [
            ...additions.map(({ edit }) => edit),
            { span: { start: offset, end: offset }, replacement: block },
        ];
        const patchedText = edits.sort((a, b) => a.span.start - b.span.start).reduceRight(model_source/* applyEdit */.HU, text);
        const imports = additions.map(({ statement }) => statement);
        return {
            file: file.source,
            patchedText,
            title,
            code: [...imports, ...(imports.length > 0 ? [''] : []), ...lines].join('\n'),
        };
    }
    reach(door, via) {
        if ('callee' in door)
            return { expression: door.callee };
        const { file } = this.home;
        const { path } = file.source;
        const [name = 'default', ...members] = door.path;
        const specifier = file.specifiers[via ?? -1] ?? specifierFor(door.source, path, this.style);
        const declared = this.modules.outline(door.source)?.exports.get(name);
        const names = [
            name === 'default' ? declared : name,
            stemOf(door.source).replace(/\W+(.)/g, (_, next) => next.toUpperCase()),
        ];
        const local = names.find((each) => typeof each === 'string' && isIdentifier(each)) ?? 'subject';
        const access = accessTo(file, specifier, name, local, this.style);
        return { ...access, expression: [access.expression, ...members].join('.') };
    }
    /** None where the project uses the framework's globals. */
    frameworkImport() {
        const { file, model } = this.home;
        const { testFunction, assertions } = this.style;
        const framework = model.outline.imports.get(testFunction)?.specifier;
        const isBound = (name) => file.outline.imports.has(name) || file.outline.declarations.some((each) => each.name === name);
        const needed = assertions.library === 'expect' ? ['expect', testFunction] : [testFunction];
        const missing = needed.filter((name) => !isBound(name));
        return framework && missing.length > 0 ? importNames(file, missing, framework, this.style) : undefined;
    }
    assertImport() {
        const { assertions } = this.style;
        if (!('name' in assertions) || assertions.isImported)
            return undefined;
        return newImport(this.home.file, assertions.name, 'node:assert', this.style);
    }
    claimTitle(wishes, offset) {
        const neighbours = this.titles.get(offset) ?? [];
        const isFree = (title) => !neighbours.includes(title) && !this.style.titles.includes(title);
        let title = wishes.find(isFree);
        for (let count = 2; title === undefined || !isFree(title); count++)
            title = `${wishes[0]} (${count})`;
        this.titles.set(offset, [...neighbours, title]);
        return title;
    }
}

;// CONCATENATED MODULE: ./src/languages/javascript/test-writer/draft-tests.ts







/** A finding that the first test file gives no way into is tried in the next. */
const MOST_HOMES = 2;
/** Searches for inputs that tell the findings' mutants from the original, and writes each as a test. */
async function draftTests(request) {
    const { project, session, files } = request;
    const modules = new Modules(project.root, files);
    const planner = new Planner(request, modules);
    const quarries = quarriesOf(request);
    const testHomes = new TestHomes(request, modules, await session.testFiles());
    const homes = new Map();
    for (const quarry of quarries)
        homes.set(quarry, await testHomes.homesFor(quarry.source, quarry.mutants));
    const sources = [...new Set(quarries.map(({ source }) => source))].map((source) => [
        source.path,
        searchableSource(source, files.indexOf(source), planner.switchesIn(source)),
    ]);
    const catches = [];
    for (let round = 0; round < MOST_HOMES && Date.now() < request.deadline; round++) {
        const open = quarries.filter((quarry) => !catches.some((each) => each.quarry === quarry));
        const homeOf = (quarry) => homes.get(quarry)?.[round];
        const plans = [...new Set(open.flatMap((quarry) => homeOf(quarry) ?? []))]
            .map((home) => planner.plan(home, open.filter((quarry) => homeOf(quarry) === home)))
            .filter(({ entries }) => entries.length > 0);
        if (plans.length === 0)
            break;
        await session.overlay(new Map([...sources, ...plans.map(overlayFor)]));
        catches.push(...(await runSearch(plans, request)));
    }
    catches.sort((a, b) => quarries.indexOf(a.quarry) - quarries.indexOf(b.quarry));
    return writeTests(catches, request, modules);
}
function quarriesOf({ findings, files, mutants }) {
    const byId = new Map(mutants.map((mutant) => [mutant.id, mutant]));
    return findings.flatMap((finding) => {
        const source = files.find(({ path }) => path === finding.file);
        // The search calls functions, and a component's code is reached by mounting it.
        if (!source || (0,dialect/* isComponent */.Wy)(source.path))
            return [];
        return [{ finding, source, mutants: finding.mutants.flatMap((id) => byId.get(id) ?? []) }];
    });
}
function overlayFor({ home: { file }, doors }) {
    const callees = doors.flatMap((door) => ('callee' in door ? door.callee : []));
    return [file.source.path, capturingTestFile(file, callees)];
}
function writeTests(catches, { mutants, runner }, modules) {
    const writers = new Map();
    return catches.flatMap(({ quarry, plan: { home, doors }, witnesses }) => {
        const writer = writers.get(home) ?? new FileWriter(home, modules, runner);
        writers.set(home, writer);
        return witnesses.flatMap((witness) => {
            const door = doors[witness.entry];
            if (!door || !writer.canWrite(witness))
                return [];
            const killed = witness.kills.flatMap((number) => mutants[number] ?? []);
            const { knownInput } = witness;
            return [
                {
                    ...writer.write(witness, door, killed),
                    finding: quarry.finding.id,
                    kills: killed.map(({ id }) => id),
                    knownInput,
                },
            ];
        });
    });
}


/***/ })

};
