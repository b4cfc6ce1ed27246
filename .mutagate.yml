# Mutagate on itself. `npm run mutate` tests a change, and `npm run mutate -- --all src/report` a folder.
include: src/**
# These run only in the processes of a user's tests, or in a browser.
exclude: ['**/runtime/**', src/report/html/browser]
runner: vitest
test-command: vitest run --config test/in-process.config.ts
# What only the built bundles run is tested through child processes, where no mutant of the source reaches it.
covered-only: true
threshold: 85
