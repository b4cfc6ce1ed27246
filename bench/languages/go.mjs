// Go: packages of the installed standard library, each copied into a module of its own, against gremlins.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const GREMLINS = 'v0.6.0';

const goEnv = (name) => execFileSync('go', ['env', name], { encoding: 'utf8' }).trim();
const isSource = (name) => name.endsWith('.go') && !name.endsWith('_test.go');

/** The copy's external tests must import the copy, and none may need the library's internal packages. */
function copyPackage(path, work) {
  const folder = join(work, path.replaceAll('/', '-'));
  const paths = () => readdirSync(folder).filter(isSource);
  if (existsSync(folder)) return { folder, paths: paths() };
  const module = `example.com/${basename(path)}`;
  cpSync(join(goEnv('GOROOT'), 'src', path), folder, { recursive: true });
  for (const name of readdirSync(folder).filter((each) => each.endsWith('_test.go'))) {
    const text = readFileSync(join(folder, name), 'utf8');
    if (text.includes('"internal/')) rmSync(join(folder, name));
    else writeFileSync(join(folder, name), text.replaceAll(`"${path}"`, `"${module}"`));
  }
  const version = /\d+\.\d+/.exec(goEnv('GOVERSION'))[0];
  writeFileSync(join(folder, 'go.mod'), `module ${module}\n\ngo ${version}\n`);
  return { folder, paths: paths() };
}

/** @type {import('./contract.mjs').Census} */
export const census = {
  name: 'text and archive, of the standard library',
  prepare(work) {
    const folder = join(work, 'census');
    for (const path of existsSync(folder) ? [] : ['text', 'archive']) {
      const filter = (source) => basename(source) !== 'testdata';
      cpSync(join(goEnv('GOROOT'), 'src', path), join(folder, path), { recursive: true, filter });
    }
    return folder;
  },
  rejects(files, work) {
    const folder = join(work, 'texts');
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(join(folder, 'mutants'), { recursive: true });
    files.forEach(({ text }, at) => writeFileSync(join(folder, 'mutants', String(at)), text));
    writeFileSync(join(folder, 'main.go'), PARSER);
    const printed = execFileSync('go', ['run', 'main.go'], { cwd: folder, encoding: 'utf8' });
    return printed.split('\n').filter(Boolean).map(Number);
  },
};

const PARSER = `package main

import (
	"fmt"
	"go/parser"
	"go/token"
	"os"
)

func main() {
	entries, _ := os.ReadDir("mutants")
	for _, entry := range entries {
		if _, err := parser.ParseFile(token.NewFileSet(), "mutants/"+entry.Name(), nil, parser.SkipObjectResolution); err != nil {
			fmt.Println(entry.Name())
		}
	}
}
`;

/** @type {import('./contract.mjs').Subject[]} */
export const subjects = ['text/tabwriter', 'encoding/csv', 'text/scanner'].map((name) => ({
  name,
  prepare: (work) => copyPackage(name, work),
}));

/** @type {import('./contract.mjs').Peer} */
export const peer = {
  name: `gremlins ${GREMLINS}`,
  setUp(_, work) {
    const GOBIN = join(work, `gremlins-${GREMLINS}`);
    if (!existsSync(join(GOBIN, 'gremlins'))) {
      const tool = `github.com/go-gremlins/gremlins/cmd/gremlins@${GREMLINS}`;
      execFileSync('go', ['install', tool], { cwd: work, env: { ...process.env, GOBIN }, stdio: 'inherit' });
    }
    // It takes its time limit from one run of the tests. After a cached one, every mutant would time out.
    execFileSync('go', ['clean', '-testcache']);
    return [join(GOBIN, 'gremlins'), 'unleash'];
  },
  count: (_, log) =>
    log.match(/^\s*(?:KILLED|LIVED|NOT COVERED|TIMED OUT|NOT VIABLE) \w+ at /gm)?.length ?? 0,
};
