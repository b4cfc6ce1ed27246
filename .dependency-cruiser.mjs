const STAGES = 'config|change|mutate|execute|import|explain|suggest|report|github|init';

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export default {
  forbidden: [
    forbid('no-cycles', 'Imports run one way.', {}, { circular: true }),
    forbid('no-missing-modules', 'Every import must resolve.', {}, { couldNotResolve: true }),
    forbid(
      'model-is-plain-data',
      'The model imports nothing, not even from Node.',
      { path: '^src/model/' },
      { pathNot: '^src/model/' },
    ),
    forbid(
      'system-knows-no-stage',
      'system/ wraps the machine and knows only the model.',
      { path: '^src/system/' },
      { path: '^src/', pathNot: '^src/(system|model)/' },
    ),
    forbid(
      'stages-stand-alone',
      'Stages meet only in the pipeline, and know languages only through the contracts in model/.',
      { path: `^src/(${STAGES})/`, pathNot: '^src/github/' },
      { path: '^src/', pathNot: '^src/($1|model|system)/' },
    ),
    forbid(
      'github-needs-only-a-report',
      'github/ publishes a Report, with the renderers of report/.',
      { path: '^src/github/' },
      { path: '^src/', pathNot: '^src/(github|report|model|system)/' },
    ),
    forbid(
      'languages-know-no-stage',
      'A language implements the contracts in model/, and knows no stage and no other language. They share common/.',
      { path: '^src/languages/([^/]+)/' },
      { path: '^src/', pathNot: '^src/(languages/($1|common)|model|system)/' },
    ),
    forbid(
      'cli-is-an-entry-point',
      'cli/ holds the parts of cli.ts, and serves nothing else.',
      { pathNot: '^src/cli(/|\\.ts$)' },
      { path: '^src/cli/' },
    ),
    forbid(
      'only-github-knows-actions',
      'The CLI and the library must not load the Actions toolkit or Octokit.',
      { pathNot: '^src/(github/|action\\.ts$)' },
      { path: 'node_modules/@(actions|octokit)/', dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'runtime-has-no-dependencies',
      "Code in a runtime/ folder runs inside the user's test process.",
      { path: '/runtime/' },
      { pathNot: '/runtime/', dependencyTypesNot: ['core', 'type-only'] },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
    },
  },
};
