import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mutagate } from '../support/cli.js';
import { describeWith, testChange, verdictsOf } from '../support/languages.js';

const PARSER = `#include <stddef.h>
#include <string.h>

int parse(const unsigned char *data, size_t size) {
  char name[4];
  if (size < 2) return -1;
  switch (data[0]) {
  case 'N':
    if (size - 1 > sizeof name) return -1;
    memcpy(name, data + 1, size - 1);
    return name[0];
  case 'L':
    if (data[1] >= size) return -1;
    return data[data[1]];
  case 'S':
    return data[1] > 9;
  }
  return 0;
}

int checksum(int first, int second) {
  return first > second;
}

#ifdef LEGACY
int legacy(int size) { return size > 1; }
#endif
`;
const target = (more = '') => `#include <stddef.h>
#include <stdlib.h>
int parse(const unsigned char *data, size_t size);
int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size) {
  ${more}
  parse(data, size);
  return 0;
}
`;
const project = (more?: string) => ({
  'fuzz/target.c': target(more),
  'fuzz/corpus/name': 'Nab',
  'fuzz/corpus/last': 'L\x02',
  'fuzz/corpus/small': 'S1',
  Makefile: 'fuzzer: parser.o fuzz/target.o\n\t$(CC) $(CFLAGS) $(LIB_FUZZING_ENGINE) $^ -o $@\n',
  '.mutagate.yml':
    'fuzz: { build: make, target: fuzzer, corpus: fuzz/corpus, seconds: 6, sanitizers: address }\n',
});

describeWith('libFuzzer', 'ls "$(clang --print-runtime-dir)"/libclang_rt.fuzzer*', () => {
  it('kills by the corpus, then by fuzzing with an input for the corpus, and tells what is not reached', async () => {
    const base = { ...project(), 'parser.c': PARSER.replace('size - 1 > sizeof name', '0') };
    const args = ['--all', '--operators', 'boundary,arithmetic', 'parser.c'];
    const { report } = await testChange(base, { 'parser.c': PARSER }, args);
    const byLine = report().files['parser.c'].mutants.map(
      ({ location, replacement, status }) => `${location.start.line} ${replacement} ${status}`,
    );
    expect(byLine).toEqual([
      '6 <= Survived',
      '9 + Survived',
      '9 >= Survived',
      '10 - Killed',
      '10 + Killed',
      '13 > Killed',
      '16 >= Survived',
      '22 >= NoCoverage',
      '26 >= Ignored',
    ]);
  });

  it('offers a short input that kills, and takes no crash of the original for a kill', async () => {
    const base = {
      ...project("if (size == 1 && data[0] == '!') abort();"),
      // It reads no variable, and must get the sanitizer all the same.
      Makefile: 'fuzzer: parser.c\n\tclang -fsanitize=fuzzer parser.c fuzz/target.c -o fuzzer\n',
      'fuzz/corpus/bang': '!',
      'fuzz/corpus/last': 'L\x01',
    };
    const change = { 'parser.c': PARSER };
    const { report, repository } = await testChange(
      { ...base, 'parser.c': PARSER.replace('>= size', '>=  size').replace('> 9', '>  9') },
      change,
      ['--operators', 'boundary'],
    );
    expect(verdictsOf(report())).toEqual({ 'boundary: >= → >': 'Killed', 'boundary: > → >=': 'Survived' });
    const summary = repository.read('.mutagate/report.md');
    expect(summary).toContain(
      'The original crashes too, which kills no mutant and may be a bug: it ends in a crash on `fuzz/corpus/bang`.',
    );
    expect(summary).toContain("with this change it ends in AddressSanitizer's `heap-buffer-overflow`");

    const [test] = report().mutagate.findings.flatMap(({ tests }) => tests);
    const input = Buffer.from(test.input!, 'base64');
    expect([input[0], input[1]]).toEqual(['L'.charCodeAt(0), input.length]);
    // The patch, the command in the comment and `apply` all write the same file.
    for (const command of ['git apply .mutagate/killing-tests.patch', test.code]) {
      expect(spawnSync(command, { shell: true, cwd: repository.root }).status).toBe(0);
      expect(spawnSync('cat', [test.file], { cwd: repository.root }).stdout).toEqual(input);
      repository.write({ [test.file]: null });
    }
    await mutagate(repository.root, ['apply']);
    expect(readdirSync(join(repository.root, 'fuzz/corpus'))).toHaveLength(5);
    const again = await mutagate(repository.root, ['run', '--base', 'main', '--only', test.kills[0]]);
    expect(again.report().files['parser.c'].mutants[0].statusReason).toContain(
      `\`${test.file}\` ends in AddressSanitizer's`,
    );
  });

  it.each([
    [
      'a build that fails',
      'build: "false", target: fuzzer, corpus: c',
      3,
      'does not build before any mutation',
    ],
    ['a target that is not built', 'build: "true", target: fuzzer, corpus: c', 3, 'fails with no input'],
    ['no corpus', 'build: make, target: fuzzer', 2, 'and no `corpus`'],
    [
      'a corpus outside the repository',
      'build: make, target: fuzzer, corpus: ..',
      2,
      'no folder inside the repository',
    ],
    ['no build', 'target: fuzzer', 2, 'For libFuzzer, add `build` and `corpus`.'],
  ])('refuses %s', async (_, setting, expected, message) => {
    const { exitCode, stdout, stderr } = await testChange(project(), { 'parser.c': PARSER }, [
      '--fuzz',
      `{ ${setting} }`,
    ]);
    expect(stdout + stderr).toContain(message);
    expect(exitCode).toBe(expected);
  });
});
