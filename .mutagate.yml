# Mutagate on itself. `npm run mutate` tests a change, and `npm run mutate -- --all src/report` a folder.
include: src/**
# These run only in the processes of a user's tests, or in a browser.
exclude: ['**/runtime/**', src/report/html/browser]
runner: vitest
test-command: vitest run --config test/in-process.config.ts
# The other tests start the built bundles or a toolchain, where no mutant of the source reaches.
covered-only: true
threshold: 85
