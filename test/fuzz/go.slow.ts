import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { mutagate } from '../support/cli.js';
import { describeWith, testChange, verdictsOf } from '../support/languages.js';

const PARSER = `package wire

func Parse(data []byte) byte {
	if len(data) < 2 {
		return 0
	}
	switch data[0] {
	case 'E':
		return data[len(data)-1]
	case 'L':
		if int(data[1]) >= len(data) {
			return 0
		}
		return data[data[1]]
	}
	return 1
}

func IsLong(size int) bool {
	return size > 100
}
`;
const BASE = {
  'go.mod': 'module example.test/app\n\ngo 1.19\n',
  'wire/parse_test.go': `package wire

import "testing"

func FuzzParse(f *testing.F) {
	f.Add([]byte("End"))
	f.Fuzz(func(t *testing.T, data []byte) { Parse(data) })
}
`,
  'wire/testdata/fuzz/FuzzParse/first': 'go test fuzz v1\n[]byte("L\\x01abc")\n',
};

describeWith('go test -fuzz', 'go version', () => {
  it('kills by a seed, then by fuzzing with an input for the corpus, and tells what is not reached', async () => {
    const args = [
      '--fuzz',
      '{ build: go generate ./..., target: FuzzParse, seconds: 12 }',
      '--operators',
      'boundary,arithmetic',
    ];
    const { report, repository } = await testChange(BASE, { 'wire/parse.go': PARSER }, args);
    expect(verdictsOf(report())).toEqual({
      'boundary: < → <=': 'Survived',
      'arithmetic: - → +': 'Killed',
      'boundary: >= → >': 'Killed',
      'boundary: > → >=': 'NoCoverage',
    });
    expect(report().files['wire/parse.go'].mutants[1].statusReason).toMatch(
      /^`seed#0` ends in a panic, `index out of range/,
    );
    const [test, other] = report().mutagate.findings.flatMap(({ tests }) => tests);
    expect([test.file, other]).toEqual([
      expect.stringMatching(/^wire\/testdata\/fuzz\/FuzzParse\/\w{16}$/),
      undefined,
    ]);

    await mutagate(repository.root, ['apply']);
    const goTest = () => spawnSync('go test ./...', { shell: true, cwd: repository.root }).status;
    expect(goTest()).toBe(0);
    repository.write({ 'wire/parse.go': PARSER.replace('>=', '>') });
    expect(goTest()).toBe(1);
  });
});
