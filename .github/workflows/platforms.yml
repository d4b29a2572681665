# Builds the one jar, runs the main job with it on each system, and attaches it to a tagged release.
name: platforms

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  package:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: { distribution: temurin, java-version: 17 }
      - run: scripts/package
      - uses: actions/upload-artifact@v7
        with: { name: dist, path: build/dist }

  end-to-end:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: { distribution: temurin, java-version: 17 }
      - run: gh release download v1.2.0 --repo EvoSuite/evosuite --pattern 'evosuite-*1.2.0.jar' --dir "$RUNNER_TEMP"
        env:
          GH_TOKEN: ${{ github.token }}
      - run: EVOSUITE_JARS="$RUNNER_TEMP/evosuite-1.2.0.jar" scripts/test e2e

  main-job:
    needs: package
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, ubuntu-24.04-arm, macos-15, macos-15-intel, windows-2025]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/download-artifact@v8
        with: { name: dist, path: dist }
      - run: scripts/try-jar dist/hmx.jar

  main-job-on-alpine:
    needs: package
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with: { name: dist, path: dist }
      - run: >-
          docker run --rm --volume "$PWD:/hmx" --workdir /hmx eclipse-temurin:17-jdk-alpine
          sh -c 'apk add bash && scripts/try-jar dist/hmx.jar'

  release:
    if: github.ref_type == 'tag'
    needs: [main-job, main-job-on-alpine]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v8
        with: { name: dist, path: dist }
      - run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" dist/* --clobber
