# Reusable: shares the mutants among several jobs, then merges their reports and posts the result.
# docs/recipes.md shows how to call it.
name: Mutagate in shards

on:
  workflow_call:
    inputs:
      shards:
        description: How many jobs share the mutants, from 1 to 256.
        type: number
        default: 4
      install-command:
        description: A Bash command that makes the tests ready to run. It starts in working-directory.
        type: string
        default: npm ci
      working-directory:
        description: The project's folder in the repository.
        type: string
        default: .
      node-version:
        description: The Node that runs the tests. The latest LTS, if neither this nor node-version-file is given.
        type: string
      node-version-file:
        description: A file that names that version, from the repository's root.
        type: string
      package-manager:
        description: One of npm, pnpm and yarn, to cache its downloads. The last two come from Corepack.
        type: string
      lockfile:
        description: The key of that cache, from the repository's root, if it is not at the root.
        type: string
      runs-on:
        description: The label of the runners.
        type: string
        default: ubuntu-latest
      timeout-minutes:
        description: How long each shard's job may take.
        type: number
        default: 30
      artifact:
        description: Starts the names of the artifacts. Each call in one workflow needs its own.
        type: string
        default: mutagate
      # The action's inputs of these names. Where one is not given, .mutagate.yml decides.
      all:
        description: Mutate whole files, not only the changed lines.
        type: boolean
        default: false
      threshold:
        description: The lowest passing score, from 0 to 100.
        type: string
      time-limit:
        description: Stop each shard after this long, such as 10m.
        type: string
      check-name:
        description: Names the check.
        type: string
    outputs:
      outcome:
        description: One of pass, fail, incomplete and nothing-to-mutate. Empty if there is no merged report.
        value: ${{ jobs.publish.outputs.outcome }}
      score:
        description: The score of all shards together, from 0 to 100. Empty if no mutant counts.
        value: ${{ jobs.publish.outputs.score }}

jobs:
  # An expression can't count, so a job has to make the matrix's list.
  plan:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 5
    permissions: {}
    outputs:
      shards: ${{ steps.list.outputs.shards }}
    steps:
      - id: list
        name: List the shards
        shell: bash
        env:
          SHARDS: ${{ inputs.shards }}
        run: |
          if [[ ! $SHARDS =~ ^[1-9][0-9]{0,2}$ ]] || ((SHARDS > 256)); then
            echo '::error::The input "shards" must be a whole number from 1 to 256.'
            exit 2
          fi
          echo "shards=[$(seq "$SHARDS" | paste -s -d , -)]" >> "$GITHUB_OUTPUT"

  shard:
    needs: plan
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        shard: ${{ fromJSON(needs.plan.outputs.shards) }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
          persist-credentials: false
      - if: inputs.package-manager == 'pnpm' || inputs.package-manager == 'yarn'
        run: corepack enable
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ inputs.node-version || (!inputs.node-version-file && 'lts/*') || '' }}
          node-version-file: ${{ inputs.node-version-file }}
          cache: ${{ inputs.package-manager }}
          cache-dependency-path: ${{ inputs.lockfile }}
          package-manager-cache: false
      - name: Install
        shell: bash
        working-directory: ${{ inputs.working-directory }}
        env:
          INSTALL_COMMAND: ${{ inputs.install-command }}
        run: eval "$INSTALL_COMMAND"
      # `$/` is the repository and commit of this file, whoever calls it. The runner wants a path after it.
      - id: mutagate
        uses: $/.
        with:
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
          working-directory: ${{ inputs.working-directory }}
          all: ${{ inputs.all || '' }}
          threshold: ${{ inputs.threshold }}
          time-limit: ${{ inputs.time-limit }}
          check-name: ${{ inputs.check-name }}
      - if: ${{ !cancelled() && steps.mutagate.outputs.out }}
        uses: actions/upload-artifact@v7
        with:
          name: ${{ inputs.artifact }}-json-${{ matrix.shard }}
          path: ${{ steps.mutagate.outputs.report }}
          include-hidden-files: true
          overwrite: true

  publish:
    needs: shard
    # A skipped job would pass a required check. This one fails it when a shard's report is missing.
    if: always()
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: write
      checks: write
    outputs:
      outcome: ${{ steps.mutagate.outputs.outcome }}
      score: ${{ steps.mutagate.outputs.score }}
    steps:
      # For .mutagate.yml. Nothing in the checkout is run.
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          pattern: ${{ inputs.artifact }}-json-*
          path: ${{ runner.temp }}/mutagate
      - id: mutagate
        uses: $/.
        with:
          mode: publish
          reports: ${{ runner.temp }}/mutagate/**/report.json
          working-directory: ${{ inputs.working-directory }}
          threshold: ${{ inputs.threshold }}
          check-name: ${{ inputs.check-name }}
      - if: ${{ !cancelled() && steps.mutagate.outputs.out }}
        uses: actions/upload-artifact@v7
        with:
          name: ${{ inputs.artifact }}-html
          path: ${{ steps.mutagate.outputs.out }}/report.html
          include-hidden-files: true
          overwrite: true
