# Reusable: posts the result of a fork's pull request, whose own run has a token that can only read.
# Call it on `workflow_run`; docs/recipes.md shows how.
# It holds a write token, so it must never check out or run the fork's code.
name: Mutagate for forks

on:
  workflow_call:
    inputs:
      artifact:
        description: The reports are in the artifacts whose names start with this and "-json".
        type: string
        default: mutagate
      working-directory:
        description: The project's folder in the repository, where the search for .mutagate.yml starts.
        type: string
        default: .
      runs-on:
        description: The label of the runner.
        type: string
        default: ubuntu-latest
      # The action's inputs of these names. Where one is not given, the default branch's .mutagate.yml decides.
      threshold:
        description: The lowest passing score, from 0 to 100.
        type: string
      check-name:
        description: Names the check.
        type: string

jobs:
  publish:
    # Other pull requests have posted their own result. A run that was cancelled, or awaits approval, has none.
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      github.event.workflow_run.head_repository.id != github.event.repository.id &&
      (github.event.workflow_run.conclusion == 'success' || github.event.workflow_run.conclusion == 'failure')
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 10
    permissions:
      actions: read
      contents: read
      pull-requests: write
      checks: write
    # Two runs at once would each post the same comments.
    concurrency:
      group: mutagate-forks-${{ github.workflow }}-${{ inputs.artifact }}-${{ github.event.workflow_run.head_repository.id }}-${{ github.event.workflow_run.head_branch }}
    steps:
      # The default branch, for .mutagate.yml.
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # Outside the workspace, where the fork's files can't replace that one.
      - uses: actions/download-artifact@v8
        with:
          pattern: ${{ inputs.artifact }}-json*
          path: ${{ runner.temp }}/mutagate
          run-id: ${{ github.event.workflow_run.id }}
          github-token: ${{ github.token }}
      # `$/` is the repository and commit of this file, whoever calls it. The runner wants a path after it.
      - uses: $/.
        with:
          mode: publish
          reports: ${{ runner.temp }}/mutagate/**/report.json
          working-directory: ${{ inputs.working-directory }}
          threshold: ${{ inputs.threshold }}
          check-name: ${{ inputs.check-name }}
