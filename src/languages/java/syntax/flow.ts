import { contains, type Span } from '../../../model/source.js';
import { withoutParentheses } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { bindsPattern, bodyAround, CONSTRUCTORS, hasModifier, isSwitchStatement } from './shapes.js';

/** The variables that may have no value yet. Undefined where no path leads. */
type State = ReadonlySet<string> | undefined;

const LOOPS = ['while_statement', 'for_statement', 'enhanced_for_statement', 'do_statement'];

const join = (...states: State[]): State =>
  states.some(Boolean) ? new Set(states.flatMap((state) => [...(state ?? [])])) : undefined;

/** Whether javac would still accept the flow around the node, with the statements in `gone` left out or made a `break`. */
export function canDoWithout(node: Node, gone: Span, instead?: 'break'): boolean {
  const body = bodyAround(node);
  if (!body) return false;
  // This analysis is simpler than javac's, so only faults that the edit adds count.
  const before = originalFaults.get(body) ?? new Flow(body).countFaults();
  originalFaults.set(body, before);
  return new Flow(body, gone, instead).countFaults() <= before;
}

const originalFaults = new WeakMap<Node, number>();

/** Finds unreachable statements, missing returns and variables that are read or left without a value. */
class Flow {
  private faults = 0;
  private readonly jumps = new Map<Node | undefined, State>();
  private readonly finalFields: string[];

  constructor(
    private readonly body: Node,
    private readonly gone?: Span,
    private readonly instead?: 'break',
  ) {
    this.finalFields = finalFieldsToSet(body);
  }

  countFaults(): number {
    const end = this.statement(this.body, new Set(this.finalFields));
    const exit = join(end, this.jumps.get(this.body));
    const unset = this.finalFields.filter((name) => exit?.has(name));
    return this.faults + unset.length + Number(end !== undefined && mustReturn(this.body));
  }

  private statement(node: Node | undefined, before: State): State {
    if (!node) return before;
    if (this.gone && contains(this.gone, node))
      return this.instead ? this.jump(node.closest('switch_expression'), before) : before;
    if (!before) return void (this.faults += 1);
    return join(this.follow(node, before), node === this.body ? undefined : this.jumps.get(node));
  }

  private follow(node: Node, before: ReadonlySet<string>): State {
    if (node.is(...LOOPS)) return this.loop(node, before);
    switch (node.type) {
      case 'block':
      case 'constructor_body':
      case 'synchronized_statement':
      case 'labeled_statement':
        return node.named.reduce<State>((state, each) => this.statement(each, state), before);
      case 'local_variable_declaration':
        return node.fields('declarator').reduce<State>((state, each) => this.declare(each, state), before);
      case 'if_statement':
        return this.branch(node, before);
      case 'switch_expression':
        return this.cases(node, before);
      case 'try_statement':
      case 'try_with_resources_statement':
        return this.attempt(node, before);
      case 'return_statement':
        return this.jump(this.body, this.expression(node, before));
      case 'yield_statement':
        return this.jump(valueSwitchAround(node), this.expression(node, before));
      case 'break_statement':
        return this.jump(targetOf(node), before);
      case 'continue_statement':
        return this.jump(node.closest(...LOOPS)?.field('body'), before);
      case 'throw_statement':
        return void this.expression(node, before);
      default:
        return this.expression(node, before);
    }
  }

  private jump(target: Node | undefined, state: State): undefined {
    this.jumps.set(target, join(this.jumps.get(target), state));
    return undefined;
  }

  private declare(declarator: Node, before: State): State {
    const [name = '', value] = [declarator.field('name')?.text, declarator.field('value')];
    return value ? without(this.expression(value, before), name) : join(before, new Set([name]));
  }

