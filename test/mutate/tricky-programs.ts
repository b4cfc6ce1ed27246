/** Each reports what it sees through `log`. */
export const TRICKY_PROGRAMS: Record<string, string> = {
  'super() before fields and parameter properties': `
    class Car { constructor(public weight: number) { log('car'); } }
    class Van extends Car { seats = 2; constructor(public load: number) { const w = load * 2; super(w + 1); log(this.seats); } }
    log(new Van(3));`,
  'optional chains': `
    const city = (u?: any) => u?.home!.lines[0].trim().length;
    const name = (u?: any) => u?.trim().toLowerCase()?.at?.(0);
    attempt(() => city(undefined)); attempt(() => city({ home: { lines: [' a '] } }));
    attempt(() => name(undefined)); attempt(() => name(' B'));
    attempt(() => ((null as any)?.a).b); attempt(() => delete (null as any)?.a);`,
  'the this of a call': `
    const o = { n: 1, get() { return this?.n; }, all: [function () { return this?.length; }] };
    log(o?.get(), (o?.get)(), o.all[0](), (o?.get as any)(), o?.get!(), (o.get || null)(), o['get'](), o.all[0]\`\`);`,
  'inferred names': `
    const a = () => 1, b = function () { return 2; }, c = class { static d = () => 3; };
    const o = { e: () => 4, ['f' + 1]: () => 5, g() { return 6; } };
    let h; h ??= () => 7;
    const i = h ?? (() => 8), j = { k: h || function () {} }; log(i.name, j.k?.name);
    log(a.name, b.name, c.name, c.d.name, o.e?.name, o.f1?.name, o.g?.name, h?.name, a(), b());`,
  'assignment targets': `
    const a = [1, 2, 3]; let i = 0, x, y;
    a[i + 1] = 5; a[0]++; a[i] += 2; delete a[2]; [a[1], x = 1 + 1] = [7]; ({ p: a[0], q: y = 'q' } = { p: 9 });
    for (a[0] of [4]) log(a);
    log(a, x, y, typeof undeclared, typeof undeclared === 'undefined');`,
  'missing semicolons': `
    const b = (x) => log('called', x), ok = 1
    let a = b
    ok && log('go')
    let i = 0
    i++
    ;[1, 2].forEach(b)
    i--
    [3].forEach(b)
    a = () => {}
    ok > 0 ? log(i) : log(a)
    if (ok) log('one')
    else log('two')
    null ?? [4].forEach(b)
    do i++
    while (i < 2)
    class A { x = 1 + 1
      y = i++
      z() { return -i } }
    log(new A(), new A().z())`,
  directives: `
    function strict(o) { 'use strict'
      o.n = 1 + 1
      return this === undefined }
    attempt(() => strict(Object.freeze({ n: 0 }))); attempt(() => strict({}));`,
  'hoisting and the dead zone': `
    log(early(1));
    function early(n) { log(inner(), v); var v = n + 1; function inner() { return 'in'; } return v; }
    function dead() { attempt(() => late + 1); let late = 1; return late; }
    function twice(n) { if (n) { var t = 1; log(t); } else { var t = 2; log(t); } return t; }
    log(dead(), twice(0), twice(1));`,
  'labels and jumps': `
    outer: for (let i = 0; i < 3; i++) { for (const j of [0, 1, 2]) { if (j > i) continue outer; if (i === 2) break outer; log(i, j); } log('end'); }
    again: for (;;) { log('once'); for (const k of [1]) { log(k); break again; } continue again; }
    block: { log('in'); if (log) break block; log('never'); }`,
  'a dangling else': `
    for (const a of [0, 1]) for (const b of [0, 1]) { if (a) if (b) log('both'); else log('a'); else log('none'); if (b) log('b'); }`,
  'code with no spaces': `
    function f(a){if(a)log(1);else{log(2);log(3)}do{log(4);a--}while(a>0)if(a)[a].map(log);else[5].map(log);return"x"===a||!a}log(f(0),f(1))`,
  'switch cases': `
    function f(n) { switch (n) { case 0: case 1: log('low'); case 2: { log('two'); break; } case 3: const t = n + 1; log(t); break; default: log('other') } return n; }
    [0, 2, 3, 4].forEach(f);
    attempt(() => { switch (0) { case 0: let shared = 1; shared++; case 1: log(shared); } });`,
  'try, catch and finally': `
    function f(bad) { try { if (bad) throw new Error('bad'); log('fine'); return 1; } catch (e) { log(e.message); return 2; } finally { log('always'); log(bad); } }
    log(f(true), f(false));`,
  'getters, prototypes and holes': `
    const base = { hi() { return 'hi'; } }; let n = 0;
    const o = { __proto__: base, get a() { return ++n; }, set a(v) { n = v; }, hi() { return super.hi() + '!'; }, ...{ b: 1 }, b: 2, n, };
    log(n); o.a = 5; log(o.a, o.a, o.b, o.n); attempt(() => o.hi());
    log(Object.keys([1, , (2), /* , */ ...[3, 4], ]));`,
  'generators and promises': `
    function* g() { const a = (yield 1 + 1) || 3; yield* [a, a * 2]; }
    async function f(n) { log('start'); const v = (await Promise.resolve(n)) + 1; await null; log(v); try { return await Promise.reject(v); } catch { return 0; } }
    log([...g()]); const pending = f(1); log('sync'); log(await pending);`,
  precedence: `
    const [a, b, c] = [2, 3, 0];
    log(a - -b, a+-b, a ** b ** 2, (-a) ** 2, a / b * 4, a | b ^ 5 & 6, a << 1 >> 1, c ?? a ?? b, (c || null) ?? b, a && c || b, !(a > b), (log(a), b) + 1, ~a, +'1');
    for (let i = ('a' in { a }) || c; i; i = 0) log(i);
    log((() => c || { a })(), (() => ({ a }).a + 1)(), a > 1 ? (b) : (x) => x);`,
  'copies of several lines': `
    const hit = [1, 2].some((n) => { // a comment
      const text = \`a
        \${n}\\\\n\`, more = 'x\\
y'
      type T = { a: 1
        b: 2 }
      log(text, more) /* and
        another */
      return n > 1
    })
    log(hit, new Error().stack.match(/program:(\\d+)/) !== null)`,
  JSX: `
    const h = (tag, props, ...children) => [tag, props, children], n = 1;
    log(n > 0 && <a title="x &amp; y" hidden={n < 1} {...{ id: 'i' }}>
      one  two
      {/* note */}
      <b>{n ? 'yes' : <i />}</b> three &nbsp;
    </a>);`,
  'types and classes': `
    const enum Perm { R = 1, W = R + 1 }
    namespace N { export const k = 2 * 3; }
    const cfg = { w: Perm.W, m: ['on'] as const } as const satisfies object;
    class A { static s = 1 + 1; static { log(A.s); } #p = 3; has(o) { return #p in o && o.#p > 2; } made = new.target === undefined; }
    function d(x = 1 + 2, { y = [x] } = {}) { return [x, y, arguments.length > 0]; }
    log(cfg, N.k, new A().has(new A()), d(), String.raw\`a\\n\${1 + 1}\`, /^a+\\d$/.test('aa1'), new RegExp('^b').test('ab'));`,
};
