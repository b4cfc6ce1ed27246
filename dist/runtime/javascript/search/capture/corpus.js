"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Corpus = void 0;
const scenario_js_1 = require("../scenario.js");
const tracer_js_1 = require("../tracer.js");
const values_js_1 = require("../values/values.js");
const MOST_ACTS = 8;
const MOST_ENDINGS = 8;
const MOST_NAMESAKES = 40;
function addTo(index, key, item) {
    const items = index.get(key);
    if (items)
        items.push(item);
    else
        index.set(key, [item]);
}
class Corpus {
    calls = new Map();
    bySwitch = new Map();
    byLine = new Map();
    byName = new Map();
    users = new Map();
    byTest = new Map();
    commands = new Map();
    add(calls) {
        for (const call of calls) {
            const { step } = call;
            this.calls.set(step.id, call);
            for (const number of new Set(call.hits))
                addTo(this.bySwitch, number, call);
            for (const line of new Set([...call.branches].map(tracer_js_1.lineOfBranch)))
                addTo(this.byLine, line, call);
            for (const id of new Set((0, scenario_js_1.needsOf)(step)))
                addTo(this.users, id, call);
            addTo(this.byName, step.name, call);
            addTo(this.byTest, testOf(call), call);
            if (call.isAct && !call.threw && (0, scenario_js_1.isCommand)(step))
                addTo(this.commands, call.home, call);
        }
        for (const [name, namesakes] of this.byName) {
            const distinct = [...new Map(namesakes.map((call) => [(0, values_js_1.keyOf)(call.step.args), call]))];
            const kept = distinct.sort(([a], [b]) => a.length - b.length).map(([, call]) => call);
            const stride = Math.ceil(kept.length / MOST_NAMESAKES);
            this.byName.set(name, kept.filter((_, index) => index % stride === 0));
        }
    }
    find = (id) => this.calls.get(id)?.step;
    isUsed({ id }) {
        return this.users.has(id);
    }
    endingsOf(call) {
        const reached = new Set([call]);
        const endings = [];
        const { id } = call.step;
        for (const each of reached) {
            const { step } = each;
            const users = this.users.get(step.id) ?? [];
            if (users.length === 0)
                endings.push(each);
            const isChange = each.isAct && !each.threw;
            const onSameObject = isChange && !step.callee.isModule ? (this.users.get(step.callee.from) ?? []) : [];
            const afterwards = isChange && step.callee.isModule ? (this.byTest.get(testOf(each)) ?? []) : [];
            for (const others of [users, onSameObject, afterwards]) {
                const later = others.filter((other) => other.step.id > Math.max(id, step.id));
                for (const other of later.slice(0, 3 * MOST_ENDINGS))
                    reached.add(other);
            }
            if (endings.length >= MOST_ENDINGS)
                break;
        }
        return endings;
    }
    scenarioOf(last, isFull = false) {
        const isEarlier = (call) => call.step.id < last.step.id && !call.threw;
        const isNear = (call) => call.test === last.test || call.test === undefined;
        const commands = (this.commands.get(last.home) ?? []).filter(isEarlier);
        const latest = [...new Map(commands.map((call) => [call.step.name, call])).values()];
        const acts = new Set([...latest, ...commands.filter((call) => isNear(call))]);
        if (isFull) {
            for (const call of this.byTest.get(testOf(last)) ?? [])
                if (isEarlier(call) && call.isAct && call.step.callee.isModule)
                    acts.add(call);
        }
        const objects = new Set((0, scenario_js_1.assemble)([last.step], [], this.find).map(({ id }) => id));
        for (const id of objects) {
            for (const user of this.users.get(id) ?? []) {
                if (!isEarlier(user) || !isNear(user) || objects.has(user.step.id))
                    continue;
                const isAnother = user.step.name === last.step.name && user.step.callee.key === last.step.callee.key;
                if (isFull || (user.isAct && !isAnother))
                    acts.add(user);
            }
        }
        const kept = [...acts]
            .map(({ step }) => step)
            .sort((a, b) => a.id - b.id)
            .slice(-MOST_ACTS);
        return (0, scenario_js_1.assemble)([...kept, last.step], [], this.find).toSorted((a, b) => a.id - b.id);
    }
}
exports.Corpus = Corpus;
const testOf = ({ home, test }) => `${home} ${test}`;
