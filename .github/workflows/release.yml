name: Release

# Each week, with that day's text of every spec. It publishes through NuGet's trusted publishing: the account that the repository
# variable NUGET_USER names needs a policy for this repository and for release.yml.
on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

concurrency: release

env:
  # A spec or repository that cannot be read, a spec that lost most of its anchors, or the placeholder help address fails the build.
  WEBSPEC_RELEASE: "1"
  WEBSPEC_RUNTIMES: linux-x64 win-x64 osx-arm64
  RepositoryUrl: ${{ github.server_url }}/${{ github.repository }}/blob/main
  VersionPatch: ${{ github.run_number }}

defaults:
  run:
    shell: bash

jobs:
  # The specs are read once, so that every package of a release has the same text and history.
  specs:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - name: Download the specs, and clone their repositories
        run: dotnet build build/WebSpec.SnapshotBuilder
        env:
          WEBSPEC_CACHE: ${{ runner.temp }}/specs
      # An artifact drops empty folders, and Git knows no repository without them.
      - run: cd "$RUNNER_TEMP" && tar -cf specs.tar specs
      - uses: actions/upload-artifact@v7
        with:
          name: specs
          path: ${{ runner.temp }}/specs.tar
          if-no-files-found: error
          retention-days: 3
      - run: dotnet test
        env:
          WEBSPEC_CACHE: ${{ runner.temp }}/specs

  pack:
    needs: specs
    strategy:
      matrix:
        # The oldest Linux that is not being retired, since a native program needs a C library as new as the one that it was linked with.
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v8
        with:
          name: specs
          path: ${{ runner.temp }}
      - run: cd "$RUNNER_TEMP" && tar -xf specs.tar
      - run: build/pack packages
        env:
          WEBSPEC_CACHE: ${{ runner.temp }}/specs
          WEBSPEC_OFFLINE: "1"
      - name: Try the installed tool
        run: |
          dotnet tool install WebSpec.Tool --tool-path installed --source packages
          webspec=$(find installed -maxdepth 1 -name 'webspec*' | head -n 1)
          "$webspec" exists HTML#navigate
          "$webspec" log ECMA-262#sec-toprimitive
      - uses: actions/upload-artifact@v7
        with:
          name: packages-${{ matrix.os }}
          path: packages
          if-no-files-found: error

  publish:
    needs: pack
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      id-token: write
    steps:
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v8
        with:
          pattern: packages-*
          path: all
      - uses: NuGet/login@v1
        id: login
        with:
          user: ${{ vars.NUGET_USER }}
      # The package that names the others goes last, so that nobody installs it before they are there.
      - name: Publish
        env:
          NUGET_API_KEY: ${{ steps.login.outputs.NUGET_API_KEY }}
        run: |
          for package in all/*/WebSpec.Analyzers.* all/*/WebSpec.Tool.[a-z]* all/*/WebSpec.Tool.[0-9]*; do
            dotnet nuget push "$package" --api-key "$NUGET_API_KEY" --source nuget.org --skip-duplicate
          done
