import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../../../src/model/report.js';

/** Each function of a fixture has one line and one mutant. */
export const statusByFunction = ({ files }: Report) =>
  Object.fromEntries(
    Object.values(files).flatMap(({ source, mutants }) =>
      mutants.map(({ location, status, statusReason = '' }) => [
        /(\w+)\(/.exec(source.split('\n')[location.start.line - 1] ?? '')?.[1],
        /crashed/.test(statusReason) ? `${status} by a crash` : status,
      ]),
    ),
  );

export const MAKE_BASE = {
  '.gitignore': '*.o\ncheck\n',
  Makefile:
    'CC = gcc\nCFLAGS = -Wall -Werror\ntest: check\n\t./check\ncheck: shop.o test_shop.o\n\t$(CC) -o $@ $^\n',
  'test_shop.c': `#include <stdio.h>
int twice(int), warned(int), crashing(int);
int main(void) {
  warned(1);
  crashing(0);
  if (twice(3) == 6) return 0;
  puts("shop.c:1:1: error: expected 6");
  return 1;
}
`,
};

export const MAKE_CHANGE = {
  'scale.h': 'static inline int in_header(int n) { return n * 2; }\n',
  'shop.c': `#include "scale.h"
int twice(int n) { return in_header(n); }
int warned(int n) { char c = 200 - 100; return n ? c : 0; }
int crashing(int n) { volatile int m = 7; return m * n; }
int unreached(int n) { return n + 1; }
#define END "ab"
long ill_typed(void) { return END - END; }
#ifdef _WIN32
int elsewhere(int n) { return n + 1; }
#endif
`,
};

export const MAKE_VERDICTS = {
  in_header: 'Killed',
  warned: 'Survived',
  // Only these processors trap a division by zero.
  crashing: process.arch === 'x64' ? 'Killed by a crash' : 'Survived',
  unreached: 'NoCoverage',
  ill_typed: 'NoCoverage',
  elsewhere: 'Ignored',
};

export const TWICE = { 'shop.c': 'int twice(int n) { return n * 2; }\n' };
export const TWICE_TEST = {
  '.gitignore': 'out\n',
  'shop_test.c': 'int twice(int);\nint main(void) { return twice(3) != 6; }\n',
};

export const stampsOf = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => [
    path,
    statSync(join(folder, path)).ctimeMs,
  ]);
