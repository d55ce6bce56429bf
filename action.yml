name: conform
description: Install a release of conform and run a gate, with annotations and a job summary.

inputs:
  args:
    description: The words after `conform`, starting with check, run, fuzz or merge. The shell reads them.
    required: true
  version:
    description: The release to install. The default is the version of this action's source.
    default: ""
  url:
    description: The folder that holds the release's archives and SHA256SUMS. The default is the release in this action's repository.
    default: ""

runs:
  using: composite
  steps:
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action"
      env:
        CONFORM_ARGS: ${{ inputs.args }}
        CONFORM_VERSION: ${{ inputs.version }}
        CONFORM_URL: ${{ inputs.url }}
        CONFORM_REPOSITORY: ${{ github.action_repository }}
