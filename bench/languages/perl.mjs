import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const MODULES = [
  'Text',
  'Getopt',
  'TAP',
  'HTTP',
  'File/Temp.pm',
  'File/Find.pm',
  'File/Path.pm',
  'Time/Local.pm',
];

// Compiles each file in a fork, as `perl -c` would, and prints the indexes of those that fail.
const CHECK = String.raw`
  my ($folder, $count) = @ARGV;
  require POSIX;
  $| = 1;
  for my $at (0 .. $count - 1) {
    my $child = fork // die "fork: $!";
    if (!$child) {
      open my $file, '<', "$folder/$at" or die "$folder/$at: $!";
      my $text = do { local $/; <$file> };
      $SIG{__WARN__} = sub {};
      POSIX::_exit(eval "return 1;\n$text" ? 0 : 1);
    }
    waitpid $child, 0;
    print "$at\n" if $?;
  }`;

export const census = {
  name: "Perl's core modules: Text, Getopt, TAP, HTTP, File, Time::Local",
  prepare(work) {
    const core = execFileSync('perl', ['-MConfig', '-e', 'print $Config{privlib}'], { encoding: 'utf8' });
    const folder = join(work, 'core');
    rmSync(folder, { recursive: true, force: true });
    for (const name of MODULES) cpSync(join(core, name), join(folder, 'lib', name), { recursive: true });
    return folder;
  },
  rejects(files, work) {
    const folder = join(work, 'texts');
    mkdirSync(folder, { recursive: true });
    for (const [at, { text }] of files.entries()) writeFileSync(join(folder, String(at)), text);
    const output = execFileSync('perl', ['-e', CHECK, folder, String(files.length)], { encoding: 'utf8' });
    return output.split('\n').filter(Boolean).map(Number);
  },
};
