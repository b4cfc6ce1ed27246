name: Mutagate
description: Mutates a pull request's changed lines, and comments on what the tests miss with a test that catches it.
branding:
  icon: shield
  color: green

# Only the token has a default here: any other would override the user's .mutagate.yml.
inputs:
  github-token:
    description: The token that posts the review and the check.
    default: ${{ github.token }}
  working-directory:
    description: The project's folder in the repository. By default, its root.
  threshold:
    description: The lowest passing score, from 0 to 100. By default, 80.
  max-survivors:
    description: Also fail when more mutants than this go undetected.
  covered-only:
    description: Leave mutants that no test reaches out of the score. By default, false.
  fail-when-empty:
    description: Fail when there is nothing to mutate. By default, false.
  fail-step:
    description: Whether a failed gate also fails the step. By default, true.
  check-name:
    description: Names the check. Runs with different names keep separate comments. By default, Mutagate.
  max-comments:
    description: The most inline comments open at once; the rest go to the summary. By default, 10.
  mode:
    description: One of full, test (write reports, call no API) and publish (run no tests; merge the reports and post them). By default, full.
  reports:
    description: With mode publish, globs of report.json files, or of another tool's results.
  shard:
    description: Test the Kth of N parts, such as 2/4, and leave the gate to a job in mode publish.
  base:
    description: Compare with this branch, tag or commit, in place of the pull request's base.
  include:
    description: Globs; mutate only the files that match.
  exclude:
    description: Globs; never mutate the files that match.
  all:
    description: Mutate whole files, not only the changed lines. By default, false.
  level:
    description: How many operators are used, one of basic, standard and deep. By default, standard.
  operators:
    description: Use only these operators, whatever the level.
  exclude-operators:
    description: Leave these operators out.
  ignore:
    description: Set mutants aside by a pattern on their code, replacement or callee, or by an id. A YAML list, as in .mutagate.yml.
  keep-noise:
    description: Test the mutants that these noise rules would set aside; all names every rule.
  runner:
    description: How the tests are run. Detected if not given.
  test-command:
    description: A shell command that runs the tests; exit 0 is a pass. Detected if not given.
  coverage:
    description: Line coverage of these tests, as LCOV, Cobertura, JaCoCo or a Go profile. A mutant on a line that never ran is not run.
  metric:
    description: Judge by a number that the test command prints, the first group of this regular expression.
  runs:
    description: With a metric, how often the original and each mutant run. By default, 10.
  significance:
    description: With a metric, the chance of any false kill in a whole run. By default, 0.05.
  effect-size:
    description: With a metric, the smallest difference that kills, as Cohen's d. By default, 0.5.
  train-command:
    description: A shell command that prints the metric on the training data. A survivor that it cannot tell apart either is ignored.
  fuzz:
    description: Judge by a libFuzzer or Go fuzz target. A YAML map of build, target, corpus, seconds and sanitizers.
  custom-operators:
    description: Your own operators, as a YAML list. Each is a tree-sitter query with a replacement, or a pair of call names.
  workers:
    description: How many workers run tests at once. One for each core if not given.
  time-limit:
    description: Stop after this long, such as 10m; what is left is pending.
  suggest:
    description: Search for tests that kill the survivors. By default, true.
  suggest-time:
    description: How long the search for killing tests may take, such as 1m. 10s, or one run of the tests if that is longer, if not given.
  suggest-command:
    description: 'A shell command that writes the tests that the search did not find: a finding on stdin, a patch on stdout.'
  cache:
    description: Reuse verdicts while nothing that decided them has changed. By default, true.
  reporters:
    description: The reports to write beside report.json, of html, markdown, sarif, agent, summary and badge. By default, html,markdown.
  out:
    description: The folder for reports. By default, .mutagate.

outputs:
  outcome:
    description: One of pass, fail, incomplete and nothing-to-mutate. Empty if the run made no report.
  score:
    description: The share of mutants that the tests caught, from 0 to 100. Empty if no mutant counts.
  killed:
    description: How many mutants the tests caught, time-outs included.
  survived:
    description: How many mutants the tests missed, those that no test reaches included.
  report:
    description: The path of report.json.
  out:
    description: The folder that holds the reports, to upload.

runs:
  using: node24
  main: dist/action/index.js
