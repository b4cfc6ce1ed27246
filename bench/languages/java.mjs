// Java in the benchmark. Run on its own, it measures the share of a sample of mutants that does not compile:
// node bench/languages/java.mjs [sample size] [work folder]
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { takeCensus } from './census.mjs';

const PIT = '1.17.0';
const CLI = 'commons-cli:commons-cli:1.9.0';

/** Reads pairs of a file's name and text, and prints the index of each that javac rejects. */
const CHECKER = `
import com.sun.source.util.JavacTask;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import javax.tools.*;

public class Checker {
  public static void main(String[] arguments) throws Exception {
    String[] parts = Files.readString(Path.of(arguments[0])).split("\\0");
    boolean compiles = arguments.length > 1;
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager files = javac.getStandardFileManager(null, null, null);
    List<String> options = compiles ? List.of("-proc:none", "-cp", arguments[1]) : List.of();
    for (int at = 0; at < parts.length; at += 2) {
      String text = parts[at + 1];
      JavaFileObject file = new SimpleJavaFileObject(URI.create("text:///" + parts[at]), JavaFileObject.Kind.SOURCE) {
        @Override public CharSequence getCharContent(boolean lenient) { return text; }
      };
      DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
      JavacTask task = (JavacTask) javac.getTask(null, files, found, options, null, List.of(file));
      if (compiles) task.analyze(); else task.parse();
      if (found.getDiagnostics().stream().anyMatch(each -> each.getKind() == Diagnostic.Kind.ERROR)) System.out.println(at / 2);
    }
  }
}`;

/** Fetches `group:artifact:version:type[:classifier]` with Maven. @param {string} name @param {string} work */
function fetched(name, work) {
  const [, artifact, version, type, classifier] = name.split(':');
  const file = join(work, `${[artifact, version, classifier].filter(Boolean).join('-')}.${type}`);
  const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy';
  if (!existsSync(file))
    execFileSync('mvn', ['-B', '-q', goal, `-Dartifact=${name}`, `-DoutputDirectory=${work}`], { cwd: work });
  return file;
}

/** @param {string} name @param {string} folder @param {string} work @param {string[]} only */
function unpack(name, folder, work, ...only) {
  mkdirSync(folder, { recursive: true });
  execFileSync('jar', ['xf', fetched(name, work), ...only], { cwd: folder });
}

/** With a class path, the files must compile; without one, only parse. @param {string[]} classPath */
const checker =
  (...classPath) =>
  /** @param {{ path: string, text: string }[]} files @param {string} work */
  (files, work) => {
    const [program, input] = [join(work, 'Checker.java'), join(work, 'texts')];
    writeFileSync(program, CHECKER);
    writeFileSync(input, files.flatMap(({ path, text }) => [basename(path), text]).join('\0'));
    const output = execFileSync('java', [program, input, ...classPath], { encoding: 'utf8' });
    return output.split(/\s+/).filter(Boolean).map(Number);
  };

const GSON = 'com.google.code.gson:gson:2.11.0';

/** @type {import('./contract.mjs').Census} */
export const census = {
  name: 'Gson 2.11.0',
  prepare(work) {
    const folder = join(work, 'gson');
    if (!existsSync(folder)) unpack(`${GSON}:jar:sources`, join(folder, 'src/main/java'), work, 'com');
    return folder;
  },
  rejects: checker(),
};

/** @type {import('./contract.mjs').Subject[]} */
export const subjects = [
  {
    name: 'Commons CLI 1.9.0',
    prepare(work) {
      const folder = join(work, 'commons-cli');
      if (!existsSync(folder)) {
        unpack(`${CLI}:jar:sources`, join(folder, 'src/main/java'), work, 'org');
        unpack(`${CLI}:jar:test-sources`, join(folder, 'src/test/java'), work, 'org');
        // The jar mixes the tests' resources with their code.
        const filter = (/** @type {string} */ path) => !path.endsWith('.java');
        cpSync(join(folder, 'src/test/java'), join(folder, 'src/test/resources'), {
          recursive: true,
          filter,
        });
        cpSync(fetched(`${CLI}:pom`, work), join(folder, 'pom.xml'));
        writeFileSync(join(folder, '.gitignore'), 'target/\n');
      }
      const names = ['OptionGroup', 'OptionValidator', 'Util'];
      return { folder, paths: names.map((name) => `src/main/java/org/apache/commons/cli/${name}.java`) };
    },
  },
];

/** @type {import('./contract.mjs').Peer} */
export const peer = {
  name: `PIT ${PIT}`,
  setUp({ folder, paths }) {
    rmSync(join(folder, 'target'), { recursive: true, force: true });
    const plugin = `<plugin><groupId>org.pitest</groupId><artifactId>pitest-maven</artifactId><version>${PIT}</version>
      <dependencies><dependency><groupId>org.pitest</groupId><artifactId>pitest-junit5-plugin</artifactId><version>1.2.1</version></dependency></dependencies></plugin>`;
    const pom = readFileSync(join(folder, 'pom.xml'), 'utf8');
    writeFileSync(
      join(folder, 'pom.xml'),
      pom.replace(/<build>(?:\s*<(?!plugins>)(\w+)>[^]*?<\/\1>)*\s*<plugins>/, `$&${plugin}`),
    );
    const nameOf = (/** @type {string} */ path) =>
      path.replace(/^src\/main\/java\/|\.java$/g, '').replaceAll('/', '.');
    const command = [
      ...[
        'mvn',
        '-B',
        'test-compile',
        'org.pitest:pitest-maven:mutationCoverage',
        '-Drat.skip',
        '-Dthreads=2',
      ],
      `-DtargetClasses=${paths.map(nameOf).join(',')}`,
      `-DtargetTests=${nameOf(dirname(paths[0]))}.*`,
    ];
    // The plugin is fetched before the clock starts.
    execFileSync('mvn', ['-B', '-q', 'org.pitest:pitest-maven:mutationCoverage', '-DskipPitest'], {
      cwd: folder,
    });
    return command;
  },
  count: (_, log) => Number([...log.matchAll(/Generated (\d+) mutations/g)].at(-1)?.[1]),
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [sample = '1000', work = join(tmpdir(), 'mutagate-bench', 'java')] = process.argv.slice(2);
  mkdirSync(work, { recursive: true });
  const jars = [GSON, 'com.google.errorprone:error_prone_annotations:2.27.0'].map((name) =>
    fetched(`${name}:jar`, work),
  );
  const rejects = checker(jars.join(process.platform === 'win32' ? ';' : ':'));
  const { checked, rejected } = await takeCensus({ ...census, rejects }, work, Number(sample));
  console.log(
    `${census.name}: ${rejected} of ${checked} mutants do not compile (${((100 * rejected) / checked).toFixed(1)}%).`,
  );
}
