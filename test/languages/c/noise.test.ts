import { describe, expect, test } from 'vitest';
import { c } from '../../../src/languages/c/index.js';
import { setAside } from '../../support/languages.js';

test.each([
  ['fputs("a", stderr);', 'error-stream'],
  ['LOG(INFO) << "a";', 'error-stream'],
  ['fprintf(stdout, "a");', undefined],
  ['setbuf(stderr, a);', undefined],
  ['std::cout << "a";', undefined],
  ['nanosleep(a, b);', 'waiting'],
  ['pool->deallocate(a);', 'memory-release'],
  ['carefree(a);', undefined],
  ['kfree(a);', 'memory-release'],
  ['free_rows(a);', undefined],
  ['spdlog::info(a);', 'logging'],
  ['shop_log_warn(a);', 'logging'],
  ['LOGE(a);', 'logging'],
  ['CATALOG(a);', undefined],
  ['LOGIN(a);', undefined],
  ['this_thread::sleep_for(a);', 'waiting'],
  ['timer.nanosleep_all(a);', undefined],
  ['cerr << "a";', 'error-stream'],
  ['my_cerr << "a";', undefined],
  ['my_fputs(a, stderr);', undefined],
  ['fputs_all(a, stderr);', undefined],
  ['SHOP_ASSERT(a);', 'debug-assertion'],
  ['DCHECK_EQ(a, b);', 'debug-assertion'],
  ['reassert(a);', undefined],
  ['assert_line(a);', undefined],
])('`%s` is set aside by %s', async (body, by) => {
  const found = await setAside(c, 'a.cpp', `void f() { ${body} }`);
  expect(new Set(found.map((each) => each.by))).toEqual(new Set([by]));
});

describe("Mull's markers", () => {
  const LINE = 'void f() { if (!a && b < -c) { n += i++ * 2 & floor(true); } }';
  const markedBy = async (list: string) => {
    const found = await setAside(c, 'a.cpp', `${LINE} // mull-ignore${list}`);
    const marked = found.filter(({ by }) => by !== undefined).map(({ operator }) => operator);
    return marked.length === found.length ? 'all' : [...new Set(marked)].sort().join(' ');
  };

  test.each([
    [': cxx_post_inc_to_post_dec', 'update'],
    [': cxx_add_assign_to_sub_assign', 'assignment'],
    [': cxx_bitwise_assignment', 'assignment'],
    [': cxx_le_to_lt', 'boundary comparison'],
    [': cxx_boundary', 'boundary'],
    [': cxx_gt_to_le', 'comparison condition negated-condition'],
    [':cxx_lshift_to_rshift', 'bitwise'],
    [': cxx_arithmetic_assignment', 'assignment'],
    [': cxx_bitwise_not_to_noop', 'unary'],
    [': cxx_lt_to_ge', 'comparison condition negated-condition'],
    [': negate_mutator', 'comparison condition negated-condition'],
    [': cxx_minus_to_noop', 'unary'],
    [': cxx_remove_negation', 'condition negation'],
    [': cxx_logical_and_to_or', 'condition logical'],
    [': cxx_mul_to_div, cxx_and_to_or', 'arithmetic bitwise'],
    [': cxx_calls', 'block call-swap statement-removal'],
    [': cxx_init_const', 'boolean number'],
    [': cxx_const_assignment', 'boolean number'],
    [': cxx_unheard_of', ''],
    [': cxx_boundary cxx_all', 'all'],
    [': too slow to test', 'all'],
    ['d', ''],
  ])('`mull-ignore%s` sets aside %j', async (list, operators) => {
    expect(await markedBy(list)).toBe(operators);
  });

  test('`mull-on` ends only what is open, and without it `mull-off` lasts to the end', async () => {
    const text = `int a = x + y; // mull-ignore
int b = x - y; // not mull-off
//mull-off
// mull-on
int d = x * y;
// mull-on
//mull-off

int e = x / y;`;
    const found = await setAside(c, 'a.c', text);
    expect(found.filter(({ by }) => by !== undefined).map(({ original }) => original)).toEqual(['+', '/']);
  });
});
