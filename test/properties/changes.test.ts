import fc from 'fast-check';
import { expect, it } from 'vitest';
import { linesIn } from '../change/support.js';
import { openPullRequest } from '../github/pull-request.js';
import { FILE } from '../github/reports.js';
import { Repository } from '../support/repository.js';
import { editedLines, oldLines, tries } from './support.js';

it('takes as changed the lines that git blames on no commit', async () => {
  const repository = Repository.create({ 'a.js': `${oldLines(20).join('\n')}\n` });
  await fc.assert(
    fc.asyncProperty(editedLines(20), fc.boolean(), async (lines, isStaged) => {
      repository
        .write({ 'a.js': lines.map((line) => `${line}\n`).join('') })
        .git(isStaged ? 'add' : 'reset', '--', 'a.js');
      const blamed = [...repository.git('blame', '--line-porcelain', 'a.js').matchAll(/^0{40} \d+ (\d+)/gm)];
      const expected = lines.flatMap((line, at) => (line.includes('new') ? at + 1 : []));
      expect(blamed.map(([, line]) => Number(line))).toEqual(expected);
      expect((await linesIn(repository, { base: 'main' }))['a.js'] ?? []).toEqual(expected);
    }),
    tries(25),
  );
});

it('anchors every comment inside a hunk, and posts nothing new the second time', () =>
  fc.assert(
    fc.asyncProperty(
      editedLines(40),
      fc.uniqueArray(fc.nat(30), { maxLength: 8 }),
      fc.nat(12),
      async (lines, picks, maxComments) => {
        const [base, head] = [oldLines(40), lines].map((each) => ({ [FILE]: `${each.join('\n')}\n` }));
        fc.pre(base[FILE] !== head[FILE]);
        const { github, post, origin } = await openPullRequest(head, base);
        // Survivors anywhere, and of several lines: also where the diff shows nothing.
        const planted = picks
          .map((at) => ({ id: `m${at}`, at: lines.slice(at, at + 1 + (at % 4)).join('\n') }))
          .filter(({ at }) => at);
        const first = await post(planted, { maxComments });
        const hunks = [
          ...origin.git('diff', origin.base, origin.head).matchAll(/^@@ -\S+ \+(\d+),(\d+) @@/gm),
        ];
        const isShown = (line: number) =>
          hunks.some(([, start, length]) => line >= +start && line < +start + +length);
        const shown = picks.filter((at) => at < lines.length && isShown(at + 1));

        expect(first.notice).toBeUndefined();
        expect(first.writes.filter((each) => each.includes('/pulls/')).length).toBeLessThanOrEqual(1);
        expect(github.inlineComments.map(({ line }) => isShown(line))).toEqual(
          shown.slice(0, maxComments).map(() => true),
        );
        const posted = structuredClone([github.comments, github.inlineComments]);
        expect((await post(planted, { maxComments })).writes).toEqual(['POST /check-runs']);
        expect([github.comments, github.inlineComments]).toEqual(posted);
      },
    ),
    tries(10),
  ));
