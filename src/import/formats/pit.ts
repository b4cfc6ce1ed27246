import { posix } from 'node:path';
import type { TestRef, Verdict } from '../../model/mutant.js';
import { groupBy } from '../../system/group-by.js';
import { damaged, type Input } from '../input/input.js';
import type { Element } from '../input/xml.js';
import { verdictFor, type Placed, type Reading } from '../result.js';
import type { Source } from '../source/source.js';
import { adviceOn, type Mutation } from './pit-advice.js';
import { checkFit, lineOf } from './pit-fit.js';

const STATUSES: Record<string, Verdict> = {
  KILLED: { status: 'Killed' },
  // A test reached it, though the plain report does not say which.
  SURVIVED: { status: 'Survived', reachedFrom: [] },
  NO_COVERAGE: { status: 'NoCoverage' },
  TIMED_OUT: { status: 'Timeout' },
  MEMORY_ERROR: { status: 'Killed', reason: 'The tests ran out of memory.' },
  NON_VIABLE: { status: 'CompileError', reason: 'The JVM could not load it.' },
  RUN_ERROR: { status: 'RuntimeError', reason: 'PIT failed to run it.' },
  EQUIVALENT: { status: 'Ignored', reason: 'PIT takes it for equivalent.' },
  STARTED: { status: 'Pending' },
  NOT_STARTED: { status: 'Pending' },
};

/** `mutations.xml`, with or without `fullMutationMatrix`. */
export function readPit(root: Element, input: Input): Reading {
  const mutations = root.children('mutation').map((element, at) => readMutation(element, at, input));
  return {
    tool: 'PIT',
    files: [...groupBy(mutations, ({ path }) => path)].map(([path, own]) => ({
      paths: [path],
      size: own.length,
      place: (source) => place(own, source),
    })),
  };
}

function readMutation(element: Element, at: number, input: Input): Mutation {
  const optional = (name: string): string | undefined => element.child(name)?.text.trim();
  const field = (name: string, value = optional(name)): string => {
    if (!value) throw damaged(input, `its mutation number ${at + 1} has no \`${name}\``);
    return value;
  };
  const owner = field('mutatedClass');
  const verdict = verdictFor(field('status', element.attribute('status')), STATUSES);
  const passing = verdict.status === 'Survived' ? testsIn(optional('succeedingTests')) : [];
  return {
    path: posix.join(...owner.split('.').slice(0, -1), posix.basename(field('sourceFile'))),
    owner,
    method: field('mutatedMethod'),
    signature: optional('methodDescription') ?? '',
    line: Number(field('lineNumber', /^\d+$/.exec(optional('lineNumber') ?? '')?.[0] ?? '')),
    // Some mutators are nested classes, or have a variant after their name.
    mutator: field('mutator').split('.').at(-1) ?? '',
    index: Number((element.child('indexes') ?? element).child('index')?.text) || 0,
    description: optional('description') ?? '',
    verdict: {
      ...verdict,
      killedBy: testsIn(optional('killingTest') ?? optional('killingTests'))[0],
      coveredBy: passing.length > 0 ? passing : undefined,
    },
  };
}

/** JUnit 5 gives `a.BTest.[engine:…]/[class:a.BTest]/[method:c()]`, and JUnit 4 `a.BTest.c(a.BTest)`. */
function testsIn(list = ''): TestRef[] {
  return (list === '' ? [] : list.split('|')).map((test) => {
    const owner = /^([\w.$]+?)\.(?:\[|[^.(]*\(|[^.]*$)/.exec(test)?.[1] ?? test;
    const method = /\[(?:method|test-template|test-factory|test):([^(\]]+)/.exec(test)?.[1];
    const round = /-invocation:(#\d+)/.exec(test)?.[1];
    const name = method ?? (test.slice(owner.length + 1).replace(/\([\w.$]+\)$/, '') || test);
    return {
      file: `${owner.replace(/\$.*/, '').replaceAll('.', '/')}.java`,
      name: round ? `${name} ${round}` : name,
    };
  });
}

function place(mutations: readonly Mutation[], source: Source): Placed[] {
  checkFit(mutations, source);
  const alike = groupBy(
    mutations.toSorted(
      (a, b) => a.method.localeCompare(b.method, 'en', { numeric: true }) || a.index - b.index,
    ),
    ({ line, mutator }) => `${line} ${mutator}`,
  );
  return [...alike.values()].flatMap((group) =>
    group.map((mutation): Placed => {
      const { owner, method, signature, index, mutator, description, verdict } = mutation;
      const span = lineOf(mutation, source);
      const definition = definitionOf(mutation);
      return {
        span,
        operator: mutator.replace(/Mutator(?=_|$)/, ''),
        definition,
        verdict,
        key: [owner, method, signature, index, mutator, description].join(' '),
        advice: adviceOn(mutation, { source, span, definition, alike: group }),
      };
    }),
  );
}

/** Without the numbers that the compiler gives to lambdas and anonymous classes, which move. */
function definitionOf({ owner, method }: Mutation): string {
  const classes = (owner.split('.').at(-1) ?? '').split('$').filter((name) => /^\D/.test(name));
  const name = method.replace(/^lambda\$|^\$anonfun\$/, '').replace(/\$.*/, '');
  return [...classes, ...(/^(?:<.*>|new|static|)$/.test(name) ? [] : [name])].join('.');
}
