// The census of Ruby: a part of the installed standard library.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';

const LIBRARIES = ['csv', 'csv.rb', 'erb.rb', 'optparse.rb', 'pp.rb', 'set.rb', 'uri', 'rubygems/commands'];

// Compiling, unlike parsing, also rejects a misplaced `next` or `retry`.
const REJECTS = `
  rejected = JSON.parse($stdin.read).each_with_index.filter_map do |text, at|
    RubyVM::InstructionSequence.compile(text)
    nil
  rescue SyntaxError
    at
  end
  puts JSON.generate(rejected)`;

/** @type {import('./contract.mjs').Census} */
export const census = {
  name: "part of Ruby's standard library",
  prepare(work) {
    const folder = join(work, 'library');
    const installed = execFileSync('ruby', ['-e', 'print RbConfig::CONFIG["rubylibdir"]'], {
      encoding: 'utf8',
    });
    for (const name of LIBRARIES.filter((each) => existsSync(join(installed, each))))
      cpSync(join(installed, name), join(folder, 'lib', name), { recursive: true, dereference: true });
    return folder;
  },
  rejects(files) {
    const input = JSON.stringify(files.map(({ text }) => text));
    return JSON.parse(
      execFileSync('ruby', ['-W0', '-EUTF-8', '-rjson', '-e', REJECTS], { input, encoding: 'utf8' }),
    );
  },
};
