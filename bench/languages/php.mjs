// The census of PHP: the sources of the PHPUnit that is installed on PHP's include path.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';

// A compile error is fatal, so each text is compiled in a fork.
const REJECTS = `
  $rejected = [];
  foreach (json_decode(stream_get_contents(STDIN)) as $at => $text) {
      file_put_contents($argv[1], $text);
      if (pcntl_fork() === 0) {
          if (!opcache_compile_file($argv[1])) exit(1);
          // The quickest way out, with no shutdown.
          posix_kill(getmypid(), SIGKILL);
      }
      pcntl_wait($status);
      if (!pcntl_wifsignaled($status)) $rejected[] = $at;
  }
  echo json_encode($rejected);`;
// A file newer than the protection time is compiled each time, and never cached.
const SETTINGS = [
  'opcache.enable_cli=1',
  'opcache.file_update_protection=86400',
  'display_errors=0',
  'log_errors=0',
];

/** @type {import('./contract.mjs').Census} */
export const census = {
  name: 'PHPUnit',
  prepare(work) {
    const folder = join(work, 'phpunit');
    const loader = execFileSync('php', ['-r', 'echo stream_resolve_include_path("PHPUnit/Autoload.php");'], {
      encoding: 'utf8',
    });
    if (loader === '')
      throw new Error("PHPUnit is not on PHP's include path. Install Debian's `phpunit` package.");
    for (const name of ['Framework', 'Runner', 'Util'])
      cpSync(join(dirname(loader), name), join(folder, 'src', name), { recursive: true, dereference: true });
    return folder;
  },
  rejects(files, work) {
    const input = JSON.stringify(files.map(({ text }) => text));
    const args = [...SETTINGS.flatMap((each) => ['-d', each]), '-r', REJECTS, join(work, 'mutant.php')];
    return JSON.parse(execFileSync('php', args, { input, encoding: 'utf8' }));
  },
};
