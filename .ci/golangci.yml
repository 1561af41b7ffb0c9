version: "2"
run:
  build-tags: [verify, bench]
  relative-path-mode: gomod
  allow-parallel-runners: true
linters:
  default: standard
  enable: [bodyclose, copyloopvar, errorlint, nilerr, nolintlint, unconvert, wastedassign]
  disable: [govet] # make lint runs the toolchain's own.
  exclusions:
    presets: [std-error-handling]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
