# Packages Malote for the three systems, installs and tries each package, and drafts a release for a tag.
# This workflow has never run. docs/installing.md says which of its scripts were tried, and where.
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

env:
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: cargo test --locked

  debian:
    runs-on: ubuntu-latest
    # Debian 12, so that the package also installs on systems older than the runner.
    container: rust:1.95.0-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: packaging/debian/package.sh
      - run: apt-get update && apt-get install -y --no-install-recommends ./target/dist/*.deb
      - run: packaging/check.sh /usr/bin/malote
      - uses: actions/upload-artifact@v4
        with:
          name: debian
          path: target/dist

  windows:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: sudo apt-get update && sudo apt-get install -y gcc-mingw-w64-x86-64 nsis zip
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --target x86_64-pc-windows-gnu
      - run: packaging/windows/package.sh
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: target/dist

  windows-trial:
    needs: windows
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: windows
          path: target/dist
      - run: Start-Process (Get-Item target/dist/*-setup.exe) -ArgumentList /S -Wait
        shell: pwsh
      - run: packaging/check.sh "$(cygpath "$LOCALAPPDATA")/Programs/Malote/bin/malote.exe"
      - run: unzip -q target/dist/*-portable.zip -d target && packaging/check.sh "$PWD/target/Malote/bin/malote.exe"

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - run: >-
          rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
          --target aarch64-apple-darwin,x86_64-apple-darwin
      - run: packaging/macos/package.sh
      - run: hdiutil attach target/dist/*.dmg && packaging/check.sh /Volumes/Malote/Malote.app/Contents/MacOS/malote
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: target/dist

  draft:
    if: github.ref_type == 'tag'
    needs: [test, debian, windows-trial, macos]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - name: Check that the tag is the version in Cargo.toml
        run: test -f "malote-${GITHUB_REF_NAME#v}-windows-setup.exe"
      - run: sha256sum malote* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --title "Malote ${GITHUB_REF_NAME#v}" malote* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
