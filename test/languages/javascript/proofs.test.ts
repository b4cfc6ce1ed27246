import { expect, it } from 'vitest';
import { describeRule, isSetAsideBy, words } from './support.js';

const plusZero = (value: string) => `(n: number, s: string, o?: number) => (${value}) «+→-» 0`;

describeRule('neutral-operand', {
  skips: [
    'x = a «/→*» 1',
    'x = a «**→*» 1',
    'x = a «<<→>>» 0',
    '(n: number) => n «-→+» 0',
    ...['1', '+s', '-n', 'n + 1', 's * 2', '2 >>> s', 'Math.abs(s)', 'Date.now()', 's.length'].map(plusZero),
    'let n = 0; n++; n += 2; x = n «+→-» 0',
  ],
  keeps: [
    'x = a «<<→>>» 1',
    'x = a «*→/» +1',
    'x = a * «1→2»',
    '(n: number) => n «+→-» 1',
    '(n: number) => n «%→*» 0',
    ...[
      's',
      'o',
      '-s',
      '!n',
      'n + s',
      's + n',
      's * s',
      'n < 1',
      'n <= 1',
      'toNumber(s)',
      'Number.isNaN(s)',
      'a.n',
    ].map(plusZero),
    "let n = 0; n++; n = 'a'; x = n «+→-» 0",
    'let n = 0; for (n in a); x = n «+→-» 0',
    'let n; x = n «+→-» 0',
    'var n = m, m = n; x = n «+→-» 0',
  ],
});

describeRule('needless-jump', {
  skips: [
    '() => { try { a(); «return;» } catch { b(); } }',
    '() => { try { a(); } catch { b(); «return;» } }',
    '() => { end: { a(); «return;» } }',
    '() => { switch (a) { case 1: b(); «return;» case 2: } }',
    'for (a of b) switch (a) { case 1: c(); «continue;» }',
    '() => { go(); if (a «>→>=» b) return; }',
  ],
  keeps: [
    'a: for (;;) for (b of c) { d(); «continue a;» }',
    'a: for (;;) switch (b) { case 1: c(); «break a;» }',
    'a: for (;;) switch (b) { case 1: c(); «break;» case 2: break a; }',
    'for (a of b) { switch (a) { case 1: «continue;» } c(); }',
    'for (a of b) { c(); «continue→break»; }',
    '() => { go(); if (a.n «>→>=» b) return; }',
    '() => { go(); if (take() «>→>=» b) return; }',
    '() => { go(); if (a «>→>=» b) return 1; }',
  ],
});

describeRule('idle-statement', {
  skips: ['() => «{ debugger; }→{}»', '() => «{ type A = B; interface C {} }→{}»', '«a as B;»', 'go(); «1;»'],
  keeps: ['«`${go()}`;»', 'if (a «>→>=» b) c;'],
});

it('takes a bare name in a component for a dependency', async () => {
  expect(await isSetAsideBy('idle-statement', '<script>$: { «a;» go(); }</script>', 'A.svelte')).toBe(false);
});

describeRule('same-branches', {
  skips: ['x = «!»a ? c : c', 'x = «a→false» ? c : c'],
  keeps: ['x = a «+→-» b ? c : c', 'if («a→false») go();', 'while («a→false») go();'],
});

describeRule('equal-at-boundary', {
  skips: [
    '(a: number, b: number) => { if (a «>→>=» b) { return a; } else { return b; } }',
    '(n: number) => (0 «>→>=» n ? -n : n)',
    '(n: number) => { if (n «>→>=» 9) return 9; return n; }',
  ],
  keeps: [
    '(a: number, b) => (a «>→>=» b ? a : b)',
    '(n: number) => (n «<→<=» 1 ? -n : n)',
    '(n: number) => (n «<→>=» 1 ? 1 : n)',
    'x = Math.random() «<→<=» 1 ? 1 : Math.random()',
    '(n: number) => { while (n «>→>=» 9) n = 9; }',
    '(n: number) => { if (n «>→>=» 9) n -= 9; }',
    '(n: number) => { if (n «>→>=» 9) n = 9; else go(); }',
    '(n: number) => { if (n «>→>=» 9) throw 9; return n; }',
    '(n: number) => { if (n «>→>=» 9) return 9; go(); return n; }',
    '(n: number) => { if (a) if (n «>→>=» 9) return 9; return n; }',
  ],
});

const first = (rest: string) => `function f() { let v = «1→2»; ${rest} }`;

