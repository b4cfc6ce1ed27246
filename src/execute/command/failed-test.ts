/** How test frameworks print the name of a test that failed. */
const FORMS = [
  /^\s*not ok \d+ (?:- )?(.+)/m,
  /^(?:FAILED|FAIL:|ERROR:) (\S+)/m,
  /^\s*--- FAIL: (\S+)/m,
  /^test (\S+) \.\.\. FAILED/m,
  /^\s*FAIL +(.+ > .+)/m,
  /^\s*[●✖✘] (?!failing tests)(?:\[fail\]: )?(.+?)(?: \([\d.]+ ?ms\))?$/m,
  /^\[ {2}FAILED {2}\] (\w+\.\w+)/m,
  /^\s*\d+ - (\S+) \((?:Failed|SEGFAULT|Subprocess aborted)\)/m,
  /^\[ERROR\] (\S+).*<<< (?:FAILURE|ERROR)!(?!.* in )/m,
  /^(\S+ > .+) FAILED$/m,
  /^rspec \S+ # (.+)/m,
  /^\s*1\) (?:(?:Failure|Error):\s+)?(.+?):?$/m,
];

export const failedTestIn = (output: string): string | undefined =>
  FORMS.map((form) => form.exec(output)?.[1]?.trim()).find(Boolean);
