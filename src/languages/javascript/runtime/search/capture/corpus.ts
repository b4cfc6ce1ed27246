import { assemble, isCommand, needsOf, type Scenario, type Step } from '../scenario.js';
import { lineOfBranch } from '../tracer.js';
import { keyOf } from '../values/values.js';
import type { RealCall } from './recording.js';

const MOST_ACTS = 8;
const MOST_ENDINGS = 8;
const MOST_NAMESAKES = 40;

function addTo<Key, Item>(index: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = index.get(key);
  if (items) items.push(item);
  else index.set(key, [item]);
}

/** All that the existing tests were seen to do. It cuts scenarios out of that. */
export class Corpus {
  readonly calls = new Map<number, RealCall>();
  readonly bySwitch = new Map<number, RealCall[]>();
  readonly byLine = new Map<number, RealCall[]>();
  /** Calls of one name with different arguments, the shortest first. */
  readonly byName = new Map<string, RealCall[]>();
  private readonly users = new Map<number, RealCall[]>();
  private readonly byTest = new Map<string, RealCall[]>();
  private readonly commands = new Map<number, RealCall[]>();

  add(calls: readonly RealCall[]): void {
    for (const call of calls) {
      const { step } = call;
      this.calls.set(step.id, call);
      for (const number of new Set(call.hits)) addTo(this.bySwitch, number, call);
      for (const line of new Set([...call.branches].map(lineOfBranch))) addTo(this.byLine, line, call);
      for (const id of new Set(needsOf(step))) addTo(this.users, id, call);
      addTo(this.byName, step.name, call);
      addTo(this.byTest, testOf(call), call);
      if (call.isAct && !call.threw && isCommand(step)) addTo(this.commands, call.home, call);
    }
    for (const [name, namesakes] of this.byName) {
      const distinct = [...new Map(namesakes.map((call) => [keyOf(call.step.args), call]))];
      const kept = distinct.sort(([a], [b]) => a.length - b.length).map(([, call]) => call);
      // Both ends are wanted: the short for examples, the long for the properties that they have.
      const stride = Math.ceil(kept.length / MOST_NAMESAKES);
      this.byName.set(
        name,
        kept.filter((_, index) => index % stride === 0),
      );
    }
  }

  readonly find = (id: number): Step | undefined => this.calls.get(id)?.step;

  isUsed({ id }: Step): boolean {
    return this.users.has(id);
  }

  /** The calls at which what this one did may show: itself, those that use its value or its object, or those that follow a command. */
  endingsOf(call: RealCall): RealCall[] {
    const reached = new Set([call]);
    const endings: RealCall[] = [];
    const { id } = call.step;
    for (const each of reached) {
      const { step } = each;
      const users = this.users.get(step.id) ?? [];
      if (users.length === 0) endings.push(each);
      const isChange = each.isAct && !each.threw;
      const onSameObject = isChange && !step.callee.isModule ? (this.users.get(step.callee.from) ?? []) : [];
      const afterwards = isChange && step.callee.isModule ? (this.byTest.get(testOf(each)) ?? []) : [];
      for (const others of [users, onSameObject, afterwards]) {
        const later = others.filter((other) => other.step.id > Math.max(id, step.id));
        for (const other of later.slice(0, 3 * MOST_ENDINGS)) reached.add(other);
      }
      if (endings.length >= MOST_ENDINGS) break;
    }
    return endings;
  }

  /** The call, after those that it needs and those that changed their objects. With `isFull`, after all that used them. */
  scenarioOf(last: RealCall, isFull = false): Scenario {
    const isEarlier = (call: RealCall): boolean => call.step.id < last.step.id && !call.threw;
    const isNear = (call: RealCall): boolean => call.test === last.test || call.test === undefined;
    const commands = (this.commands.get(last.home) ?? []).filter(isEarlier);
    const latest = [...new Map(commands.map((call) => [call.step.name, call])).values()];
    const acts = new Set([...latest, ...commands.filter((call) => isNear(call))]);
    if (isFull) {
      for (const call of this.byTest.get(testOf(last)) ?? [])
        if (isEarlier(call) && call.isAct && call.step.callee.isModule) acts.add(call);
    }
    const objects = new Set(assemble([last.step], [], this.find).map(({ id }) => id));
    for (const id of objects) {
      for (const user of this.users.get(id) ?? []) {
        if (!isEarlier(user) || !isNear(user) || objects.has(user.step.id)) continue;
        const isAnother = user.step.name === last.step.name && user.step.callee.key === last.step.callee.key;
        if (isFull || (user.isAct && !isAnother)) acts.add(user);
      }
    }
    const kept = [...acts]
      .map(({ step }) => step)
      .sort((a, b) => a.id - b.id)
      .slice(-MOST_ACTS);
    return assemble([...kept, last.step], [], this.find).toSorted((a, b) => a.id - b.id);
  }
}

const testOf = ({ home, test }: RealCall): string => `${home} ${test}`;
