import { expect, it } from 'vitest';
import { readMarker, saysTheSame, withMarker, type Marker } from '../../src/github/marker.js';

const SUMMARY = '<!-- mutagate:v1 {"kind":"summary","check":"a"} -->';

it("keeps a check's name from ending the marker", () => {
  const marker: Marker = { kind: 'summary', check: '--><a-b\u2028' };
  const body = withMarker(marker, '\nOne\nTwo\n');
  expect(body).toBe(
    String.raw`<!-- mutagate:v1 {"kind":"summary","check":"\u002d-\u003e\u003ca-b\u2028"} -->` + '\nOne\nTwo',
  );
  expect(readMarker(body)).toEqual({ marker, text: 'One\nTwo' });
});

it('remembers no more than 200 mutants', () => {
  const mutants = Array.from({ length: 201 }, (_, at) => `m${at}`);
  const body = withMarker({ kind: 'finding', check: 'a', state: 'open', mutants }, 'Text');
  expect(readMarker(body)?.marker).toMatchObject({ mutants: mutants.slice(0, 200) });
});

it.each([
  [`${SUMMARY}\r\nText`, 'Text'],
  [`> ${SUMMARY}\nText`, undefined],
  ['<!-- mutagate:v1 {broken} -->\nText', undefined],
  ['<!-- mutagate:v1 {"kind":"finding","check":"a"} -->\nText', undefined],
  ['<!-- mutagate:v1 {"kind":"suggestion","check":"a"} -->\nText', undefined],
])('reads %j as %j', (body, text) => {
  expect(readMarker(body)?.text).toBe(text);
});

const link = (commit: string, place: string) => `[a](/blob/${commit.repeat(40)}/${place})`;

it.each([
  ['a\r\nb\n', 'a\nb', true],
  ['a\r\nb', 'ab', false],
  [link('a', 'src/a.js#L1'), link('b', 'src/a.js#L20'), true],
  [link('a', 'src/a.js#L1'), link('a', 'src/b.js#L1'), false],
])('compares %j with %j', (a, b, isSame) => {
  expect(saysTheSame(a, b)).toBe(isSame);
});
