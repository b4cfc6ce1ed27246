import type { CallWitness, Literal, WrittenStep } from '../../runtime/search/protocol.js';
import type { Catalogue } from '../plan/catalogue.js';
import { checkFor, isAboutErrors, type Actual } from './checks.js';
import {
  atom,
  between,
  call,
  fitsLine,
  isIdentifier,
  member,
  printFlat,
  printStatement,
  toCode,
  type Code,
} from './print.js';
import { consoleSpyOf, functionText, mockOf, stubOf, type Spy } from './spies.js';
import type { Style } from './style.js';

type Ref = Literal & { kind: 'ref' };

/** How the test file names a part of a module: an expression, and the keys that are left. */
export type Reach = (ref: Ref) => [expression: string, path: string[]];

const RESERVED =
  /^(assert|expect|t|it|test|vi|jest|default|new|function|class|delete|in|null|void|enum|import|export|catch|case|switch|with|return|throw|typeof|this|if|else|for|while|do|var|let|const|true|false|undefined|super|extends|finally|try|await|yield|static|package|interface)$/;

export function partsOf(literal: Literal): Literal[] {
  const inner = literal.kind === 'array' ? literal.items : literal.kind === 'built' ? literal.args : [];
  const fields = literal.kind === 'object' ? literal.entries.map(([, value]) => value) : [];
  return [literal, ...[...inner, ...fields].flatMap(partsOf)];
}

/** An object with methods, which may stand in for one of a much larger type. */
export const isFake = (literal: Literal): boolean =>
  literal.kind === 'object' && partsOf(literal).some(({ kind }) => kind === 'spy' || kind === 'callback');

const literalsOf = ({ callee, args = [] }: WrittenStep): Literal[] => [callee, ...args].flatMap(partsOf);

/** Spells a witness's steps and its assertion as statements. */
export class ScenarioBody {
  private readonly statements: Code[] = [];
  /** The steps, and by their negative the spies, that have been spelled. */
  private readonly spelled = new Map<number, Code>();
  private readonly taken: Set<string>;
  private readonly literals: Literal[];
  private actual?: Actual;

  /** `style.width` is what is left inside the test. */
  constructor(
    private readonly witness: CallWitness,
    private readonly reach: Reach,
    private readonly catalogue: Catalogue,
    private readonly style: Style,
    private readonly castsFakes = false,
  ) {
    this.literals = witness.steps.flatMap(literalsOf);
    const words = this.literals.map((each) => {
      if (each.kind === 'callback') return catalogue.callbacks[each.number] ?? '';
      return each.kind === 'ref' && each.isModule ? reach(each)[0] : '';
    });
    this.taken = new Set(words.flatMap((text) => text.split(/[^\w$]+/)));
  }

  /** None if the file's way to assert can't say it. */
  lines(): string[] | undefined {
    const { steps, subject } = this.witness;
    const last = steps.at(-1) as WrittenStep;
    for (const step of steps.slice(0, -1)) this.prepare(step);
    const code = this.callOf(last);
    const ending = subject.startsWith('console') ? this.watchConsole(subject.split(' ')[1] ?? '') : [];
    if (subject !== 'result') this.statements.push(last.awaited ? between('await ', code) : code);
    const check = this.actual
      ? checkFor(this.actual, this.witness.assertion, this.style)
      : this.checkResult(last, code);
    return (
      check && [...this.statements, check, ...ending].flatMap((each) => printStatement(each, this.style))
    );
  }

  /** Returns what undoes it, where the framework does not. */
  private watchConsole(method: string): Code[] {
    const { code, mock } = consoleSpyOf(method, this.style);
    const spy = this.declare(method === 'error' ? 'consoleError' : method, code);
    this.actual = { code: spy, mock };
    return mock === 'jest' ? [between('', spy, '.mockRestore()')] : [];
  }

  private checkResult({ awaited }: WrittenStep, code: Code): Code | undefined {
    const { style } = this;
    const { assertion } = this.witness;
    const isThunk = isAboutErrors(assertion) && !awaited;
    const [before = '', after = ''] = isThunk
      ? functionText('', '\0', style, { isStatement: style.isOldFashioned }).split('\0')
      : [];
    const whole = isThunk ? between(before, code, after) : code;
    const direct = checkFor({ code: whole, awaited }, assertion, style);
    const needsBody =
      !isAboutErrors(assertion) && awaited && assertion.path.some((key) => typeof key !== 'string');
    const isSimple = printFlat(whole, style.quote).length < style.width / 2;
    if (!direct || (!needsBody && (isSimple || fitsLine(direct, style)))) return direct;
    if (isAboutErrors(assertion)) {
      const act = isThunk && style.isOldFashioned ? this.asFunctionBlock(code) : whole;
      return checkFor({ code: this.declare('act', act), awaited }, assertion, style);
    }
    return checkFor(
      { code: this.declare('result', awaited ? between('await ', code) : code) },
      assertion,
      style,
    );
  }

  private asFunctionBlock(code: Code): Code {
    const { indent, width } = this.style;
    const lines = printStatement(code, { ...this.style, width: width - indent.length });
    return atom(['function () {', ...lines.map((line) => indent + line), '}'].join('\n'));
  }

