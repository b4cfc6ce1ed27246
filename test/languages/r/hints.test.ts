import { expect, it } from 'vitest';
import { r } from '../../../src/languages/r/index.js';
import { proposals } from '../common/support.js';

const checking = (what: string) => ({ hint: `Test a case where \`a\` is false, and check ${what}.` });

it.each<[string, string, object]>([
  [
    'null-value',
    'a <- NA',
    {
      description: '`a <- NA` becomes `a <- NULL`',
      hint: 'Check that this gives `NA`, and no other kind of missing value.',
      gap: 'assertion',
    },
  ],
  [
    'null-value',
    'function(a = NULL) b',
    { hint: 'Test a call that leaves out `a`.', gap: 'input', isDefault: true, context: 'a = NULL' },
  ],
  ['null-value', 'g(a = NULL)', { gap: 'assertion', context: 'a = NULL' }],
  ['null-value', 'function() { a; NA }', { context: 'NA' }],
  ['vector-logic', 'a && b', { hint: 'Test a case where `a` decides, and `b` could not be worked out.' }],
  ['vector-logic', 'a & b', { hint: 'Test `a & b` with vectors of several elements whose results differ.' }],
  [
    'call-removal',
    'a <- head(b, g())',
    {
      description: 'the call of `head` is removed',
      hint: 'Test a case where `head` changes `b`, and check the result.',
      bypasses: [', g())'],
    },
  ],
  ['condition', 'x <- if (a) b else c', { ...checking('the value that it chooses'), bypasses: ['c'] }],
  ['condition', 'x <- if (a) { b } else c', checking('what that branch does')],
  ['condition', 'if (a) b else c', checking('what that branch does')],
  ['condition', 'while (a) b', { bypasses: ['b'] }],
  ['switch-case', 'switch(a, b = c)', { hint: 'Test a case where `a` is `b`, and check the result.' }],
  ['function-body', 'f <- function() a', { description: '`f` only returns `NULL`' }],
  ['number', '`%+%` = function() 1', { definition: '%+%' }],
  ['number', 'f <<- function() 1', { definition: 'f' }],
  ['number', 'a <- g(b = function() 1)', { definition: '' }],
  ['number', 'a %o% function() 1', { definition: '' }],
  ['number', 'a <- 1', { definition: '' }],
  ['number', 'A <- R6Class("A", list(size = 1))', { definition: 'A' }],
  ['number', 'A <- ggproto("A", f = function() g(h = function() 1))', { definition: 'A$f' }],
  ['number', 'A <- myR6Class("A", f = function() 1)', { definition: '' }],
  ['number', 'resetMethod("f", function() 1)', { definition: '' }],
])('explains %s in %j', async (operator, code, expected) => {
  expect((await proposals(r, code, operator))[0]).toMatchObject(expected);
});