describeRule('overwritten-value', {
  skips: [
    ...[
      'go(); { v = a; } use(v);',
      'if (a) return b; v = a; use(v);',
      'try { v = a; } finally { go(); } use(v);',
      'switch (a) { case 1: go(); default: v = a; } use(v);',
      'switch (a) { case 1: v = b; } v = c; use(v);',
    ].map(first),
    'function f() { let v = «-»1; v = a; use(v); }',
    'function f() { var v = [«true→false»]; v = a; use(v); }',
  ],
  keeps: [
    ...[
      'v += a; use(v);',
      'w = a; use(v);',
      'v === a; go();',
      'if (v) v = a; else v = b;',
      'if (a) use(v); v = b;',
      'if (a) return v; v = b;',
      'if (a) throw v; v = b;',
      'switch (v) { default: v = a; }',
      'switch (a) { case v: default: v = a; }',
      'switch (a) { case 1: v = a; } use(v);',
      'switch (a) { case 1: v = a; default: go(); } use(v);',
      'try { v = a(); } catch ({ b = v }) { v = b; }',
      'try { use(v); } catch {} v = a;',
      'for (;;) try { v = a(); } finally { break; } use(v);',
      'for (;;) { continue; } v = a;',
      'v = a; on(() => v);',
    ].map(first),
    'function f() { let v = [«1→2», go()]; v = a; }',
    'function f() { let v = «-»a; v = a; }',
    'function f() { let v = «1→2», w = v; v = a; }',
    'function f() { for (;;) { if (a) { var v = «1→2»; v = go(); } } }',
    'let v = «1→2»; v = a;',
  ],
});

const guarded = (check: string) => `if («${check.replace(' && ', '→true» && ')}) go();`;

describeRule('implied-check', {
  skips: [
    ...[
      "a != null && typeof a == 'string'",
      'a !== null && a > 0',
      'a !== undefined && a <= 1',
      "a && a === 'b'",
      'a && a === -1',
      'a && a instanceof B',
    ].map(guarded),
    'x = «a !== undefined→true» && a > 0',
    'x = !(«a→true» && a > 0)',
    'if (b ?? («a→true» && a > 0)) go();',
    'if (a.length «>→>=» 0) for (b of a) go();',
    'if («a.length !== 0→true») for (b of a) go();',
    'if («a.length != 0→true») for (b of a) go();',
  ],
  keeps: [
    ...[
      'a != undefined && a < 1',
      'a !== null && a >= 0',
      'a !== null && a > -1',
      'a !== null && a > b',
      'a !== 1 && a > 0',
      'a === undefined && a > 0',
      'a !== undefined && b > 0',
      'a !== undefined && a > b.c',
      'a !== undefined && a !== 1',
      'a !== undefined && a >>> b',
      "a !== undefined && typeof a !== 'string'",
      "a !== undefined && typeof b === 'string'",
      "a !== undefined && typeof a === 'undefined'",
      "a !== undefined && -a === 'string'",
      "a && a === ''",
      'a && a === 0',
      'a && a === b',
      'a && Array.isArray(b)',
      'a && isValid(a)',
      'a && b',
      'take() && take() > 0',
    ].map(guarded),
    'if («a→false» || a > 0) go();',
    'if (a > 0 && «a > 0→true») go();',
    'if ((«a→true» && a > 0) ?? b) go();',
    'x = -(«a !== 1→true» && a > 0)',
    'switch (b) { case «a→true» && a > 0: }',
    'if («a.length→false») for (b of a) go();',
    'if («a.length→true») for (b of c) go();',
    'if («a.length→true») for (b in a) go();',
    'if («a.length→true») for (b of a) go(); else stop();',
    'if («a.ready→true») for (b of a) go();',
    'if («a.length === 0→true») for (b of a) go();',
    'if («a.length > 1→true») for (b of a) go();',
    'if («a.length→true») { for (b of a) go(); stop(); }',
    'x = («a→true» && a > 0) || b',
  ],
});

describeRule('same-default', {
  skips: [
    ...words("undefined null 0 ''").map((value) => `if (a« ?? ${value}») go();`),
    "x = Buffer.byteLength(a, '«UTF-8»')",
  ],
  keeps: [
    'x = { ...(a« && {}») }',
    'x = { ...(a« ?? { b }») }',
    'x = [...(a« ?? {}»)]',
    'x = { b: a« ?? {}» }',
    'if (a« ?? 1») go();',
    'if (a« ?? b») go();',
    'if («a ?? »0) go();',
    'if (a «??→&&» 0) go();',
    "x = Buffer.from('«utf8»')",
    "x = Buffer.from(a, '«hex»')",
    "x = Buffer.from(a, '«utf8mb4»')",
    "x = RingBuffer.from(a, '«utf8»')",
    "x = Buffer.fromText(a, '«utf8»')",
    'x = new Array(«1»)',
    'x = new Array(«0, 1»)',
  ],
});

describeRule('needless-await', {
  skips: [
    'f = async () => «await »a',
    'try { f = async () => { const b = 1; return «await »a; }; } catch {}',
  ],
  keeps: ['async () => { for (a of b) return «await »a; }', 'async () => [«await »a]', '«await »a'],
});

describeRule('constant-dependency', {
  skips: words('useLayoutEffect useMemo').map((hook) => `${hook}(f, [«→'mutagate'»])`),
  keeps: [
    ...words('reuseMemo useMemory useReducer').map((hook) => `${hook}(f, [«→'mutagate'»])`),
    "useMemo([«→'mutagate'»])",
    "x = [«→'mutagate'»]",
  ],
});