  /** A step is written where it is used, unless it has a name, is used twice, or must come before another. */
  private prepare(step: WrittenStep): void {
    const { steps, subject } = this.witness;
    const usesOf = ({ id }: WrittenStep): number =>
      this.literals.filter((each) => each.kind === 'ref' && !each.isModule && each.from === id).length;
    const made = this.callOf(step);
    const code = step.awaited ? between('await ', made) : made;
    const isSubject = subject === `step ${step.id}`;
    if (usesOf(step) === 0 && !isSubject) return void this.statements.push(code);
    const user = steps.findIndex((each) =>
      literalsOf(each).some((ref) => ref.kind === 'ref' && !ref.isModule && ref.from === step.id),
    );
    const isOvertaken = steps.slice(steps.indexOf(step) + 1, user).some((each) => usesOf(each) === 0);
    const variable = this.catalogue.sites[step.site ?? -1]?.variable;
    const isLong =
      printFlat(code, this.style.quote).length > this.style.width / 2 && steps[user] === steps.at(-1);
    const isCalled = steps[user]?.callee.from === step.id && steps[user].callee.path.length === 0;
    const needsName =
      isSubject ||
      step.awaited ||
      usesOf(step) > 1 ||
      isOvertaken ||
      isLong ||
      isCalled ||
      (variable !== undefined && steps[user] === steps.at(-1));
    const name = needsName ? this.declare(variable ?? this.nameFor(step), code) : code;
    this.spelled.set(step.id, name);
    if (isSubject) this.actual = { code: name };
  }

  private nameFor({ callee, isNew }: WrittenStep): string {
    const [expression, path] = callee.isModule ? this.reach(callee) : ['', callee.path];
    const called = path.at(-1) ?? expression.split('.').at(-1) ?? '';
    const made =
      isNew || /^[A-Z]/.test(called) ? called : /^(?:create|make|build|get|new)([A-Z].*)/.exec(called)?.[1];
    // An earlier link of the same chain may have a name in the tests.
    const maker = callee.isModule ? undefined : this.witness.steps.find(({ id }) => id === callee.from);
    const named =
      this.catalogue.sites[maker?.site ?? -1]?.variable ??
      (/^[a-z]{3,}$/.test(called) && callee.isModule ? called : undefined);
    return made?.replace(/^[A-Z]+/, (start) => start.toLowerCase()) ?? named ?? 'subject';
  }

  private callOf(step: WrittenStep): Code {
    const { callee, args, isNew } = step;
    const target = this.spell(callee);
    if (!args) return target;
    const spelled = args.map((arg, index) => {
      const plain = toCode(arg, this.spell);
      // Unlike `any`, linters let it pass.
      const code = this.castsFakes && isFake(arg) ? between('', plain, ' as never') : plain;
      if (step !== this.witness.steps.at(-1) || this.witness.subject !== `argument ${index}`) return code;
      const name = step.parameters[index] ?? '';
      this.actual = {
        code: this.declare(
          /^[a-z]\w{2,}$/.test(name) ? name : arg.kind === 'array' ? 'items' : 'input',
          code,
        ),
      };
      return this.actual.code;
    });
    return call(isNew ? between('new ', target) : target, ...spelled);
  }

  private readonly spell = (literal: Literal): Code => {
    if (literal.kind === 'callback') return atom(this.catalogue.callbacks[literal.number] ?? '');
    if (literal.kind === 'spy') return this.spellSpy(literal);
    const ref = literal as Ref;
    const [expression, path] = ref.isModule ? this.reach(ref) : ['', ref.path];
    const start = ref.isModule ? atom(expression) : (this.spelled.get(ref.from) ?? atom('undefined'));
    return path.reduce((owner, key) => member(owner, key, this.style.quote), start);
  };

  private spellSpy(spy: Spy): Code {
    const known = this.spelled.get(-spy.id);
    if (known) return known;
    const { style } = this;
    const name = /^[a-z]/.test(spy.name) ? spy.name.replace(/\W+$/, '') : 'callback';
    let code = stubOf(spy, style);
    if (this.witness.subject === `spy ${spy.id}`) {
      const { code: made, mock } = mockOf(spy, 'calls', style);
      const list =
        mock === 'list' ? this.declare('calls', atom('[]'), style.isTyped ? ': unknown[][]' : '') : undefined;
      code = this.declare(name, made);
      this.actual = { code: list ?? code, mock };
    } else if (this.literals.filter((each) => each.kind === 'spy' && each.id === spy.id).length > 1) {
      code = this.declare(name, code);
    }
    this.spelled.set(-spy.id, code);
    return code;
  }

  private declare(wish: string, value: Code, type = ''): Code {
    const base = isIdentifier(wish) && !RESERVED.test(wish) ? wish : 'value';
    let name = base;
    for (let count = 2; this.taken.has(name); count++) name = `${base}${count}`;
    this.taken.add(name);
    this.statements.push(between(`${this.style.isOldFashioned ? 'var' : 'const'} ${name}${type} = `, value));
    return atom(name);
  }
}