  private branch(node: Node, before: State): State {
    const condition = node.field('condition');
    const tested = this.expression(condition, before);
    const ends = ['consequence', 'alternative'].map((arm) => this.statement(node.field(arm), tested));
    // `if (!(a instanceof B b)) return;` declares `b` for what follows.
    if (ends[0] && condition && /!\s*\(/.test(condition.text) && bindsPattern(condition)) this.faults += 1;
    return join(...ends);
  }

  private loop(node: Node, before: State): State {
    const condition = node.field('condition') ?? node.field('value');
    const isEndless = !condition || withoutParentheses(condition).is('true');
    let state = node.fields('init').reduce((each, init) => this.statement(init, each), before);
    if (node.is('do_statement')) state = this.statement(node.field('body'), state);
    state = this.expression(condition, state);
    if (!node.is('do_statement')) {
      const end = this.statement(node.field('body'), state);
      for (const update of node.fields('update')) this.expression(update, end);
    }
    return isEndless ? undefined : state;
  }

  private cases(node: Node, before: State): State {
    const entry = this.expression(node.field('condition'), before);
    const arms = node.field('body')?.named ?? [];
    const givesValue = !isSwitchStatement(node);
    let state: State;
    for (const arm of arms) {
      const parts = arm.named.filter((each) => !each.is('switch_label'));
      state = parts.reduce((each, part) => this.statement(part, each), join(entry, state));
      const isLast = arm.is('switch_rule') || arm === arms.at(-1);
      if (state && isLast && givesValue && !arm.child('expression_statement')) this.faults += 1;
      if (isLast) state = this.jump(node, state);
    }
    const isExhaustive =
      givesValue || arms.some((arm) => arm.child('switch_label')?.child('default', 'pattern'));
    return join(this.jumps.get(node), isExhaustive ? undefined : entry);
  }

  private attempt(node: Node, before: State): State {
    const opened = this.expression(node.field('resources'), before);
    const handlers = node.named.filter((each) => each.is('catch_clause'));
    const end = join(
      this.statement(node.field('body'), opened),
      ...handlers.map((handler) => this.statement(handler.field('body'), before)),
    );
    const last = this.statement(node.child('finally_clause')?.child('block'), before);
    return end && last && new Set([...end].filter((name) => last.has(name)));
  }

  private expression(node: Node | undefined, before: State): State {
    if (!node || !before) return before;
    const skips = (each: Node): boolean =>
      each !== node && each.parent !== undefined && each.parent !== node.parent && hasOwnFlow(each.parent);
    let state: State = before;
    for (const each of node.subtree(skips)) {
      if (each.is('switch_expression')) state = this.cases(each, state);
      else if (hasOwnFlow(each)) {
        const name = each.field('left')?.text.replace(/^this\./, '') ?? '';
        state = without(this.expression(each.field('right'), state), name);
      } else if (each.is('identifier') && state?.has(each.text) && this.isRead(each)) this.faults += 1;
    }
    return state;
  }

  /** A parameter often has a field's name, so fields are judged only at the end. */
  private isRead({ role, text }: Node): boolean {
    return role !== 'name' && role !== 'field' && !this.finalFields.includes(text);
  }
}

const hasOwnFlow = (node: Node): boolean =>
  node.is('switch_expression') || (node.is('assignment_expression') && node.field('operator')?.text === '=');

const without = (state: State, name: string): State =>
  state?.has(name) ? new Set([...state].filter((each) => each !== name)) : state;

const valueSwitchAround = (node: Node): Node | undefined =>
  node.ancestors().find((each) => each.is('switch_expression') && !isSwitchStatement(each));

function targetOf(jump: Node): Node | undefined {
  const label = jump.named[0]?.text;
  if (label === undefined) return jump.closest(...LOOPS, 'switch_expression');
  return jump.ancestors().find((each) => each.is('labeled_statement') && each.named[0]?.text === label);
}

function mustReturn(body: Node): boolean {
  const owner = body.parent;
  if (owner?.is('method_declaration')) return !owner.field('type')?.is('void_type');
  if (!owner?.is('lambda_expression')) return false;
  const own = body.subtree((each) => each.is('lambda_expression', 'class_body'));
  const givesValue = own.some((each) => each.is('return_statement') && each.named.length > 0);
  return givesValue || body.named.at(-1)?.is('throw_statement') === true;
}

function finalFieldsToSet(body: Node): string[] {
  const owner = body.parent;
  if (!owner || owner.is('method_declaration', 'lambda_expression')) return [];
  if (body.child('explicit_constructor_invocation')?.child('this')) return [];
  const members = owner.is(...CONSTRUCTORS, 'static_initializer') ? owner.parent : owner;
  return (members?.named ?? [])
    .filter((each) => each.is('field_declaration') && hasModifier(each, 'final'))
    .filter((each) => hasModifier(each, 'static') === owner.is('static_initializer'))
    .flatMap((each) => each.fields('declarator'))
    .flatMap((each) => (each.field('value') ? [] : (each.field('name')?.text ?? [])));
}
