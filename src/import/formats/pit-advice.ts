import type { Verdict } from '../../model/mutant.js';
import type { Span } from '../../model/source.js';
import { code, snippet } from '../../model/words.js';
import {
  boundaryHint,
  negationHint,
  quote,
  resultHint,
  shortName,
  sidesOf,
  valueHint,
} from '../advice/hints.js';
import type { Advice } from '../result.js';
import { endOfBrackets, operandAfter, operandBefore, widen } from '../source/expressions.js';
import type { Source } from '../source/source.js';

export interface Mutation {
  /** From the folder of the default package. */
  path: string;
  owner: string;
  method: string;
  signature: string;
  line: number;
  mutator: string;
  /** The place of its instruction in the method. */
  index: number;
  description: string;
  verdict: Verdict;
}

interface Site {
  source: Source;
  /** The code on its line. */
  span: Span;
  definition: string;
  /** All that its mutator made of the line, in the order of their instructions. */
  alike: readonly Mutation[];
}

type Rule = (match: string[], mutation: Mutation, site: Site) => Advice;

const ORDERING = /(?<![-<>=])(?:[<>]=|(?<= )[<>](?= )|<(?=[a-z\d(])|(?<=[a-z\d)\]])>(?=[a-z\d]))(?![<>=])/g;
const SHIFTED: Record<string, string> = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' };
const SIGNS: Record<string, string> = {
  addition: '+',
  subtraction: '-',
  multiplication: '*',
  division: '/',
  modulus: '%',
};

function matchesIn({ source, span }: Site, pattern: RegExp): Span[] {
  return [...source.codeIn(span).matchAll(pattern)].map(({ 0: { length }, index }) => ({
    start: span.start + index,
    end: span.start + index + length,
  }));
}

/** PIT gives only the line. Where that has one place for each of its mutants, their order tells which is whose. */
function placeOf(mutation: Mutation, alike: readonly Mutation[], places: readonly Span[]): Span | undefined {
  const isOneMethod = alike.every(({ method }) => method === mutation.method);
  return isOneMethod && places.length === alike.length ? places[alike.indexOf(mutation)] : undefined;
}

/** The single checks that the line's conditions are made of. */
function checksOn(site: Site): Span[] {
  const { source } = site;
  const checks = [
    ...matchesIn(site, /\b(?:if|while) *\(|&&|\|\|/g).map(({ end }) => operandAfter(source, end, 'logic')),
    ...matchesIn(site, /&&|\|\|| \? /g).map(({ start }) => operandBefore(source, start, 'logic')),
    ...matchesIn(site, new RegExp(`${ORDERING.source}|[=!]=`, 'g')).map((span) =>
      widen(source, span, 'logic'),
    ),
  ].filter(({ start, end }) => site.span.start <= start && start < end);
  const single = checks.filter((check) => !/&&|\|\|/.test(source.codeIn(check)));
  return [...new Map(single.map((check) => [check.start, check])).values()].sort((a, b) => a.start - b.start);
}

const boundary: Rule = (_, mutation, site) => {
  const { source } = site;
  const operator = placeOf(mutation, site.alike, matchesIn(site, ORDERING));
  const sides = operator && sidesOf(source, operator, 'comparison');
  if (!sides) {
    const hint = 'Test the case where the two sides of each comparison on this line are equal.';
    return { description: 'a comparison on this line has its boundary moved', hint, gap: 'input' };
  }
  const old = source.slice(operator);
  return { description: `${code(old)} becomes ${code(SHIFTED[old] ?? old)}`, ...boundaryHint(sides) };
};

const condition: Rule = ([, verb], mutation, site) => {
  const check = placeOf(mutation, site.alike, checksOn(site));
  const subject = check ? quote(site.source, check) : 'a condition on this line';
  const each = check ? subject : 'each condition on this line';
  if (verb === 'negated') {
    const hint = check ? negationHint(site.source, check) : resultHint(each);
    return { description: `${subject} is negated`, ...hint };
  }
  // PIT's "true" and "false" are the jump's, which may be the opposite of the source's.
  const hint = `Test both outcomes of ${each}, and check the result.`;
  return { description: `${subject} always has the same outcome`, hint, gap: 'input' };
};

const arithmetic: Rule = ([, from = '', to = ''], mutation, site) => {
  const { source } = site;
  const [old = '', fresh = ''] = [SIGNS[from], SIGNS[to]];
  const alike = site.alike.filter(({ description }) => description === mutation.description);
  // Precedence may run several in another order than they are written.
  const operator =
    alike.length === 1 && placeOf(mutation, alike, matchesIn(site, new RegExp(`\\${old}(?!>)=?`, 'g')));
  const expression = operator && widen(source, operator, '+-'.includes(old) ? 'comparison' : 'product');
  return {
    description: `${operator ? '' : 'a '}${code(old)} becomes ${code(fresh)}`,
    ...valueHint(expression ? quote(source, expression) : 'this line'),
  };
};

const removedCall: Rule = ([, owner = '', method = ''], _, site) => {
  const name = snippet(method === '<init>' ? `new ${owner.split(/[/$]/).at(-1)}` : method);
  const [call] = matchesIn(site, new RegExp(`\\b${method.replace(/\W/g, '\\$&')}\\(`, 'g'));
  return {
    description: `the call to ${name} is removed`,
    hint: `Check the effect of this call to ${name}.`,
    gap: 'assertion',
    // A lambda among its arguments goes with it.
    bypasses: call && [{ start: call.end, end: endOfBrackets(site.source, call.end - 1) }],
  };
};

const returnValue: Rule = ([, value = ''], { method }, { definition }) => {
  const who = /lambda|anonfun/.test(method)
    ? `the lambda in ${shortName(definition)}`
    : shortName(definition);
  const constant = snippet(value.replace(/^&quot;&quot;$/, '""').replace(/^0\.0[df]$/, '0.0'));
  return {
    description: `${who} returns ${constant} here`,
    hint: `Check what ${who} returns here, in a case where that is not ${constant}.`,
    gap: 'assertion',
  };
};

const constant: Rule = ([, from = '', to = '']) => ({
  description: `the constant ${snippet(from)} becomes ${snippet(to)}`,
  ...resultHint('the constants on this line'),
});

const RULES: [RegExp, Rule][] = [
  [/^changed conditional boundary/, boundary],
  [/^(negated|removed) conditional/, condition],
  [
    /^Replaced \w+ (addition|subtraction|multiplication|division|modulus) with (addition|subtraction|multiplication|division|modulus)/,
    arithmetic,
  ],
  [/^removed call to (\S+)::(\S+)/, removedCall],
  [/^replaced (?:\w+ )?return (?:value )?with (.+?) for /, returnValue],
  [/^Substituted (\S+) with (\S+)/, constant],
];

/** PIT alters bytecode, and says only what kind of change it made on which line. */
export function adviceOn(mutation: Mutation, site: Site): Advice {
  for (const [pattern, rule] of RULES) {
    const match = pattern.exec(mutation.description);
    if (match) return rule(match, mutation, site);
  }
  const change = snippet((mutation.description || mutation.mutator).replace(/(?:\w+\/)+/g, ''));
  return { description: `PIT makes this change: ${change}`, ...resultHint('this line') };
}
