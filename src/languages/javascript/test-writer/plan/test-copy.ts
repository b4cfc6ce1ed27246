import { applyEdits, contains, type Span, type TextEdit } from '../../../../model/source.js';
import { HOOKS, type Copy } from '../../runtime/search/protocol.js';
import { is, spanOf, textOf, walk, type Path } from '../../syntax/walk.js';
import { namesIn, rootName } from '../read/names.js';
import type { Anatomy, Part } from '../read/test-anatomy.js';
import { isHoisted, type TestFile } from '../read/test-file.js';

type Value = Copy['knobs'][number]['value'];

/** Literals that change together, or with `part` a statement that can be repeated. */
export interface Knob {
  value: Value;
  literals: Path[];
  part?: Part;
}

const MOST_WATCHED = 14;
const SET_UP = /\b(vi|jest)\.mock\(|\bmock\.module\(|supertest|@testing-library|test-utils/;
/** Their strings say what to find, and any other would find nothing. */
const QUERY = /^((get|query|find)(All)?By\w+|querySelector\w*|find|findAll|trigger|spyOn|require)$/;

/** A test's set-up and actions without its assertions, which looks at all that it can after each action. */
export class TestCopy {
  readonly knobs: Knob[];
  /** The expressions that are looked at. A subject's name is the index of a part, and one of these or `own`. */
  readonly watched: string[];

  constructor(
    readonly number: number,
    readonly file: TestFile,
    readonly anatomy: Anatomy,
  ) {
    const { parts, outerNames } = anatomy;
    const declarations = parts.filter(({ code }) => is(code, 'VariableDeclaration'));
    const locals = declarations.flatMap(({ code }) =>
      [...namesIn(code).declared].filter((name) => isDeclaredBy(code, name)),
    );
    const looks = parts
      .filter(({ kind, acts }) => kind === 'subject' && !acts)
      .map(({ code }) => textOf(code));
    const page = /@testing-library|\bdocument\./.test(file.source.text) ? ['document.body'] : [];
    this.watched = [...new Set([...looks, ...locals.reverse(), ...mockedNames(file), ...outerNames])]
      .slice(0, MOST_WATCHED)
      .concat(page);
    const repeatable = parts.filter(({ code, acts }) => acts && is(code, 'ExpressionStatement'));
    this.knobs = [
      ...literalKnobs(parts),
      ...repeatable.slice(-3).map((part) => ({ value: 1, literals: [], part })),
    ];
  }

  get title(): string {
    return `mutagate copy ${this.number}`;
  }

  /** Whether it has mocks, a server or a page, which calls from outside would lack. */
  get hasOwnSetUp(): boolean {
    const { text } = this.file.source;
    const { start, end } = this.anatomy.statement;
    return SET_UP.test(text) || /\.(spyOn|stub|method|useFakeTimers)\(/.test(text.slice(start, end));
  }

  describe(): Copy {
    const knobs = this.knobs.map(({ value, part }) => ({ value, isRepeat: part !== undefined }));
    return { number: this.number, title: this.title, knobs };
  }

  /** Puts it after the test. It does nothing until the search asks for it. */
  toEdit(): TextEdit {
    const { callee, parameters, parts, statement } = this.anatomy;
    const body = parts.map((part, index) => this.probing(part, index)).join('\n');
    const test = `${callee}('${this.title}', function (${parameters.join(', ')}) { return ${HOOKS.copy}(${this.number}, async () => {\n${body}\n}); });`;
    return { span: { start: statement.end, end: statement.end }, replacement: `;\n${test}` };
  }

  /** The part's source, with what `spell` gives in the place of each knob's literals. */
  textOf({ code }: Part, spell: (knob: number, literal: Path) => string | undefined): string {
    const whole = spanOf(code.node);
    const shifted = ({ start, end }: Span): Span => ({ start: start - whole.start, end: end - whole.start });
    const edits = this.knobs.flatMap(({ literals }, knob) =>
      literals.flatMap((literal): TextEdit[] => {
        const replacement = contains(whole, spanOf(literal.node)) ? spell(knob, literal) : undefined;
        if (replacement === undefined) return [];
        const needsBraces = is(literal.parent, 'JSXAttribute') && !/^"[^"\\]*"$/.test(replacement);
        return [
          {
            span: shifted(spanOf(literal.node)),
            replacement: needsBraces ? `{${replacement}}` : replacement,
          },
        ];
      }),
    );
    return applyEdits(textOf(code), edits);
  }

  private probing(part: Part, index: number): string {
    const text = this.textOf(
      part,
      (knob, literal) => ` ${HOOKS.knob}(${knob}, ${JSON.stringify(valueOf(literal))})`,
    );
    const wait = this.anatomy.isAsync ? 'await ' : '';
    const observe = (name: string | number, value: string): string =>
      `${wait}${HOOKS.observe}('${index} ${name}', ${value});`;
    const repeat = this.knobs.findIndex((knob) => knob.part === part);
    const loop = repeat === -1 ? '' : `for (let turn = ${HOOKS.knob}(${repeat}, 1); turn > 0; turn--) `;
    const own = observe('own', part.isAwaited || part.kind === 'request' ? `await (${text})` : text);
    const looks = part.acts ? this.watched.map((each, at) => `try { ${observe(at, each)} } catch {}`) : [];
    // What only reads is among the watched, and may fail without ending the test.
    return [part.kind === 'statement' ? `${loop}${text};` : part.acts ? own : '', ...looks].join('\n');
  }
}

const isDeclaredBy = ({ node, source }: Path, name: string): boolean =>
  node.type === 'VariableDeclaration' &&
  node.declarations.some(({ id }) =>
    source
      .slice(id.start ?? 0, id.end ?? 0)
      .split(/[^\w$]+/)
      .includes(name),
  );

const valueOf = ({ node }: Path): Value => ('value' in node ? (node.value as Value) : '');

function mockedNames({ root, links }: TestFile): string[] {
  const mocked: string[] = [];
  walk(root, (path) => {
    const [first] = is(path, 'CallExpression') && isHoisted(path) ? path.node.arguments : [];
    if (first?.type === 'StringLiteral') mocked.push(first.value);
  });
  return [...links].flatMap(([local, { specifier }]) => (mocked.includes(specifier) ? local : []));
}

/** Equal strings change together, as a route and the request for it must; other literals each alone. */
function literalKnobs(parts: readonly Part[]): Knob[] {
  const knobs = new Map<unknown, Knob>();
  for (const { code } of parts.filter(({ kind, acts }) => kind === 'statement' || acts)) {
    walk(code, (path) => {
      const { node, key } = path;
      if (node.type === 'CallExpression') {
        const name = textOf(path, node.callee).split('.').at(-1) ?? '';
        return !QUERY.test(name) && !/^(expect|assert)$/.test(rootName(node) ?? '');
      }
      if (!is(path, 'StringLiteral', 'NumericLiteral', 'BooleanLiteral') || key === 'key')
        return !node.type.startsWith('TSLiteral');
      const group = node.type === 'StringLiteral' ? node.value : path;
      const knob = knobs.get(group) ?? { value: valueOf(path), literals: [] };
      knobs.set(group, knob).get(group)?.literals.push(path);
      return true;
    });
  }
  return [...knobs.values()];
}
