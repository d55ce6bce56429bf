# A tag such as v0.1.0 makes a draft release, for a maintainer to publish. A manual run only builds.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The containers have an old glibc, so that the program runs on most distributions.
          - os: ubuntu-24.04
            container: quay.io/pypa/manylinux_2_28_x86_64
          - os: ubuntu-24.04-arm
            container: quay.io/pypa/manylinux_2_28_aarch64
          - os: macos-15
          - os: macos-15-intel
          - os: windows-2025
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: dtolnay/rust-toolchain@stable
      - if: ${{ !matrix.container }}
        uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - if: matrix.container
        run: echo /opt/python/cp312-cp312/bin >> "$GITHUB_PATH"
      - name: Build the archive and the wheel
        run: |
          python3 -m pip install "$(grep '^maturin==' .ci/requirements.txt)"
          scripts/release dist
          scripts/wheel dist
      - name: Run each outside the checkout
        run: |
          python3 -m pip install --no-index dist/*.whl
          mkdir "$RUNNER_TEMP/try"
          (cd "$RUNNER_TEMP/try" && tar -xzf - --strip-components 1) < "$(ls dist/*.tar.gz)"
          cd "$RUNNER_TEMP/try"
          conform run
          bin/conform --no-bundled --plugin lib/conform run
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: dist
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - name: Make sure that the tag is the version
        run: ls "conform-${GITHUB_REF_NAME#v}-x86_64-unknown-linux-gnu.tar.gz"
      - name: Make the draft
        run: |
          sha256sum conform* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes conform* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
