# Copy this to .github/workflows/conformance.yml, and set the repository variables CONFORM_GIT and
# CONFORM_REV to the address of conform's repository and the commit to use.
name: conformance
on: [push, pull_request]
permissions:
  contents: read
jobs:
  conform:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - id: cache
        uses: actions/cache@v4
        with:
          path: ~/.cargo/bin/conform
          key: conform-${{ runner.os }}-${{ vars.CONFORM_REV }}
      - if: steps.cache.outputs.cache-hit != 'true'
        run: cargo install --locked --git "$GIT" --rev "$REV" conform
        env:
          GIT: ${{ vars.CONFORM_GIT }}
          REV: ${{ vars.CONFORM_REV }}
      - name: Gate
        run: >-
          conform run --config conform.yaml --deny unsupported --report human --report github
          --report markdown="$GITHUB_STEP_SUMMARY" --report html=conformance.html
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: conformance
          path: conformance.html
